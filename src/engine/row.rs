//! The heads that go with one block length, as a sparse bit set.

use std::ops::Range;

/// Heads are handled this many at a time: one bit of a `u64`, one byte of the widest vector.
pub(super) const LANES: usize = 64;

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
        let (start, numbers) = (self.chunks.len(), heads.start / LANES..heads.end.div_ceil(LANES));
        self.chunks.extend(numbers.map(|number| Chunk { base: number * LANES, lanes: u64::MAX }));
        let chunks = &mut self.chunks[start..];
        let last = chunks.len() - 1;
        chunks[0].lanes &= !Chunk::lanes_below(chunks[0].base, heads.start);
        chunks[last].lanes &= Chunk::lanes_below(chunks[last].base, heads.end);
        chunks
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

/// Keeps of each chunk the lanes that `passing` gives, and drops the chunks left empty.
#[inline(always)]
pub(super) fn narrow(chunks: &mut [Chunk], passing: impl Fn(Chunk) -> u64) -> &mut [Chunk] {
    let mut kept = 0;
    for next in 0..chunks.len() {
        let chunk = chunks[next];
        let lanes = chunk.lanes & passing(chunk);
        chunks[kept] = Chunk { lanes, ..chunk };
        kept += usize::from(lanes != 0);
    }
    &mut chunks[..kept]
}
