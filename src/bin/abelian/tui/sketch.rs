//! Which picture the screen needs, and whether it has arrived.

use super::geometry::{Areas, Grid};
use super::state::State;
use super::work::{FACTORS_LIMIT, Picture, Sketch, TRACE_LIMIT};
use crate::setup::View;

fn wanted(state: &State) -> Option<Sketch> {
    let (analysis, n) = (state.current()?, state.prefix);
    let of = analysis.word.clone();
    let grid = || Grid::of(state, &Areas::of(state));
    match state.view {
        View::Explore | View::Map => {
            let Grid { window, has_numbers, .. } = grid()?;
            Some(Sketch::Map { of: analysis.clone(), window, with_numbers: has_numbers })
        }
        View::Factors if n <= FACTORS_LIMIT => Some(Sketch::Factors { of, window: grid()?.window }),
        View::Trace if n <= TRACE_LIMIT => {
            Some(Sketch::Trace { of, algorithm: state.trace.algorithm, step: state.trace.step })
        }
        View::Growth => Some(Sketch::Growth { of: state.word().clone() }),
        View::Factors | View::Trace | View::Lessons => None,
    }
}

/// The picture of what is on the screen now, if it has arrived.
pub fn current(state: &State) -> Option<&Picture> {
    let (sketch, picture) = state.picture.as_ref()?;
    // The charts are of the whole word, so they outlast a change of prefix.
    let is_charted =
        state.view == View::Growth && *sketch == Sketch::Growth { of: state.word().clone() };
    (is_charted || Some(sketch) == wanted(state).as_ref()).then_some(picture)
}

/// The picture that is needed and has not arrived.
pub fn open(state: &State) -> Option<Sketch> {
    wanted(state).filter(|_| current(state).is_none())
}

/// The number of steps in the run that the Trace view is on, once any of them has arrived.
pub fn trace_length(state: &State) -> Option<usize> {
    let (Sketch::Trace { of, algorithm, .. }, picture) = state.picture.as_ref()? else {
        return None;
    };
    let Picture::Trace(moment, _) = &**picture else { return None };
    let is_same_run = *of == state.current()?.word && *algorithm == state.trace.algorithm;
    moment.as_ref().filter(|_| is_same_run).map(|moment| moment.total_steps)
}
