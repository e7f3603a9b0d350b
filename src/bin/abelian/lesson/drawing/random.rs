//! The word of one seed. Students' words depend on this, so it can never change.
//!
//! The seed gives the letters of `random:SIGMA`. Few random words are palindromes or square-free,
//! so the letters are steered: where a requirement rules one out, the next letter of the alphabet
//! is tried in its place, and after the last the first.

use abelian_periods::Word;

use crate::lesson::requirements::{Condition, first_unmet};

/// The work of testing a word, apart from that for each of its letters.
const WORK_FOR_A_TEST: usize = 16;

#[derive(Clone, Debug)]
pub struct RandomWord {
    pub sigma: u32,
    pub length: usize,
    /// Whether the word's letters are 0, 1, 2, … in place of a, b, c, …, so that they can be added.
    pub has_digits: bool,
    pub conditions: Vec<Condition>,
}

impl RandomWord {
    /// The word of this `seed`, if it meets the conditions.
    pub(super) fn word(&self, seed: u64, work_left: &mut usize) -> Option<Word> {
        let drawn = Word::random(self.sigma, self.length, seed);
        let mut letters: Vec<u8> =
            drawn.spell(0..self.length).map(|letter| letter.as_bytes()[0] - b'a').collect();
        if self.conditions.iter().any(Condition::tests_prefixes) {
            self.steer(&mut letters, work_left)?;
        }
        let word = self.spelled(&letters);
        first_unmet(&self.conditions, &word).is_none().then_some(word)
    }

    /// Gives `None` if there is a place where every letter is ruled out.
    fn steer(&self, letters: &mut [u8], work_left: &mut usize) -> Option<()> {
        let sigma = self.sigma as u8;
        for index in 0..letters.len() {
            let drawn = letters[index];
            (0..sigma).find(|shift| {
                *work_left = work_left.saturating_sub(WORK_FOR_A_TEST + index);
                letters[index] = (drawn + shift) % sigma;
                self.may_begin(&self.spelled(&letters[..=index]))
            })?;
        }
        Some(())
    }

    fn may_begin(&self, prefix: &Word) -> bool {
        let more = self.length - prefix.len();
        self.conditions.iter().all(|it| it.may_begin(prefix) && it.has_room(prefix, more))
    }

    /// The word whose letters have these places in the alphabet, from 0.
    fn spelled(&self, letters: &[u8]) -> Word {
        if self.has_digits {
            return Word::from_letters(letters.iter().copied());
        }
        Word::from_letters(letters.iter().map(|&place| char::from(b'a' + place)))
    }
}
