//! Measuring every word of one length, by a walk over the tree of words.
//!
//! Renaming letters changes no measure, so a histogram visits only the alphabetically first word
//! of each class, and weights it.

mod forecast;
mod histogram;
mod list;
mod measures;
mod periods;
mod query;
#[cfg(test)]
mod tests;
mod trail;
mod tree;

pub use forecast::Forecast;
pub use histogram::{Bar, Histogram, histogram};
pub use list::list;
pub use measures::Measure;
pub use query::{LONGEST, Query, Shard};
pub use tree::Visit;
