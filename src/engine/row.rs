//! The heads that go with one block length, as a sparse bit set or a dense one.

use std::ops::Range;

/// Heads are handled this many at a time: one bit of a `u64`, one byte of the widest vector.
pub(super) const LANES: usize = 64;
/// The chunks in the widest vector.
pub(super) const VECTOR: usize = 8;

/// The heads `base + i` for each bit `i` of `lanes`. `base` is a multiple of [`LANES`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Chunk {
    pub base: usize,
    pub lanes: u64,
}

impl Chunk {
    pub fn heads(self) -> impl Iterator<Item = usize> {
        let mut lanes = self.lanes;
        std::iter::from_fn(move || {
            let lane = (lanes != 0).then(|| lanes.trailing_zeros() as usize)?;
            lanes &= lanes - 1;
            Some(self.base + lane)
        })
    }

    /// The lanes of the heads below `h`.
    #[inline(always)]
    pub fn lanes_below(base: usize, h: usize) -> u64 {
        match h.saturating_sub(base) {
            count @ ..LANES => (1 << count) - 1,
            _ => u64::MAX,
        }
    }

    pub fn count_below(self, h: usize) -> u64 {
        (self.lanes & Self::lanes_below(self.base, h)).count_ones().into()
    }
}

/// Chunks by increasing head. Two may share a base, and one may be empty.
#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    pub chunks: Vec<Chunk>,
}

impl Row {
    /// Appends all of `heads`, which must not be empty, and gives their chunks.
    #[inline(always)]
    pub fn add(&mut self, heads: Range<usize>) -> &mut [Chunk] {
        let start = self.chunks.len();
        let numbers = heads.start / LANES..heads.end.div_ceil(LANES);
        self.chunks.extend(numbers.map(|number| Chunk { base: number * LANES, lanes: u64::MAX }));
        let chunks = &mut self.chunks[start..];
        let last = chunks.len() - 1;
        chunks[0].lanes &= !Chunk::lanes_below(chunks[0].base, heads.start);
        chunks[last].lanes &= Chunk::lanes_below(chunks[last].base, heads.end);
        chunks
    }

    /// Appends those that are not empty of the chunks from `base` on.
    pub fn add_lanes(&mut self, base: usize, lanes: &[u64]) {
        let start = self.chunks.len();
        let chunk = |(at, &lanes)| Chunk { base: base + at * LANES, lanes };
        self.chunks.extend(lanes.iter().enumerate().map(chunk));
        let kept = narrow(&mut self.chunks[start..], |_| u64::MAX).len();
        self.chunks.truncate(start + kept);
    }

    pub fn count_below(&self, h: usize) -> u64 {
        self.chunks.iter().map(|chunk| chunk.count_below(h)).sum()
    }

    /// The heads in order, less the first `skipped`.
    pub fn into_heads(self, mut skipped: u64) -> impl Iterator<Item = usize> {
        self.chunks.into_iter().flat_map(move |chunk| {
            let here = skipped.min(chunk.lanes.count_ones().into());
            skipped -= here;
            let is_spent = here == u64::from(chunk.lanes.count_ones());
            let lanes = if is_spent { 0 } else { chunk.lanes };
            Chunk { lanes, ..chunk }.heads().skip(here as usize)
        })
    }
}

/// The lanes of consecutive chunks, from `base` on.
#[derive(Debug, Default)]
pub(super) struct Span {
    pub base: usize,
    chunks: usize,
    /// Zero from the last chunk to the end of its vector.
    lanes: Vec<u64>,
}

impl Span {
    /// Becomes all of `heads`, which must not be empty.
    #[inline(always)]
    pub fn fill(&mut self, heads: Range<usize>) -> &mut [u64] {
        self.base = heads.start / LANES * LANES;
        self.chunks = (heads.end - self.base).div_ceil(LANES);
        let last = self.chunks - 1;
        self.lanes.clear();
        self.lanes.resize(self.chunks, u64::MAX);
        self.lanes.extend([0; VECTOR]);
        self.lanes[0] &= !Chunk::lanes_below(self.base, heads.start);
        self.lanes[last] &= Chunk::lanes_below(self.base + last * LANES, heads.end);
        &mut self.lanes
    }

    pub fn clear(&mut self) {
        self.base = 0;
        self.chunks = 0;
    }

    #[inline(always)]
    pub fn lanes(&self) -> &[u64] {
        &self.lanes[..self.chunks]
    }

    #[inline(always)]
    pub fn vectors(&mut self) -> &mut [[u64; VECTOR]] {
        &mut self.lanes.as_chunks_mut().0[..self.chunks.div_ceil(VECTOR)]
    }
}

/// The 64 bits that follow the first `shift` of `low`, where `high` follows `low`.
#[inline(always)]
pub(super) fn bits_across(low: u64, high: u64, shift: usize) -> u64 {
    ((u128::from(high) << LANES | u128::from(low)) >> (shift % LANES)) as u64
}

/// How many lanes are set. Unlike `sum`, a loop is sure to be inlined, and so to be vectorised.
#[inline(always)]
pub(super) fn count(lanes: impl Iterator<Item = u64>) -> u64 {
    let mut count = 0;
    for lanes in lanes {
        count += u64::from(lanes.count_ones());
    }
    count
}

/// Keeps of each chunk the lanes that `passing` gives, and drops the chunks left empty.
#[inline(always)]
pub(super) fn narrow(chunks: &mut [Chunk], mut passing: impl FnMut(Chunk) -> u64) -> &mut [Chunk] {
    let mut kept = 0;
    for next in 0..chunks.len() {
        let chunk = chunks[next];
        let lanes = chunk.lanes & passing(chunk);
        chunks[kept] = Chunk { lanes, ..chunk };
        kept += usize::from(lanes != 0);
    }
    &mut chunks[..kept]
}
