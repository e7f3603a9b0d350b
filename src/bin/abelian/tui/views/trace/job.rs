//! Rerunning an algorithm up to the step that is wanted.

use abelian_periods::unstable::{Outline, TraceStep, replay};
use abelian_periods::{Algorithm, Cancelled, Progress, Word};

use crate::setup::TRACED;
use crate::tui::job::Shared;

/// Each step reruns a cubic algorithm; docs/performance.md has the time at this length.
pub const LIMIT: usize = 200;
/// How many earlier steps a large window can retell.
const RETOLD: usize = 12;

#[derive(Clone, PartialEq)]
pub struct Query {
    pub word: Shared<Word>,
    pub algorithm: Algorithm,
    pub step: usize,
}

pub struct Replay {
    /// The last is the one asked for. There is none if the run is far shorter.
    pub steps: Vec<TraceStep>,
    /// Of each traced algorithm.
    pub outlines: Shared<Vec<Outline>>,
}

/// Keeps the outlines for as long as the word stays the same.
#[derive(Default)]
pub struct Replayer {
    word: Shared<Word>,
    outlines: Shared<Vec<Outline>>,
}

impl Replayer {
    pub fn run(&mut self, query: &Query, progress: &Progress) -> Result<Replay, Cancelled> {
        let Query { word, algorithm, step } = query;
        if self.word != *word {
            let outline = |&algorithm: &Algorithm| Ok(replay(algorithm, word, 0..=0, progress)?.1);
            self.outlines = Shared::new(TRACED.iter().map(outline).collect::<Result<_, _>>()?);
            self.word = word.clone();
        }
        let (steps, _) = replay(*algorithm, word, step.saturating_sub(RETOLD)..=*step, progress)?;
        Ok(Replay { steps, outlines: self.outlines.clone() })
    }
}
