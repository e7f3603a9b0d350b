//! The figure of a search.

use abelian_periods::Progress;
use anyhow::Result;

use super::chart::Axes;
use super::drawing::{BLUE, Drawing, Frame, VERMILION};
use crate::pictures::bars;
use crate::prose::counted;
use crate::search_flags::SearchFlags;

pub(super) fn draw(query: &SearchFlags, marked: usize, progress: &Progress) -> Result<Drawing> {
    let histogram = query.search()?.compute_histogram(progress)?;
    let bars = bars::heights(&histogram);
    let words = counted(histogram.words(), "word");
    let greatest_value = bars.last().map_or(0, |&(value, _)| value);
    let axes = Axes::stacked(0, greatest_value, &bars);
    let mut drawing = Drawing::new(format!("{}: how many words have each value", query.title()));
    axes.draw(&mut drawing, &query.title());
    for (value, count) in bars {
        let (left, top) = axes.at((value as f64 - 0.4).max(0.0), count as f64);
        let (right, bottom) = axes.at(value as f64 + 0.4, 0.0);
        // The rarest values are the interesting ones, so none may vanish.
        let height = (bottom - top).max(0.8);
        let colour = if value == marked { VERMILION } else { BLUE };
        drawing.fill(Frame { x: left, y: bottom - height, width: right - left, height }, colour);
    }
    let meaning = format!("How many of {words} have each value. The marked one is {marked}.");
    drawing.notes(axes.bottom() + 26.0, [meaning, query.command()]);
    Ok(drawing)
}
