//! A short word with the Parikh vector of each prefix, which give that of any factor.

use std::array::from_fn;

use crate::Equivalence;

/// The letters are a to z.
pub const MOST_LETTERS: usize = 26;
/// A count of letters is one byte.
pub const LONGEST: usize = u8::MAX as usize;

/// A Parikh vector. Each operation on one is a vector instruction or two.
pub type Vector = [u8; 32];

/// The letters, from 0, and the vector of each prefix.
pub struct Prefixes {
    pub letters: Vec<u8>,
    /// By length. Entries past the end of the word are left over from longer words.
    pub vectors: Vec<Vector>,
    pub equivalence: Equivalence,
}

impl Prefixes {
    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn vector(&self, start: usize, end: usize) -> Vector {
        let before = &self.vectors[start];
        let after = &self.vectors[end];
        from_fn(|letter| after[letter].wrapping_sub(before[letter]))
    }

    /// Whether the blocks of `p` letters before the cuts `one` and `other` are alike.
    #[inline(always)]
    pub fn are_alike(&self, one: usize, other: usize, p: usize) -> bool {
        let are_anagrams = self.vector(one - p, one) == self.vector(other - p, other);
        if self.equivalence == Equivalence::ABELIAN {
            return are_anagrams;
        }
        (are_anagrams || self.equivalence.adds_letters())
            && self
                .equivalence
                .relates(&self.letters[one - p..one], &self.letters[other - p..other])
    }

    /// Whether the two blocks of `p` letters before `end` are alike.
    #[inline(always)]
    pub fn has_square(&self, end: usize, p: usize) -> bool {
        self.are_alike(end - p, end, p)
    }

    /// The p of each square that ends the word.
    pub fn final_squares(&self) -> impl Iterator<Item = usize> {
        (1..=self.len() / 2).filter(|&p| self.has_square(self.len(), p))
    }

    pub fn ends_in_power(&self, exponent: usize) -> bool {
        let n = self.len();
        (1..=n / exponent).any(|p| (0..exponent - 1).all(|block| self.has_square(n - block * p, p)))
    }
}

/// Whether no letter occurs more often in `part` than in `block`.
pub fn fits(part: &Vector, block: &Vector) -> bool {
    // Going through all the letters, with no early exit, is what makes it one instruction.
    let mut excess = 0;
    for (in_part, in_block) in part.iter().zip(block) {
        excess |= in_part.saturating_sub(*in_block);
    }
    excess == 0
}
