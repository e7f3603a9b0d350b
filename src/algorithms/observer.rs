//! How an algorithm reports its answers and, to whoever listens, its steps.

use std::ops::Range;

use super::parikh::ParikhTable;
use super::{Bounds, SelectIndex, Table};
use crate::Period;

/// A line of pseudo-code.
pub(super) type Line = &'static str;

/// Receives an algorithm's output. By default it ignores the steps: their snapshots are closures,
/// so they are never built and the compiler removes them.
pub(super) trait Observer {
    fn output(&mut self, period: Period);

    /// The algorithm has carried out `line`, which made `comparison` if there is one.
    #[inline(always)]
    fn record(
        &mut self,
        _line: Line,
        _made: Option<Comparison>,
        _scene: impl FnOnce() -> Snapshot,
    ) {
    }

    #[inline(always)]
    fn step(&mut self, line: Line, snapshot: impl FnOnce() -> Snapshot) {
        self.record(line, None, snapshot);
    }

    /// Tests whether `part` fits in `block`, as one step.
    #[inline(always)]
    fn fits(
        &mut self,
        line: Line,
        table: &ParikhTable,
        (part, block): (Range<usize>, Range<usize>),
        snapshot: impl FnOnce() -> Snapshot,
    ) -> bool {
        let holds = table.fits(&part, &block);
        self.record(line, Some(Comparison { part, block, holds }), snapshot);
        holds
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
    /// Part of the range at a time lets the output be sorted in little memory.
    pub p: Range<usize>,
    /// 2 skips the trivial periods, as in the paper's experiment.
    pub min_blocks: usize,
}

impl Scope {
    pub fn whole(n: usize, min_blocks: usize) -> Self {
        Self { p: 1..n + 1, min_blocks }
    }

    /// The block lengths from `least` on to try with head `h`.
    pub fn block_lengths(&self, n: usize, h: usize, least: usize) -> Range<usize> {
        least.max(self.p.start)..self.p.end.min((n - h) / self.min_blocks + 1)
    }
}

/// The tail of `(h,p)` in the prefix of `i > h + p` letters, and the block before it. A block that
/// the last letter completes counts as the tail. (The paper's heap algorithm misprints its length.)
#[inline(always)]
pub(super) fn tail_and_block(h: u32, p: u32, i: usize) -> (Range<usize>, Range<usize>) {
    let cut = i - ((i as u32 - h - 1) % p + 1) as usize;
    (cut..i, cut - p as usize..cut)
}

/// One test of a factor against a block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    /// The head, tail or later block.
    pub part: Range<usize>,
    /// The block that it must fit in.
    pub block: Range<usize>,
    /// Whether it does.
    pub holds: bool,
}

/// An algorithm's state at one step.
#[derive(Clone, Debug)]
pub struct Snapshot {
    /// Names and values.
    pub variables: Vec<(&'static str, usize)>,
    /// Its data.
    pub structure: Structure,
}

impl Snapshot {
    pub(super) fn new(variables: &[(&'static str, usize)], structure: Structure) -> Self {
        Self { variables: variables.to_vec(), structure }
    }
}

/// What an algorithm keeps from step to step.
#[derive(Clone, Debug)]
pub enum Structure {
    /// Brute force keeps nothing.
    Nothing,
    /// C, S, M and G.
    Arrays(SelectIndex, Bounds),
    /// T.
    Table(Table),
    /// The list that is being built, and the part of the old one still to be tested.
    Lists(Vec<Period>, Vec<Period>),
    /// Each heap, sorted. The last is the new one.
    Heaps(Vec<Vec<Period>>),
}
