//! The fast engines. Both need O(n) memory, though a word has up to n²/4 periods.
//!
//! Neither stores a period. They keep *how many* periods each block length `p` has, and rebuild a
//! *row* (the heads that go with one `p`) when it is asked for. That makes a [`PeriodSet`].
//!
//! - [`OnlineList`] updates the counts letter by letter, in O(n) amortised time a letter.
//! - `scan` finds them from nothing, 64 or 512 heads to an instruction, on all cores.
//!
//! [`Repetitions`] applies the scan's kernel and tiles to the factors of a word.
//!
//! In this module a *cut* is a number of letters from the start of the word, from 0 to n.

mod anagrams;
mod band;
mod bits;
mod by_head;
mod bytes;
mod deducible;
mod ends;
mod full;
mod index;
mod kernel;
mod online;
mod prefixes;
mod profile;
mod repetitions;
mod row;
mod scan;
mod set;
mod stream;
#[cfg(test)]
mod tests;
mod thresholds;
mod tiles;
mod vectors;

pub use online::{Change, OnlineList};
pub use prefixes::{FactorPeriod, PrefixPeriods};
pub use profile::{Profile, ProfileRow};
pub use repetitions::{Powers, Repetitions, Run, RunFilter};
pub use set::PeriodSet;
pub(crate) use stream::stream;
