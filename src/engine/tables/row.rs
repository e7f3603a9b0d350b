//! The heads that go with one block length, as a sparse bit set or a dense one.
//!
//! Both are made of *chunks* of 64 heads, with one bit, or *lane*, for each. The heads 1, 3 and 70 are
//! the lanes `0b1010` of the chunk with base 0, and lane 6 of that with base 64.
//!
//! A [`Row`] lists chunks with their bases, and so can leave out the empty ones. A [`DenseRow`] has every
//! chunk of a range, side by side, so that a vector instruction can take eight at once. The squares
//! of a word are held in the same way, with any cut in place of a head.

use std::ops::Range;

/// Heads are handled this many at a time: one bit of a `u64`, one byte of the widest vector.
pub const LANES: usize = 64;
/// The number of chunks that fit in the widest vector, at a bit for each head.
pub const VECTOR: usize = 8;

/// The heads `base + i` for each bit `i` of `lanes`. `base` is a multiple of [`LANES`].
#[derive(Clone, Copy, Debug)]
pub struct Chunk {
    pub base: usize,
    pub lanes: u64,
}

/// The number of each bit that is set, in increasing order.
#[inline(always)]
pub fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if bits == 0 {
            return None;
        }
        let number = bits.trailing_zeros() as usize;
        // This clears the lowest bit that is set.
        bits &= bits - 1;
        Some(number)
    })
}

impl Chunk {
    /// The heads, in increasing order.
    pub fn heads(self) -> impl Iterator<Item = usize> {
        set_bits(self.lanes).map(move |lane| self.base + lane)
    }

    /// The lanes of the heads that pass `test`.
    #[inline(always)]
    pub fn lanes_where(self, mut test: impl FnMut(usize) -> bool) -> u64 {
        let mut passing = 0;
        for head in self.heads() {
            passing |= u64::from(test(head)) << (head % LANES);
        }
        passing
    }

    /// The lanes that stand for heads below `h`, in the chunk at `base`.
    #[inline(always)]
    pub fn lanes_below(base: usize, h: usize) -> u64 {
        let count = h.saturating_sub(base);
        if count < LANES { (1 << count) - 1 } else { u64::MAX }
    }

    pub fn count_below(self, h: usize) -> u64 {
        (self.lanes & Self::lanes_below(self.base, h)).count_ones().into()
    }
}

/// A set of heads, as a list of chunks by increasing base. Two may share a base, and one may be
/// empty.
#[derive(Clone, Debug, Default)]
pub struct Row {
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

    /// Appends consecutive chunks, of which the first is at `base`. Empty ones are left out.
    pub fn add_lanes(&mut self, base: usize, lanes: &[u64]) {
        let start = self.chunks.len();
        let chunk = |(at, &lanes)| Chunk { base: base + at * LANES, lanes };
        self.chunks.extend(lanes.iter().enumerate().map(chunk));
        // Adding all and then dropping the empty ones takes no branch for each chunk.
        let kept = narrow(&mut self.chunks[start..], |_| u64::MAX).len();
        self.chunks.truncate(start + kept);
    }

    /// Keeps the heads that pass `test`.
    pub fn retain(&mut self, mut test: impl FnMut(usize) -> bool) {
        let kept = narrow(&mut self.chunks, |chunk| chunk.lanes_where(&mut test)).len();
        self.chunks.truncate(kept);
    }

    /// Makes one chunk of any that share a base.
    pub fn join_chunks(&mut self) {
        self.chunks.dedup_by(|later, earlier| {
            if later.base == earlier.base {
                earlier.lanes |= later.lanes;
            }
            later.base == earlier.base
        });
    }

    /// Takes out the heads that `other` has.
    pub fn remove(&mut self, other: &Self) {
        let mut others = other.chunks.as_slice();
        for chunk in &mut self.chunks {
            while let [first, rest @ ..] = others
                && first.base < chunk.base
            {
                others = rest;
            }
            for same in others.iter().take_while(|other| other.base == chunk.base) {
                chunk.lanes &= !same.lanes;
            }
        }
        self.chunks.retain(|chunk| chunk.lanes != 0);
    }

    pub fn count_below(&self, h: usize) -> u64 {
        self.chunks.iter().map(|chunk| chunk.count_below(h)).sum()
    }

    /// The heads in order, less the first `to_skip`.
    pub fn into_heads(self, mut to_skip: u64) -> impl Iterator<Item = usize> {
        self.chunks.into_iter().flat_map(move |mut chunk| {
            let size = u64::from(chunk.lanes.count_ones());
            let skipped_here = to_skip.min(size);
            to_skip -= skipped_here;
            // A chunk that is skipped as a whole need not be gone through head by head.
            if skipped_here == size {
                chunk.lanes = 0;
            }
            chunk.heads().skip(skipped_here as usize)
        })
    }
}

/// A set of heads, as the lanes of all the chunks from `base` on.
#[derive(Debug, Default)]
pub struct DenseRow {
    pub base: usize,
    /// How many chunks there are.
    chunks: usize,
    /// The lanes of each chunk, and then zeros that fill up the last vector.
    lanes: Vec<u64>,
}

impl DenseRow {
    /// Makes this the set of all `heads`, which must not be empty, and gives the lanes of its chunks.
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

    /// The lanes, as whole vectors.
    #[inline(always)]
    pub fn vectors(&mut self) -> &mut [[u64; VECTOR]] {
        let (vectors, _) = self.lanes.as_chunks_mut();
        &mut vectors[..self.chunks.div_ceil(VECTOR)]
    }
}

/// The 64 bits that start at bit `shift` of `low`, and go on into `high`. `shift` must be below 64.
#[inline(always)]
pub fn bits_across(low: u64, high: u64, shift: usize) -> u64 {
    let both = (u128::from(high) << LANES) | u128::from(low);
    // Taking the remainder changes nothing, but tells the compiler that the shift is below 64.
    (both >> (shift % LANES)) as u64
}

/// How many lanes are set. Unlike `sum`, a loop is sure to be inlined, and so to be vectorised.
#[inline(always)]
pub fn count(lanes: impl Iterator<Item = u64>) -> u64 {
    let mut count = 0;
    for lanes in lanes {
        count += u64::from(lanes.count_ones());
    }
    count
}

/// Keeps in each chunk only the lanes that `passing` gives for it. The chunks that are not empty
/// then are moved to the front, and returned.
///
/// Which chunks stay cannot be predicted, so the loop has no branch: each is written after those that
/// are kept, and is counted among them only if it is not empty.
#[inline(always)]
pub fn narrow(chunks: &mut [Chunk], mut passing: impl FnMut(Chunk) -> u64) -> &mut [Chunk] {
    let mut kept = 0;
    for next in 0..chunks.len() {
        let chunk = chunks[next];
        let lanes = chunk.lanes & passing(chunk);
        chunks[kept] = Chunk { lanes, ..chunk };
        kept += usize::from(lanes != 0);
    }
    &mut chunks[..kept]
}
