//! The kernel for regular words: thousands of heads at once, from the lowest bits of the prefix counts.
//!
//! A straight line drops out of `S[x] + S[x+2p] − 2·S[x+p]`. So if a letter's count stays in a band
//! of height R around one, that sum is at most 2R in size, and it is 0 iff it is 0 modulo a power
//! of two above 2R. On the Fibonacci word one bit is enough.

use std::ops::Range;

use super::index::Index;
use super::row::LANES;
use crate::Letter;

/// The chunks that are tested between two branches: a few of the widest vectors.
const GROUP: usize = 32;
/// Each takes an eighth of a byte for each letter of the word.
const MOST_BITS: u32 = 512;

type Group = [u64; GROUP];

/// For each letter but one, the low bits of its count in every prefix, the lowest first.
#[derive(Debug)]
pub(super) struct BitPlanes(Vec<Vec<Vec<u64>>>);

/// How many bits tell 0 from any other difference between adjacent blocks, for the letter at `positions`.
pub(super) fn bits_needed(positions: &[u32], n: usize) -> u32 {
    // Times n, the count's height over its line. It peaks at an occurrence, and is least just before one.
    let (n, total) = (n as i64, positions.len() as i64);
    let (mut least, mut greatest) = (0, 0);
    for (count, &position) in (1..).zip(positions) {
        let height = count * n - total * i64::from(position);
        (least, greatest) = (least.min(height - n + total), greatest.max(height));
    }
    let largest_sum = (greatest - least) as u64 * 2 / n.max(1) as u64;
    u64::BITS - largest_sum.leading_zeros()
}

impl BitPlanes {
    /// `None` if the letters need more than `mean_bits` each.
    pub fn new(index: &Index, mean_bits: u32) -> Option<Self> {
        let letters = (0..index.alphabet_size() as Letter).map(|letter| index.occurrences(letter));
        let mut letters: Vec<_> =
            letters.map(|positions| (bits_needed(positions, index.len()), positions)).collect();
        // The block length settles the letter that would cost the most. Frequent ones rule out the most heads.
        letters.sort_by_key(|&(bits, positions)| (bits, std::cmp::Reverse(positions.len())));
        letters.pop();
        let total: u32 = letters.iter().map(|&(bits, _)| bits).sum();
        let planes = |&(bits, positions): &(u32, &[u32])| {
            (0..bits).map(|bit| plane(positions, bit, index.len())).collect()
        };
        (total > 0 && total <= MOST_BITS.min(mean_bits * letters.len() as u32))
            .then(|| Self(letters.iter().map(planes).collect()))
    }

    /// A bit for each of `heads`, which start a chunk: whether `blocks` anagrams of `p` letters follow
    /// it. Where the word has no room for them, the bit means nothing.
    #[inline(always)]
    pub fn anagrams(&self, heads: Range<usize>, p: usize, blocks: usize) -> Vec<u64> {
        let mut lanes = Vec::with_capacity(heads.len() / LANES + GROUP);
        for first in heads.step_by(GROUP * LANES) {
            let mut passing = [u64::MAX; GROUP];
            'tests: for x in (first..).step_by(p).take(blocks - 1) {
                for planes in &self.0 {
                    keep_equal(&mut passing, planes, x, p);
                    if passing.iter().fold(0, |any, lanes| any | lanes) == 0 {
                        break 'tests;
                    }
                }
            }
            lanes.extend_from_slice(&passing);
        }
        lanes
    }
}

/// For one letter: adds left and right bit by bit, and compares with the middle one bit lower, which
/// doubles it.
#[inline(always)]
fn keep_equal(passing: &mut Group, planes: &[Vec<u64>], x: usize, p: usize) {
    let Some(lowest) = planes.first() else { return };
    let (left, right) = (bits_from(lowest, x), bits_from(lowest, x + 2 * p));
    // Where the lowest bits are equal, either is the carry.
    let mut carry: Group = [0; GROUP];
    for at in 0..GROUP {
        carry[at] = left(at);
        passing[at] &= !(left(at) ^ right(at));
    }
    for (lower, plane) in planes.iter().zip(&planes[1..]) {
        let (left, doubled, right) =
            (bits_from(plane, x), bits_from(lower, x + p), bits_from(plane, x + 2 * p));
        for at in 0..GROUP {
            let (left, right) = (left(at), right(at));
            passing[at] &= !(left ^ right ^ carry[at] ^ doubled(at));
            carry[at] = left & right | carry[at] & (left | right);
        }
    }
}

#[inline(always)]
fn bits_from(plane: &[u64], start: usize) -> impl Fn(usize) -> u64 {
    let (words, shift) = (&plane[start / LANES..][..GROUP + 1], start % LANES);
    #[inline(always)]
    move |at| words[at] >> shift | words[at + 1] << 1 << (LANES - 1 - shift)
}

/// One bit of the count in every prefix, padded by a group. It flips at every 2^bit-th occurrence.
fn plane(positions: &[u32], bit: u32, n: usize) -> Vec<u64> {
    let mut words = vec![0; n / LANES + GROUP + 2];
    for &position in positions.iter().skip((1 << bit) - 1).step_by(1 << bit) {
        words[position as usize / LANES] ^= u64::MAX << (position as usize % LANES);
    }
    let mut earlier_flips = 0;
    for word in &mut words {
        *word ^= earlier_flips;
        earlier_flips = (*word >> (LANES - 1)).wrapping_neg();
    }
    words
}
