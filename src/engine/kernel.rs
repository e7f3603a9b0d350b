//! Testing 64 heads at once, exactly, in whichever vectors the processor has.
//!
//! For a fixed `p`, the test `S[x] + S[x+2p] = 2·S[x+p]` reads three contiguous runs of prefix
//! counts. They are kept modulo 256, one byte *plane* for each letter but the last. The true sum
//! moves by at most 2 from one lane to the next, so by less than 256 across a chunk: the lanes
//! that pass modulo 256 all have the same true sum, and one exact test decides them all.

use std::ops::Range;

use fearless_simd::{Level, dispatch, prelude::*, u8x64, u32x16};

use super::anagrams::scramble;
use super::index::Index;
use super::row::{Chunk, LANES, Row, narrow};
use super::tiles::Drift;

/// A larger alphabet is folded into this many classes, and its planes are only a filter.
const MAX_CLASSES: usize = 9;

/// Which of the lanes that pass every plane still need the exact test.
#[derive(Clone, Copy, Debug)]
enum Confirm {
    None,
    One,
    Each,
}

#[derive(Debug)]
pub(super) struct Kernel {
    pub level: Level,
    pub drifts: Vec<Drift>,
    planes: Vec<Vec<u8>>,
    confirm: Confirm,
    /// The least `p` that fits the head, by its length.
    heads: Fits,
    /// The least `p` that fits the tail, longest tail first, after a chunk of padding.
    tails: Fits,
}

impl Kernel {
    pub fn new(index: &Index, head_fits: &[u32], tail_fits: &[u32]) -> Self {
        let sigma = index.alphabet_size();
        let class_of: Vec<u8> = (0..sigma as u32)
            .map(|letter| if sigma > MAX_CLASSES { scramble(letter) } else { letter.into() })
            .map(|key| (key % MAX_CLASSES as u64) as u8)
            .collect();
        let classes: Vec<u8> = index.letters().iter().map(|&a| class_of[a as usize]).collect();
        let (planes, drifts): (_, Vec<_>) =
            (1..sigma.min(MAX_CLASSES)).map(|class| plane(&classes, class as u8)).unzip();
        let confirm = match sigma {
            ..=MAX_CLASSES if drifts.iter().all(Drift::fits_a_byte) => Confirm::None,
            ..=MAX_CLASSES => Confirm::One,
            _ => Confirm::Each,
        };
        let by_cut = [u32::MAX; LANES].into_iter().chain(tail_fits.iter().rev().copied());
        Self {
            level: Level::new(),
            drifts,
            planes,
            confirm,
            heads: Fits::new(head_fits, head_fits.to_vec()),
            tails: Fits::new(tail_fits, by_cut.collect()),
        }
    }

    /// Appends to `row` the heads in `ranges` that make a period with exactly `blocks` blocks of
    /// `p` letters, for which the word must have room. Returns how many.
    pub fn scan(
        &self,
        index: &Index,
        p: usize,
        blocks: usize,
        ranges: &[Range<usize>],
        row: &mut Row,
    ) -> u32 {
        dispatch!(self.level, simd => self.scan_with(simd, index, p, blocks, ranges, row))
    }

    #[inline(always)]
    fn scan_with<S: Simd>(
        &self,
        simd: S,
        index: &Index,
        p: usize,
        blocks: usize,
        ranges: &[Range<usize>],
        row: &mut Row,
    ) -> u32 {
        let start = row.chunks.len();
        self.add_fitting(simd, index.len() - blocks * p, p, ranges, row);

        // One test at a time for the whole row makes short loops with no branch to mispredict.
        let mut alive = &mut row.chunks[start..];
        for x in (0..blocks - 1).map(|block| block * p) {
            if alive.is_empty() || self.planes.is_empty() {
                break;
            }
            for plane in &self.planes {
                let length = plane.len() - x - 2 * p;
                let [left, middle, right] = [0, 1, 2].map(|at| &plane[x + at * p..][..length]);
                alive = narrow(
                    alive,
                    #[inline(always)]
                    |Chunk { base, .. }| {
                        let left = u8x64::from_slice(simd, &left[base..][..LANES]);
                        let middle = u8x64::from_slice(simd, &middle[base..][..LANES]);
                        let right = u8x64::from_slice(simd, &right[base..][..LANES]);
                        (left + right).simd_eq(middle + middle).to_bitmask()
                    },
                );
            }
            alive = match self.confirm {
                Confirm::None => alive,
                Confirm::One => narrow(alive, |Chunk { base, lanes }| {
                    let cut = x + base + lanes.trailing_zeros() as usize;
                    if index.anagrams.agree(cut, p) { lanes } else { 0 }
                }),
                Confirm::Each => {
                    narrow(alive, |chunk| confirm_each(index, x + chunk.base, p, chunk.lanes))
                }
            };
        }
        let (count, end) =
            (alive.iter().map(|chunk| chunk.lanes.count_ones()).sum(), start + alive.len());
        row.chunks.truncate(end);
        count
    }

    /// Appends the heads in `ranges` that fit a block of `p`, as does the tail that each leaves of
    /// the `spare` letters.
    #[inline(always)]
    fn add_fitting<S: Simd>(
        &self,
        simd: S,
        spare: usize,
        p: usize,
        ranges: &[Range<usize>],
        row: &mut Row,
    ) {
        let first = (spare + 1).saturating_sub(p.min(self.tails.len));
        let end = (spare + 1).min(p).min(self.heads.len);
        let (sure_heads, sure_tails) = (self.heads.sure(p), self.tails.sure(p));
        for range in ranges {
            let heads = range.start.max(first)..range.end.min(end);
            if heads.is_empty() {
                continue;
            }
            let start = row.chunks.len();
            let numbers = heads.start / LANES..heads.end.div_ceil(LANES);
            row.chunks
                .extend(numbers.map(|number| Chunk { base: number * LANES, lanes: u64::MAX }));

            let chunks = &mut row.chunks[start..];
            let last = chunks.len() - 1;
            chunks[0].lanes &= !Chunk::lanes_below(chunks[0].base, heads.start);
            chunks[last].lanes &= Chunk::lanes_below(chunks[last].base, heads.end);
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

fn confirm_each(index: &Index, x: usize, p: usize, lanes: u64) -> u64 {
    let letters = index.letters();
    let (mut confirmed, mut previous) = (0, None);
    for cut in (Chunk { base: x, lanes }).heads() {
        let agree = match previous {
            // Anagrams slid by one letter stay anagrams iff they lose and gain the same letter.
            Some(left) if left + 1 == cut => {
                letters[left] == letters[left + p] && letters[left] == letters[left + 2 * p]
            }
            _ => index.anagrams.agree(cut, p),
        };
        previous = agree.then_some(cut);
        confirmed |= u64::from(agree) << (cut - x);
    }
    confirmed
}

/// The count of `class` in every prefix, modulo 256 and padded by a chunk, and its drift.
fn plane(classes: &[u8], class: u8) -> (Vec<u8>, Drift) {
    let mut counts = vec![0; classes.len() + 1 + LANES];
    let mut total = 0;
    for (count, &letter) in counts[1..].iter_mut().zip(classes) {
        total += usize::from(letter == class);
        *count = total as u8;
    }
    let drift = Drift::new(&counts[..=classes.len()], total);
    (counts, drift)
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
