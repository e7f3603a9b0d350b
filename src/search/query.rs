//! The words of one length, each with a measure.

use super::error::SearchError;
use super::language::Language;
use super::limits::LONGEST_MEASURED;
use super::measurer::Measurer;
use super::measures::Measure;
use crate::Word;

/// The words of a [`Language`] that have its greatest length, each with a value.
///
/// ```
/// use abelian_periods::search::{Exponent, Language};
///
/// // No word of eight letters over three avoids Abelian squares.
/// let square_free = Language::new(3)?.avoid(Exponent::SQUARE)?;
/// assert_eq!(square_free.clone().up_to(7)?.search(None)?.words().count(), 18);
/// assert_eq!(square_free.up_to(8)?.search(None)?.words().count(), 0);
/// # Ok::<(), abelian_periods::search::SearchError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Search {
    pub(super) language: Language,
    pub(super) measure: Option<Measure>,
}

impl Language {
    /// A search that takes `measure` of the language's words of the greatest length. With `None`,
    /// every value is 0, and the words may be longer than [`Search::LONGEST`].
    pub fn search(self, measure: impl Into<Option<Measure>>) -> Result<Search, SearchError> {
        let measure = measure.into();
        if measure.is_some() && self.length > LONGEST_MEASURED {
            return Err(SearchError::MeasuredLength);
        }
        Ok(Search { language: self, measure })
    }
}

impl Search {
    /// The greatest length of a word that is measured, which is 255.
    pub const LONGEST: usize = LONGEST_MEASURED;

    /// The length of the words that are searched.
    pub fn length(&self) -> usize {
        self.language.length
    }

    /// The language whose words are searched.
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// The value of the word with these `letters`, which may be any word over the search's
    /// alphabet.
    pub fn value_of<'a>(
        &self,
        letters: impl IntoIterator<Item = &'a str>,
    ) -> Result<usize, SearchError> {
        let letters = letters.into_iter().map(|letter| self.language.alphabet.number_of(letter));
        let letters = letters.collect::<Result<Vec<u8>, _>>()?;
        let search = self.language.clone().up_to(letters.len())?.search(self.measure)?;
        let mut measurer = Measurer::new(&search.language, search.measure);
        measurer.go_to(&letters);
        Ok(measurer.value())
    }
}

impl Measure {
    /// The value of this measure, under the Abelian equivalence, for one word, which must be within
    /// the limits of a [`Search`].
    pub fn of(self, word: &Word) -> Result<usize, SearchError> {
        let search = Language::new(word.alphabet().len())?.up_to(word.len())?.search(self)?;
        let names = search.language.letters();
        search.value_of(word.letters().iter().map(|&letter| names[letter as usize].as_str()))
    }
}
