//! How an algorithm reports its answers and, to whoever listens, its steps.

use std::ops::Range;

use super::parikh::ParikhTable;
use super::steps::{Comparison, Line, Snapshot, Stage};
use crate::Period;

/// Receives an algorithm's output. By default it ignores the steps: their snapshots are closures,
/// so they are never built and the compiler removes them.
pub(super) trait Observer {
    fn output(&mut self, period: Period);

    /// The next step starts `stage`.
    #[inline(always)]
    fn begin(&mut self, _stage: Stage) {}

    /// The next step sets an entry of one of select's arrays.
    #[inline(always)]
    fn write(&mut self, _array: char, _index: usize, _value: i64) {}

    /// The last step accepted `period`, or ruled it out.
    #[inline(always)]
    fn decided(&mut self, _period: Period) {}

    /// The algorithm has carried out `line`, which made `comparison` if there is one.
    #[inline(always)]
    fn record(
        &mut self,
        _line: Line,
        _comparison: Option<Comparison>,
        _snapshot: impl FnOnce() -> Snapshot,
    ) {
    }

    /// The algorithm has carried out `line`, which made no comparison.
    #[inline(always)]
    fn step(&mut self, line: Line, snapshot: impl FnOnce() -> Snapshot) {
        self.record(line, None, snapshot);
    }

    /// Tests whether `part` fits in `block`, as the step `line`. If not, that rules out `period`.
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

    /// Tests whether a period of the prefix before letter `i` survives that letter, as the array and the
    /// list algorithms both do. If so, gives the line of the pseudo-code that keeps it.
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
    /// The block lengths. Taking only some at a time lets the output be sorted in little memory.
    pub p: Range<usize>,
    /// The fewest blocks that a pair may have. 2 skips the trivial periods, as in the paper's experiment.
    pub min_blocks: usize,
}

impl Scope {
    pub fn whole(n: usize, min_blocks: usize) -> Self {
        Self { p: 1..n + 1, min_blocks }
    }

    /// The block lengths from `least` on to try with head `h`.
    pub fn block_lengths(&self, n: usize, h: usize, least: usize) -> Range<usize> {
        let longest = (n - h) / self.min_blocks;
        least.max(self.p.start)..self.p.end.min(longest + 1)
    }
}

/// The tail of `(h,p)` in the prefix of `i > h + p` letters, and the block before it. A block that
/// the last letter completes counts as the tail. (The paper's heap algorithm misprints its length.)
#[inline(always)]
pub(super) fn tail_and_block(h: u32, p: u32, i: usize) -> (Range<usize>, Range<usize>) {
    let tail_length = (i as u32 - h - 1) % p + 1;
    let cut = i - tail_length as usize;
    (cut..i, cut - p as usize..cut)
}
