//! Counting, measuring and listing all words that meet some restrictions.
//!
//! ```
//! use abelian_periods::search::{Language, Measure};
//!
//! // Which word of 16 letters, with both an a and a b, has the most periods?
//! let words = Language::new(2)?.up_to(16)?.all_letters(true);
//! let histogram = words.search(Measure::Periods)?.histogram();
//! let (most, bar) = histogram.bars().last_key_value().unwrap();
//! assert_eq!((*most, bar.first_word.as_str()), (61, "aabbababababaabb"));
//! # Ok::<(), abelian_periods::search::SearchError>(())
//! ```
//!
//! A [`Language`] says which words are meant, counts them and finds the longest. A [`Search`] measures
//! those of one length. Both walk the tree of words, and leave a branch as soon as it breaks a
//! restriction.
//!
//! Usually, renaming the letters of a word changes nothing that is asked. A count then visits only the
//! alphabetically first of all its renamings, and multiplies. That is not so if letters are added up,
//! or if a beginning is given.

// What is asked:     language, query, with alphabet, exponent, shard and limits.
// The walk:          tree, and path, which says what letters may come next.
// Its four uses:     counts, longest, histogram and list. The first three add up in word_counts.
//                    forecast times a short walk, to say how long the whole will take.
// Measuring a word:  measuring_walk calls measurer, which takes a method from the table in measures.
//                    The methods are in periods and squares. They read a short_word, through blocks.

mod alphabet;
mod blocks;
mod counts;
mod error;
mod exponent;
mod forecast;
mod histogram;
mod language;
mod limits;
mod list;
mod longest;
mod measurer;
mod measures;
mod measuring_walk;
mod path;
mod periods;
mod query;
mod shard;
mod short_word;
mod squares;
mod tree;
mod word_counts;

pub use error::SearchError;
pub use exponent::Exponent;
pub use forecast::Forecast;
pub use histogram::{Bar, Histogram};
pub use language::Language;
pub use list::Measured;
pub use longest::Longest;
pub use measures::Measure;
pub use num_bigint::BigUint;
pub use query::Search;
pub use shard::Shard;
