//! The figure of the charts over the prefixes.

use abelian_periods::{Cancelled, Progress, Word};

use super::chart::Axes;
use super::drawing::{BLUE, Drawing};
use crate::pictures::prefix_samples::{MEASURES, Sampler};
use crate::prose::counted;

pub(super) fn draw(word: &Word, progress: &Progress) -> Result<Drawing, Cancelled> {
    let n = word.len();
    let samples = Sampler::default().sample(word, progress)?;
    let has_every_prefix = samples.len() == n;
    let title = format!("The periods of each prefix of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing::new(title);
    let mut bottom = 0.0;
    for (number, (title, measure)) in MEASURES.into_iter().enumerate() {
        let values: Vec<(usize, u64)> =
            samples.iter().map(|sample| (sample.length, measure(sample))).collect();
        let axes = Axes::stacked(number, n, &values);
        axes.draw(&mut drawing, title);
        if has_every_prefix {
            axes.steps(&mut drawing, &values);
        } else {
            for (length, value) in values {
                drawing.dot(axes.at(length as f64, value as f64), BLUE, 0.9);
            }
        }
        bottom = axes.bottom();
    }
    let mut notes = vec![format!("{}, by the prefix's length.", drawing.title)];
    if !has_every_prefix {
        notes.push(format!("Sampled: each dot is exact, at one of {} prefixes.", samples.len()));
    }
    drawing.notes(bottom + 26.0, notes);
    Ok(drawing)
}
