//! Which heads fit a block, and leave a tail that fits: 64 at a time.
//!
//! Once `p` and the number of blocks are chosen, the *spare* letters outside the blocks are shared
//! between the ends: a head of `h` leaves a tail of `spare − h`. An end fits iff `p` is at least a
//! number that depends only on the length of that end. So each test compares `p` with an entry of a
//! table, and neighbouring heads read neighbouring entries. As the head grows the tail shrinks, so
//! the table of tails is kept backwards.
//!
//! Most ends are much shorter than the block, and fit easily. So each table also knows, for any `p`, a
//! length below which all ends fit. The chunks below it are not tested at all.

use std::ops::Range;

use fearless_simd::{prelude::*, u32x16};

use super::row::LANES;

/// The comparisons that one vector makes.
const FITS_PER_VECTOR: usize = 16;
/// A chunk may reach past the longest end that fits. Its lanes there read these, and fail.
const PADDING: [u32; LANES] = [u32::MAX; LANES];

#[derive(Debug)]
pub(super) struct Ends {
    /// Its lanes start with the empty head.
    heads: Fits,
    /// Its lanes start with [`PADDING`], and then go from the longest tail to the empty one.
    tails: Fits,
}

impl Ends {
    /// From the least `p` that fits each head and each tail, by their lengths.
    pub fn new(head_fits: &[u32], tail_fits: &[u32]) -> Self {
        let longest_first = tail_fits.iter().rev().copied();
        let tail_lanes = PADDING.into_iter().chain(longest_first).collect();
        Self {
            heads: Fits::new(head_fits, head_fits.to_vec()),
            tails: Fits::new(tail_fits, tail_lanes),
        }
    }

    /// The heads that share out the `spare` letters so that each end is shorter than `p`, and short
    /// enough to fit some block.
    pub fn possible_heads(&self, spare: usize, p: usize) -> Range<usize> {
        let head_limit = p.min(self.heads.len);
        let tail_limit = p.min(self.tails.len);
        (spare + 1).saturating_sub(tail_limit)..(spare + 1).min(head_limit)
    }

    /// Tests the ends of `heads`, which must be [possible](Self::possible_heads), against blocks of `p`.
    ///
    /// For each test, `keep` gets the number of a chunk, counted from that of the first head, and the
    /// lanes that pass. A chunk may have a test for its heads, one for its tails, both or neither.
    #[inline(always)]
    pub fn trim<S: Simd>(
        &self,
        simd: S,
        spare: usize,
        p: usize,
        heads: Range<usize>,
        mut keep: impl FnMut(usize, u64),
    ) {
        let first = heads.start / LANES;
        let end = heads.end.div_ceil(LANES);

        // Only the last chunks have heads long enough to be in doubt.
        let first_long_head = self.heads.sure_below(p);
        for chunk in first.max(first_long_head / LANES)..end {
            keep(chunk - first, self.heads.fitting(simd, chunk * LANES, p));
        }

        // Only the first chunks have such tails.
        let heads_with_long_tails = (spare + 1).saturating_sub(self.tails.sure_below(p));
        let lane_of_empty_tail = PADDING.len() + self.tails.len - 1;
        for chunk in first..end.min(heads_with_long_tails.div_ceil(LANES)) {
            let longest_tail = spare - chunk * LANES;
            keep(chunk - first, self.tails.fitting(simd, lane_of_empty_tail - longest_tail, p));
        }
    }
}

/// The least block length that fits each head, or each tail.
#[derive(Debug)]
struct Fits {
    /// An end of this length or more fits no block.
    len: usize,
    /// The block lengths in the order in which the lanes read them, and then [`PADDING`].
    by_lane: Vec<u32>,
    /// Every end shorter than entry `k` fits a block of `k` chunks or more. Past the last entry, every
    /// end in the table does.
    sure: Vec<usize>,
}

impl Fits {
    fn new(by_length: &[u32], mut by_lane: Vec<u32>) -> Self {
        by_lane.extend(PADDING);
        let mut sure = Vec::new();
        for (number, chunk) in by_length.chunks(LANES).enumerate() {
            let greatest = chunk.iter().copied().fold(0, u32::max) as usize;
            let chunks_needed = greatest.div_ceil(LANES);
            // Shorter blocks that fitted all the earlier ends meet their first doubt here.
            if sure.len() < chunks_needed {
                sure.resize(chunks_needed, number * LANES);
            }
        }
        Self { len: by_length.len(), by_lane, sure }
    }

    /// A length below which every end fits a block of `p`, and needs no test. It is a multiple of 64.
    #[inline(always)]
    fn sure_below(&self, p: usize) -> usize {
        self.sure.get(p / LANES).copied().unwrap_or(self.len.next_multiple_of(LANES))
    }

    /// Which of the 64 lanes from `start` on fit a block of `p`.
    #[inline(always)]
    fn fitting<S: Simd>(&self, simd: S, start: usize, p: usize) -> u64 {
        let chunk = &self.by_lane[start..][..LANES];
        let mut lanes = 0;
        for (number, fits) in chunk.chunks_exact(FITS_PER_VECTOR).enumerate() {
            let passing = u32x16::from_slice(simd, fits).simd_le(u32x16::splat(simd, p as u32));
            lanes |= passing.to_bitmask() << (FITS_PER_VECTOR * number);
        }
        lanes
    }
}
