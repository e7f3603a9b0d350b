//! Numbering letters by their first appearance, so that no edit renumbers the letters before it.

use crate::Letter;
use crate::vectorised::vectorised;

/// Two words are compared this many letters at a time, before the result is looked at.
const LETTERS_AT_ONCE: usize = 1024;
/// The numbers of up to this many letters fit in one `u32`, at four bits each.
const FEW_LETTERS: usize = 8;
const NOT_MET: Letter = Letter::MAX;

pub struct Numbering {
    /// The number of each letter of the caller's alphabet, or [`NOT_MET`].
    numbers: Vec<Letter>,
    /// The letters that have been met, in the order of their numbers.
    pub by_appearance: Vec<Letter>,
}

impl Numbering {
    pub fn new(alphabet_size: usize) -> Self {
        Self { numbers: vec![NOT_MET; alphabet_size], by_appearance: Vec::new() }
    }

    pub fn number(&mut self, letter: Letter) -> Letter {
        if self.numbers[letter as usize] == NOT_MET {
            self.numbers[letter as usize] = self.by_appearance.len() as Letter;
            self.by_appearance.push(letter);
        }
        self.numbers[letter as usize]
    }

    /// How many of the first `letters`, once they are numbered, are the same as those of `old`.
    pub fn shared_prefix(&mut self, letters: &[Letter], old: &[Letter]) -> usize {
        let mut shared = 0;
        for (letters, old) in letters.chunks(LETTERS_AT_ONCE).zip(old.chunks(LETTERS_AT_ONCE)) {
            let pairs = letters.iter().zip(old);
            let same = if self.are_known_as(letters, old) {
                pairs.len()
            } else {
                pairs.take_while(|&(&letter, &old)| self.number(letter) == old).count()
            };
            shared += same;
            if same < LETTERS_AT_ONCE {
                break;
            }
        }
        shared
    }

    /// Whether all `letters` have been met, and have the numbers in `old`. There is no branch to wait
    /// for, and a small alphabet is looked up by vector instructions.
    fn are_known_as(&self, letters: &[Letter], old: &[Letter]) -> bool {
        let pairs = letters.iter().zip(old);
        if self.numbers.len() > FEW_LETTERS || self.by_appearance.len() < self.numbers.len() {
            let difference = |(&letter, old): (&Letter, _)| self.numbers[letter as usize] ^ old;
            return pairs.map(difference).fold(0, |all, one| all | one) == 0;
        }
        // Each number has four bits of this table.
        let table = self.numbers.iter().rfold(0, |table, number| (table << 4) | number);
        vectorised(
            #[inline(always)]
            || {
                let mut differences = 0;
                for (letter, old) in pairs {
                    differences |= ((table >> (4 * letter)) & 15) ^ old;
                }
                differences == 0
            },
        )
    }
}
