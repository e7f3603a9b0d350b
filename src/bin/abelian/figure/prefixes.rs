//! The figure of the charts over the prefixes.

use abelian_periods::{Cancelled, Progress, Word};

use super::chart::Axes;
use super::drawing::{BLUE, Drawing};
use crate::pictures::prefix_samples::{MEASURES, Sampler};
use crate::prose::counted;

pub(super) fn draw(word: &Word, progress: &Progress) -> Result<Drawing, Cancelled> {
    let n = word.len();
    let samples = Sampler::default().sample(word, progress)?;
    let title = format!("The periods of each prefix of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing { title, ..Drawing::default() };
    let mut bottom = 0.0;
    for (number, (title, measure)) in MEASURES.into_iter().enumerate() {
        let values: Vec<(usize, u64)> = samples.iter().map(|at| (at.length, measure(at))).collect();
        let axes = Axes::stacked(number, n, samples.iter().map(measure).max().unwrap_or(0));
        axes.draw(&mut drawing, title);
        if samples.len() == n {
            axes.steps(&mut drawing, &values);
        } else {
            values.iter().for_each(|&(x, y)| drawing.dot(axes.at(x as f64, y as f64), BLUE, 0.9));
        }
        bottom = axes.bottom();
    }
    let sampling = (samples.len() < n)
        .then(|| format!("Sampled: each dot is exact, at one of {} prefixes.", samples.len()));
    drawing.notes(
        bottom + 26.0,
        [format!("{}, by the prefix's length.", drawing.title)].into_iter().chain(sampling),
    );
    Ok(drawing)
}
