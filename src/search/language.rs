//! Which words a search visits.

use super::alphabet::Alphabet;
use super::error::SearchError;
use super::exponent::Exponent;
use super::shard::Shard;
use crate::{Equivalence, Letter};

/// The words over an alphabet, up to some length, that meet some restrictions.
///
/// They can be [counted](Self::counts), the [longest](Self::longest) can be found, and those of one
/// length can be [measured or listed](Self::search). All of that is done on all cores.
///
/// ```
/// use abelian_periods::{Equivalence, search::Language};
///
/// // Dejean: over three letters, powers of exponent 7/4 cannot be avoided.
/// let longest = Language::under(Equivalence::EQUAL, 3)?.avoid("7/4".parse()?)?.longest();
/// assert_eq!(longest.length, 38);
/// # Ok::<(), abelian_periods::search::SearchError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Language {
    pub(super) alphabet: Alphabet,
    pub(super) equivalence: Equivalence,
    pub(super) length: usize,
    pub(super) avoid: Option<Exponent>,
    pub(super) min_p: usize,
    pub(super) beginning: Vec<u8>,
    /// The p of each Abelian period that a word must have.
    pub(super) periods: Vec<usize>,
    pub(super) balanced: bool,
    pub(super) all_letters: bool,
    pub(super) shard: Shard,
}

impl Language {
    /// The greatest length, and the one that a new language has.
    pub const LONGEST: usize = 100_000;

    /// All words over the first `sigma` of a, b, c, …, z. Powers are the Abelian ones.
    pub fn new(sigma: usize) -> Result<Self, SearchError> {
        Self::under(Equivalence::ABELIAN, sigma)
    }

    /// As [`new`](Self::new), with powers, runs and squares under `equivalence`. Periods stay Abelian.
    /// Additive letters are 0, 1, 2, …
    pub fn under(equivalence: Equivalence, sigma: usize) -> Result<Self, SearchError> {
        Ok(Self::of(Alphabet::first(sigma, equivalence)?, equivalence))
    }

    /// As [`under`](Self::under), over these `letters`, which it sorts. Its words are spelled with
    /// commas if a letter has several characters, or if only some letters are digits.
    pub fn over(
        equivalence: Equivalence,
        letters: impl IntoIterator<Item: ToString>,
    ) -> Result<Self, SearchError> {
        let names = letters.into_iter().map(|letter| letter.to_string()).collect();
        Ok(Self::of(Alphabet::new(names, equivalence)?, equivalence))
    }

    fn of(alphabet: Alphabet, equivalence: Equivalence) -> Self {
        Self {
            alphabet,
            equivalence,
            length: Self::LONGEST,
            avoid: None,
            min_p: 1,
            beginning: Vec::new(),
            periods: Vec::new(),
            balanced: false,
            all_letters: false,
            shard: Shard::WHOLE,
        }
    }

    /// The letters of the language, in alphabetical order.
    pub fn letters(&self) -> &[String] {
        &self.alphabet.names
    }

    /// The place in [`letters`](Self::letters) of each letter of `word`, which must be spelled as
    /// the language's own words are.
    pub fn letters_of(&self, word: &str) -> Result<Vec<Letter>, SearchError> {
        Ok(self.alphabet.read(word)?.into_iter().map(Letter::from).collect())
    }

    /// Keeps the words of up to `length` letters.
    pub fn up_to(self, length: usize) -> Result<Self, SearchError> {
        if !(1..=Self::LONGEST).contains(&length) {
            return Err(SearchError::Length);
        }
        Ok(Self { length, ..self })
    }

    /// Keeps the words with no power of this `exponent`. Unless that is a whole number, the equivalence
    /// must be [`Equivalence::EQUAL`].
    pub fn avoid(self, exponent: Exponent) -> Result<Self, SearchError> {
        if exponent.blocks().is_none() && self.equivalence != Equivalence::EQUAL {
            return Err(SearchError::Fraction(exponent.to_string(), self.equivalence));
        }
        Ok(Self { avoid: Some(exponent), ..self })
    }

    /// Makes [`avoid`](Self::avoid) allow the powers whose blocks have fewer than `min_p` letters.
    pub fn min_p(self, min_p: usize) -> Result<Self, SearchError> {
        if min_p == 0 {
            return Err(SearchError::EmptyBlock);
        }
        Ok(Self { min_p, ..self })
    }

    /// Keeps the words that have this `prefix`, which is spelled as they are.
    pub fn begins(self, prefix: &str) -> Result<Self, SearchError> {
        Ok(Self { beginning: self.alphabet.read(prefix)?, ..self })
    }

    /// Keeps the words that have an Abelian period (h,`p`), for some h. It may be called for several.
    pub fn has_period(mut self, p: usize) -> Result<Self, SearchError> {
        if p == 0 {
            return Err(SearchError::EmptyBlock);
        }
        self.periods.push(p);
        Ok(self)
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

    /// Does only one part of whatever is then asked. The answers of all parts make up that of the whole,
    /// but one part need not have the same words in its counts as in its list.
    ///
    /// ```
    /// use abelian_periods::search::{Exponent, Histogram, Language, Shard};
    ///
    /// let square_free = Language::new(4)?.up_to(20)?.avoid(Exponent::SQUARE)?;
    /// let mut whole = Histogram::default();
    /// for number in 1..=3 {
    ///     whole.merge(square_free.clone().shard(Shard::new(number, 3)?).counts(1));
    /// }
    /// assert_eq!(whole, square_free.counts(1));
    /// # Ok::<(), abelian_periods::search::SearchError>(())
    /// ```
    #[must_use]
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard, ..self }
    }

    /// The *stem*, from which every walk starts: the given beginning without its last letter. That
    /// letter is left to the walk, so that the beginning itself is visited as a word.
    pub(super) fn stem(&self) -> &[u8] {
        &self.beginning[..self.beginning.len().saturating_sub(1)]
    }
}
