//! Measuring every word of one length.
//!
//! ```
//! use abelian_periods::search::Search;
//!
//! // Which word of 16 letters, with both an a and a b, has the most periods?
//! let histogram = Search::new(2, 16)?.all_letters(true).histogram();
//! let (most, bar) = histogram.bars().last_key_value().unwrap();
//! assert_eq!((*most, bar.first_word.as_str()), (61, "aabbababababaabb"));
//! # Ok::<(), abelian_periods::search::SearchError>(())
//! ```
//!
//! A search walks the tree of words, and updates its measure letter by letter. Renaming letters
//! changes no measure but the additive ones, so a histogram otherwise visits only the alphabetically
//! first word of each class, and weights it.

mod blocks;
mod forecast;
mod histogram;
mod list;
mod measures;
mod periods;
mod prefixes;
mod query;
mod squares;
#[cfg(test)]
mod tests;
mod trail;
mod tree;

pub use forecast::Forecast;
pub use histogram::{Bar, Histogram};
pub use list::Measured;
pub use measures::Measure;
pub use num_bigint::BigUint;
pub use query::{Search, SearchError, Shard};
