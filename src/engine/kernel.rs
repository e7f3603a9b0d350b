//! Testing 64 heads at once, exactly, in whichever vectors the processor has.
//!
//! For a fixed `p`, the test `S[x] + S[x+2p] = 2·S[x+p]` reads three contiguous runs of prefix
//! counts. They are kept modulo 256, one byte *plane* for each letter but the last. The true sum
//! moves by at most 2 from one lane to the next, so by less than 256 across a chunk: the lanes
//! that pass modulo 256 all have the same true sum, and one exact test decides them all.
//!
//! A regular word needs far less than a byte of each count, and has [`BitPlanes`] instead.

use fearless_simd::{Level, dispatch, prelude::*, u8x64};

use super::anagrams::scramble;
use super::bits::BitPlanes;
use super::index::Index;
use super::row::{Chunk, LANES, narrow};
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
    /// With these, there are no planes of bytes, and no tile could be skipped.
    pub bits: Option<BitPlanes>,
}

impl Kernel {
    pub fn new(index: &Index) -> Self {
        let (sigma, level) = (index.alphabet_size(), Level::new());
        // Past so many bits, bytes are quicker; less so where they are only a filter.
        let bits = BitPlanes::new(index, if sigma > MAX_CLASSES { 3 } else { 2 });
        if bits.is_some() {
            return Self {
                level,
                drifts: Vec::new(),
                planes: Vec::new(),
                confirm: Confirm::None,
                bits,
            };
        }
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
        Self { level, drifts, planes, confirm, bits: None }
    }

    /// Keeps the chunks' heads after which come `blocks` anagrams of `p` letters. The word must have
    /// room for them. Returns the chunks that are left.
    pub fn keep_anagrams<'a>(
        &self,
        index: &Index,
        p: usize,
        blocks: usize,
        chunks: &'a mut [Chunk],
    ) -> &'a mut [Chunk] {
        dispatch!(self.level, simd => self.keep_anagrams_with(simd, index, p, blocks, chunks))
    }

    #[inline(always)]
    fn keep_anagrams_with<'a, S: Simd>(
        &self,
        simd: S,
        index: &Index,
        p: usize,
        blocks: usize,
        mut alive: &'a mut [Chunk],
    ) -> &'a mut [Chunk] {
        if let (Some(bits), Some(first), Some(last)) =
            (&self.bits, alive.first().copied(), alive.last())
        {
            let passing = bits.anagrams(first.base..last.base + 1, p, blocks);
            return narrow(alive, |chunk| passing[(chunk.base - first.base) / LANES]);
        }
        // One test at a time for the whole row makes short loops with no branch to mispredict.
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
        alive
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
