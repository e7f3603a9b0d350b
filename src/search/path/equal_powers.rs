//! The letters that complete no power of equal blocks.
//!
//! Such a power repeats itself p letters on. So if all but its last letter are there, it forbids just the
//! letter that stands p back.

use super::prefix::{BITS_PER_LETTER, Prefix, WINDOW, bits_of_last};
use crate::search::alphabet::LetterSet;
use crate::search::exponent::Exponent;

/// The shortest power to avoid with blocks of `p` letters.
struct Repeat {
    p: usize,
    length: usize,
    /// The bits of a window that must be the same `p` letters back, for one more letter to complete it.
    repeated_bits: u64,
}

/// Both lists are by rising length.
#[derive(Default)]
pub struct Repeats {
    /// Those that one window shows.
    short: Vec<Repeat>,
    long: Vec<Repeat>,
}

impl Repeats {
    /// Those of the `block_lengths` that fit in a word of `longest` letters.
    pub fn new(
        exponent: Exponent,
        block_lengths: impl Iterator<Item = usize>,
        longest: usize,
    ) -> Self {
        let repeat = |p: usize| {
            let length = exponent.shortest_power(p);
            Repeat { p, length, repeated_bits: bits_of_last(length - p - 1) }
        };
        let all = block_lengths.map(repeat).take_while(|repeat| repeat.length <= longest);
        let (short, long) = all.partition(|repeat| repeat.length <= WINDOW + 1);
        Self { short, long }
    }

    /// Those of the `allowed` letters that complete none of the short ones, after a word of `n` letters
    /// that ends with `window`.
    #[inline(always)]
    pub fn without_short(&self, n: usize, window: u64, mut allowed: LetterSet) -> LetterSet {
        for &Repeat { p, length, repeated_bits } in &self.short {
            let up_to_letter = window >> (BITS_PER_LETTER * (p - 1));
            let before_letter = up_to_letter >> BITS_PER_LETTER;
            // No processor could predict this, so it is not a branch.
            let is_repeated = ((window ^ before_letter) & repeated_bits == 0) & (length <= n + 1);
            allowed &= !(LetterSet::from(is_repeated) << (up_to_letter & bits_of_last(1)));
        }
        allowed
    }

    #[inline(always)]
    pub fn has_long(&self) -> bool {
        !self.long.is_empty()
    }

    /// The same for the long ones, after a `word` with these `prefixes`.
    pub fn without_long(
        &self,
        word: &[u8],
        prefixes: &[Prefix],
        mut allowed: LetterSet,
    ) -> LetterSet {
        let n = word.len();
        let window = prefixes[n].window;
        for &Repeat { p, length, repeated_bits } in &self.long {
            if length > n + 1 {
                break;
            }
            if (window ^ prefixes[n - p].window) & repeated_bits != 0 {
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
