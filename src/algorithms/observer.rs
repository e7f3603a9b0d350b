//! How an algorithm reports the periods that it finds and, when it is traced, each of its steps.

use std::ops::Range;

use super::parikh::ParikhTable;
use super::steps::{Comparison, Line, Snapshot, Stage};
use crate::Period;

/// Receives an algorithm's output and its steps.
///
/// By default the steps are ignored. A step's snapshot is passed as a closure, so an observer that
/// ignores the step never builds the snapshot, and the compiler removes the code for it.
pub(super) trait Observer {
    fn output(&mut self, period: Period);

    /// Announces that the next step is the first of `stage`.
    #[inline(always)]
    fn begin(&mut self, _stage: Stage) {}

    /// Announces that the next step sets an entry in one of the select algorithm's arrays.
    #[inline(always)]
    fn write(&mut self, _array: char, _index: usize, _value: i64) {}

    /// Reports that the step just recorded accepted `period`, or ruled it out.
    #[inline(always)]
    fn decided(&mut self, _period: Period) {}

    /// Reports that the algorithm has carried out `line`, with the test that the line made, if any.
    #[inline(always)]
    fn record(
        &mut self,
        _line: Line,
        _comparison: Option<Comparison>,
        _snapshot: impl FnOnce() -> Snapshot,
    ) {
    }

    /// Reports that the algorithm has carried out `line`, which made no test.
    #[inline(always)]
    fn step(&mut self, line: Line, snapshot: impl FnOnce() -> Snapshot) {
        self.record(line, None, snapshot);
    }

    /// Tests whether `part` fits in `block`, and records the test as the step `line`. If it does
    /// not fit, this also reports that `period` is ruled out.
    #[inline(always)]
    fn fits(
        &mut self,
        line: Line,
        period: Period,
        table: &ParikhTable,
        part: Range<usize>,
        block: Range<usize>,
        snapshot: impl FnOnce() -> Snapshot,
    ) -> bool {
        let holds = table.fits(&part, &block);
        self.record(line, Some(Comparison { part, block, holds }), snapshot);
        if !holds {
            self.decided(period);
        }
        holds
    }

    /// Tests whether `period`, a period of the first `i − 1` letters, survives letter `i`. The
    /// array and list algorithms share this test. If the period survives, this returns the line of
    /// pseudo-code that keeps it.
    #[inline(always)]
    fn survives(
        &mut self,
        table: &ParikhTable,
        period: Period,
        i: usize,
        snapshot: impl Fn() -> Snapshot,
    ) -> Option<Line> {
        self.step(Line::NextPeriod, &snapshot);
        self.step(Line::Remainder, &snapshot);
        let (tail, block) = tail_and_block(period.h as u32, period.p as u32, i);
        let (test, keep) = if tail.len() < period.p {
            (Line::GrowingTail, Line::Keep)
        } else {
            (Line::FullTail, Line::KeepFull)
        };
        if self.fits(test, period, table, tail, block, snapshot) { Some(keep) } else { None }
    }
}

impl<F: FnMut(Period)> Observer for F {
    #[inline(always)]
    fn output(&mut self, period: Period) {
        self(period);
    }
}

/// The pairs that an off-line algorithm tries.
pub(super) struct Scope {
    /// The block lengths to try. Taking only some at a time lets the output be sorted in little
    /// memory.
    pub p: Range<usize>,
    /// The fewest blocks that a pair may have. A value of 2 skips the trivial periods, as the
    /// paper's experiment does.
    pub min_blocks: usize,
}

impl Scope {
    pub fn whole(n: usize, min_blocks: usize) -> Self {
        Self { p: 1..n + 1, min_blocks }
    }

    /// The block lengths to try with head `h` in a word of `n` letters. They are within this scope,
    /// are at least `least`, and leave room for `min_blocks` blocks.
    pub fn block_lengths(&self, n: usize, h: usize, least: usize) -> Range<usize> {
        let longest = (n - h) / self.min_blocks;
        least.max(self.p.start)..self.p.end.min(longest + 1)
    }
}

/// The tail of `(h,p)` in the prefix of `i` letters, and the block before that tail. `i` must be
/// greater than `h + p`. If letter `i` completes a block, that block counts as the tail, since it
/// has still to be tested. (The paper's heap algorithm misprints the length of this tail.)
#[inline(always)]
pub(super) fn tail_and_block(h: u32, p: u32, i: usize) -> (Range<usize>, Range<usize>) {
    let tail_length = (i as u32 - h - 1) % p + 1;
    let cut = i - tail_length as usize;
    (cut..i, cut - p as usize..cut)
}
