//! What is kept of each prefix of a path, in so few bytes that a step of the walk is a copy.

use crate::search::alphabet::LetterSet;

pub const BITS_PER_LETTER: usize = 5;
/// So many letters fit in a window.
pub const WINDOW: usize = u64::BITS as usize / BITS_PER_LETTER;

#[derive(Clone, Copy, Default)]
pub struct Prefix {
    /// Its last letters, with the very last in the lowest bits.
    pub window: u64,
    /// Its total weight and that of the three prefixes before it, with its own in the lowest bits.
    sums: u64,
    pub used: LetterSet,
}

impl Prefix {
    #[inline(always)]
    pub fn extended(self, letter: u8, weight: u16) -> Self {
        Self {
            window: self.window << BITS_PER_LETTER | u64::from(letter),
            sums: self.sums << u16::BITS | u64::from(self.sum(0).wrapping_add(weight)),
            used: self.used | 1 << letter,
        }
    }

    /// The total weight of all but its last few letters.
    #[inline(always)]
    pub fn sum(self, left_out: usize) -> u16 {
        (self.sums >> (u16::BITS as usize * left_out)) as u16
    }
}

/// The bits of a window that hold its last `letters`, or all that it has.
pub fn bits_of_last(letters: usize) -> u64 {
    (1 << (BITS_PER_LETTER * letters.min(WINDOW))) - 1
}
