//! What is kept of each prefix of a path, in so few bytes that a step of the walk is a copy.

use crate::search::alphabet::LetterSet;

pub const BITS_PER_LETTER: usize = 5;
/// A prefix keeps this many of its last letters, which is as many as fit in 64 bits.
pub const LAST_LETTERS: usize = u64::BITS as usize / BITS_PER_LETTER;

#[derive(Clone, Copy, Default)]
pub struct Prefix {
    /// The last letters of the prefix, with the very last in the lowest bits.
    pub last_letters: u64,
    /// The [total weights](super::alike_powers) of this prefix and of the three before it, at 16
    /// bits each. Its own is in the lowest bits.
    sums: u64,
    /// The letters that occur in the prefix.
    pub used: LetterSet,
}

impl Prefix {
    #[inline(always)]
    pub fn extended(self, letter: u8, weight: u16) -> Self {
        Self {
            last_letters: self.last_letters << BITS_PER_LETTER | u64::from(letter),
            sums: self.sums << u16::BITS | u64::from(self.sum(0).wrapping_add(weight)),
            used: self.used | 1 << letter,
        }
    }

    /// The total weight of the prefix without its last `left_out` letters, which may be up to 3.
    #[inline(always)]
    pub fn sum(self, left_out: usize) -> u16 {
        (self.sums >> (u16::BITS as usize * left_out)) as u16
    }
}

/// A mask for the given number of `letters` at the end of [`Prefix::last_letters`], or for all that
/// it holds if that is fewer.
pub fn bits_of_last(letters: usize) -> u64 {
    (1 << (BITS_PER_LETTER * letters.min(LAST_LETTERS))) - 1
}
