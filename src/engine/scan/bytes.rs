//! The kernel for any word: 64 cuts at once, from prefix counts modulo 256.
//!
//! # The problem
//!
//! Given a block length `p` and some cuts, keep each cut `x` after which the blocks are anagrams. For
//! two blocks, that means that for every letter, with its prefix counts S, the difference
//!
//! ```text
//! D(x) = S[x] + S[x+2p] − 2·S[x+p]
//! ```
//!
//! is 0. More blocks are taken as pairs of neighbours, at `x`, at `x+p` and so on.
//!
//! # The idea
//!
//! For neighbouring cuts, each of the three terms reads neighbouring counts. So keep only the lowest
//! byte of each count, in an array that is called a *plane*. Then three loads, two additions and a
//! comparison test 64 cuts. For the letter `b` in `abaababa`, with p = 2, the plane is
//! `0 0 1 1 1 2 2 3 3`:
//!
//! ```text
//! x          0   1   2   3   4
//! S[x]       0   0   1   1   1
//! S[x+2]     1   1   1   2   2
//! S[x+4]     1   2   2   3   3
//! D(x)      −1   0   1   0   0
//! ```
//!
//! The cuts 1, 3 and 4 pass: `ba·ab`, `ab·ab` and `ba·ba`. The letter `a` needs no plane, as two
//! blocks of one length that agree on all other letters must agree on the last one too.
//!
//! # The stages
//!
//! Each stage sees only the chunks in which the earlier ones left a cut.
//!
//! 1. **Filters**, for a large alphabet only, where a plane for each letter would cost too much. A
//!    filter is a plane that sums a pseudo-random weight for each letter. Anagrams have equal sums,
//!    and other blocks seldom do. If only a few cuts pass, each gets the exact test, and that is all.
//! 2. **Counts.** The test above is made for each letter of a small alphabet, or for each *frequent*
//!    letter of a large one. The other letters are *rare*.
//! 3. **Confirmation**, by the exact test of [`Anagrams`]. It is slow, but
//!    [`confirm`](mod@super::confirm) shows that one such test settles a whole series of cuts.
//!
//! # Why it is exact
//!
//! Anagrams pass the first two stages, so no cut is lost. A wrong cut can pass them in two ways: its
//! D is another multiple of 256, as for 256 `a` and then 256 `b`, or its blocks differ in a rare
//! letter. The third stage catches both. It is left out only if neither can happen, because no letter
//! is rare and [`bits_needed`] proves that no difference reaches 256.

use std::sync::OnceLock;

use fearless_simd::Simd;

use super::band::bits_needed;
use super::byte_plane::{BytePlane, counts_of, keep_equal, prefix_sums};
use super::confirm::{RareLetters, confirm};
use super::tiles::{Drift, drifts_of_classes};
use crate::Letter;
use crate::engine::tables::{Anagrams, Chunk, Index, commonest_first, narrow, scramble};

/// An alphabet of up to this many letters has no filters and no rare letters. The tiles of a larger
/// one are judged by this many classes of letters.
const SMALL_ALPHABET: usize = 9;
/// The number of filters. Each lets about one wrong cut in 256 through.
const FILTERS: u32 = 2;
/// A large alphabet has at most this many frequent letters.
const MOST_FREQUENT: usize = 32;
/// A frequent letter makes up at least one part in this many of the word.
const LEAST_SHARE: usize = 1024;
/// Up to this many cuts that pass the filters are tested one by one. A random word seldom has more,
/// and so never builds its [`LetterPlanes`].
const FEW_CUTS: usize = 4;

/// All the planes of one word.
#[derive(Debug)]
pub struct BytePlanes {
    /// The planes of the first stage. A small alphabet has none.
    pub filters: Vec<BytePlane>,
    /// The planes of the later stages. A large alphabet builds them only when a scan first needs
    /// them.
    letters: OnceLock<LetterPlanes>,
}

/// The planes of the second and third stages.
#[derive(Debug)]
struct LetterPlanes {
    /// The counts of each frequent letter but one, which the block length settles.
    frequent: Vec<BytePlane>,
    rare: RareLetters,
    /// Whether a cut that passes the counts needs no confirmation.
    are_exact: bool,
}

impl BytePlanes {
    /// The planes of a word, and the drifts for its tiles, which are made from the same counts.
    pub fn new(index: &Index) -> (Self, Vec<Drift>) {
        if index.alphabet_size() <= SMALL_ALPHABET {
            Self::of_small_alphabet(index)
        } else {
            Self::of_large_alphabet(index)
        }
    }

    fn of_small_alphabet(index: &Index) -> (Self, Vec<Drift>) {
        let mut counted = 1..index.alphabet_size() as Letter;
        let mut frequent = Vec::new();
        let mut drifts = Vec::new();
        for letter in counted.clone() {
            let counts = counts_of(index.letters(), letter);
            drifts.push(Drift::new(&counts[..=index.len()], index.occurrences(letter).len()));
            frequent.push(counts);
        }
        let are_exact = counted.all(|letter| fits_a_byte(index.occurrences(letter), index.len()));
        let letters = LetterPlanes { frequent, rare: RareLetters::default(), are_exact };
        (Self { filters: Vec::new(), letters: OnceLock::from(letters) }, drifts)
    }

    fn of_large_alphabet(index: &Index) -> (Self, Vec<Drift>) {
        let filters = (0..FILTERS).map(|number| filter(index, number)).collect();
        let drifts = drifts_of_classes(index, SMALL_ALPHABET as u64);
        (Self { filters, letters: OnceLock::new() }, drifts)
    }

    /// Keeps the cuts after which come `blocks` anagrams of `p` letters. The word must have room
    /// for them. Returns the chunks that are left.
    #[inline(always)]
    pub fn keep_anagrams<'a, S: Simd>(
        &self,
        simd: S,
        anagrams: &Anagrams,
        p: usize,
        blocks: usize,
        mut alive: &'a mut [Chunk],
    ) -> &'a mut [Chunk] {
        // Each pair of neighbouring blocks starts at one of these distances from the cut. A stage goes
        // through all the pairs before the next begins, which leaves the least for the dear stages.
        let offsets = (0..blocks - 1).map(|block| block * p);

        alive = keep_equal(simd, &self.filters, offsets.clone(), p, alive);
        if self.letters.get().is_none() && has_few_cuts(alive) {
            return test_one_by_one(anagrams, offsets, p, alive);
        }

        let letters = self.letters.get_or_init(|| LetterPlanes::of_large_alphabet(anagrams));
        alive = keep_equal(simd, &letters.frequent, offsets.clone(), p, alive);
        if letters.are_exact {
            return alive;
        }

        for offset in offsets {
            if alive.is_empty() {
                break;
            }
            alive = confirm(simd, anagrams, &letters.rare, offset, p, alive);
        }
        alive
    }
}

impl LetterPlanes {
    fn of_large_alphabet(anagrams: &Anagrams) -> Self {
        let word = anagrams.letters();
        let mut positions = vec![Vec::new(); anagrams.alphabet_size()];
        for (position, &letter) in (1..).zip(word) {
            positions[letter as usize].push(position);
        }
        let count = |letter: Letter| positions[letter as usize].len();
        let letters = commonest_first(positions.len(), count);

        let common = letters.partition_point(|&letter| count(letter) >= word.len() / LEAST_SHARE);
        let (frequent, rare) = letters.split_at(common.min(MOST_FREQUENT));
        let counted = frequent.get(1..).unwrap_or_default();
        let is_exact = |&letter: &Letter| fits_a_byte(&positions[letter as usize], word.len());
        Self {
            frequent: counted.iter().map(|&letter| counts_of(word, letter)).collect(),
            rare: RareLetters::new(anagrams, rare),
            are_exact: rare.is_empty() && counted.iter().all(is_exact),
        }
    }
}

/// Each filter takes a different byte of a scrambled letter as that letter's weight.
fn filter(index: &Index, number: u32) -> BytePlane {
    let weight = |letter: Letter| (scramble(letter) >> (8 * number)) as u8;
    let weights: Vec<u8> = (0..index.alphabet_size() as Letter).map(weight).collect();
    prefix_sums(index.letters().iter().map(|&letter| weights[letter as usize]))
}

/// Whether it is proved that no two adjacent blocks differ by 256 or more of the letter at
/// `positions`, in a word of `n` letters.
pub fn fits_a_byte(positions: &[u32], n: usize) -> bool {
    bits_needed(positions, n) <= u8::BITS
}

#[inline(always)]
fn has_few_cuts(chunks: &[Chunk]) -> bool {
    let mut cuts = chunks.iter().flat_map(|chunk| chunk.heads());
    cuts.nth(FEW_CUTS).is_none()
}

/// Keeps the cuts that pass the exact test for the pair of blocks at each of the `offsets`.
#[inline(always)]
fn test_one_by_one<'a>(
    anagrams: &Anagrams,
    offsets: impl Iterator<Item = usize> + Clone,
    p: usize,
    alive: &'a mut [Chunk],
) -> &'a mut [Chunk] {
    let is_power = |cut: usize| offsets.clone().all(|offset| anagrams.agree(cut + offset, p));
    narrow(alive, |chunk| chunk.lanes_where(is_power))
}
