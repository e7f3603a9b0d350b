//! The figure of a word as a lattice path, with the cuts of a pair or else the line from end to
//! end.

use abelian_periods::{Period, Word};

use super::chart::Axes;
use super::drawing::{BLUE, Drawing, Frame, VERMILION};
use crate::pictures::profile_data::LatticePath;
use crate::prose::counted;
use crate::prose::reasons::verdict;

const LONGEST_SIDE: f64 = 380.0;
const LONGEST_STEP: f64 = 24.0;
const MOST_POINTS: usize = 1_500;
const MOST_CUTS: usize = MOST_POINTS / 4;
/// When more cuts than this are drawn, their dots are small.
const MOST_LARGE_DOTS: usize = 60;

pub(super) fn draw(word: &Word, period: Option<Period>, choice: usize) -> Drawing {
    let path = LatticePath::new(word, choice);
    let (across, up) = path.at(path.steps());
    let across = across.max(1) as f64;
    let up = up.max(1) as f64;
    let step = (LONGEST_SIDE / across.max(up)).min(LONGEST_STEP);
    let frame = Frame { x: 46.0, y: 20.0, width: step * across, height: step * up };
    let axes = Axes { frame, last: (across, up) };
    let at = |(x, y): (usize, usize)| axes.at(x as f64, y as f64);

    let title = format!("The lattice path of a word of {}", counted(word.len(), "letter"));
    let mut drawing = Drawing::new(title);
    let [goes_right, goes_up] = &path.names;
    axes.draw(&mut drawing, &format!("Right for {goes_right}, up for {goes_up}"));
    drawing.line(path.outline(MOST_POINTS).map(at).collect(), BLUE, 1.6);
    let Some(period) = period else {
        drawing.line(vec![at(path.at(0)), at(path.at(path.steps()))], VERMILION, 0.6);
        let note = "The straight line goes from the start of the path to its end.";
        drawing.notes(axes.bottom() + 26.0, vec![note.to_owned()]);
        return drawing;
    };
    let every = path.cuts(period).len().div_ceil(MOST_CUTS);
    let cuts: Vec<_> = path.cuts(period).step_by(every).map(at).collect();
    drawing.line(cuts.clone(), VERMILION, 0.6);
    let radius = if cuts.len() > MOST_LARGE_DOTS { 1.0 } else { 2.6 };
    for cut in cuts {
        drawing.dot(cut, VERMILION, radius);
    }

    let meaning = if verdict(word, period).is_ok() {
        format!("The cuts of the Abelian period {period} lie evenly on one straight line.")
    } else {
        format!("The dots are the cuts of {period}, which is not an Abelian period.")
    };
    let mut notes = vec![meaning];
    if every > 1 {
        notes.push(format!("One cut in {every} is drawn."));
    }
    drawing.notes(axes.bottom() + 26.0, notes);
    drawing
}
