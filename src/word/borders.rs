//! Borders and classical periods, from Morris and Pratt's table. O(n) time and space.
//!
//! A border of a word, less its last letter, is a border of the word less its last letter. So the
//! longest border of each prefix is found by trying to extend those of the prefix before, from the
//! longest down. A border grows by at most one letter a step and shrinks with each failed try, so
//! there are fewer than 2n tries in all.

use super::{Letter, Word};

/// The border array: the length of the longest border of each prefix of a word.
///
/// A *border* is a shorter word that both begins and ends a word. A word of n letters has a border
/// of n − p letters exactly if it has the classical period p.
///
/// ```
/// use abelian_periods::{Borders, Word};
///
/// let borders = Borders::new(&Word::new("abaababa"));
/// assert_eq!(borders.longest(8), 3); // aba
/// assert!(borders.periods(8).eq([5, 7, 8]));
/// assert!(borders.periods(6).eq([3, 5, 6])); // those of abaaba
/// ```
#[derive(Clone, Debug)]
pub struct Borders {
    /// An entry for each prefix, from the empty one on.
    longest: Vec<u32>,
}

impl Borders {
    /// The border array of `word`. O(n).
    pub fn new(word: &Word) -> Self {
        Self::of_letters(word.letters())
    }

    pub(crate) fn of_letters(letters: &[Letter]) -> Self {
        let mut longest = vec![0u32; letters.len() + 1];
        let mut border = 0;
        for (index, &letter) in letters.iter().enumerate().skip(1) {
            while border > 0 && letters[border] != letter {
                border = longest[border] as usize;
            }
            if letters[border] == letter {
                border += 1;
            }
            longest[index + 1] = border as u32;
        }
        Self { longest }
    }

    /// The length of the longest border of the first `prefix` letters, or 0 if they have none.
    ///
    /// Panics if `prefix` exceeds the length of the word.
    pub fn longest(&self, prefix: usize) -> usize {
        self.longest[prefix] as usize
    }

    /// The classical periods of the first `prefix` letters, from the least up to `prefix` itself.
    ///
    /// Panics if `prefix` exceeds the length of the word.
    pub fn periods(&self, prefix: usize) -> impl Iterator<Item = usize> {
        // The next shorter border of a word is the longest border of its border.
        let shorter = |&length: &usize| (length > 0).then(|| self.longest(length));
        std::iter::successors(shorter(&prefix), shorter).map(move |border| prefix - border)
    }
}

impl Word {
    /// Each `p` such that every letter comes again `p` places later, from the least up to n. O(n).
    ///
    /// ```
    /// assert_eq!(abelian_periods::Word::new("abaababa").classical_periods(), [5, 7, 8]);
    /// ```
    pub fn classical_periods(&self) -> Vec<usize> {
        Borders::new(self).periods(self.len()).collect()
    }
}
