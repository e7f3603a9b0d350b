//! Which words a search visits, and which part of it one run does.

use super::measures::Measure;
use super::prefixes::{LONGEST, MOST_LETTERS};
use crate::{Equivalence, Letter};

const MOST_SHARDS: usize = 100_000;

/// Why there is no such search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// The size of the alphabet is out of range.
    #[error("a search takes from 1 to {MOST_LETTERS} letters, a to z")]
    Alphabet,
    /// The length is out of range.
    #[error("a search takes lengths from 1 to {LONGEST}")]
    Length,
    /// The number of shards is out of range.
    #[error("there can be from 1 to 100,000 shards")]
    Shards,
    /// The number of a shard is not from 1 to the number of shards, which is the field.
    #[error("the shards are numbered from 1 to {0}")]
    ShardNumber(usize),
}

/// All words of one length over a, b, c, …, or those that meet some restrictions.
///
/// ```
/// use abelian_periods::search::Search;
///
/// // No word of eight letters over three avoids Abelian squares.
/// let count = |length| Search::new(3, length).unwrap().avoid(2).words().count();
/// assert_eq!((count(7), count(8)), (18, 0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    pub(super) sigma: usize,
    pub(super) length: usize,
    pub(super) measure: Measure,
    pub(super) equivalence: Equivalence,
    /// The exponent of the powers that no word may hold.
    pub(super) avoid: Option<usize>,
    pub(super) balanced: bool,
    pub(super) all_letters: bool,
    pub(super) shard: Shard,
}

impl Search {
    /// The greatest length, which is 255.
    pub const LONGEST: usize = LONGEST;

    /// Every word of `length`, from 1 to 255, over `sigma` letters, from 1 to 26, measured by its
    /// number of periods.
    pub fn new(sigma: usize, length: usize) -> Result<Self, SearchError> {
        if !(1..=MOST_LETTERS).contains(&sigma) {
            return Err(SearchError::Alphabet);
        }
        if !(1..=LONGEST).contains(&length) {
            return Err(SearchError::Length);
        }
        Ok(Self {
            sigma,
            length,
            measure: Measure::default(),
            equivalence: Equivalence::ABELIAN,
            avoid: None,
            balanced: false,
            all_letters: false,
            shard: Shard::WHOLE,
        })
    }

    /// The length of its words.
    pub fn length(&self) -> usize {
        self.length
    }

    /// Measures this in each word.
    #[must_use]
    pub fn measure(self, measure: Measure) -> Self {
        Self { measure, ..self }
    }

    /// Takes runs, squares and the powers to avoid under this equivalence. Periods stay Abelian.
    ///
    /// The letters of an additive search are 0, 1, 2, …, with commas between them if there are over ten.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, search::Search};
    ///
    /// let square_free = Search::new(3, 8)?.equivalence(Equivalence::EQUAL).avoid(2);
    /// assert_eq!(square_free.words().count(), 78);
    /// # Ok::<(), abelian_periods::search::SearchError>(())
    /// ```
    #[must_use]
    pub fn equivalence(self, equivalence: Equivalence) -> Self {
        Self { equivalence, ..self }
    }

    /// Keeps the words with no power of `exponent` blocks. Panics if that is below 2.
    #[must_use]
    pub fn avoid(self, exponent: usize) -> Self {
        assert!(exponent >= 2, "a power has at least two blocks");
        Self { avoid: Some(exponent), ..self }
    }

    /// Whether to keep only the words in which factors of one length never differ by more than 1
    /// of a letter.
    #[must_use]
    pub fn balanced(self, balanced: bool) -> Self {
        Self { balanced, ..self }
    }

    /// Whether to keep only the words that use every letter.
    #[must_use]
    pub fn all_letters(self, all_letters: bool) -> Self {
        Self { all_letters, ..self }
    }

    /// Does only one part of the search. The histograms of all parts make up that of the whole, and
    /// so do their lists of words, but one part need not have the same words in both.
    ///
    /// ```
    /// use abelian_periods::search::{Histogram, Search, Shard};
    ///
    /// let search = Search::new(4, 10)?.avoid(2);
    /// let mut whole = Histogram::default();
    /// for number in 1..=3 {
    ///     whole.merge(search.shard(Shard::new(number, 3)?).histogram());
    /// }
    /// assert_eq!(whole, search.histogram());
    /// # Ok::<(), abelian_periods::search::SearchError>(())
    /// ```
    #[must_use]
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard, ..self }
    }

    /// The letters of a `word` that is spelled as its own are, numbered from 0. `None` if it has others.
    pub fn letters_of(&self, word: &str) -> Option<Vec<Letter>> {
        let from = |first: u8| word.bytes().map(move |byte| byte.wrapping_sub(first));
        let letters: Vec<u8> = if !self.equivalence.adds_letters() {
            from(b'a').collect()
        } else if self.sigma <= 10 {
            from(b'0').collect()
        } else {
            word.split(',').map(|number| number.parse().ok()).collect::<Option<_>>()?
        };
        if letters.iter().any(|&letter| usize::from(letter) >= self.sigma) {
            return None;
        }
        Some(letters.into_iter().map(Letter::from).collect())
    }

    /// One of its words as text, from `letters` that are numbered from 0.
    pub(super) fn spelled(&self, letters: &[u8]) -> String {
        if !self.equivalence.adds_letters() {
            return letters.iter().map(|letter| char::from(b'a' + letter)).collect();
        }
        if self.sigma <= 10 {
            return letters.iter().map(|letter| char::from(b'0' + letter)).collect();
        }
        letters.iter().map(u8::to_string).collect::<Vec<_>>().join(",")
    }
}

/// One of several parts of a search, which are of like size and share no word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    number: usize,
    pub(super) of: usize,
}

impl Shard {
    const WHOLE: Self = Self { number: 1, of: 1 };

    /// Part `number` of `of`, from 1. There may be up to 100,000.
    pub fn new(number: usize, of: usize) -> Result<Self, SearchError> {
        if !(1..=MOST_SHARDS).contains(&of) {
            return Err(SearchError::Shards);
        }
        if !(1..=of).contains(&number) {
            return Err(SearchError::ShardNumber(of));
        }
        Ok(Self { number, of })
    }

    /// Subtrees are dealt out in rounds. Each round starts at another shard, or one would always get
    /// the words with the same ending, whose subtrees are alike in size.
    pub(super) fn has(self, subtree: usize) -> bool {
        let round = (subtree / self.of) as u64;
        let of = self.of as u64;
        let start = round.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        (subtree as u64 + start) % of + 1 == self.number as u64
    }
}
