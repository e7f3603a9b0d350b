//! Rerunning an algorithm up to the step that is wanted.

use std::ops::Range;

use abelian_periods::trace::{Outline, Trace, TraceStep};
use abelian_periods::{Algorithm, Cancelled, Progress, Word};

use crate::screen::TRACED;
use crate::tui::job::Shared;

/// Each step reruns a cubic algorithm; docs/performance.md has the time at this length.
pub const LIMIT: usize = 200;
/// How many earlier steps a large window can retell.
const RETOLD: usize = 12;

#[derive(Clone, PartialEq)]
pub struct StepQuery {
    pub word: Shared<Word>,
    pub algorithm: Algorithm,
    pub step: usize,
}

pub struct Replay {
    /// The step that was asked for comes last, after a few that lead up to it. The list is empty if
    /// the run ends before any of these steps.
    pub steps: Vec<TraceStep>,
    /// An outline for each algorithm, in the order of [`TRACED`].
    pub outlines: Shared<Vec<Outline>>,
}

/// Keeps the outlines for as long as the word stays the same.
#[derive(Default)]
pub struct Replayer {
    word: Shared<Word>,
    outlines: Shared<Vec<Outline>>,
}

impl Replayer {
    pub fn run(&mut self, query: &StepQuery, progress: &Progress) -> Result<Replay, Cancelled> {
        let StepQuery { word, algorithm, step } = query;
        // The word is within the limit of every traced algorithm, so an error is a cancellation.
        let trace = |algorithm: Algorithm, wanted: Range<usize>| {
            Trace::compute(algorithm, word, wanted, progress).map_err(|_| Cancelled)
        };
        if self.word != *word {
            let mut outlines = Vec::new();
            for &algorithm in TRACED {
                outlines.push(trace(algorithm, 0..0)?.outline);
            }
            self.outlines = Shared::new(outlines);
            self.word = word.clone();
        }
        let steps = trace(*algorithm, step.saturating_sub(RETOLD)..step.saturating_add(1))?.steps;
        Ok(Replay { steps, outlines: self.outlines.clone() })
    }
}
