//! An algorithm of the paper, line by line.
//!
//! A [`Trace`] runs the real algorithm from its start, with an observer that counts every step and
//! keeps the steps that were asked for. So stepping back costs the same as stepping forward, and a
//! trace can only show what the algorithm really did.
//!
//! ```
//! use abelian_periods::trace::Trace;
//! use abelian_periods::{Algorithm, Period, Word};
//!
//! let trace = Trace::of(Algorithm::List, &Word::new("abaababa"), ..)?;
//! let death = &trace.steps[trace.outline.decisions[&Period::new(0, 2)]];
//! assert_eq!(death.snapshot.get("i"), Some(4)); // ab·aa
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use std::collections::BTreeMap;
use std::ops::{Bound, Range, RangeBounds};

use super::choice::{Algorithm, Error};
use super::observer::Observer;
pub use super::steps::{Comparison, Line, LookUp, Snapshot, Stage, Structure};
use crate::{Period, Progress, Word};

/// One step of an algorithm's run: a line of pseudo-code, and the state that it leaves.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceStep {
    /// The line just carried out.
    pub line: Line,
    /// The stage of the algorithm that this step belongs to.
    pub stage: Stage,
    /// The test that this step made, if it made one.
    pub comparison: Option<Comparison>,
    /// The algorithm's state after this step.
    pub snapshot: Snapshot,
    /// The entries that the select algorithm has written in its arrays so far. The key is the
    /// array's name, such as `'M'`, and the entry's index.
    pub arrays: BTreeMap<(char, usize), i64>,
    /// The key in [`arrays`](Self::arrays) of the entry that this step set. If the step set several
    /// entries, this is the first.
    pub written: Option<(char, usize)>,
    /// The periods output so far.
    pub output: Vec<Period>,
    /// The number of tests made so far, including any in this step.
    pub comparisons: usize,
}

/// A summary of a whole run: its size, and where to find each stage and each decision. Steps are
/// numbered from 0.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Outline {
    /// The number of steps in the run.
    pub steps: usize,
    /// The number of *tests* in the run. A test checks whether one factor fits in a block. Every
    /// step with a [`Comparison`] counts as one test, whatever its [`Line`].
    pub comparisons: usize,
    /// For each stage, the number of its first step, and how many tests were made before that step.
    pub stages: BTreeMap<Stage, (usize, usize)>,
    /// For each pair that some step accepted or ruled out, the number of the last such step.
    pub decisions: BTreeMap<Period, usize>,
}

/// Some of the steps of an algorithm's run, with an outline of the whole run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The steps that were asked for, in order.
    pub steps: Vec<TraceStep>,
    /// A summary of the whole run, including the steps that were not kept.
    pub outline: Outline,
}

impl Trace {
    /// Runs `algorithm` on `word`, and keeps the steps whose numbers are in `wanted`. Steps are
    /// numbered from 0. Each kept step holds a copy of the algorithm's state, so ask for all the
    /// steps only on a short word.
    pub fn of(
        algorithm: Algorithm,
        word: &Word,
        wanted: impl RangeBounds<usize>,
    ) -> Result<Self, Error> {
        Self::compute(algorithm, word, wanted, &Progress::new())
    }

    /// Traces `algorithm` as [`of`](Self::of) does. See [`Progress`] for how to watch or cancel it.
    pub fn compute(
        algorithm: Algorithm,
        word: &Word,
        wanted: impl RangeBounds<usize>,
        progress: &Progress,
    ) -> Result<Self, Error> {
        if algorithm == Algorithm::Auto {
            return Err(Error::NotTraceable);
        }
        algorithm.check(word)?;
        let now = TraceStep {
            line: Line::Start,
            stage: Stage::End,
            comparison: None,
            snapshot: Snapshot::default(),
            arrays: BTreeMap::new(),
            written: None,
            output: Vec::new(),
            comparisons: 0,
        };
        let wanted = half_open(wanted);
        let mut recorder = Recorder { wanted, now, kept: Vec::new(), outline: Outline::default() };
        if !word.is_empty() {
            algorithm.run(word, 1, &mut recorder, progress)?;
        }
        let outline = Outline { comparisons: recorder.now.comparisons, ..recorder.outline };
        Ok(Self { steps: recorder.kept, outline })
    }
}

fn half_open(range: impl RangeBounds<usize>) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&first) => first,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => usize::MAX,
    };
    start..end
}

/// The observer that counts every step, and keeps the steps that are wanted.
struct Recorder {
    wanted: Range<usize>,
    /// What the next step inherits: the stage, the arrays, the output and the count of tests.
    now: TraceStep,
    kept: Vec<TraceStep>,
    outline: Outline,
}

impl Observer for Recorder {
    fn output(&mut self, period: Period) {
        self.now.output.push(period);
    }

    fn begin(&mut self, stage: Stage) {
        self.now.stage = stage;
        self.outline.stages.insert(stage, (self.outline.steps, self.now.comparisons));
    }

    fn write(&mut self, array: char, index: usize, value: i64) {
        self.now.arrays.insert((array, index), value);
        // A step that sets several entries points to the first.
        if self.now.written.is_none() {
            self.now.written = Some((array, index));
        }
    }

    fn decided(&mut self, period: Period) {
        self.outline.decisions.insert(period, self.outline.steps - 1);
    }

    #[inline(always)]
    fn record(
        &mut self,
        line: Line,
        comparison: Option<Comparison>,
        snapshot: impl FnOnce() -> Snapshot,
    ) {
        if comparison.is_some() {
            self.now.comparisons += 1;
        }
        if self.wanted.contains(&self.outline.steps) {
            self.kept.push(TraceStep {
                line,
                comparison,
                snapshot: snapshot(),
                ..self.now.clone()
            });
        }
        self.now.written = None;
        self.outline.steps += 1;
    }
}
