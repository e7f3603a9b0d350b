//! A drawing as SVG.

use unicode_segmentation::UnicodeSegmentation;

use super::drawing::{Anchor, Drawing, Frame, Shape};

pub(super) fn write(drawing: &Drawing, has_tokens: bool) -> String {
    let Drawing { width, height, .. } = drawing;
    let shapes: String =
        drawing.shapes.iter().map(|shape| element(shape, has_tokens) + "\n").collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1}pt" height="{height:.1}pt" viewBox="0 0 {width:.1} {height:.1}" font-family="Helvetica, Arial, sans-serif">
<title>{}</title>
<rect width="100%" height="100%" fill="white"/>
{shapes}</svg>
"#,
        escaped(&drawing.title)
    )
}

fn element(shape: &Shape, has_tokens: bool) -> String {
    let rectangle = |Frame { x, y, width, height }: &Frame| {
        format!(r#"<rect x="{x:.2}" y="{y:.2}" width="{width:.2}" height="{height:.2}""#)
    };
    match shape {
        Shape::Fill(frame, colour) => {
            format!(r##"{} fill="#{colour:06x}" shape-rendering="crispEdges"/>"##, rectangle(frame))
        }
        Shape::Outline(frame, colour, line_width) => format!(
            r##"{} fill="none" stroke="#{colour:06x}" stroke-width="{line_width}"/>"##,
            rectangle(frame)
        ),
        Shape::Line(points, colour, line_width) => {
            let points: Vec<String> =
                points.iter().map(|(x, y)| format!("{x:.2},{y:.2}")).collect();
            let stroke = format!(r##"stroke="#{colour:06x}" stroke-width="{line_width}""##);
            format!(
                r#"<polyline points="{}" fill="none" {stroke} stroke-linejoin="round"/>"#,
                points.join(" ")
            )
        }
        Shape::Dot((x, y), colour, radius) => {
            format!(r##"<circle cx="{x:.2}" cy="{y:.2}" r="{radius}" fill="#{colour:06x}"/>"##)
        }
        Shape::Text((x, y), text, pen) => {
            let anchor = match pen.anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let family = if pen.is_monospace { r#" font-family="monospace""# } else { "" };
            format!(
                r##"<text x="{x:.2}" y="{y:.2}" font-size="{}" fill="#{:06x}" text-anchor="{anchor}"{family}>{}</text>"##,
                pen.size,
                pen.colour,
                escaped(&left_to_right(text, has_tokens)),
            )
        }
    }
}

/// Puts a left-to-right mark after each Hebrew or Arabic letter, so that letters keep the order of
/// their boxes and vectors. A token is text, and keeps its own direction within.
fn left_to_right(text: &str, has_tokens: bool) -> String {
    let runs_leftwards = |cluster: &str| {
        cluster.starts_with(|c| {
            matches!(u32::from(c), 0x590..0x900 | 0xfb1d..0xfe00 | 0xfe70..0xff00 | 0x10800..0x11000 | 0x1e800..0x1f000)
        })
    };
    let mut marked = String::new();
    for (at, cluster) in text.grapheme_indices(true) {
        marked += cluster;
        let rest = &text[at + cluster.len()..];
        let is_within_a_token = has_tokens && runs_leftwards(rest);
        if runs_leftwards(cluster) && !rest.is_empty() && !is_within_a_token {
            marked.push('\u{200e}');
        }
    }
    marked
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        // XML cannot hold most of these characters, even as references.
        '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => format!("‹{:04X}›", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
