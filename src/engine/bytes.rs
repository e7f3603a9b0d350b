//! The kernel for any word: 64 cuts at once, from prefix counts modulo 256.
//!
//! A letter's true `S[x] + S[x+2p] − 2·S[x+p]` moves by at most 2 from one cut to the next. So two
//! cuts in the same or adjacent chunks that both pass modulo 256 have the same true sum, and one
//! exact test decides a whole stretch of them.
//!
//! A large alphabet meets a filter first. Then only its frequent letters have a plane: the sums of
//! the rare ones stay as they are until one stands at `x`, `x+p` or `x+2p`, but not at all three.
//! That ends the stretch.

use std::sync::OnceLock;

use fearless_simd::{prelude::*, u8x64};

use super::anagrams::scramble;
use super::band::bits_needed;
use super::index::Index;
use super::row::{Chunk, LANES, narrow};
use super::tiles::Drift;
use crate::Letter;

/// An alphabet of this size needs no filter. For its tiles, a larger one is folded to this size.
const SMALL_ALPHABET: usize = 9;
/// Each lets one wrong cut in 256 through.
const FILTERS: u32 = 2;
/// A letter is frequent if it is one of so many commonest, and one part in so many of the word.
const MOST_FREQUENT: usize = 32;
const LEAST_SHARE: usize = 1024;
/// So few cuts are tested one by one. A random word seldom has more, and so builds no [`Letters`].
const FEW_CUTS: usize = 4;

/// A byte for each cut, padded by a chunk.
type Plane = Vec<u8>;

#[derive(Debug)]
pub(super) struct BytePlanes {
    /// Sums of a pseudo-random weight for each letter.
    pub filters: Vec<Plane>,
    letters: OnceLock<Letters>,
}

#[derive(Debug)]
struct Letters {
    /// The counts of each frequent letter but one, which the block length settles.
    frequent: Vec<Plane>,
    /// The number of the rare letter after each cut, or 0: a plane for each of its bytes.
    rare: Vec<Plane>,
    /// Whether the counts alone decide.
    are_exact: bool,
}

impl BytePlanes {
    pub fn new(index: &Index) -> (Self, Vec<Drift>) {
        let alphabet = 0..index.alphabet_size() as Letter;
        if alphabet.len() <= SMALL_ALPHABET {
            let counts_and_drift = |letter: Letter| {
                let counts = counts_of(index, letter);
                let drift = Drift::new(&counts[..=index.len()], index.occurrences(letter).len());
                (counts, drift)
            };
            let (frequent, drifts) = alphabet.clone().skip(1).map(counts_and_drift).unzip();
            let are_exact = alphabet.skip(1).all(|letter| fits_a_byte(index, letter));
            let letters = Letters { frequent, rare: Vec::new(), are_exact }.into();
            return (Self { filters: Vec::new(), letters }, drifts);
        }
        let filter = |byte: u32| {
            let weight = |letter: Letter| (scramble(letter) >> (8 * byte)) as u8;
            let weights: Vec<u8> = alphabet.clone().map(weight).collect();
            prefix_sums(index, |letter| weights[letter as usize])
        };
        let filters = (0..FILTERS).map(filter).collect();
        (Self { filters, letters: OnceLock::new() }, drifts_of_classes(index))
    }

    /// Keeps the cuts after which come `blocks` anagrams of `p` letters. The word must have room
    /// for them. Returns the chunks that are left.
    #[inline(always)]
    pub fn keep_anagrams<'a, S: Simd>(
        &self,
        simd: S,
        index: &Index,
        p: usize,
        blocks: usize,
        alive: &'a mut [Chunk],
    ) -> &'a mut [Chunk] {
        // The cheap tests go through all the blocks first, and leave the least for the dear ones.
        let pairs = (0..blocks - 1).map(|block| block * p);
        let mut alive = keep_equal(simd, &self.filters, pairs.clone(), p, alive);
        let mut cuts = alive.iter().flat_map(|chunk| chunk.heads());
        if self.letters.get().is_none() && cuts.nth(FEW_CUTS).is_none() {
            let agrees = |cut: &usize| pairs.clone().all(|x| index.anagrams.agree(x + cut, p));
            let lane = |cut: usize| 1 << (cut % LANES);
            return narrow(alive, |chunk| chunk.heads().filter(agrees).map(lane).sum());
        }
        let letters = self.letters.get_or_init(|| Letters::of_large_alphabet(index));
        alive = keep_equal(simd, &letters.frequent, pairs.clone(), p, alive);
        for x in pairs {
            if letters.are_exact || alive.is_empty() {
                break;
            }
            alive = letters.confirm(simd, index, x, p, alive);
        }
        alive
    }
}

impl Letters {
    fn of_large_alphabet(index: &Index) -> Self {
        let letters = index.commonest_first();
        let is_common =
            |&letter: &Letter| index.occurrences(letter).len() >= index.len() / LEAST_SHARE;
        let common = letters.partition_point(is_common);
        let (frequent, rare) = letters.split_at(common.min(MOST_FREQUENT));
        let mut counted = frequent.iter().copied().skip(1);
        Self {
            frequent: counted.clone().map(|letter| counts_of(index, letter)).collect(),
            rare: spell(index, rare),
            are_exact: rare.is_empty() && counted.all(|letter| fits_a_byte(index, letter)),
        }
    }

    /// Of cuts that pass every count `x` letters on, keeps those that pass the exact test.
    #[inline(always)]
    fn confirm<'a, S: Simd>(
        &self,
        simd: S,
        index: &Index,
        x: usize,
        p: usize,
        alive: &'a mut [Chunk],
    ) -> &'a mut [Chunk] {
        // The chunk that the last stretch runs into, and its verdict.
        let mut open: Option<(usize, bool)> = None;
        narrow(
            alive,
            #[inline(always)]
            |Chunk { base, mut lanes }| {
                let mut stretch_ends = 0;
                for plane in &self.rare {
                    let [left, middle, right] = at_three_cuts(simd, plane, x, p)(base);
                    stretch_ends |= !(left.simd_eq(middle) & middle.simd_eq(right)).to_bitmask();
                }
                let mut known = open.take().filter(|&(next, _)| next == base);
                let mut confirmed = 0;
                while lanes != 0 {
                    let lane = lanes.trailing_zeros();
                    let ends_ahead = stretch_ends >> lane << lane;
                    let agree = match known.take() {
                        Some((_, verdict)) if ends_ahead == stretch_ends => verdict,
                        _ => index.anagrams.agree(x + base + lane as usize, p),
                    };
                    let stretch = lanes & (ends_ahead ^ ends_ahead.wrapping_sub(1));
                    confirmed |= if agree { stretch } else { 0 };
                    lanes ^= stretch;
                    open = (ends_ahead == 0).then_some((base + LANES, agree));
                }
                confirmed
            },
        )
    }
}

/// Keeps the cuts that pass each of the `planes`, for the pairs of blocks at these distances from them.
#[inline(always)]
fn keep_equal<'a, S: Simd>(
    simd: S,
    planes: &[Plane],
    pairs: impl Iterator<Item = usize> + Clone,
    p: usize,
    mut alive: &'a mut [Chunk],
) -> &'a mut [Chunk] {
    // One test at a time for the whole row makes short loops with no branch to mispredict.
    for plane in planes {
        for x in pairs.clone() {
            if alive.is_empty() {
                return alive;
            }
            let read = at_three_cuts(simd, plane, x, p);
            alive = narrow(
                alive,
                #[inline(always)]
                |chunk| {
                    let [left, middle, right] = read(chunk.base);
                    (left + right).simd_eq(middle + middle).to_bitmask()
                },
            );
        }
    }
    alive
}

/// Reads a chunk of `plane` from `x`, from `x + p` and from `x + 2p` cuts after a base.
#[inline(always)]
fn at_three_cuts<S: Simd>(
    simd: S,
    plane: &[u8],
    x: usize,
    p: usize,
) -> impl Fn(usize) -> [u8x64<S>; 3] {
    let length = plane.len() - x - 2 * p;
    let left = &plane[x..][..length];
    let middle = &plane[x + p..][..length];
    let right = &plane[x + 2 * p..][..length];
    #[inline(always)]
    move |base| {
        [
            u8x64::from_slice(simd, &left[base..][..LANES]),
            u8x64::from_slice(simd, &middle[base..][..LANES]),
            u8x64::from_slice(simd, &right[base..][..LANES]),
        ]
    }
}

/// Whether no two adjacent blocks can differ by 256 of the letter.
fn fits_a_byte(index: &Index, letter: Letter) -> bool {
    bits_needed(index.occurrences(letter), index.len()) <= u8::BITS
}

fn counts_of(index: &Index, letter: Letter) -> Plane {
    prefix_sums(index, |other| u8::from(other == letter))
}

fn prefix_sums(index: &Index, weight: impl Fn(Letter) -> u8) -> Plane {
    let mut sums = vec![0; index.len() + 1 + LANES];
    let mut total = 0u8;
    for (sum, &letter) in sums[1..].iter_mut().zip(index.letters()) {
        total = total.wrapping_add(weight(letter));
        *sum = total;
    }
    sums
}

/// The word with the `rare` letters numbered from 1 and the others as 0, in as few bytes as will do.
fn spell(index: &Index, rare: &[Letter]) -> Vec<Plane> {
    let mut numbers = vec![0usize; index.alphabet_size()];
    (1..).zip(rare).for_each(|(number, &letter)| numbers[letter as usize] = number);
    let plane = |shift: u32| {
        let bytes = index.letters().iter().map(|&letter| (numbers[letter as usize] >> shift) as u8);
        bytes.chain([0; 1 + LANES]).collect()
    };
    (0..usize::BITS - rare.len().leading_zeros()).step_by(8).map(plane).collect()
}

/// Anagrams also agree on each class of letters, and a few classes rule out as many tiles as all letters.
fn drifts_of_classes(index: &Index) -> Vec<Drift> {
    let alphabet = 0..index.alphabet_size() as Letter;
    let drift = |class: u64| {
        let is_member = |&letter: &Letter| scramble(letter) % SMALL_ALPHABET as u64 == class;
        let members: Vec<u8> = alphabet.clone().map(|letter| is_member(&letter).into()).collect();
        let total = alphabet.clone().filter(is_member).map(|a| index.occurrences(a).len()).sum();
        let counts = prefix_sums(index, |letter| members[letter as usize]);
        Drift::new(&counts[..=index.len()], total)
    };
    (1..SMALL_ALPHABET as u64).map(drift).collect()
}
