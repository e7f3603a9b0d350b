//! The periods with one block, as the thresholds give them.
//!
//! Such a period is a head, and a block from there to its group's cut. It is there if it was born, if
//! its tail fits, and if that tail is still shorter than the block. Each of the three holds for all
//! heads below some number, so the group has the least of those numbers.
//!
//! In `abaababa`, the heads 0, 1 and 2 were born at cut 5. The tail `aba` fits the block after each,
//! but is as long as the last of them. That leaves (0,5) and (1,4).

use std::ops::Range;

use super::thresholds::Thresholds;
use crate::Period;
use crate::engine::tables::Index;
use crate::vectorised::vectorised;

/// The starts of this many intervals are worked out together, so that they stay in the cache.
const STARTS_AT_ONCE: usize = 1024;

impl Thresholds {
    /// A function that gives the number of living periods with one block at each of the `cuts`. It
    /// takes the place of a cut in that range, from 0. No cut may be before the oldest.
    #[inline(always)]
    fn one_block_heads<'a>(
        &'a self,
        index: &'a Index,
        cuts: Range<usize>,
    ) -> impl Fn(usize) -> u32 {
        // Both slices have the length of the caller's loop, which spares it the checks of their bounds.
        let thresholds = &self.by_cut()[cuts.start..][..cuts.len()];
        let born = &index.born()[cuts.start..][..cuts.len()];
        // The block must be longer than the tail, or there would be two blocks. At cut `c`, that
        // holds for the heads below `2c − n`.
        let heads_with_long_block = (2 * cuts.start - index.len()) as u32;
        move |at| thresholds[at].min(born[at]).min(heads_with_long_block + 2 * at as u32)
    }

    pub fn count_one_block(&self, index: &Index) -> u64 {
        let end = index.len() + 1;
        // A vector holds twice as many sums of 32 bits as of 64, so the cuts are added up in lots
        // that are too small to overflow 32 bits.
        let cuts_at_once = u32::MAX as usize / end;
        vectorised(
            #[inline(always)]
            || {
                let mut count = 0;
                let mut start = self.oldest();
                while start < end {
                    let cuts = start..start + cuts_at_once.min(end - start);
                    let heads = self.one_block_heads(index, cuts.clone());
                    let mut part = 0;
                    for at in 0..cuts.len() {
                        part += heads(at);
                    }
                    count += u64::from(part);
                    start = cuts.end;
                }
                count
            },
        )
    }

    /// The number of periods with one block, for each `p` up to n.
    pub fn count_one_block_by_p(&self, index: &Index) -> Vec<u32> {
        let end = index.len() + 1;
        // The block lengths in a group are an interval that ends at its cut. So `rows` first counts
        // the intervals that start at each `p`, and a running sum then gives those that cover it.
        let mut rows = vec![0; end + 1];
        vectorised(
            #[inline(always)]
            || {
                let rows = rows.as_mut_slice();
                let mut least_start = u32::MAX;
                let mut greatest_start = 0;
                let mut starts = [0; STARTS_AT_ONCE];
                for first in (self.oldest()..end).step_by(STARTS_AT_ONCE) {
                    let cuts = first..end.min(first + STARTS_AT_ONCE);
                    let starts = &mut starts[..cuts.len()];
                    let heads = self.one_block_heads(index, cuts);
                    for (at, start) in starts.iter_mut().enumerate() {
                        *start = (first + at) as u32 + 1 - heads(at);
                        least_start = least_start.min(*start);
                        greatest_start = greatest_start.max(*start);
                    }
                    for &start in starts.iter() {
                        rows[start as usize] += 1;
                    }
                }
                // The running sum cannot be vectorised, but it mostly spans only a sixth of the rows.
                let mut started = 0;
                for size in &mut rows[least_start as usize..=greatest_start as usize] {
                    started += *size;
                    *size = started;
                }
                rows[greatest_start as usize..].fill(started);
                // From the oldest cut on, one interval ends after each row.
                for (ended, size) in rows[self.oldest()..].iter_mut().enumerate() {
                    *size -= ended as u32;
                }
            },
        );
        rows.pop();
        rows
    }

    /// The first period with one block, in the paper's order. The word must not be empty.
    pub fn smallest_with_one_block(&self, index: &Index) -> Period {
        let n = index.len();
        // The block must be longer than the tail.
        let cuts = self.oldest().max(n / 2 + 1)..n + 1;
        let heads = self.one_block_heads(index, cuts.clone());
        let least_p = |at: usize| (cuts.start + at) as u32 + 1 - heads(at);
        let p = vectorised(
            #[inline(always)]
            || {
                let heads = self.one_block_heads(index, cuts.clone());
                let mut least = u32::MAX;
                for at in 0..cuts.len() {
                    least = least.min((cuts.start + at) as u32 + 1 - heads(at));
                }
                least
            },
        );
        // Of the groups that have this `p`, the one at the earliest cut has the shortest head.
        let first_with_short_tail = (n + 1 - p as usize).saturating_sub(cuts.start);
        let at = (first_with_short_tail..cuts.len()).find(|&at| least_p(at) == p);
        Period::new(cuts.start + at.expect("some cut has the least p") - p as usize, p as usize)
    }
}
