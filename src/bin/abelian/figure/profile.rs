//! The figure of a word's profile.

use abelian_periods::{Equivalence, Profile, Progress, Word};
use anyhow::Result;

use super::chart::{Axes, ROW_LABEL};
use super::drawing::{Drawing, Frame, VERMILION};
use crate::pictures::profile_data::{MARKS, MEASURES};
use crate::prose::counted;
use crate::prose::infinite::FINITE_PREFIX;
use crate::prose::reasons::{capitalised, sentence};

pub(super) fn draw(
    word: &Word,
    equivalence: Equivalence,
    longest: usize,
    is_generated: bool,
    progress: &Progress,
) -> Result<Drawing> {
    let profile = Profile::under(equivalence, word)?;
    let rows: Vec<_> = profile.iter(1..=longest).watched(progress).collect::<Result<_, _>>()?;
    let title = format!("The profile of a word of {}", counted(word.len(), "letter"));
    let mut drawing = Drawing::new(title);
    let mut axes = Axes::stacked(0, rows.len(), &[]);
    let classes = format!("{} complexity", capitalised(&equivalence.adjective()));
    let titles = ["Factor complexity", &classes, "Balance"];
    for (number, (title, measure)) in titles.into_iter().zip(MEASURES).enumerate() {
        let values: Vec<(usize, u64)> =
            rows.iter().map(|row| (row.length, measure(row) as u64)).collect();
        axes = Axes::stacked(number, rows.len(), &values);
        axes.draw(&mut drawing, title);
        axes.steps(&mut drawing, &values);
    }

    // Each kind of mark has a line under the last chart, and shares its horizontal axis.
    let mut y = axes.bottom() + 18.0;
    for (name, has_mark) in MARKS {
        drawing.text((axes.frame.x - 4.0, y + 6.0), name, ROW_LABEL);
        // Marks that would overlap in print are drawn once.
        let mut drawn_to = 0.0;
        for length in rows.iter().filter(|row| has_mark(row)).map(|row| row.length as f64) {
            let (left, _) = axes.at(length - 0.4, 0.0);
            let (right, _) = axes.at(length + 0.4, 0.0);
            if left >= drawn_to {
                drawn_to = right.max(left + 0.4);
                drawing.fill(Frame { x: left, y, width: drawn_to - left, height: 7.0 }, VERMILION);
            }
        }
        y += 11.0;
    }

    let mut notes = vec![format!("{}, for the lengths from 1 to {}.", drawing.title, rows.len())];
    if is_generated {
        notes.push(sentence(FINITE_PREFIX));
    }
    drawing.notes(y + 10.0, notes);
    Ok(drawing)
}
