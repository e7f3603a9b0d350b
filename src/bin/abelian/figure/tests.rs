//! The histogram. Only the explorer saves it, so the tests of the commands cannot reach it.

use abelian_periods::search::{Language, Measure};
use abelian_periods::{Progress, Word};

use super::{Figure, Format, render};
use crate::search_flags::SearchFlags;

const LENGTH: usize = 8;
/// Coordinates are written with two decimals, and a height is the difference of two.
const ROUNDING: f64 = 0.02;

/// A histogram as it is read back from its file. Coordinates are in points, with y running down.
#[derive(Default)]
struct Chart {
    bars: Vec<Bar>,
    texts: Vec<Text>,
}

struct Bar {
    middle: f64,
    bottom: f64,
    height: f64,
    is_marked: bool,
}

struct Text {
    x: f64,
    y: f64,
    content: String,
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> &'a str {
    let (_, rest) = text.split_once(before).unwrap();
    rest.split_once(after).unwrap().0
}

fn read_svg(svg: &str) -> Chart {
    let mut chart = Chart::default();
    for line in svg.lines() {
        let number =
            |name: &str| between(line, &format!(" {name}=\""), "\"").parse::<f64>().unwrap();
        if line.starts_with("<rect x=") {
            chart.bars.push(Bar {
                middle: number("x") + number("width") / 2.0,
                bottom: number("y") + number("height"),
                height: number("height"),
                is_marked: line.contains("#d55e00"),
            });
        } else if line.starts_with("<text ") {
            let content = between(line, ">", "</text>").to_owned();
            chart.texts.push(Text { x: number("x"), y: number("y"), content });
        }
    }
    chart
}

fn read_tikz(tikz: &str) -> Chart {
    let point = |text: &str| -> (f64, f64) {
        let (x, y) = text.split_once(',').unwrap();
        (x.parse().unwrap(), y.parse().unwrap())
    };
    let mut chart = Chart::default();
    for line in tikz.lines() {
        if line.starts_with(r"\fill") {
            let (left, top) = point(between(line, "] (", ")"));
            let (right, bottom) = point(between(line, "rectangle (", ")"));
            chart.bars.push(Bar {
                middle: left.midpoint(right),
                bottom,
                height: bottom - top,
                is_marked: line.contains("red,213;green,94;blue,0"),
            });
        } else if line.starts_with(r"\node") {
            let (x, y) = point(between(line, " at (", ")"));
            chart.texts.push(Text { x, y, content: between(line, ") {", "};").to_owned() });
        }
    }
    chart
}

/// Holds the bars against the library's search, by the numbers on the chart's own axes.
fn check(chart: &Chart, measure: Measure, marked: usize) {
    // The numbers across are drawn first, and then the numbers up. Both start from 0.
    let across = &chart.texts[..];
    let second_zero = across.iter().rposition(|text| text.content == "0").unwrap();
    let up = &chart.texts[second_zero..];
    let x_unit = (across[1].x - across[0].x) / across[1].content.parse::<f64>().unwrap();
    let y_unit = (up[0].y - up[1].y) / up[1].content.parse::<f64>().unwrap();
    // The baseline of a number lies a little below its tick.
    let zero_y = up[0].y - 2.5;

    let histogram =
        Language::new(2).unwrap().up_to(LENGTH).unwrap().search(measure).unwrap().histogram();
    assert_eq!(chart.bars.len(), histogram.bars().len());
    for (drawn, (&value, bar)) in chart.bars.iter().zip(histogram.bars()) {
        let drawn_value = (drawn.middle - across[0].x) / x_unit;
        let drawn_words = drawn.height / y_unit;
        assert_eq!(drawn_value.round() as usize, value);
        assert_eq!(drawn_words.round().to_string(), bar.words.to_string(), "value {value}");
        assert!((drawn.bottom - zero_y).abs() < ROUNDING, "value {value}");
        assert_eq!(drawn.is_marked, value == marked, "value {value}");
    }
    assert_eq!(chart.bars.iter().filter(|bar| bar.is_marked).count(), 1);

    let meaning = format!("How many of 256 words have each value. The marked one is {marked}.");
    for label in [measure.title(), &meaning] {
        assert!(chart.texts.iter().any(|text| text.content == label), "{label}");
    }
}

#[test]
fn the_histogram_has_the_bars_of_the_search_with_one_marked() {
    for (name, marked) in [("periods", 16), ("distinct-squares", 4)] {
        let measure = crate::search_flags::parse_measure(name).unwrap();
        let flags = SearchFlags {
            sigma: 2,
            length: LENGTH,
            measure: Some(measure),
            ..SearchFlags::default()
        };
        let subject = Figure::Histogram(flags, marked);
        let figure =
            |format| render(&Word::new("ab"), subject.clone(), format, &Progress::new()).unwrap();
        check(&read_svg(&figure(Format::Svg)), measure, marked);
        check(&read_tikz(&figure(Format::Tikz)), measure, marked);
    }
}
