//! Which heads fit a block, and leave a tail that fits: 64 at a time.

use std::ops::Range;

use fearless_simd::{Level, dispatch, prelude::*, u32x16};

use super::row::{LANES, Row};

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

    /// Whole chunks of those, in which every head and tail fits.
    pub fn certain(&self, spare: usize, p: usize) -> Range<usize> {
        let possible = self.possible(spare, p);
        let start = possible
            .start
            .max((spare + 1).saturating_sub(self.tails.sure(p)))
            .next_multiple_of(LANES);
        start..(possible.end.min(self.heads.sure(p)) / LANES * LANES).max(start)
    }

    /// Appends the heads in `ranges` that fit a block of `p`, as does the tail that each leaves of
    /// the `spare` letters.
    pub fn add_fitting(
        &self,
        level: Level,
        spare: usize,
        p: usize,
        ranges: &[Range<usize>],
        row: &mut Row,
    ) {
        dispatch!(level, simd => self.add_fitting_with(simd, spare, p, ranges, row))
    }

    #[inline(always)]
    fn add_fitting_with<S: Simd>(
        &self,
        simd: S,
        spare: usize,
        p: usize,
        ranges: &[Range<usize>],
        row: &mut Row,
    ) {
        let Range { start: first, end } = self.possible(spare, p);
        let (sure_heads, sure_tails) = (self.heads.sure(p), self.tails.sure(p));
        for range in ranges {
            let heads = range.start.max(first)..range.end.min(end);
            if heads.is_empty() {
                continue;
            }
            let chunks = row.add(heads);
            for chunk in chunks.iter_mut().rev().take_while(|chunk| chunk.base >= sure_heads) {
                chunk.lanes &= self.heads.within(simd, chunk.base, p);
            }
            for chunk in chunks.iter_mut().take_while(|chunk| spare - chunk.base >= sure_tails) {
                chunk.lanes &=
                    self.tails.within(simd, LANES + self.tails.len - 1 - (spare - chunk.base), p);
            }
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
    /// The greatest value among the first chunk of lengths, among the first two, and so on.
    running_max: Vec<u32>,
}

impl Fits {
    fn new(by_length: &[u32], mut by_lane: Vec<u32>) -> Self {
        by_lane.extend([u32::MAX; LANES]);
        let running_max = by_length.chunks(LANES).scan(0, |greatest, chunk| {
            *greatest = chunk.iter().copied().fold(*greatest, u32::max);
            Some(*greatest)
        });
        Self { len: by_length.len(), by_lane, running_max: running_max.collect() }
    }

    /// A length below which everything fits a block of `p`, and needs no test.
    fn sure(&self, p: usize) -> usize {
        self.running_max.partition_point(|&fit| fit as usize <= p) * LANES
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
