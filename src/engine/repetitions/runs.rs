//! From the squares of one block length to its runs.
//!
//! The runs are the anchored runs that no other with the same Parikh vector contains. For one
//! vector, a later chain never starts earlier, so each need only be held against the last one kept.

use std::ops::{Range, RangeInclusive};

use super::squares::{self, Squares};
use crate::Period;
use crate::engine::row::{Chunk, LANES};
use crate::engine::vectors::{Blocks, Scratch};

/// A factor with a period of two or more blocks, which no letter on either side can join.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Run {
    /// The index of its first letter, from 0.
    pub start: usize,
    /// The number of its letters.
    pub length: usize,
    /// Its period, as a word of its own.
    pub period: Period,
}

impl Run {
    /// Its letters.
    pub fn range(self) -> Range<usize> {
        self.start..self.start + self.length
    }

    /// The letters of its first block.
    pub fn first_block(self) -> Range<usize> {
        self.start + self.period.h..self.start + self.period.h + self.period.p
    }

    /// The number of its blocks.
    pub fn blocks(self) -> usize {
        self.period.blocks(self.length)
    }

    /// The length of its tail.
    pub fn tail(self) -> usize {
        self.period.tail(self.length)
    }
}

/// Which runs to keep. The default keeps all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunFilter {
    /// The block lengths.
    pub p: RangeInclusive<usize>,
    /// The least number of blocks.
    pub min_blocks: usize,
    /// The Parikh vector of a block, over the word's alphabet.
    pub parikh: Option<Vec<usize>>,
    /// Asks for the *anchored* runs, which no letter can join while the cuts stay where they are.
    /// No letter can join a plain run under any cuts that keep the Parikh vector; of several cuts
    /// with one extent, it has those with the shortest tail.
    pub anchored: bool,
}

impl Default for RunFilter {
    fn default() -> Self {
        Self { p: 1..=usize::MAX, min_blocks: 2, parikh: None, anchored: false }
    }
}

/// A [`Run`] whose `p` is known, in half the room. They are ordered as runs are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedRun {
    start: u32,
    end: u32,
    first_cut: u32,
    last_cut: u32,
}

impl PackedRun {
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

/// The runs of the row that pass `filter`, nearly in order.
pub(super) fn find(
    squares: &Squares,
    blocks: Blocks,
    filter: &RunFilter,
    scratch: &mut Scratch,
) -> Vec<PackedRun> {
    let p = squares.p;
    let mut runs: Vec<PackedRun> = Vec::new();
    // For each vector, by its number, the place in `runs` of the last run that has it.
    let mut latest: Vec<usize> = Vec::new();
    scratch.start_row();
    for starts in squares.chain_starts() {
        let mut blocks_by_lane = [2u32; LANES];
        for (lanes, count) in squares.chains(starts).zip(2..).skip(1) {
            let long_enough = Chunk { base: 0, lanes };
            for lane in long_enough.heads() {
                blocks_by_lane[lane] = count;
            }
        }
        for x in starts.heads() {
            let last_cut = x + blocks_by_lane[x - starts.base] as usize * p;
            let Range { start, end } = blocks.with_ends(x..last_cut, scratch);
            let run = PackedRun {
                start: start as u32,
                end: end as u32,
                first_cut: x as u32,
                last_cut: last_cut as u32,
            };
            if filter.anchored {
                runs.push(run);
                continue;
            }
            let vector = blocks.number_of(x, scratch);
            if let Some(&place) = latest.get(vector) {
                let kept = &mut runs[place];
                if kept.start == run.start {
                    // The longer one contains the other. Of two as long, the shorter tail is shown.
                    if (run.end, run.last_cut) > (kept.end, kept.last_cut) {
                        *kept = run;
                    }
                    continue;
                }
                if run.end <= kept.end {
                    continue;
                }
                latest[vector] = runs.len();
            } else {
                // Vectors are numbered as they are met, so a new one has the next place.
                latest.push(runs.len());
            }
            runs.push(run);
        }
    }
    if filter.min_blocks > 2 || filter.parikh.is_some() {
        runs.retain(|packed| {
            let run = packed.run(p);
            let has_vector = |wanted: &Vec<usize>| {
                blocks.counts.parikh(blocks.index, run.first_block()) == *wanted
            };
            run.blocks() >= filter.min_blocks && filter.parikh.as_ref().is_none_or(has_vector)
        });
    }
    runs
}
