//! The groups that may have lost a non-trivial period to the last letter.
//!
//! A letter moves most thresholds a little, so they pass about n/3 pairs in all. But a pair can only
//! be a period if its row has any, and most rows have none. Neighbouring groups pass neighbouring
//! rows, so one look at a few rows rules out a whole vector of groups.
//!
//! The groups that are left are the *suspects*. Which they are cannot be predicted, so a branch
//! would be slow. Instead each group is written after the suspects so far, and the list grows over
//! it only if it is one.

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::engine::groups::{Lowered, MOST_LANES};
use crate::engine::tables::Index;

/// The cut of each group, and the start and end of the range of `p` that its threshold passed.
#[derive(Clone, Debug, Default)]
pub struct Suspects {
    cuts: Vec<u32>,
    starts: Vec<u32>,
    ends: Vec<u32>,
    len: usize,
}

impl Suspects {
    /// Empties the list, and makes room for this many `groups`.
    pub fn clear(&mut self, groups: usize) {
        self.len = 0;
        // A vector may reach past either end of the groups.
        let room = self.cuts.len().max(groups + 2 * MOST_LANES);
        for list in [&mut self.cuts, &mut self.starts, &mut self.ends] {
            list.resize(room, 0);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let ranges = self.starts.iter().zip(&self.ends);
        let passed = ranges.map(|(&start, &end)| start as usize..end as usize);
        self.cuts[..self.len].iter().map(|&cut| cut as usize).zip(passed)
    }

    /// Drops each group whose threshold passed just one `p`, if its last two blocks of that length
    /// differ. The loop has no branch, so the processor can start one test before the last has
    /// ended.
    pub fn drop_unequal_blocks(&mut self, index: &Index) {
        let cuts = &mut self.cuts[..self.len];
        let starts = &mut self.starts[..self.len];
        let ends = &mut self.ends[..self.len];
        let mut kept = 0;
        for at in 0..cuts.len() {
            let p = starts[at] as usize;
            let may_agree = index.anagrams.may_agree(cuts[at] as usize - 2 * p, p);
            let has_passed_more = ends[at] - starts[at] > 1;
            cuts[kept] = cuts[at];
            starts[kept] = starts[at];
            ends[kept] = ends[at];
            kept += usize::from(may_agree | has_passed_more);
        }
        self.len = kept;
    }

    /// Adds each of the `lowered` groups whose threshold has passed a `p` that may have non-trivial
    /// periods. `rows` has their number for each `p` in the word of `n` letters, and is 0 before
    /// `least_p`.
    #[inline(always)]
    pub fn sift<S: Simd>(
        &mut self,
        simd: S,
        lowered: &Lowered<S>,
        n: usize,
        rows: &[u32],
        least_p: usize,
    ) {
        let lanes = S::u32s::LEN;
        let cuts = S::u32s::from_fn(simd, |lane| lane as u32) + lowered.cuts.start as u32;
        // A `p` that was passed counts only if it was longer than the tail, and two blocks have room.
        let longer_than_tail = S::u32s::splat(simd, n as u32 + 1) - cuts;
        let starts = (cuts + 1 - lowered.before).max(longer_than_tail).max(least_p as u32);
        let ends = (cuts + 1 - lowered.after).min((cuts >> 1) + 1);
        let has_passed_any = starts.simd_lt(ends);
        if has_passed_any.all_false() {
            return;
        }

        // Only two vectors of rows are looked at, the same for all lanes. A group that passed rows
        // beyond those stays a suspect.
        let first_row = starts.reduce_min();
        let is_out_of_sight = ends.simd_gt(first_row + 2 * lanes as u32);
        let occupied =
            S::u32s::splat(simd, occupied(simd, &rows[(first_row as usize).min(rows.len())..]));
        // One shift drops the bits of the rows before those that were passed, and the other those after.
        let passed = (occupied >> (starts - first_row)) << (starts + u32::BITS - ends);
        let is_suspect = has_passed_any & (passed.simd_gt(0) | is_out_of_sight);

        cuts.compress(is_suspect).store_slice(&mut self.cuts[self.len..][..lanes]);
        starts.compress(is_suspect).store_slice(&mut self.starts[self.len..][..lanes]);
        ends.compress(is_suspect).store_slice(&mut self.ends[self.len..][..lanes]);
        self.len += is_suspect.to_bitmask().count_ones() as usize;
    }
}

/// A bit for each of the first `rows`, as many as two vectors hold. It is set unless that row is
/// known to be empty.
#[inline(always)]
fn occupied<S: Simd>(simd: S, rows: &[u32]) -> u32 {
    let lanes = S::u32s::LEN;
    if rows.len() < 2 * lanes {
        return u32::MAX;
    }
    let low = S::u32s::from_slice(simd, &rows[..lanes]).simd_gt(0).to_bitmask();
    let high = S::u32s::from_slice(simd, &rows[lanes..2 * lanes]).simd_gt(0).to_bitmask();
    (low | (high << lanes)) as u32
}
