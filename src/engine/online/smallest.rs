//! The smallest period of a growing word, found from what it was a letter before.
//!
//! A dead period stays dead. So the smallest is a newborn, or the old one, or the first living period
//! after the old one. The search for that only ever goes on from where it stopped.

use std::ops::Range;

use crate::Period;
use crate::engine::groups::Thresholds;
use crate::engine::tables::Index;

/// A word that is not empty, and its thresholds.
pub struct Smallest<'a> {
    pub index: &'a Index,
    pub thresholds: &'a Thresholds,
    /// A block length below which there is known to be no period with two blocks.
    pub least_nontrivial_p: usize,
}

impl Smallest<'_> {
    /// The smallest period, given that of the word less its last letter, if it is known.
    pub fn after(&self, previous: Option<Period>) -> Period {
        let Some(previous) = previous else { return self.not_before(Period::new(0, 1)) };
        let n = self.index.len();
        let longest_head = self.index.born()[n] as usize - 1;
        let newborn = Period::new(longest_head, n - longest_head);
        if newborn < previous {
            return newborn;
        }
        // The old smallest period can have failed only in its tail, which the new letter has
        // joined.
        let last_cut = n - 1 - previous.tail(n - 1);
        if self.thresholds.tail_fits(last_cut, previous.p) {
            return previous;
        }
        self.not_before(previous)
    }

    /// The smallest period, which is known not to come before `start`.
    fn not_before(&self, start: Period) -> Period {
        let n = self.index.len();
        let start = start.max(Period::new(0, self.least_nontrivial_p));
        // A lone block is longer than the head and than the tail, and so than a third of the word.
        if let Some(period) = self.first_nontrivial(start, n / 3) {
            return period;
        }
        let one_block = self.thresholds.smallest_with_one_block(self.index);
        let start = start.max(Period::new(0, n / 3 + 1));
        self.first_nontrivial(start, one_block.p.min(n / 2)).unwrap_or(one_block)
    }

    /// The first period from `start` on that has two blocks or more, of at most `greatest_p` letters.
    fn first_nontrivial(&self, start: Period, greatest_p: usize) -> Option<Period> {
        let n = self.index.len();
        for p in start.p..=greatest_p {
            let mut first_head = if p == start.p { start.h } else { 0 };
            // Heads up to n mod p leave room for n/p blocks, longer ones for one fewer.
            let most = n / p;
            for blocks in ((most - 1).max(2)..most + 1).rev() {
                let end = p.min(n + 1 - blocks * p);
                if let Some(h) = self.first_head(first_head..end, p, blocks) {
                    return Some(Period::new(h, p));
                }
                first_head = first_head.max(end);
            }
        }
        None
    }

    /// The first of the `heads` that makes a period with `p`. Each must leave room for exactly this
    /// many `blocks`.
    fn first_head(&self, heads: Range<usize>, p: usize, blocks: usize) -> Option<usize> {
        // A head whose last block ends before the oldest living group need not be tried.
        let mut h = heads.start.max(self.thresholds.oldest().saturating_sub(blocks * p));
        while h < heads.end {
            // In a random word, the first two blocks rule out long ranges of heads.
            if !self.index.anagrams.may_agree(h, p) {
                h = self.index.anagrams.first_square(h..heads.end, p)?;
            }
            let last_cut = h + blocks * p;
            if self.thresholds.tail_fits(last_cut, p) && self.index.blocks_end_at(last_cut, p) {
                return Some(h);
            }
            h += 1;
        }
        None
    }
}
