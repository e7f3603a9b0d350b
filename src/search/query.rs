//! Which words a search visits, and which part of it one run does.

use super::measures::Measure;
use super::prefixes::{LONGEST, MOST_LETTERS};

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

    /// Keeps the words with no Abelian power of `exponent` blocks. Panics if that is below 2.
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
