//! Stopping an algorithm at any step, by running it again with an observer that counts.
//!
//! Nothing is stored between steps, so going back costs the same as going on, and what is shown
//! can only be what the algorithm did.

pub use super::observer::{Comparison, Snapshot, Structure};
use super::observer::{Line, Observer};
use super::{Algorithm, array, brute, heap, list, select};
use crate::{Cancelled, Period, Progress, Word};

/// One step of one run.
#[derive(Clone, Debug)]
pub struct TraceStep {
    /// The algorithm's pseudo-code.
    pub code: &'static [&'static str],
    /// The index of the line just carried out.
    pub line: usize,
    /// The test which that line made.
    pub comparison: Option<Comparison>,
    /// The state after it.
    pub snapshot: Snapshot,
    /// The periods output so far.
    pub output: Vec<Period>,
    /// The tests made so far.
    pub comparisons: usize,
    /// The number of this step, from 0.
    pub step: usize,
    /// The steps of the whole run.
    pub total_steps: usize,
    /// The tests of the whole run.
    pub total_comparisons: usize,
}

/// The moment at `step`, or at the last step if the run is shorter. `None` if there are no steps
/// to show: for the empty word, and for the engine.
pub fn replay(
    algorithm: Algorithm,
    word: &Word,
    step: usize,
    progress: &Progress,
) -> Result<Option<TraceStep>, Cancelled> {
    let code = match algorithm {
        _ if word.is_empty() => return Ok(None),
        Algorithm::Auto => return Ok(None),
        Algorithm::Brute => brute::CODE,
        Algorithm::Select => select::CODE,
        Algorithm::Array => array::CODE,
        Algorithm::List => list::CODE,
        Algorithm::Heap => heap::CODE,
    };
    let mut recorder =
        Recorder { code, wanted: step, steps: 0, comparisons: 0, output: Vec::new(), moment: None };
    algorithm.run(word, 1, &mut recorder, progress)?;
    let (total_steps, total_comparisons) = (recorder.steps, recorder.comparisons);
    match recorder.moment {
        Some(moment) => Ok(Some(TraceStep { total_steps, total_comparisons, ..moment })),
        None => replay(algorithm, word, total_steps - 1, progress),
    }
}

struct Recorder {
    code: &'static [Line],
    wanted: usize,
    steps: usize,
    comparisons: usize,
    output: Vec<Period>,
    moment: Option<TraceStep>,
}

impl Observer for Recorder {
    fn output(&mut self, period: Period) {
        self.output.push(period);
    }

    #[inline(always)]
    fn record(
        &mut self,
        line: Line,
        made: Option<Comparison>,
        snapshot: impl FnOnce() -> Snapshot,
    ) {
        self.comparisons += usize::from(made.is_some());
        if self.steps == self.wanted {
            self.moment = Some(TraceStep {
                code: self.code,
                line: self.code.iter().position(|&known| known == line).expect("a line of CODE"),
                comparison: made,
                snapshot: snapshot(),
                output: self.output.clone(),
                comparisons: self.comparisons,
                step: self.steps,
                total_steps: 0,
                total_comparisons: 0,
            });
        }
        self.steps += 1;
    }
}
