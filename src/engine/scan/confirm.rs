//! The last stage of the [`bytes`](super::bytes) kernel: one exact test for a whole series of cuts.
//!
//! The cuts that come here have passed the counts, so for each counted letter the difference
//! `D(x) = S[x] + S[x+2p] − 2·S[x+p]` is a multiple of 256. A *series* is a range of such cuts that
//! are known to have the same true D for every letter. Either all of them are followed by anagrams or
//! none is, so only the first needs the exact test.
//!
//! From cut `x` to the next, each of the three cuts passes over one letter. D gains 1 for the letter
//! after `x`, loses 2 for that after `x+p`, and gains 1 for that after `x+2p`. So:
//!
//! - The D of a counted letter moves by at most 2. Cuts in the same chunk or in adjacent ones are at
//!   most 127 apart, so their D differ by at most 254. Two multiples of 256 so close are equal.
//! - The D of every rare letter stays as it is, if none of the three letters is rare or all three
//!   are the same. Otherwise it changes, and the series ends at `x`.
//! - The D of all letters add up to 0, which settles the one letter that is neither counted nor rare.
//!
//! A series therefore goes on until a rare letter ends it, or until a whole chunk has no cut left.

use fearless_simd::prelude::*;

use super::byte_plane::{BytePlane, ThreeCuts};
use crate::Letter;
use crate::engine::tables::{Anagrams, Chunk, LANES, narrow};

/// The word, with its rare letters numbered from 1 and all others written as 0.
#[derive(Debug, Default)]
pub struct RareLetters {
    /// Plane `k` has byte `k` of the number of the letter after each cut. There are only as many
    /// planes as the largest number needs, so none if no letter is rare.
    planes: Vec<BytePlane>,
}

impl RareLetters {
    pub fn new(anagrams: &Anagrams, rare: &[Letter]) -> Self {
        let mut numbers = vec![0usize; anagrams.alphabet_size()];
        for (number, &letter) in (1..).zip(rare) {
            numbers[letter as usize] = number;
        }
        let plane = |shift: u32| {
            let byte = |&letter: &Letter| (numbers[letter as usize] >> shift) as u8;
            // The last cut has no letter after it, and then comes the padding.
            anagrams.letters().iter().map(byte).chain([0; 1 + LANES]).collect()
        };
        let bits_in_a_number = usize::BITS - rare.len().leading_zeros();
        Self { planes: (0..bits_in_a_number).step_by(8).map(plane).collect() }
    }

    /// The lanes of the chunk at `base` that are the last of their series, for the two blocks that
    /// start `offset` letters after each cut.
    #[inline(always)]
    fn series_ends<S: Simd>(&self, simd: S, base: usize, offset: usize, p: usize) -> u64 {
        let mut ends = 0;
        for plane in &self.planes {
            let [left, middle, right] = ThreeCuts::new(plane, offset, p).read(simd, base);
            let all_the_same = left.simd_eq(middle) & middle.simd_eq(right);
            ends |= !all_the_same.to_bitmask();
        }
        ends
    }
}

/// A series that has reached the end of its chunk, and so may go on in the next.
struct OpenSeries {
    next_base: usize,
    has_anagrams: bool,
}

/// Keeps the cuts for which the two blocks that start `offset` letters later are anagrams. All the
/// cuts must have passed the counts for those blocks. Returns the chunks that are left.
#[inline(always)]
pub fn confirm<'a, S: Simd>(
    simd: S,
    anagrams: &Anagrams,
    rare: &RareLetters,
    offset: usize,
    p: usize,
    alive: &'a mut [Chunk],
) -> &'a mut [Chunk] {
    let mut open: Option<OpenSeries> = None;
    narrow(
        alive,
        #[inline(always)]
        |Chunk { base, lanes }| {
            let ends = rare.series_ends(simd, base, offset, p);
            let mut inherited = open.take().filter(|earlier| earlier.next_base == base);
            let mut undecided = lanes;
            let mut confirmed = 0;
            while undecided != 0 {
                let first = undecided.trailing_zeros();
                // Shifting down and up again clears the lanes below the first.
                let ends_ahead = (ends >> first) << first;
                let no_end_behind = ends_ahead == ends;
                let has_anagrams = match inherited.take() {
                    Some(earlier) if no_end_behind => earlier.has_anagrams,
                    _ => anagrams.agree(offset + base + first as usize, p),
                };
                let series = undecided & up_to_lowest(ends_ahead);
                if has_anagrams {
                    confirmed |= series;
                }
                undecided ^= series;
                open = if ends_ahead == 0 {
                    Some(OpenSeries { next_base: base + LANES, has_anagrams })
                } else {
                    None
                };
            }
            confirmed
        },
    )
}

/// The lowest of `lanes` and every lane below it, or all 64 if there is no lowest.
#[inline(always)]
fn up_to_lowest(lanes: u64) -> u64 {
    // Subtracting 1 flips the lowest set bit and every bit below it.
    lanes ^ lanes.wrapping_sub(1)
}
