//! The figure of a word as a lattice path, with the cuts of a pair on it.

use abelian_periods::{Period, Word};

use super::chart::Axes;
use super::drawing::{BLUE, Drawing, Frame, VERMILION};
use crate::pictures::profile_data::LatticePath;
use crate::prose::counted;
use crate::prose::reasons::verdict;

const LONGEST_SIDE: f64 = 380.0;
const LONGEST_STEP: f64 = 24.0;
const MOST_POINTS: usize = 1_500;

pub(super) fn draw(word: &Word, period: Period, choice: usize) -> Drawing {
    let path = LatticePath::new(word, choice);
    let (across, up) = path.at(path.steps());
    let last = (across.max(1) as f64, up.max(1) as f64);
    let step = (LONGEST_SIDE / last.0.max(last.1)).min(LONGEST_STEP);
    let axes = Axes {
        frame: Frame { x: 46.0, y: 20.0, width: step * last.0, height: step * last.1 },
        last,
    };
    let at = |(x, y): (usize, usize)| axes.at(x as f64, y as f64);

    let title = format!("The lattice path of a word of {}", counted(word.len(), "letter"));
    let mut drawing = Drawing { title, ..Drawing::default() };
    axes.draw(&mut drawing, &format!("Right for {}, up for {}", path.names[0], path.names[1]));
    drawing.line(path.outline(MOST_POINTS).map(at).collect(), BLUE, 1.6);
    let every = path.cuts(period).len().div_ceil(MOST_POINTS / 4);
    let cuts: Vec<_> = path.cuts(period).step_by(every).map(at).collect();
    drawing.line(cuts.clone(), VERMILION, 0.6);
    cuts.iter()
        .for_each(|&cut| drawing.dot(cut, VERMILION, if cuts.len() > 60 { 1.0 } else { 2.6 }));

    let meaning = match verdict(word, period) {
        Ok(_) => {
            format!("The cuts of the Abelian period {period} lie evenly on one straight line.")
        }
        Err(_) => format!("The dots are the cuts of {period}, which is not an Abelian period."),
    };
    let thinning = (every > 1).then(|| format!("One cut in {every} is drawn."));
    drawing.notes(axes.bottom() + 26.0, [meaning].into_iter().chain(thinning));
    drawing
}
