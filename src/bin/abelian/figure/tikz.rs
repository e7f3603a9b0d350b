//! A drawing as TikZ that plain pdflatex compiles, alone or through `\input`.

use anyhow::{Result, ensure};

use super::drawing::{Anchor, Colour, Drawing, Frame, Shape};
use super::tex;

/// In points. TeX's largest dimension is 16,383.
const LARGEST_SIDE: f64 = 16_000.0;

pub(super) fn write(drawing: &Drawing) -> Result<String> {
    let Drawing { width, height, .. } = drawing;
    ensure!(
        width.max(*height) <= LARGEST_SIDE,
        "this figure would be {width:.0} pt by {height:.0} pt, and TeX stops at 16,383; \
         write it as SVG, or draw a part of the word"
    );
    let shapes: String = drawing.shapes.iter().map(|shape| command(shape) + "\n").collect();
    let macros = tex::macros_for(&shapes);
    Ok(format!(
        r"% {}
% Compile this file as it is, or \input it in a document that loads tikz.
\ifdefined\tikzpicture
  \def\abelianend{{}}
\else
  \documentclass{{article}}
  \usepackage[paperwidth={width:.1}pt,paperheight={:.1}pt,margin=0pt]{{geometry}}
  \usepackage{{tikz}}
  \begin{{document}}\noindent
  \def\abelianend{{\end{{document}}}}
\fi
{macros}\begin{{tikzpicture}}[x=1pt,y=-1pt,every node/.style={{inner sep=0pt}}]
\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});
{shapes}\end{{tikzpicture}}%
\abelianend
",
        drawing.title,
        height + 1.0,
    ))
}

fn command(shape: &Shape) -> String {
    let rectangle = |Frame { x, y, width, height }: &Frame| {
        format!("({x:.2},{y:.2}) rectangle ({:.2},{:.2})", x + width, y + height)
    };
    match shape {
        Shape::Fill(frame, colour) => {
            format!(r"\fill[fill={}] {};", rgb(*colour), rectangle(frame))
        }
        Shape::Outline(frame, colour, line_width) => {
            format!(r"\draw[draw={},line width={line_width}pt] {};", rgb(*colour), rectangle(frame))
        }
        Shape::Line(points, colour, line_width) => {
            let points: Vec<String> =
                points.iter().map(|(x, y)| format!("({x:.2},{y:.2})")).collect();
            // TeX reads a line into a buffer of limited size.
            let lines: Vec<String> = points.chunks(8).map(|points| points.join("--")).collect();
            format!(
                r"\draw[draw={},line width={line_width}pt,line join=round] {};",
                rgb(*colour),
                lines.join("--\n")
            )
        }
        Shape::Dot((x, y), colour, radius) => {
            format!(r"\fill[fill={}] ({x:.2},{y:.2}) circle[radius={radius}pt];", rgb(*colour))
        }
        Shape::Text((x, y), text, pen) => {
            let anchor = match pen.anchor {
                Anchor::Start => "base west",
                Anchor::Middle => "base",
                Anchor::End => "base east",
            };
            let size = pen.size;
            let family = if pen.is_monospace { "tt" } else { "sf" };
            format!(
                r"\node[anchor={anchor},text={},font=\fontsize{{{size}}}{{{size}}}\{family}family] at ({x:.2},{y:.2}) {{{}}};",
                rgb(pen.colour),
                tex::escaped(text),
            )
        }
    }
}

fn rgb(colour: Colour) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}
