//! The letters that complete no power of equal blocks.
//!
//! In such a power, each letter is the same as the one `p` places before it. So if a word ends in
//! all but the last letter of one, the only letter that would complete it is the one `p` places
//! back.

use super::prefix::{BITS_PER_LETTER, LAST_LETTERS, Prefix, bits_of_last};
use crate::search::alphabet::LetterSet;
use crate::search::exponent::Exponent;

/// The shortest power to avoid with blocks of `p` letters.
struct EqualPower {
    p: usize,
    length: usize,
    /// A mask for the last letters of the word that must be the same as those `p` places back, if
    /// one more letter is to complete the power.
    repeated_bits: u64,
}

/// The powers to avoid. Both lists are by rising length.
#[derive(Default)]
pub struct EqualPowers {
    /// The powers that are short enough to be seen in [`Prefix::last_letters`].
    short: Vec<EqualPower>,
    long: Vec<EqualPower>,
}

impl EqualPowers {
    /// The powers with these `block_lengths` that fit in a word of `longest` letters.
    pub fn new(
        exponent: Exponent,
        block_lengths: impl Iterator<Item = usize>,
        longest: usize,
    ) -> Self {
        let repeat = |p: usize| {
            let length = exponent.shortest_power(p);
            EqualPower { p, length, repeated_bits: bits_of_last(length - p - 1) }
        };
        let all = block_lengths.map(repeat).take_while(|repeat| repeat.length <= longest);
        let (short, long) = all.partition(|repeat| repeat.length <= LAST_LETTERS + 1);
        Self { short, long }
    }

    /// Takes from `allowed` each letter that would complete a short power, after a word of `n`
    /// letters that ends in `last_letters`.
    #[inline(always)]
    pub fn without_short(&self, n: usize, last_letters: u64, mut allowed: LetterSet) -> LetterSet {
        for &EqualPower { p, length, repeated_bits } in &self.short {
            let up_to_letter = last_letters >> (BITS_PER_LETTER * (p - 1));
            let before_letter = up_to_letter >> BITS_PER_LETTER;
            // Whether the letters repeat cannot be predicted, so this uses `&` and no branch.
            let is_repeated =
                ((last_letters ^ before_letter) & repeated_bits == 0) & (length <= n + 1);
            allowed &= !(LetterSet::from(is_repeated) << (up_to_letter & bits_of_last(1)));
        }
        allowed
    }

    #[inline(always)]
    pub fn has_long(&self) -> bool {
        !self.long.is_empty()
    }

    /// Takes from `allowed` each letter that would complete a long power, after a `word` with these
    /// `prefixes`.
    pub fn without_long(
        &self,
        word: &[u8],
        prefixes: &[Prefix],
        mut allowed: LetterSet,
    ) -> LetterSet {
        let n = word.len();
        let last_letters = prefixes[n].last_letters;
        for &EqualPower { p, length, repeated_bits } in &self.long {
            if length > n + 1 {
                break;
            }
            if (last_letters ^ prefixes[n - p].last_letters) & repeated_bits != 0 {
                continue;
            }
            let letter = 1 << word[n - p];
            let start = n + 1 - length;
            if allowed & letter != 0 && word[start..n - p] == word[start + p..] {
                allowed &= !letter;
            }
        }
        allowed
    }
}
