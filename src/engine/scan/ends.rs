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

use crate::engine::groups::Thresholds;
use crate::engine::tables::{Index, LANES};
use crate::vectorised::vectorised;

/// One vector instruction compares `p` with this many entries.
const FITS_PER_VECTOR: usize = 16;
/// A chunk may reach past the longest end that fits. Its lanes there read this padding, and so
/// fail.
const PADDING: [u32; LANES] = [u32::MAX; LANES];

#[derive(Debug)]
pub struct Ends {
    word_length: usize,
    /// The least `p` for each head, from the empty one to the longest.
    heads: Fits,
    /// The least `p` for each tail. It has [`PADDING`] first, and then goes from the longest tail
    /// to the empty one.
    tails: Fits,
}

impl Ends {
    pub fn new(index: &Index, thresholds: &Thresholds) -> Self {
        let head_fits = index.head_fits();
        let heads = Fits {
            len: head_fits.len(),
            by_lane: [head_fits, &PADDING].concat(),
            sure: sure_lengths(head_fits.chunks(LANES)),
        };

        let tail_fits = thresholds.tail_fits_from_longest();
        let tail_count = tail_fits.len();
        let mut tail_lanes = Vec::with_capacity(tail_count + 2 * PADDING.len());
        tail_lanes.extend(PADDING);
        tail_lanes.extend(tail_fits);
        tail_lanes.extend(PADDING);
        let sure = sure_lengths(tail_lanes[PADDING.len()..][..tail_count].rchunks(LANES));
        let tails = Fits { len: tail_count, by_lane: tail_lanes, sure };
        Self { word_length: index.len(), heads, tails }
    }

    pub fn word_length(&self) -> usize {
        self.word_length
    }

    /// The least `p` for each head that fits any, from the empty one.
    pub fn head_fits(&self) -> &[u32] {
        &self.heads.by_lane[..self.heads.len]
    }

    /// The least `p` for each tail that fits any.
    pub fn tail_fits_from_longest(&self) -> &[u32] {
        &self.tails.by_lane[PADDING.len()..][..self.tails.len]
    }

    /// Whether a head and a tail of these lengths both fit a block of `p`.
    pub fn fit(&self, head: usize, tail: usize, p: usize) -> bool {
        let fits = |least_p: Option<&u32>| least_p.is_some_and(|&least_p| least_p as usize <= p);
        fits(self.head_fits().get(head))
            && fits(self.tail_fits_from_longest().iter().nth_back(tail))
    }

    /// The heads that share out the `spare` letters so that each end is shorter than `p`, and short
    /// enough to fit some block.
    pub fn possible_heads(&self, spare: usize, p: usize) -> Range<usize> {
        let head_limit = p.min(self.heads.len);
        let tail_limit = p.min(self.tails.len);
        (spare + 1).saturating_sub(tail_limit)..(spare + 1).min(head_limit)
    }

    /// Which of the 64 heads from `base` on fit a block of `p`.
    #[inline(always)]
    pub fn fitting_heads<S: Simd>(&self, simd: S, base: usize, p: usize) -> u64 {
        if base + LANES <= self.heads.sure_below(p).min(self.heads.len) {
            return u64::MAX;
        }
        self.heads.fitting(simd, base.min(self.heads.len), p)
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

        // Only the first chunks leave tails long enough to be in doubt.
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
    /// Entry `k` is a length below which every end fits a block of 64·k letters or more. For a
    /// block that is too long to have an entry, every end in the table fits.
    sure: Vec<usize>,
}

/// Makes [`Fits::sure`]. The `chunks` hold the least block length for each end, from the shortest
/// ends on.
fn sure_lengths<'a>(chunks: impl Iterator<Item = &'a [u32]>) -> Vec<usize> {
    let mut sure = Vec::new();
    vectorised(
        #[inline(always)]
        || {
            for (number, chunk) in chunks.enumerate() {
                let greatest = chunk.iter().copied().fold(0, u32::max) as usize;
                let chunks_needed = greatest.div_ceil(LANES);
                // Any shorter block that all the earlier ends fitted in is first in doubt at this
                // chunk.
                if sure.len() < chunks_needed {
                    sure.resize(chunks_needed, number * LANES);
                }
            }
        },
    );
    sure
}

impl Fits {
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
