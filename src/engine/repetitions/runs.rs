//! From the squares of one block length to its runs.
//!
//! The Abelian runs are the anchored runs that no other with the same Parikh vector contains. For one
//! vector, a later chain never starts earlier, so each need only be held against the last one kept.

use std::ops::{Range, RangeInclusive};

use super::squares::{self, Squares};
use crate::Period;
use crate::engine::alike::Periodic;
use crate::engine::tables::{Blocks, Chunk, IndexedWord, LANES, Scratch};

/// A factor with a period of two or more blocks, which no letter on either side can join.
///
/// Under [`Equivalence::EQUAL`](crate::Equivalence::EQUAL) that is its least classical period, and it has
/// no head. A K-Abelian or additive run is a maximal chain of whole blocks, with no head and no tail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Run {
    /// The index of the run's first letter, from 0.
    pub start: usize,
    /// The number of letters in the run.
    pub length: usize,
    /// The period that the run has, when it is taken as a word of its own.
    pub period: Period,
}

impl Run {
    /// Where the run lies in the word.
    pub fn range(self) -> Range<usize> {
        self.start..self.start + self.length
    }

    /// Where the run's first block lies in the word.
    pub fn first_block(self) -> Range<usize> {
        self.start + self.period.h..self.start + self.period.h + self.period.p
    }

    /// The number of whole blocks in the run.
    pub fn blocks(self) -> usize {
        self.period.blocks(self.length)
    }

    /// The length of the run's tail.
    pub fn tail(self) -> usize {
        self.period.tail(self.length)
    }
}

/// Which runs to keep. The default keeps all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunFilter {
    /// The block lengths that a run may have.
    pub p: RangeInclusive<usize>,
    /// The least number of blocks.
    pub min_blocks: usize,
    /// The Parikh vector of the first block, over the word's alphabet.
    pub parikh: Option<Vec<usize>>,
    /// Asks for the *anchored* runs, which no letter can join while the cuts stay where they are.
    /// No letter can join a plain run under any cuts that keep the Parikh vector; of several cuts
    /// with one extent, it has those with the shortest tail. Only Abelian runs are of two kinds.
    pub anchored: bool,
}

impl Default for RunFilter {
    fn default() -> Self {
        Self { p: 1..=usize::MAX, min_blocks: 2, parikh: None, anchored: false }
    }
}

impl RunFilter {
    /// Keeps those of the `runs` of one `p` that have enough blocks, and the vector that is asked for.
    pub(super) fn apply(&self, runs: &mut Vec<PackedRun>, p: usize, word: &IndexedWord) {
        if self.min_blocks <= 2 && self.parikh.is_none() {
            return;
        }
        runs.retain(|packed| {
            let run = packed.run(p);
            let has_vector = |wanted: &Vec<usize>| word.parikh(run.first_block()) == *wanted;
            run.blocks() >= self.min_blocks && self.parikh.as_ref().is_none_or(has_vector)
        });
    }
}

/// A [`Run`] in half the room, for a list whose `p` is known. These sort in the order in which runs
/// are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedRun {
    start: u32,
    end: u32,
    first_cut: u32,
    last_cut: u32,
}

impl PackedRun {
    /// A run that has no head.
    pub fn headless(letters: Range<usize>, p: usize) -> Self {
        let start = letters.start as u32;
        let end = letters.end as u32;
        Self { start, end, first_cut: start, last_cut: end - (letters.len() % p) as u32 }
    }

    pub fn run(self, p: usize) -> Run {
        let Self { start, end, first_cut, .. } = self;
        Run {
            start: start as usize,
            length: (end - start) as usize,
            period: Period::new((first_cut - start) as usize, p),
        }
    }
}

/// The anchored runs with at least `min_blocks`, counted without finding their ends.
pub(super) fn count_anchored(squares: &Squares, min_blocks: usize) -> u64 {
    // Every chain has two blocks, and the loop without a test is simple enough to be vectorised.
    if min_blocks <= 2 {
        return squares::count(squares.chain_starts());
    }
    squares::count(squares.chain_starts().map(|starts| squares.with_blocks(starts, min_blocks)))
}

/// Shows `visit` each maximal chain of blocks, from left to right.
#[inline(always)]
fn for_each_chain(squares: &Squares, mut visit: impl FnMut(Range<usize>)) {
    for starts in squares.chain_starts() {
        let mut blocks_by_lane = [2u32; LANES];
        for (lanes, count) in squares.chains(starts).zip(2..).skip(1) {
            let long_enough = Chunk { base: 0, lanes };
            for lane in long_enough.heads() {
                blocks_by_lane[lane] = count;
            }
        }
        for x in starts.heads() {
            visit(x..x + blocks_by_lane[x - starts.base] as usize * squares.p);
        }
    }
}

/// The maximal chains of the row, as runs.
pub(super) fn chains(squares: &Squares) -> Vec<PackedRun> {
    let mut runs = Vec::new();
    for_each_chain(squares, |chain| runs.push(PackedRun::headless(chain, squares.p)));
    runs
}

/// The runs whose least classical period is `p`.
pub(super) fn classical(periodic: &Periodic, p: usize) -> Vec<PackedRun> {
    periodic.runs(p).into_iter().map(|letters| PackedRun::headless(letters, p)).collect()
}

/// The Abelian runs of the row, or the `anchored` ones, nearly in order.
pub(super) fn abelian(
    squares: &Squares,
    blocks: Blocks,
    anchored: bool,
    scratch: &mut Scratch,
) -> Vec<PackedRun> {
    let mut runs: Vec<PackedRun> = Vec::new();
    // For each vector, by its number, the place in `runs` of the last run that has it.
    let mut latest: Vec<usize> = Vec::new();
    scratch.start_row();
    for_each_chain(squares, |chain| {
        let Range { start, end } = blocks.with_ends(chain.clone(), scratch);
        let run = PackedRun {
            start: start as u32,
            end: end as u32,
            first_cut: chain.start as u32,
            last_cut: chain.end as u32,
        };
        if anchored {
            runs.push(run);
            return;
        }
        let vector = blocks.number_of(chain.start, scratch);
        if let Some(&place) = latest.get(vector) {
            let kept = &mut runs[place];
            if kept.start == run.start {
                // The longer one contains the other. Of two as long, the shorter tail is shown.
                if (run.end, run.last_cut) > (kept.end, kept.last_cut) {
                    *kept = run;
                }
                return;
            }
            if run.end <= kept.end {
                return;
            }
            latest[vector] = runs.len();
        } else {
            // Vectors are numbered as they are met, so a new one has the next place.
            latest.push(runs.len());
        }
        runs.push(run);
    });
    runs
}
