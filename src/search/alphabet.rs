//! The letters of a search. The walk numbers them from 0, and this reads and spells its words.

use super::error::SearchError;
use super::limits::{LONGEST_NAME, MOST_LETTERS};
use crate::Equivalence;
use crate::engine::set_bits;
use crate::word::alphabetical;

/// A bit for each letter, by its number.
pub type LetterSet = u32;

/// The numbers of the bits that are set, in order.
#[inline(always)]
pub fn elements_of(set: u32) -> impl Iterator<Item = u8> {
    set_bits(set.into()).map(|element| element as u8)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    /// The name of each letter, in alphabetical order.
    pub names: Vec<String>,
    /// What the equivalence adds up for each letter, if it adds.
    pub weights: Vec<u64>,
    has_commas: bool,
}

impl Alphabet {
    /// The first `sigma` of a, b, c, …, or of 0, 1, 2, … if the equivalence adds letters up.
    pub fn first(sigma: usize, equivalence: Equivalence) -> Result<Self, SearchError> {
        if sigma > MOST_LETTERS {
            return Err(SearchError::Alphabet);
        }
        let names = if equivalence.adds_letters() {
            (0..sigma).map(|value| value.to_string()).collect()
        } else {
            ('a'..).take(sigma).map(String::from).collect()
        };
        Self::new(names, equivalence)
    }

    pub fn new(mut names: Vec<String>, equivalence: Equivalence) -> Result<Self, SearchError> {
        if !(1..=MOST_LETTERS).contains(&names.len()) {
            return Err(SearchError::Alphabet);
        }
        if let Some(name) = names.iter().find(|name| !can_be_spelled(name)) {
            return Err(SearchError::BadLetter(name.clone()));
        }
        names.sort_by(|one, other| alphabetical(one, other));
        let weights = equivalence.rule().weights(&names)?;
        for later in 0..names.len() {
            let is_same = |&earlier: &usize| {
                names[earlier] == names[later] || weights[earlier] == weights[later]
            };
            if let Some(earlier) = (0..later).find(is_same) {
                let [one, other] = [earlier, later].map(|letter| names[letter].clone());
                return Err(SearchError::RepeatedLetter(one, other));
            }
        }
        // With digits and other characters side by side, a word could not be told from one number, and
        // so its place in the alphabetical order would be in doubt.
        let digits =
            names.iter().filter(|name| name.starts_with(|first: char| first.is_ascii_digit()));
        let is_mixed = (1..names.len()).contains(&digits.count());
        let has_commas = is_mixed || names.iter().any(|name| name.chars().count() > 1);
        Ok(Self { names, weights, has_commas })
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn all(&self) -> LetterSet {
        (1 << self.len()) - 1
    }

    pub fn spell(&self, letters: &[u8]) -> String {
        let mut word = String::with_capacity(letters.len());
        for &letter in letters {
            if self.has_commas && !word.is_empty() {
                word.push(',');
            }
            word.push_str(&self.names[usize::from(letter)]);
        }
        word
    }

    /// Reads a word whose letters have commas between them. If every letter is one character, the
    /// commas may be left out.
    pub fn read(&self, word: &str) -> Result<Vec<u8>, SearchError> {
        if word.contains(',') || self.names.iter().any(|name| name.chars().count() > 1) {
            return word.split(',').map(|name| self.number_of(name.trim())).collect();
        }
        word.chars().map(|letter| self.number_of(letter.encode_utf8(&mut [0; 4]))).collect()
    }

    pub fn number_of(&self, letter: &str) -> Result<u8, SearchError> {
        match self.names.iter().position(|name| name == letter) {
            Some(number) => Ok(number as u8),
            None => Err(SearchError::ForeignLetter {
                letter: letter.to_owned(),
                alphabet: self.names.join(","),
            }),
        }
    }
}

fn can_be_spelled(name: &str) -> bool {
    let separates = |part: char| part == ',' || part.is_whitespace() || part.is_control();
    (1..=LONGEST_NAME).contains(&name.len()) && !name.contains(separates)
}
