//! An algorithm of the paper, line by line.
//!
//! A [`Trace`] runs the real function with an observer that counts its steps and keeps some of them.
//! So going back costs the same as going on, and what is shown can only be what the algorithm did.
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

/// One step of one run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceStep {
    /// The line just carried out.
    pub line: Line,
    /// What it is part of.
    pub stage: Stage,
    /// The test which that line made.
    pub comparison: Option<Comparison>,
    /// The state after it.
    pub snapshot: Snapshot,
    /// The entries of select's arrays so far, by name and index.
    pub arrays: BTreeMap<(char, usize), i64>,
    /// The entry that this step set.
    pub written: Option<(char, usize)>,
    /// The periods output so far.
    pub output: Vec<Period>,
    /// The tests made so far.
    pub comparisons: usize,
}

/// A whole run at a glance. Steps count from 0.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Outline {
    /// How many there are.
    pub steps: usize,
    /// The *tests* that they make. A test holds one factor against a block, whatever its [`Line`]:
    /// it is a step with a [`Comparison`].
    pub comparisons: usize,
    /// The first step of each stage, and the tests made before it.
    pub stages: BTreeMap<Stage, (usize, usize)>,
    /// The last step to accept a pair, or to rule it out.
    pub decisions: BTreeMap<Period, usize>,
}

/// Some steps of one run, and the outline of all of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// Those that were asked for, in order.
    pub steps: Vec<TraceStep>,
    /// The whole run at a glance.
    pub outline: Outline,
}

impl Trace {
    /// Runs `algorithm` on `word`, and keeps the steps whose numbers, from 0, are in `wanted`. Each
    /// holds a copy of the algorithm's state, so ask for all of them only on a short word.
    pub fn of(
        algorithm: Algorithm,
        word: &Word,
        wanted: impl RangeBounds<usize>,
    ) -> Result<Self, Error> {
        Self::compute(algorithm, word, wanted, &Progress::new())
    }

    /// As [`of`](Self::of), for work that is watched or may be cancelled.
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

/// The observer that counts every step, and keeps those that are wanted.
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
