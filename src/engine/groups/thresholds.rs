//! The thresholds of the groups, and how a new letter moves them.
//!
//! The periods whose last block ends at the same cut form a *group*, and share their tail. A longer
//! block holds all that a shorter one does. So the group has a *threshold*: a member is alive iff its
//! last block starts at a cut below that number. A member with one block starts it just after its head,
//! so for those the threshold is simply the number of living heads.
//!
//! A new letter `a` gives every tail one more `a`, and changes nothing else. The last block must reach
//! back far enough to hold as many `a` as the tail now does. That is one `select` look-up and one
//! minimum for each cut.
//!
//! Take `abaab`, and the group at cut 3, which holds (0,3). Its tail `ab` fits in the blocks `aba` and
//! `ba`, which start at the cuts 0 and 1, so its threshold is 2. If the next letter is `a`, the block
//! needs both `a`, and the threshold falls to 1. If it is `b`, no block has enough, and it falls to 0.
//!
//! When the cut moves on over an `a`, the tail loses that `a` and the block gains it, so the block
//! need only reach the occurrence two further on. Over any other letter, it must reach the same one.
//! Neighbouring cuts therefore need neighbouring entries of a list of *every second* `a`, and one
//! instruction looks up a whole vector of them.

use std::ops::Range;

use fearless_simd::{Level, dispatch, prelude::*};

use crate::Letter;
use crate::engine::tables::Index;

/// The widest vector holds this many thresholds.
pub const MOST_LANES: usize = 16;

#[derive(Clone, Debug)]
pub struct Thresholds {
    /// The threshold of the group at each cut. The list goes on for a vector past the end of the
    /// word, so that a whole vector can be read from any cut. An empty tail fits after any block,
    /// so from the end on, each threshold is one more than its cut.
    by_cut: Vec<u32>,
    /// The first cut whose threshold is not 0. All the groups before it are dead.
    oldest: usize,
    /// Room for the positions of every second occurrence of the new letter.
    needed: Vec<u32>,
}

/// What a new letter did to the groups at a vector of consecutive cuts.
pub struct Lowered<S: Simd> {
    pub cuts: Range<usize>,
    pub before: S::u32s,
    pub after: S::u32s,
}

impl Thresholds {
    /// Works out the thresholds of the word in `index`, in one pass from its end.
    pub fn new(index: &Index) -> Self {
        let n = index.len();
        let mut by_cut = vec![0; n + 1 + MOST_LANES];
        let mut oldest = n;
        let mut reach = u32::MAX;
        for (threshold, needed) in by_cut[..n].iter_mut().rev().zip(index.needed_by_tails()) {
            // A longer tail needs all that a shorter one does.
            reach = reach.min(needed);
            *threshold = reach;
            oldest -= 1;
        }
        for (cut, threshold) in (n as u32..).zip(&mut by_cut[n..]) {
            *threshold = cut + 1;
        }
        Self { by_cut, oldest, needed: Vec::new() }
    }

    /// For each tail that fits at all, the least `p` that it fits in: M for the reversed word.
    pub fn tail_fits_from_longest(&self) -> impl ExactSizeIterator<Item = u32> {
        let cuts = self.oldest..self.word_length() + 1;
        let thresholds = self.by_cut[cuts.clone()].iter();
        cuts.zip(thresholds).map(|(cut, threshold)| cut as u32 + 1 - threshold)
    }

    pub fn by_cut(&self) -> &[u32] {
        &self.by_cut
    }

    /// The first cut whose tail fits some block.
    pub fn oldest(&self) -> usize {
        self.oldest
    }

    pub fn word_length(&self) -> usize {
        self.by_cut.len() - MOST_LANES - 1
    }

    /// Lets the groups with a tail of `p` letters or more die, which spares the work of following
    /// them. No period with a block of up to `p` letters is lost.
    pub fn forget_tails_from(&mut self, p: usize) {
        let oldest = (self.word_length() + 1).saturating_sub(p).max(self.oldest);
        self.by_cut[self.oldest..oldest].fill(0);
        self.oldest = oldest;
    }

    /// Whether the tail after `cut` fits in the `p` letters before it.
    pub fn tail_fits(&self, cut: usize, p: usize) -> bool {
        cut - p < self.by_cut[cut] as usize
    }

    /// Catches up with an `index` that has gained one letter.
    pub fn catch_up(&mut self, index: &Index) {
        dispatch!(Level::new(), simd => self.lower(simd, index, |_| ()));
    }

    /// Catches up with an `index` that has gained one letter, and shows `visit` each vector of
    /// groups as it is lowered. The first and the last vector may have lanes for groups that were
    /// dead already, or are still to come.
    #[inline(always)]
    pub fn lower<S: Simd>(&mut self, simd: S, index: &Index, mut visit: impl FnMut(Lowered<S>)) {
        let lanes = S::u32s::LEN;
        let n = index.len();
        let letter = index.letters()[n - 1];
        self.by_cut.push(self.by_cut.len() as u32 + 1);
        // A vector is written much faster if it does not straddle two lines of the cache.
        let misalignment = self.by_cut[self.oldest..].as_ptr().addr() / size_of::<u32>() % lanes;
        let start = self.oldest.saturating_sub(misalignment);
        self.list_needed(index.occurrences(letter), start);

        // The letter after each cut. The last vector is filled up with one that no word has.
        let mut next_letters = index.letters()[start..].chunks_exact(lanes);
        let mut last_letters = [Letter::MAX; MOST_LANES];
        last_letters[..next_letters.remainder().len()].copy_from_slice(next_letters.remainder());

        let earlier_lanes = S::u32s::from_fn(simd, |lane| (1 << lane) - 1);
        let mut needed = self.needed.as_slice();
        let mut first_cut = start;
        let end = start + (n - start).next_multiple_of(lanes);
        for thresholds in self.by_cut[start..end].chunks_exact_mut(lanes) {
            let letters = next_letters.next().unwrap_or(&last_letters[..lanes]);
            let is_letter = S::u32s::from_slice(simd, letters).simd_eq(letter).to_bitmask() as u32;
            // Each lane needs the entry of `needed` that is as far on as the new letter has
            // occurrences in the lanes before it.
            let passed_over = (earlier_lanes & is_letter).count_ones();
            let reach = look_up::<S>(S::u32s::from_slice(simd, &needed[..lanes]), passed_over);
            let before = S::u32s::from_slice(simd, thresholds);
            let after = before.min(reach);
            after.store_slice(thresholds);
            visit(Lowered { cuts: first_cut..first_cut + lanes, before, after });
            needed = &needed[is_letter.count_ones() as usize..];
            first_cut += lanes;
        }
        while self.by_cut[self.oldest] == 0 {
            self.oldest += 1;
        }
    }

    /// What the letter that led from these thresholds to those `after` did to the groups at `cuts`.
    #[inline(always)]
    pub fn compare<S: Simd>(
        &self,
        simd: S,
        after: &Self,
        cuts: Range<usize>,
    ) -> impl Iterator<Item = Lowered<S>> {
        let lanes = S::u32s::LEN;
        cuts.step_by(lanes).map(
            #[inline(always)]
            move |first| Lowered {
                cuts: first..first + lanes,
                before: S::u32s::from_slice(simd, &self.by_cut[first..][..lanes]),
                after: S::u32s::from_slice(simd, &after.by_cut[first..][..lanes]),
            },
        )
    }

    /// Fills `needed`. Its first entry is the position that a block must reach back to, if its tail
    /// holds all the occurrences of the new letter after cut `start`. The next is for a tail with
    /// one fewer, and so on. `positions` are those of the new letter.
    #[inline(always)]
    fn list_needed(&mut self, positions: &[u32], start: usize) {
        let in_first_tail = positions.len() - positions.partition_point(|&at| at as usize <= start);
        // No block can match a tail that holds more than half of all the occurrences.
        let matched = in_first_tail.min(positions.len() / 2);
        let (pairs, _) = positions[positions.len() - 2 * matched..].as_chunks::<2>();
        self.needed.resize(in_first_tail + MOST_LANES, 0);
        let (unmatched, rest) = self.needed.split_at_mut(in_first_tail - matched);
        let (needed, without_letter) = rest.split_at_mut(matched);
        unmatched.fill(0);
        for (needed, [first, _]) in needed.iter_mut().zip(pairs) {
            *needed = *first;
        }
        without_letter.fill(u32::MAX);
    }
}

/// `table[places[lane]]` in each lane. The instruction moves bytes, so it is given the places of all
/// four bytes of an entry.
#[inline(always)]
fn look_up<S: Simd>(table: S::u32s, places: S::u32s) -> S::u32s {
    let first_bytes = places * u32::from_ne_bytes([4; 4]);
    table.swizzle_dyn((first_bytes + u32::from_ne_bytes([0, 1, 2, 3])).to_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Word;

    #[test]
    fn the_threshold_at_cut_3_of_abaab_falls_to_1_or_0() {
        let index = |text: &str| Index::new(Word::new(text).letters());
        let before = Thresholds::new(&index("abaab"));
        let after = |text: &str| {
            let mut thresholds = before.clone();
            thresholds.catch_up(&index(text));
            thresholds.by_cut[3]
        };
        assert_eq!([before.by_cut[3], after("abaaba"), after("abaabb")], [2, 1, 0]);
    }
}
