//! Stopping an algorithm at any step, by running it again with an observer that counts.
//!
//! Nothing is stored between steps, so going back costs the same as going on, and what is shown
//! can only be what the algorithm did.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::Algorithm;
use super::observer::Observer;
pub use super::steps::{Comparison, Line, LookUp, Snapshot, Stage, Structure};
use crate::{Cancelled, Period, Progress, Word};

/// One step of one run.
#[derive(Clone, Debug)]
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
#[derive(Debug, Default)]
pub struct Outline {
    /// How many there are.
    pub steps: usize,
    /// The tests that they make.
    pub comparisons: usize,
    /// The first step of each stage, and the tests made before it.
    pub stages: BTreeMap<Stage, (usize, usize)>,
    /// The last step to accept a pair, or to rule it out.
    pub decisions: BTreeMap<Period, usize>,
}

/// The steps that are `wanted`, and the outline of the run. Panics if `algorithm` is the engine.
pub fn replay(
    algorithm: Algorithm,
    word: &Word,
    wanted: RangeInclusive<usize>,
    progress: &Progress,
) -> Result<(Vec<TraceStep>, Outline), Cancelled> {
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
    let mut recorder = Recorder { wanted, now, kept: Vec::new(), outline: Outline::default() };
    if !word.is_empty() {
        algorithm.run(word, 1, &mut recorder, progress)?;
    }
    Ok((recorder.kept, Outline { comparisons: recorder.now.comparisons, ..recorder.outline }))
}

struct Recorder {
    wanted: RangeInclusive<usize>,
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
        self.now.written.get_or_insert((array, index));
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
        self.now.comparisons += usize::from(comparison.is_some());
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
