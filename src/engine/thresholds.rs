//! The on-line list's thresholds, and what happens to the periods when they move.
//!
//! In a word of `n` letters, the periods with a tail of `t` letters form a *group*: their last block
//! ends at the cut `n − t`. The group's *threshold* is the least `p` whose last block fits that tail.
//! Its members from the threshold up are alive, and the others are dead.
//!
//! A new letter makes each tail one longer, so the group at `t` becomes the group at `t + 1`, and its
//! threshold may rise. The members with one block are an interval of `p`, and are simply counted
//! anew. The counts of the others change in two ways:
//!
//! - A period dies if the threshold passes its `p`. Those periods are not stored, so each `p` that is
//!   passed is tested, to see whether the group had it.
//! - A period with one block gains a second, if its tail has grown to `p` letters and still fits.
//!
//! Take `abaab`, and the group at cut 3, which holds (0,3). Its tail `ab` fits in `ba`, so its
//! threshold is 2. If the next letter is `b`, the tail `abb` fits in no block before it, and the group
//! dies. If it is `a`, the threshold rises to 3, and the tail `aba` is the second block of (0,3).

use std::ops::Range;

use super::index::Index;
use crate::vectorised::vectorised;

/// A step that would test more than this many pairs for each letter of the word is left to the
/// scan. A letter never seen before, for one, kills nearly every period at once.
const TESTS_PER_LETTER: u64 = 48;
/// The threshold of a group that has died out.
const NO_FIT: u32 = u32::MAX;

/// For each tail length, the least `p` that fits the tail.
#[derive(Clone, Debug)]
pub(super) struct Thresholds(Vec<u32>);

impl Thresholds {
    /// From the [`Index::tail_fits`] of a word of `n` letters.
    pub fn new(n: usize, mut tail_fits: Vec<u32>) -> Self {
        tail_fits.resize(n / 2 + 1, NO_FIT);
        Self(tail_fits)
    }

    pub fn by_tail(&self) -> &[u32] {
        &self.0
    }

    /// For each group, the `p` of its living members with one block.
    #[inline(always)]
    fn one_block_members<'a>(&'a self, index: &'a Index) -> impl Iterator<Item = Range<u32>> {
        let n = index.len();
        // Both slices have the length of the loop, which spares it the checks of their bounds.
        let by_tail = &self.0[..n / 2 + 1];
        let born_in_second_half = &index.born()[n - n / 2..][..n / 2 + 1];
        (0..by_tail.len()).map(move |tail| {
            let cut = (n - tail) as u32;
            let heads_born_at_cut = born_in_second_half[n / 2 - tail];
            let least_born = cut + 1 - heads_born_at_cut;
            let least_alive = by_tail[tail].max(tail as u32 + 1);
            least_alive.max(least_born)..cut + 1
        })
    }

    pub fn count_one_block(&self, index: &Index) -> u64 {
        vectorised(
            #[inline(always)]
            || self.one_block_members(index).map(size).sum(),
        )
    }

    pub fn least_one_block_p(&self, index: &Index) -> Option<usize> {
        // An empty group gives NO_FIT, in which every bit is set. That takes no branch, so the
        // loop is vectorised.
        let first = |members: Range<u32>| {
            let is_empty = members.start >= members.end;
            members.start | (NO_FIT * u32::from(is_empty))
        };
        let least = vectorised(
            #[inline(always)]
            || self.one_block_members(index).map(first).fold(NO_FIT, u32::min),
        );
        if least == NO_FIT { None } else { Some(least as usize) }
    }
}

#[inline(always)]
fn size(range: Range<u32>) -> u64 {
    range.end.saturating_sub(range.start).into()
}

/// Whether the letter of a [`Transition`] is added or taken back.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forwards,
    Backwards,
}

/// The thresholds of a prefix of `n` letters, and those one letter later.
pub(super) struct Transition<'a> {
    pub n: usize,
    pub before: &'a Thresholds,
    pub after: &'a Thresholds,
}

impl Transition<'_> {
    /// For each group, by the length of its tail before the letter: the `p` that its threshold
    /// passes, of those that have room for two blocks.
    #[inline(always)]
    fn passed(&self) -> impl Iterator<Item = Range<u32>> {
        let n = self.n;
        // A tail after two longer blocks is less than a third of the word.
        let groups = (n / 3 + 1).min(self.after.0.len() - 1);
        let before = &self.before.0[..groups];
        let after = &self.after.0[1..][..groups];
        (0..groups).map(move |tail| {
            let least_alive = before[tail].max(tail as u32 + 1);
            let longest_with_two_blocks = (n - tail) as u32 / 2;
            least_alive..after[tail].min(longest_with_two_blocks + 1)
        })
    }

    /// Whether it takes so many tests that a new scan is quicker.
    pub fn is_heavy(&self) -> bool {
        let tests: u64 = vectorised(
            #[inline(always)]
            || self.passed().map(size).sum(),
        );
        tests > TESTS_PER_LETTER * self.n as u64
    }

    /// Updates `rows`, the number of non-trivial periods for each `p`. Returns the change in their sum.
    pub fn apply(&self, index: &Index, rows: &mut [u32], direction: Direction) -> i64 {
        let sign = match direction {
            Direction::Forwards => 1,
            Direction::Backwards => -1,
        };
        let mut died = 0;
        for (tail, passed) in self.passed().enumerate() {
            for p in passed.map(|p| p as usize) {
                if index.blocks_end_at(self.n - tail, p) {
                    rows[p] = rows[p].wrapping_add_signed(-sign);
                    died += 1;
                }
            }
        }
        let doubled = vectorised(
            #[inline(always)]
            || self.add_second_blocks(index, rows, sign),
        );
        (doubled - died) * i64::from(sign)
    }

    /// Adds `sign` to the row of each period whose second block the letter completes, and returns how
    /// many there are. A third or later block changes no count.
    #[inline(always)]
    fn add_second_blocks(&self, index: &Index, rows: &mut [u32], sign: i32) -> i64 {
        let n = self.n + 1;
        // A head and exactly two blocks make up the word only if n/3 < p ≤ n/2.
        let least_p = n / 3 + 1;
        let size = n / 2 - n / 3;
        let thresholds = &self.after.0[least_p..][..size];
        let rows = &mut rows[least_p..][..size];
        // The first block ends at the cut n − p, so this slice is read backwards.
        let born = &index.born()[n - n / 2..][..size];
        let mut count = 0;
        // The loop has no branch, so that it is vectorised.
        for at in 0..size {
            let p = (least_p + at) as u32;
            let head = n as u32 - 2 * p;
            let blocks_agree = thresholds[at] == p;
            let head_fits = head < born[size - 1 - at];
            let has_doubled = i32::from(blocks_agree & head_fits);
            rows[at] = rows[at].wrapping_add_signed(sign * has_doubled);
            count += has_doubled;
        }
        count.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Word;

    #[test]
    fn the_group_at_cut_3_of_abaab_dies_or_rises() {
        let threshold = |text: &str| {
            let tail_fits = Index::new(Word::new(text).letters()).tail_fits();
            Thresholds::new(text.len(), tail_fits).by_tail()[text.len() - 3]
        };
        assert_eq!(["abaab", "abaabb", "abaaba"].map(threshold), [2, NO_FIT, 3]);
    }
}
