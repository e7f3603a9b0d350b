//! The kernel for regular words: 512 cuts at once, from the lowest bits of the prefix counts.
//!
//! [`bits_needed`] proves how many are enough: one for the Fibonacci word, and two for Thue–Morse.
//!
//! Each of those bits has a *plane*, which holds that bit of the count at every cut. The test
//! `S[x] + S[x+2p] = 2·S[x+p]` is then made as in long addition, from the lowest plane up, and each
//! logical operation does one step of it for 512 cuts.

use std::ops::{Range, RangeInclusive};

use fearless_simd::{prelude::*, u8x64, u64x8};

use super::band::bits_needed;
use crate::Letter;
use crate::engine::tables::{DenseRow, Index, LANES, VECTOR, bits_across, commonest_first};
use crate::vectorised::vectorised;

/// If one letter needs more bits than this, bytes are quicker.
const MOST_BITS: u32 = 4;
/// Bytes are also quicker if the letters need too many planes in all. The budget is two planes for
/// each letter, but it is kept within this range.
const PLANE_BUDGET: RangeInclusive<usize> = 12..=32;
/// If any cut passes this many pairs of blocks, it pays to test several pairs in one vector.
const MANY_PAIRS: usize = 32;

/// For each letter but one, the low bits of its count in every prefix, the lowest first.
#[derive(Debug)]
pub struct BitPlanes(Vec<Vec<BitPlane>>);

impl BitPlanes {
    /// `None` unless the word is regular, and its alphabet small.
    pub fn new(index: &Index) -> Option<Self> {
        let letters =
            commonest_first(index.alphabet_size(), |letter| index.occurrences(letter).len());
        // Blocks of one length that agree on all other letters agree on the commonest too.
        let counted = letters.get(1..).unwrap_or_default();
        let budget = (2 * counted.len()).clamp(*PLANE_BUDGET.start(), *PLANE_BUDGET.end());
        // No plane is built until it is known that all can be afforded.
        let mut needs = Vec::new();
        let mut total = 0;
        for &letter in counted {
            let bits = bits_needed(index.occurrences(letter), index.len());
            total += bits as usize;
            if bits > MOST_BITS || total > budget {
                return None;
            }
            needs.push((letter, bits));
        }
        let mut by_letter = Vec::new();
        for (letter, bits) in needs {
            let mut flips = cuts_after(letter, index.letters());
            by_letter.push((0..bits).map(|_| BitPlane::from_flips(&mut flips)).collect());
        }
        Some(Self(by_letter))
    }

    /// Keeps the cuts after which come `blocks` anagrams of `p` letters. The word must have room for
    /// them.
    #[inline(always)]
    pub fn keep_anagrams<S: Simd>(&self, simd: S, p: usize, blocks: usize, alive: &mut DenseRow) {
        for planes in self.0.iter().filter(|planes| !planes.is_empty()) {
            let pairs = blocks - 1;
            let mut pair = 0;
            while pair < pairs {
                if !keep_equal_on(simd, planes, alive.base + pair * p, p, alive.vectors()) {
                    alive.clear();
                    return;
                }
                pair += 1;
                if pair == MANY_PAIRS {
                    pair += keep_equal_in_short_pairs(simd, planes, p, pair..pairs, alive);
                }
            }
        }
    }
}

/// Tests as many of these `pairs` of neighbouring blocks as fill whole vectors, from the first on,
/// and returns how many it has tested.
///
/// A few heads with short blocks would fill only the first lanes of a vector. But the lanes `p`,
/// `2p`, … further on test the next pairs of the same heads, so each vector can take many pairs.
#[inline(always)]
fn keep_equal_in_short_pairs<S: Simd>(
    simd: S,
    planes: &[BitPlane],
    p: usize,
    pairs: Range<usize>,
    alive: &mut DenseRow,
) -> usize {
    let chunks = alive.lanes().len();
    if chunks > VECTOR / 2 || p > VECTOR / 2 * LANES {
        return 0;
    }
    let at_once = (VECTOR - chunks) * LANES / p;
    let tested = pairs.len() / at_once * at_once;
    if tested == 0 {
        return 0;
    }
    let mut passing = [[u64::MAX; VECTOR]];
    for first_pair in (pairs.start..pairs.start + tested).step_by(at_once) {
        keep_equal_on(simd, planes, alive.base + first_pair * p, p, &mut passing);
    }
    let [passing] = passing;
    for shift in (0..at_once).map(|pair| pair * p) {
        let later = passing[shift / LANES..].windows(2);
        for (lanes, later) in alive.vectors()[0].iter_mut().zip(later) {
            *lanes &= bits_across(later[0], later[1], shift % LANES);
        }
    }
    tested
}

/// Calls the copy of [`keep_equal`] for this number of planes, in which the loop over bits is
/// unrolled.
#[inline(always)]
fn keep_equal_on<S: Simd>(
    simd: S,
    planes: &[BitPlane],
    x: usize,
    p: usize,
    alive: &mut [[u64; VECTOR]],
) -> bool {
    match planes {
        [a] => keep_equal(simd, [a], x, p, alive),
        [a, b] => keep_equal(simd, [a, b], x, p, alive),
        [a, b, c] => keep_equal(simd, [a, b, c], x, p, alive),
        [a, b, c, d] => keep_equal(simd, [a, b, c, d], x, p, alive),
        _ => unreachable!("a letter has at most {MOST_BITS} bits"),
    }
}

/// Keeps the cuts, from `x` on, whose two blocks agree on the letter that has these `planes`. Returns
/// whether any cut is left.
///
/// The left and right counts are added bit by bit. Each bit of the sum is compared with the next lower
/// bit of the middle count, since moving a number up by one bit doubles it.
#[inline(always)]
fn keep_equal<S: Simd, const BITS: usize>(
    simd: S,
    planes: [&BitPlane; BITS],
    x: usize,
    p: usize,
    alive: &mut [[u64; VECTOR]],
) -> bool {
    let unset: &[[u8; 8 * VECTOR]] = &[];
    let mut left = [unset; BITS];
    let mut middle = [unset; BITS];
    let mut right = [unset; BITS];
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
            let sum = left ^ right ^ carry;
            unequal |= sum ^ doubled;
            carry = (left & right) | (carry & (left | right));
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

/// A bit for each cut, set if the letter before it is `letter`. A vector of padding follows.
fn cuts_after(letter: Letter, letters: &[Letter]) -> Vec<u64> {
    let mut chunks = vec![0; letters.len() / LANES + VECTOR + 2];
    vectorised(
        #[inline(always)]
        || {
            for (number, letters) in letters.chunks(LANES).enumerate() {
                let mut lanes = 0;
                for (lane, &other) in letters.iter().enumerate() {
                    lanes |= u64::from(other == letter) << lane;
                }
                // The cut after the last of these letters is the first of the next chunk.
                chunks[number] |= lanes << 1;
                chunks[number + 1] = lanes >> (LANES - 1);
            }
        },
    );
    chunks
}

/// One bit of a letter's count in every prefix, padded by a vector. Copy `k` lacks the first `k`
/// bits, so that the bits from any cut on start at a whole byte of one copy.
#[derive(Debug)]
struct BitPlane([Vec<u8>; 8]);

impl BitPlane {
    /// The plane of a bit that changes at the cuts in `flips`. Those become the flips of the next bit,
    /// which gets a carry wherever this one goes back to 0.
    fn from_flips(flips: &mut [u64]) -> Self {
        let mut chunks = Vec::with_capacity(flips.len());
        let mut earlier_flips = 0;
        for flips in flips {
            // After each round, a lane has seen the flips of twice as many lanes, up to its own.
            let mut chunk = *flips;
            for distance in [1, 2, 4, 8, 16, 32] {
                chunk ^= chunk << distance;
            }
            // A chunk is flipped as a whole if the one before it ends with the bit set.
            chunk ^= earlier_flips;
            let ends_set = chunk >> (LANES - 1) == 1;
            earlier_flips = if ends_set { u64::MAX } else { 0 };
            *flips &= !chunk;
            chunks.push(chunk);
        }
        Self(std::array::from_fn(|k| {
            let shifted = |pair: &[u64]| bits_across(pair[0], pair[1], k).to_le_bytes();
            chunks.windows(2).map(shifted).collect::<Vec<_>>().into_flattened()
        }))
    }

    /// The bits from `cut` on, as `count` whole vectors.
    #[inline(always)]
    fn vectors(&self, cut: usize, count: usize) -> &[[u8; 8 * VECTOR]] {
        let copy = &self.0[cut % 8];
        let (vectors, _) = copy[cut / 8..].as_chunks();
        &vectors[..count]
    }
}
