//! The list of equivalences, and what can be asked of each.

use std::fmt;
use std::mem::discriminant;
use std::ops::Range;
use std::str::FromStr;

use super::abelian::Abelian;
use super::additive::Additive;
use super::equal::Equal;
use super::k_abelian::KAbelian;
use super::rule::{EquivalenceError, Rule};
use crate::Word;

/// When two blocks of one length are alike, for runs, powers and complexity. Periods are always Abelian.
///
/// | Name | Two blocks are alike if |
/// |---|---|
/// | `equal` | they are the same word |
/// | `2-abelian`, `3-abelian`, … | each word of up to so many letters occurs as often in both |
/// | `abelian`, the default | they are anagrams |
/// | `additive` | their letters, which must be integers, have the same sum |
///
/// Each row implies those below it.
///
/// ```
/// use abelian_periods::{Repetitions, Word};
///
/// let word = Word::new("0110312");
/// let squares = |name: &str| -> Result<u64, abelian_periods::EquivalenceError> {
///     let inside = Repetitions::under(name.parse()?, &word)?;
///     Ok(inside.iter_powers(2, 1..=3).map(|squares| squares.occurrences).sum())
/// };
/// assert_eq!(squares("equal"), Ok(1)); // 1·1
/// assert_eq!(squares("abelian"), Ok(2)); // and 01·10
/// assert_eq!(squares("additive"), Ok(3)); // and 03·12
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Equivalence(Kind);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Equal,
    KAbelian(KAbelian),
    Abelian,
    Additive,
}

impl Equivalence {
    /// Blocks are alike if they are the same word, which is the classical notion.
    pub const EQUAL: Self = Self(Kind::Equal);
    /// Blocks are alike if they are anagrams.
    pub const ABELIAN: Self = Self(Kind::Abelian);
    /// Blocks are alike if their letters have the same sum.
    pub const ADDITIVE: Self = Self(Kind::Additive);

    /// One of each kind, from the loosest to the strictest. Names are read by this list too.
    const KINDS: [Self; 4] = [Self::ADDITIVE, Self::ABELIAN, Self::k_abelian(2), Self::EQUAL];

    /// Blocks are alike if each word of up to `k` letters occurs as often in both. For 1, that is
    /// [`ABELIAN`](Self::ABELIAN). Panics if `k` is 0.
    pub const fn k_abelian(k: usize) -> Self {
        assert!(k > 0, "K-Abelian equivalence counts factors of at least one letter");
        if k == 1 { Self::ABELIAN } else { Self(Kind::KAbelian(KAbelian { k })) }
    }

    /// The definition, with what only the engine and the search may ask.
    pub(crate) fn rule(&self) -> &dyn Rule {
        match &self.0 {
            Kind::Equal => &Equal,
            Kind::KAbelian(rule) => rule,
            Kind::Abelian => &Abelian,
            Kind::Additive => &Additive,
        }
    }

    /// The next stricter kind, for going through them in turn. After the strictest comes the loosest.
    ///
    /// ```
    /// use abelian_periods::Equivalence;
    ///
    /// assert_eq!(Equivalence::ABELIAN.next(), Equivalence::k_abelian(2));
    /// assert_eq!(Equivalence::k_abelian(5).next(), Equivalence::EQUAL);
    /// ```
    #[must_use]
    pub fn next(self) -> Self {
        let is_own_kind = |listed: &Self| discriminant(&listed.0) == discriminant(&self.0);
        let place = Self::KINDS.iter().position(is_own_kind).expect("every kind is listed");
        Self::KINDS[(place + 1) % Self::KINDS.len()]
    }

    /// What the squares of this equivalence are called: "classical", "2-Abelian", "Abelian" or
    /// "additive".
    pub fn adjective(self) -> String {
        self.rule().adjective()
    }

    /// What alike blocks have in common, such as "sum", to follow the words "the same".
    pub fn shared(self) -> String {
        self.rule().shared()
    }

    /// Whether this equivalence can compare the blocks of `word`.
    pub fn check(self, word: &Word) -> Result<(), EquivalenceError> {
        if self.adds_letters() { self.rule().weights(word.alphabet()).map(drop) } else { Ok(()) }
    }

    /// The named numbers that a `block` of `word` shares with all that are like it: its sum, or the
    /// count of each letter or each factor of K letters. Equal blocks need none. Panics if the block
    /// leaves the word.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, Word};
    ///
    /// let pairs = Equivalence::k_abelian(2).tally(&Word::new("abab"), 0..4)?;
    /// assert_eq!(pairs, [("ab".to_owned(), 2), ("ba".to_owned(), 1)]);
    /// # Ok::<(), abelian_periods::EquivalenceError>(())
    /// ```
    pub fn tally(
        self,
        word: &Word,
        block: Range<usize>,
    ) -> Result<Vec<(String, i128)>, EquivalenceError> {
        self.check(word)?;
        Ok(self.rule().tally(word, block))
    }

    /// What tells two `blocks` of `word` apart, in English, or `None` if they are alike. Panics if a
    /// block leaves the word, or if their lengths differ.
    ///
    /// ```
    /// use abelian_periods::{Equivalence, Word};
    ///
    /// let word = Word::new("0312");
    /// let why = Equivalence::ABELIAN.why_unlike(&word, [0..2, 2..4])?;
    /// assert_eq!(why.unwrap(), "of 0, the first has one and the second none");
    /// assert_eq!(Equivalence::ADDITIVE.why_unlike(&word, [0..2, 2..4])?, None);
    /// # Ok::<(), abelian_periods::EquivalenceError>(())
    /// ```
    pub fn why_unlike(
        self,
        word: &Word,
        blocks: [Range<usize>; 2],
    ) -> Result<Option<String>, EquivalenceError> {
        assert_eq!(blocks[0].len(), blocks[1].len(), "only blocks of one length are compared");
        self.check(word)?;
        Ok(self.rule().why_unlike(word, blocks))
    }

    /// Whether this equivalence adds up the values of the letters. If it does not, alike blocks are
    /// anagrams, and renaming the letters changes nothing.
    pub fn adds_letters(self) -> bool {
        self.rule().adds_letters()
    }

    /// Whether this equivalence defines when a head fits in a block. Only then are there periods
    /// `(h,p)`, and only then can a [`Run`](crate::Run) have a head.
    pub fn has_heads(self) -> bool {
        self.rule().has_heads()
    }

    /// Whether a [`Run`](crate::Run) can go on past its last whole block.
    pub fn has_tails(self) -> bool {
        self.rule().has_tails()
    }
}

impl Default for Equivalence {
    fn default() -> Self {
        Self::ABELIAN
    }
}

impl FromStr for Equivalence {
    type Err = EquivalenceError;

    fn from_str(text: &str) -> Result<Self, EquivalenceError> {
        let name = text.trim().to_ascii_lowercase();
        if let Some(number) = name.strip_suffix("-abelian")
            && let Ok(k @ 1..) = number.parse()
        {
            return Ok(Self::k_abelian(k));
        }
        let named = Self::KINDS.into_iter().find(|kind| kind.rule().name() == name);
        named.ok_or_else(|| EquivalenceError::Unknown(text.to_owned()))
    }
}

impl fmt::Display for Equivalence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.rule().name())
    }
}

impl fmt::Debug for Equivalence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Equivalence({self})")
    }
}
