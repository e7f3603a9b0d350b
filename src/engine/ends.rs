//! Which heads fit a block, and leave a tail that fits: 64 at a time.

use std::ops::Range;

use fearless_simd::{prelude::*, u32x16};

use super::row::LANES;

#[derive(Debug)]
pub(super) struct Ends {
    /// The least `p` that fits the head, by its length.
    heads: Fits,
    /// The least `p` that fits the tail, longest tail first, after a chunk of padding.
    tails: Fits,
}

impl Ends {
    pub fn new(head_fits: &[u32], tail_fits: &[u32]) -> Self {
        let by_cut = [u32::MAX; LANES].into_iter().chain(tail_fits.iter().rev().copied());
        Self {
            heads: Fits::new(head_fits, head_fits.to_vec()),
            tails: Fits::new(tail_fits, by_cut.collect()),
        }
    }

    /// The heads that are short enough, and leave a tail that is, of the `spare` letters.
    pub fn possible(&self, spare: usize, p: usize) -> Range<usize> {
        (spare + 1).saturating_sub(p.min(self.tails.len))..(spare + 1).min(p).min(self.heads.len)
    }

    /// Gives `keep` the lanes whose head and tail fit a block of `p`, for each chunk of those `heads`
    /// that may have others. Chunks are numbered from the first head's.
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
        for chunk in first.max(self.heads.sure(p) / LANES)..end {
            keep(chunk - first, self.heads.within(simd, chunk * LANES, p));
        }
        for chunk in first..end.min((spare + 1).saturating_sub(self.tails.sure(p)).div_ceil(LANES))
        {
            let start = LANES + self.tails.len - 1 - (spare - chunk * LANES);
            keep(chunk - first, self.tails.within(simd, start, p));
        }
    }
}

/// The least block length that fits each head, or each tail.
#[derive(Debug)]
struct Fits {
    /// Lengths from this one on fit no block.
    len: usize,
    /// In the order of the lanes, and padded by a chunk.
    by_lane: Vec<u32>,
    /// Entry `k` is a length below which everything fits a block of `k` chunks.
    sure: Vec<usize>,
}

impl Fits {
    fn new(by_length: &[u32], mut by_lane: Vec<u32>) -> Self {
        by_lane.extend([u32::MAX; LANES]);
        let mut sure = Vec::new();
        for (number, chunk) in by_length.chunks(LANES).enumerate() {
            let greatest = chunk.iter().copied().fold(0, u32::max) as usize;
            sure.resize(sure.len().max(greatest.div_ceil(LANES)), number * LANES);
        }
        Self { len: by_length.len(), by_lane, sure }
    }

    /// A multiple of a chunk, below which every length fits a block of `p` and needs no test.
    #[inline(always)]
    fn sure(&self, p: usize) -> usize {
        self.sure.get(p / LANES).copied().unwrap_or(self.len.next_multiple_of(LANES))
    }

    /// The lanes, from `start` on, that fit a block of `p`.
    #[inline(always)]
    fn within<S: Simd>(&self, simd: S, start: usize, p: usize) -> u64 {
        let mut lanes = 0;
        for (quarter, fits) in self.by_lane[start..][..LANES].chunks_exact(16).enumerate() {
            let fitting = u32x16::from_slice(simd, fits).simd_le(u32x16::splat(simd, p as u32));
            lanes |= fitting.to_bitmask() << (16 * quarter);
        }
        lanes
    }
}
