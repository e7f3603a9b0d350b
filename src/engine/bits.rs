//! The kernel for regular words: 512 cuts at once, from the lowest bits of the prefix counts.
//!
//! [`bits_needed`] proves how many are enough: one for the Fibonacci word, and two for Thue–Morse.

use std::ops::RangeInclusive;

use fearless_simd::{prelude::*, u8x64, u64x8};

use super::band::bits_needed;
use super::index::Index;
use super::row::{LANES, Span, VECTOR, bits_across};
use crate::Letter;

/// Past so many bits for one letter, bytes are quicker.
const MOST_BITS: u32 = 4;
/// Bytes are also quicker past two planes a letter in all, a budget that is held within this range.
const PLANES: RangeInclusive<usize> = 12..=32;

/// For each letter but one, the low bits of its count in every prefix, the lowest first.
#[derive(Debug)]
pub(super) struct BitPlanes(Vec<Vec<BitPlane>>);

impl BitPlanes {
    /// `None` unless the word is regular, and its alphabet small.
    pub fn new(index: &Index) -> Option<Self> {
        let letters = index.commonest_first();
        // The block length settles one letter.
        let counted = letters.get(1..).unwrap_or_default();
        let mut planes_left = (2 * counted.len()).clamp(*PLANES.start(), *PLANES.end());
        let afford = |&letter: &Letter| {
            let bits = bits_needed(index.occurrences(letter), index.len());
            planes_left = planes_left.checked_sub(bits as usize).filter(|_| bits <= MOST_BITS)?;
            Some((index.occurrences(letter), bits))
        };
        let needs: Vec<_> = counted.iter().map(afford).collect::<Option<_>>()?;
        let planes = |(positions, bits)| {
            (0..bits).map(|bit| BitPlane::new(positions, bit, index.len())).collect()
        };
        Some(Self(needs.into_iter().map(planes).collect()))
    }

    /// Keeps the cuts after which come `blocks` anagrams of `p` letters. The word must have room for them.
    #[inline(always)]
    pub fn keep_anagrams<S: Simd>(&self, simd: S, p: usize, blocks: usize, alive: &mut Span) {
        for planes in &self.0 {
            for x in (0..blocks - 1).map(|block| block * p) {
                let x = alive.base + x;
                let vectors = alive.vectors();
                let any_left = match planes.as_slice() {
                    [] => true,
                    [a] => keep_equal(simd, [a], x, p, vectors),
                    [a, b] => keep_equal(simd, [a, b], x, p, vectors),
                    [a, b, c] => keep_equal(simd, [a, b, c], x, p, vectors),
                    [a, b, c, d] => keep_equal(simd, [a, b, c, d], x, p, vectors),
                    _ => unreachable!("a letter has at most {MOST_BITS} bits"),
                };
                if !any_left {
                    return alive.clear();
                }
            }
        }
    }
}

/// For one letter: adds left and right bit by bit, and compares with the middle one bit lower, which
/// doubles it. Returns whether any cut is left.
#[inline(always)]
fn keep_equal<S: Simd, const BITS: usize>(
    simd: S,
    planes: [&BitPlane; BITS],
    x: usize,
    p: usize,
    alive: &mut [[u64; VECTOR]],
) -> bool {
    let [mut left, mut middle, mut right] = [[&[][..]; BITS]; 3];
    for (bit, plane) in planes.into_iter().enumerate() {
        left[bit] = plane.vectors(x, alive.len());
        middle[bit] = plane.vectors(x + p, alive.len());
        right[bit] = plane.vectors(x + 2 * p, alive.len());
    }
    let zero = u64x8::splat(simd, 0);
    let mut survivors = zero;
    for (at, lanes) in alive.iter_mut().enumerate() {
        let mut unequal = zero;
        let mut carry = zero;
        let mut doubled = zero;
        for bit in 0..BITS {
            let left = load(simd, &left[bit][at]);
            let right = load(simd, &right[bit][at]);
            unequal |= left ^ right ^ carry ^ doubled;
            carry = left & right | carry & (left | right);
            doubled = load(simd, &middle[bit][at]);
        }
        let kept = u64x8::load_array_ref(simd, lanes) & !unequal;
        kept.store_array(lanes);
        survivors |= kept;
    }
    survivors.simd_ne(zero).any_true()
}

#[inline(always)]
fn load<S: Simd>(simd: S, bytes: &[u8; 8 * VECTOR]) -> u64x8<S> {
    let lanes: u64x8<S> = u8x64::load_array_ref(simd, bytes).bitcast();
    if cfg!(target_endian = "big") { lanes.swap_bytes() } else { lanes }
}

/// One bit of a letter's count in every prefix, padded by a vector. Copy `k` lacks the first `k`
/// bits, so that the bits from any cut on start at a whole byte of one copy.
#[derive(Debug)]
struct BitPlane([Vec<u8>; 8]);

impl BitPlane {
    /// The bit flips at every 2^bit-th occurrence.
    fn new(positions: &[u32], bit: u32, n: usize) -> Self {
        let mut words = vec![0; n / LANES + VECTOR + 2];
        for &position in positions.iter().skip((1 << bit) - 1).step_by(1 << bit) {
            words[position as usize / LANES] ^= u64::MAX << (position as usize % LANES);
        }
        let mut earlier_flips = 0;
        for word in &mut words {
            *word ^= earlier_flips;
            earlier_flips = (*word >> (LANES - 1)).wrapping_neg();
        }
        Self(std::array::from_fn(|k| {
            let shifted = |pair: &[u64]| bits_across(pair[0], pair[1], k).to_le_bytes();
            words.windows(2).map(shifted).collect::<Vec<_>>().into_flattened()
        }))
    }

    #[inline(always)]
    fn vectors(&self, cut: usize, count: usize) -> &[[u8; 8 * VECTOR]] {
        &self.0[cut % 8][cut / 8..].as_chunks().0[..count]
    }
}
