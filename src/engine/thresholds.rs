//! The on-line list's thresholds, and what happens to the periods when they move.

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
        let born = index.born();
        let by_tail = &self.0[..n / 2 + 1];
        let born = &born[n - n / 2..][..n / 2 + 1];
        (0..by_tail.len()).map(move |tail| {
            let end = (n - tail) as u32 + 1;
            by_tail[tail].max(tail as u32 + 1).max(end - born[n / 2 - tail])..end
        })
    }

    pub fn count_one_block(&self, index: &Index) -> u64 {
        vectorised(
            #[inline(always)]
            || self.one_block_members(index).map(size).sum(),
        )
    }

    pub fn least_one_block_p(&self, index: &Index) -> Option<usize> {
        // With no branch, the loop is vectorised.
        let first = |members: Range<u32>| {
            members.start | (NO_FIT * u32::from(members.start >= members.end))
        };
        let least = vectorised(
            #[inline(always)]
            || self.one_block_members(index).map(first).fold(NO_FIT, u32::min),
        );
        (least != NO_FIT).then_some(least as usize)
    }
}

#[inline(always)]
fn size(range: Range<u32>) -> u64 {
    range.end.saturating_sub(range.start).into()
}

/// The thresholds of a prefix of `n` letters, and those one letter later.
pub(super) struct Transition<'a> {
    pub n: usize,
    pub before: &'a Thresholds,
    pub after: &'a Thresholds,
}

impl Transition<'_> {
    /// By tail length, the `p` of two or more blocks that the threshold of each group passes.
    #[inline(always)]
    fn passed(&self) -> impl Iterator<Item = Range<u32>> {
        let groups = (self.n / 3 + 1).min(self.after.0.len() - 1);
        let n = self.n;
        let before = &self.before.0[..groups];
        let after = &self.after.0[1..][..groups];
        (0..groups).map(move |tail| {
            before[tail].max(tail as u32 + 1)..after[tail].min((n - tail) as u32 / 2 + 1)
        })
    }

    pub fn is_heavy(&self) -> bool {
        vectorised(
            #[inline(always)]
            || self.passed().map(size).sum::<u64>(),
        ) > TESTS_PER_LETTER * self.n as u64
    }

    /// Does (`sign` 1) or undoes (−1) the step on the non-trivial counts. Returns their net gain.
    pub fn apply(&self, index: &Index, rows: &mut [u32], sign: i32) -> i64 {
        let mut gain = 0;
        for (tail, passed) in self.passed().enumerate() {
            for p in passed.map(|p| p as usize) {
                if index.blocks_end_at(self.n - tail, p) {
                    rows[p] = rows[p].wrapping_add_signed(-sign);
                    gain -= 1;
                }
            }
        }
        (gain
            + vectorised(
                #[inline(always)]
                || self.add_second_blocks(index, rows, sign),
            ))
            * i64::from(sign)
    }

    /// A tail of `p` letters that fits in `p` letters is a new block. Only a second one changes
    /// a count. Returns how many of those there are.
    #[inline(always)]
    fn add_second_blocks(&self, index: &Index, rows: &mut [u32], sign: i32) -> i64 {
        let n = self.n + 1;
        let first = n / 3 + 1;
        let size = n / 2 - n / 3;
        let fits = &self.after.0[first..][..size];
        let rows = &mut rows[first..][..size];
        let born = &index.born()[n - n / 2..][..size];
        let mut count = 0;
        for at in 0..size {
            let p = (first + at) as u32;
            let has_doubled = i32::from((fits[at] == p) & (n as u32 - 2 * p < born[size - 1 - at]));
            rows[at] = rows[at].wrapping_add_signed(sign * has_doubled);
            count += has_doubled;
        }
        count.into()
    }
}
