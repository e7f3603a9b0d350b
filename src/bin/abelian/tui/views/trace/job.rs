//! Rerunning an algorithm up to the step that is wanted.

use abelian_periods::unstable::{TraceStep, replay};
use abelian_periods::{Algorithm, Cancelled, Progress, Word};

use crate::setup::TRACED;
use crate::tui::job::Shared;

/// Each step reruns a cubic algorithm; docs/performance.md has the time at this length.
pub const LIMIT: usize = 200;

#[derive(Clone, PartialEq)]
pub struct Query {
    pub word: Shared<Word>,
    pub algorithm: Algorithm,
    pub step: usize,
}

pub struct Replay {
    pub step: Option<TraceStep>,
    /// The comparisons that each traced algorithm makes in all.
    pub totals: Vec<usize>,
}

/// Keeps the totals for as long as the word stays the same.
#[derive(Default)]
pub struct Replayer {
    word: Shared<Word>,
    totals: Vec<usize>,
}

impl Replayer {
    pub fn run(&mut self, query: &Query, progress: &Progress) -> Result<Replay, Cancelled> {
        let Query { word, algorithm, step } = query;
        if self.word != *word {
            let total = |&algorithm: &Algorithm| {
                Ok(replay(algorithm, word, 0, progress)?.map_or(0, |first| first.total_comparisons))
            };
            self.totals = TRACED.iter().map(total).collect::<Result<_, _>>()?;
            self.word = word.clone();
        }
        Ok(Replay { step: replay(*algorithm, word, *step, progress)?, totals: self.totals.clone() })
    }
}
