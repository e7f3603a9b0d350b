//! A short word with the Parikh vector of each prefix, which give that of any factor.

use std::array::from_fn;

use crate::Equivalence;

/// A Parikh vector. Each operation on one is a vector instruction or two.
pub type Vector = [u8; 32];

/// A word that is measured. Its letters are numbered from 0.
pub struct ShortWord {
    pub letters: Vec<u8>,
    /// The Parikh vector of each prefix, by its length. Entries past the end of the word are left
    /// over from longer words.
    pub vectors: Vec<Vector>,
    pub equivalence: Equivalence,
    /// What the equivalence adds up for each letter, if it adds.
    pub weights: Vec<u64>,
}

impl ShortWord {
    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn vector(&self, start: usize, end: usize) -> Vector {
        let before = &self.vectors[start];
        let after = &self.vectors[end];
        from_fn(|letter| after[letter].wrapping_sub(before[letter]))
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
