//! The letters that complete no power of blocks that need not be equal, for 16 block lengths at once.
//!
//! # The idea
//!
//! Give each letter a weight, and let S be the total weight of each prefix, in 16 bits. Alike
//! blocks have the same total. So the e-th letter of a word can complete a square with blocks of p
//! only if
//!
//! ```text
//! S[e] = 2·S[e−p] − S[e−2p].
//! ```
//!
//! The right side does not depend on that letter. It is worked out once, and compared with the S\[e\] that
//! each letter would give. With S stored backwards, the middle terms of consecutive p are neighbours in
//! memory, and so are the last terms if even and odd lengths are stored apart.
//!
//! A word with no K-Abelian square can have many Abelian ones, and each would get past that test.
//! So there the weights are those of *grams*, or factors of g = 2 or 3 letters. The total of a
//! block then leaves out the g − 1 grams that begin before the block:
//!
//! ```text
//! S[e] = S[e−p] + S[e−p+g−1] − S[e−2p+g−1].
//! ```
//!
//! # Why it is exact
//!
//! Alike blocks have the same total, so no power is missed. Where totals agree, the blocks are
//! compared in full. That is left out only for blocks so short that 16 bits hold their sum, or each
//! of their counts, without loss.

use std::ops::Range;

use fearless_simd::{prelude::*, u16x16};

use super::prefix::{BITS_PER_LETTER, Prefix, bits_of_last};
use crate::Equivalence;
use crate::engine::scramble;
use crate::search::alphabet::{LetterSet, elements_of};
use crate::search::exponent::Exponent;
use crate::search::language::Language;

const LANES: usize = 16;
/// Longer grams would need a table that outgrows the cache. Shorter ones still make a true filter.
const LONGEST_GRAM: usize = 3;
/// The number of values that the bits of one letter can take.
const CODES: usize = 1 << BITS_PER_LETTER;
/// Letters are tested this many at a time, which the compiler writes out with no loop.
const LETTERS_AT_ONCE: usize = 4;

/// A word of `n` letters, with room after them for one to be tried.
pub struct Attempt<'a> {
    pub n: usize,
    pub letters: &'a mut [u8],
    pub prefixes: &'a [Prefix],
}

pub struct AlikePowers<'a> {
    language: &'a Language,
    /// The greatest length of a word, copied from the language for speed.
    length: usize,
    /// The size of the alphabet, in groups of [`LETTERS_AT_ONCE`].
    groups_of_letters: usize,
    /// The number of blocks in a power that is to be avoided.
    blocks: usize,
    least_p: usize,
    /// For each length of the word, the greatest p for which a power fits once one more letter is
    /// added. Looking it up is much quicker than dividing.
    most_p: Vec<u32>,
    /// Blocks of up to this many letters are alike as soon as their totals are equal.
    exact_up_to: usize,
    /// How many letters a gram has before its last one: g − 1.
    overhang: usize,
    /// A mask for that many letters at the end of [`Prefix::last_letters`].
    overhang_bits: u64,
    /// The weight of each gram, by its first g − 1 letters and then by its last.
    weights: Vec<[u16; CODES]>,
    /// The middle terms of the formula: `S[i−g+1] + S[i]` for each length i, from the greatest i
    /// down.
    middles: Vec<u16>,
    /// The last terms of the formula: `S[i]`, from the greatest i down. Even and odd places are in
    /// separate halves, so that the terms of consecutive p are neighbours.
    starts: Vec<u16>,
}

impl<'a> AlikePowers<'a> {
    /// For blocks of `least_p` letters or more, which must be longer than a gram. `None` if no
    /// power of such blocks fits in a word.
    pub fn new(language: &'a Language, exponent: Exponent, least_p: usize) -> Option<Self> {
        let length = language.length;
        let blocks = exponent.blocks()?;
        if least_p > length / blocks {
            return None;
        }
        let gram = language.equivalence.rule().counted_length().min(LONGEST_GRAM);
        let (mut weights, exact_up_to) = weights(language, gram);
        weights.resize(CODES.pow(gram as u32), 0);
        let with_padding = length + 1 + LANES;
        Some(Self {
            language,
            length,
            groups_of_letters: language.alphabet.len().div_ceil(LETTERS_AT_ONCE),
            blocks,
            least_p,
            most_p: (1..=length).map(|end| (end / blocks) as u32).collect(),
            exact_up_to,
            overhang: gram - 1,
            overhang_bits: bits_of_last(gram - 1),
            weights: weights.as_chunks().0.to_vec(),
            middles: vec![0; with_padding],
            starts: vec![0; 2 * with_padding],
        })
    }

    /// The weight of each letter, if squares are to be avoided and the totals decide them all.
    pub fn weights_that_decide_squares(&self) -> Option<&[u16]> {
        if self.blocks == 2 && self.length / 2 <= self.exact_up_to {
            Some(&self.weights[0][..self.language.alphabet.len()])
        } else {
            None
        }
    }

    /// The weight that each letter would add to `prefix`.
    #[inline(always)]
    fn weights_after(&self, prefix: Prefix) -> &[u16; CODES] {
        &self.weights[(prefix.last_letters & self.overhang_bits) as usize]
    }

    #[inline(always)]
    fn place_of_start(&self, backwards: usize) -> usize {
        backwards % 2 * self.middles.len() + backwards / 2
    }

    /// Puts `letter` after the prefix `before` of `n` letters, and gives the longer one.
    #[inline(always)]
    pub fn put(&mut self, n: usize, before: Prefix, letter: u8) -> Prefix {
        let weight = self.weights_after(before)[usize::from(letter) % CODES];
        let prefix = before.extended(letter, weight);
        let backwards = self.length - (n + 1);
        self.middles[backwards] = prefix.sum(0).wrapping_add(prefix.sum(self.overhang));
        let place = self.place_of_start(backwards);
        self.starts[place] = prefix.sum(0);
        prefix
    }

    /// Takes from `allowed` each letter that would complete a power after the `word`. `whole` is
    /// what is kept of that word.
    #[inline(always)]
    pub fn without_powers<S: Simd>(
        &self,
        simd: S,
        word: &mut Attempt,
        whole: Prefix,
        mut allowed: LetterSet,
    ) -> LetterSet {
        let most_p = self.most_p[word.n] as usize;
        let weights = self.weights_after(whole);
        let mut first_p = self.least_p;
        while first_p <= most_p && allowed != 0 {
            let completing = self.completing_weights(simd, word.n, whole, first_p);
            let last_lane = (most_p - first_p).min(LANES - 1);
            if self.blocks == 2 && first_p + last_lane <= self.exact_up_to {
                allowed &= !self.letters_among(simd, weights, completing, last_lane);
            } else {
                for letter in elements_of(allowed) {
                    let weight = weights[usize::from(letter)];
                    let lanes = completing.simd_eq(weight).to_bitmask() as u32;
                    let squares = lanes & ((2 << last_lane) - 1);
                    if squares != 0 && self.confirms_any(word, letter, first_p, squares) {
                        allowed &= !(1 << letter);
                    }
                }
            }
            first_p += LANES;
        }
        allowed
    }

    /// For each p from `first_p` on, the weight that the next letter needs to end a square of p.
    #[inline(always)]
    fn completing_weights<S: Simd>(
        &self,
        simd: S,
        n: usize,
        whole: Prefix,
        first_p: usize,
    ) -> u16x16<S> {
        let [middles, starts] = self.terms(n + 1, first_p, LANES);
        u16x16::from_slice(simd, middles) - u16x16::from_slice(simd, starts) - whole.sum(0)
    }

    /// For each of the `block_lengths`, what `S[end]` must be for a square to end there.
    #[inline(always)]
    pub fn sums_for_squares(
        &self,
        end: usize,
        block_lengths: Range<usize>,
    ) -> impl Iterator<Item = u16> {
        let [mut middles, mut starts]: [&[u16]; 2] = Default::default();
        if !block_lengths.is_empty() {
            [middles, starts] = self.terms(end, block_lengths.start, block_lengths.len());
        }
        middles.iter().zip(starts).map(|(middle, start)| middle.wrapping_sub(*start))
    }

    /// The middle and the last terms of the formula, for the squares that end at `end` and have
    /// `count` consecutive p from `first_p` on.
    #[inline(always)]
    fn terms(&self, end: usize, first_p: usize, count: usize) -> [&[u16]; 2] {
        let middle = self.length + first_p - end - self.overhang;
        let start = self.place_of_start(middle + first_p);
        [&self.middles[middle..middle + count], &self.starts[start..start + count]]
    }

    /// The letters whose weight is in `completing`, up to its `last_lane`. Testing them all is quicker than
    /// a branch on which are still allowed.
    #[inline(always)]
    fn letters_among<S: Simd>(
        &self,
        simd: S,
        weights: &[u16; CODES],
        completing: u16x16<S>,
        last_lane: usize,
    ) -> LetterSet {
        let in_range = u16x16::from_fn(simd, |lane| lane as u16).simd_le(last_lane as u16);
        let groups = weights.as_chunks::<LETTERS_AT_ONCE>().0;
        let mut letters = 0;
        for group in groups[..self.groups_of_letters].iter().rev() {
            for &weight in group.iter().rev() {
                let is_among = (completing.simd_eq(weight) & in_range).any_true();
                letters = 2 * letters + LetterSet::from(is_among);
            }
        }
        letters
    }

    /// Whether `letter` ends a power after the word. Each bit of `squares` is a p, counted from `first_p`,
    /// for which the last two blocks have the same total.
    fn confirms_any(&self, word: &mut Attempt, letter: u8, first_p: usize, squares: u32) -> bool {
        word.letters[word.n] = letter;
        elements_of(squares).any(|lane| self.ends_in_power(word, first_p + usize::from(lane)))
    }

    fn ends_in_power(&self, word: &Attempt, p: usize) -> bool {
        let sum = |length: usize| word.prefixes[length].sum(0);
        let total = |end: usize| sum(end).wrapping_sub(sum(end - p + self.overhang));
        // These are the ends of all the blocks but the last, from right to left.
        let mut ends = (1..self.blocks).map(|back| word.n + 1 - back * p);
        if !ends.clone().skip(1).all(|end| total(end) == total(end + p)) {
            return false;
        }
        let Language { equivalence, alphabet, .. } = self.language;
        let block = |end: usize| &word.letters[end - p..end];
        p <= self.exact_up_to
            || ends.all(|end| {
                equivalence.rule().relates(block(end), block(end + p), &alphabet.weights)
            })
    }
}

/// The weight of each gram, and the greatest p for which totals decide.
fn weights(language: &Language, gram: usize) -> (Vec<u16>, usize) {
    let Language { equivalence, alphabet, .. } = language;
    if equivalence.adds_letters() {
        let mut exact_up_to = 0;
        if *equivalence == Equivalence::ADDITIVE {
            let heaviest = alphabet.weights.iter().copied().fold(1, u64::max);
            exact_up_to = (u64::from(u16::MAX) / heaviest) as usize;
        }
        return (alphabet.weights.iter().map(|&weight| weight as u16).collect(), exact_up_to);
    }
    // The length of a block settles the count of one letter. Each of the others has bits of its own.
    let counted = alphabet.len() - 1;
    let bits = u16::BITS as usize / counted.max(1);
    if *equivalence == Equivalence::ABELIAN && bits >= 2 {
        let of_counted = (0..counted).map(|place| 1 << (bits * place));
        return (of_counted.collect(), (1 << bits) - 1);
    }
    let grams = 0..CODES.pow(gram as u32) as u32;
    (grams.map(|gram| (scramble(gram) >> 48) as u16).collect(), 0)
}
