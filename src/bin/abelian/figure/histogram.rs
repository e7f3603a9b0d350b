//! The figure of a search.

use abelian_periods::Progress;
use anyhow::Result;

use super::chart::Axes;
use super::drawing::{BLUE, Drawing, Frame, VERMILION};
use crate::pictures::bars;
use crate::prose::counted;
use crate::search_flags::SearchFlags;

pub(super) fn draw(query: SearchFlags, marked: usize, progress: &Progress) -> Result<Drawing> {
    let histogram = query.search()?.compute_histogram(progress)?;
    let bars = bars::heights(&histogram);
    let words = counted(histogram.words(), "word");
    let top = bars.iter().map(|&(_, height)| height).max().unwrap_or(0);
    let axes = Axes::stacked(0, bars.last().map_or(0, |&(value, _)| value), top);
    let mut drawing = Drawing {
        title: format!("{}: how many words have each value", query.measure.title()),
        ..Drawing::default()
    };
    axes.draw(&mut drawing, query.measure.title());
    for (value, height) in bars {
        let (x, y) = axes.at((value as f64 - 0.4).max(0.0), height as f64);
        let (right, bottom) = axes.at(value as f64 + 0.4, 0.0);
        // The rarest values are the interesting ones, so none may vanish.
        let height = (bottom - y).max(0.8);
        drawing.fill(
            Frame { x, y: bottom - height, width: right - x, height },
            if value == marked { VERMILION } else { BLUE },
        );
    }
    let meaning = format!("How many of {words} have each value. The marked one is {marked}.");
    drawing.notes(axes.bottom() + 26.0, [meaning, query.command()]);
    Ok(drawing)
}
