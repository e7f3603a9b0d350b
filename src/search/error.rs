//! Why a search is refused.

use super::limits::{LONGEST_MEASURED, LONGEST_NAME, MOST_LETTERS};
use crate::{Equivalence, EquivalenceError};

/// Why there is no such search.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// The size of the alphabet is out of range.
    #[error("a search takes from 1 to {MOST_LETTERS} letters")]
    Alphabet,
    /// This text cannot be the name of a letter.
    #[error(
        "“{0}” cannot be a letter: one has from 1 to {LONGEST_NAME} bytes, and no space or comma"
    )]
    BadLetter(String),
    /// These two letters have one name or, if they are added, one value.
    #[error("the alphabet has one letter twice, as “{0}” and “{1}”")]
    RepeatedLetter(String, String),
    /// A word has this letter, and the alphabet does not.
    #[error("“{letter}” is not in the alphabet, which is {alphabet}")]
    ForeignLetter {
        /// The letter of the word.
        letter: String,
        /// The alphabet, with commas.
        alphabet: String,
    },
    /// The equivalence cannot compare these letters.
    #[error(transparent)]
    Equivalence(#[from] EquivalenceError),
    /// The length is out of range.
    #[error("a search takes lengths from 1 to 100,000")]
    Length,
    /// The words are too long to be measured.
    #[error(
        "a search measures words of 1 to {LONGEST_MEASURED} letters; with no measure, it goes to 100,000"
    )]
    MeasuredLength,
    /// This text is no [`Exponent`](super::Exponent).
    #[error(
        "“{0}” is no exponent: write a number of blocks, a fraction such as 7/4, or 2+ for any above 2"
    )]
    NoExponent(String),
    /// Every word has a power of this exponent.
    #[error("an exponent must be at least 2, which avoids squares, or a fraction above 1")]
    SmallExponent,
    /// Only equal blocks have fractional powers.
    #[error(
        "the exponent {0} needs the equivalence equal: for {1}, it is not agreed what a part of a block is"
    )]
    Fraction(String, Equivalence),
    /// A block or a period has no letters.
    #[error("a block has at least one letter, so p cannot be 0")]
    EmptyBlock,
    /// The number of shards is out of range.
    #[error("there can be from 1 to 100,000 shards")]
    Shards,
    /// The number of a shard is not from 1 to the number of shards, which is the field.
    #[error("the shards are numbered from 1 to {0}")]
    ShardNumber(usize),
}
