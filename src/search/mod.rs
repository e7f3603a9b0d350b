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
//! those of one length. Both walk the tree of words, and leave a branch as soon as it breaks a restriction.
//! Unless letters are added or a beginning is given, renaming them changes nothing, and a count then visits
//! only the alphabetically first word of each class, and weights it.

mod alphabet;
mod blocks;
mod classes;
mod counts;
mod error;
mod exponent;
mod forecast;
mod histogram;
mod language;
mod limits;
mod list;
mod longest;
mod measures;
mod path;
mod periods;
mod prefixes;
mod query;
mod shard;
mod squares;
mod surveyor;
mod trail;
mod tree;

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
