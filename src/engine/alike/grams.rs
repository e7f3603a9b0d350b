//! The *grams* of a word, which are its factors of K letters, and whether two blocks have the same ones.
//!
//! Write down the number of the gram that starts at each position. Two blocks of `p` letters then have the
//! same grams if the blocks of p − K + 1 numbers in their places are anagrams. For K = 2, `abaab` has
//! `ab ba aa ab` and `aabab` has `aa ab ba ab`. Here two blocks are *alike* if they also have the same
//! *beginning*, of K − 1 letters.

use std::collections::HashMap;

use fearless_simd::{Level, dispatch, prelude::*, u8x64};

use crate::Letter;
use crate::engine::scan::{BytePlane, counts_of, fits_a_byte};
use crate::engine::tables::{Chunk, IndexedWord, LANES, QuickHash, Row, Scratch, mixed, narrow};

/// With more grams than this, a byte plane for each would take too much memory.
const MOST_PLANES: usize = 32;

/// The beginning and the gram at each position, as numbers.
#[derive(Debug)]
pub struct Grams {
    k: usize,
    beginnings: Vec<Letter>,
    grams: IndexedWord,
}

impl Grams {
    /// Numbers the beginnings and the grams of a word of at least `k` letters.
    pub fn new(letters: &[Letter], k: usize) -> Self {
        // A factor is known from two shorter ones that cover it. So the numbers of pairs of factors
        // nearly double the length that is known, until it is K − 1.
        let mut beginnings = letters.to_vec();
        let mut length = 1;
        while length < k - 1 {
            let shift = length.min(k - 1 - length);
            beginnings = number_pairs(&beginnings, shift);
            length += shift;
        }
        let grams = IndexedWord::compact(&number_pairs(&beginnings, 1));
        Self { k, beginnings, grams }
    }

    /// A number for the block of `p` letters after cut `x`, which all that are like it share.
    pub fn fingerprint(&self, x: usize, p: usize) -> u64 {
        let of_grams = self.grams.index.anagrams.fingerprint(x, p + 1 - self.k);
        of_grams ^ mixed(self.beginnings[x].into())
    }

    /// Whether the blocks of `p` letters after the cuts `x < y` are alike.
    pub fn are_alike(&self, x: usize, y: usize, p: usize, scratch: &mut Scratch) -> bool {
        self.beginnings[x] == self.beginnings[y]
            && self.fingerprint(x, p) == self.fingerprint(y, p)
            && self.grams.blocks(p + 1 - self.k).have_one_vector(x, y, scratch)
    }

    /// Keeps the cuts after which two blocks of `p` letters are alike.
    fn keep_squares(&self, p: usize, row: &mut Row, scratch: &mut Scratch) {
        let grams = self.grams.index.letters();
        let matches = |at: usize| grams[at] == grams[at + p];
        let mut after_last_square = None;
        row.retain(|x| {
            // Alike blocks that move on by a letter stay alike if they lose and gain the same grams.
            let follows = after_last_square == Some(x) && matches(x - 1) && matches(x + p - self.k);
            let is_square = follows || self.are_alike(x, x + p, p, scratch);
            if is_square {
                after_last_square = Some(x + 1);
            }
            is_square
        });
    }
}

/// Numbers the pairs of `numbers` that are `shift` apart, from 0, as they are met.
fn number_pairs(numbers: &[Letter], shift: usize) -> Vec<Letter> {
    let mut known: HashMap<u64, Letter, QuickHash> = HashMap::default();
    let number = |(&first, &second): (&Letter, &Letter)| {
        let next = known.len() as Letter;
        *known.entry(u64::from(first) << Letter::BITS | u64::from(second)).or_insert(next)
    };
    numbers.iter().zip(&numbers[shift..]).map(number).collect()
}

/// The beginnings and the counts of grams in bytes, to test 64 cuts at once as the scan's byte
/// kernel does.
#[derive(Debug)]
pub struct GramPlanes {
    /// The lowest byte of the number of each beginning. If there are `counts`, the word has so few
    /// beginnings that this byte decides.
    beginnings: BytePlane,
    /// The counts of each gram but one, which the block length settles. There are none if the word
    /// has too many grams, or if a byte might not decide.
    counts: Option<Vec<BytePlane>>,
}

impl GramPlanes {
    pub fn new(grams: &Grams) -> Self {
        let index = &grams.grams.index;
        let counted = 1..index.alphabet_size() as Letter;
        // The bound on adjacent blocks comes from a band, and so holds for any two of one length.
        let is_exact = |gram: Letter| fits_a_byte(index.occurrences(gram), index.len());
        let mut counts = None;
        if counted.len() <= MOST_PLANES && counted.clone().all(is_exact) {
            counts = Some(counted.map(|gram| counts_of(index.letters(), gram)).collect());
        }
        let beginnings = grams.beginnings.iter().map(|&number| number as u8);
        Self { beginnings: beginnings.chain([0; LANES]).collect(), counts }
    }

    /// Keeps the cuts after which two blocks of `p` letters are alike.
    pub fn keep_squares(&self, grams: &Grams, p: usize, row: &mut Row, scratch: &mut Scratch) {
        let in_block = p + 1 - grams.k;
        let kept = dispatch!(Level::new(), simd => self.narrow(simd, p, in_block, &mut row.chunks));
        row.chunks.truncate(kept);
        if self.counts.is_none() {
            grams.keep_squares(p, row, scratch);
        }
    }

    /// Makes every test that there is a plane for, on blocks that hold this many `grams`. It moves
    /// the chunks that are left to the front, and returns their number.
    #[inline(always)]
    fn narrow<S: Simd>(&self, simd: S, p: usize, grams: usize, mut alive: &mut [Chunk]) -> usize {
        // Alike blocks end with the same K − 1 letters too.
        for offset in [0, grams] {
            alive = narrow(
                alive,
                #[inline(always)]
                |Chunk { base, .. }| {
                    let first = read(simd, &self.beginnings, base + offset);
                    first.simd_eq(read(simd, &self.beginnings, base + offset + p)).to_bitmask()
                },
            );
        }
        for plane in self.counts.iter().flatten() {
            alive = narrow(
                alive,
                #[inline(always)]
                |Chunk { base, .. }| {
                    let first = read(simd, plane, base + grams) - read(simd, plane, base);
                    let second = read(simd, plane, base + p + grams) - read(simd, plane, base + p);
                    first.simd_eq(second).to_bitmask()
                },
            );
        }
        alive.len()
    }
}

#[inline(always)]
fn read<S: Simd>(simd: S, plane: &[u8], first: usize) -> u8x64<S> {
    u8x64::from_slice(simd, &plane[first..][..LANES])
}
