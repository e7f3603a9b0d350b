//! The paper's on-line list: the periods of a word that changes a letter at a time.
//!
//! Start at [`list`]. At each letter it lowers the [thresholds](super::groups), which settles the
//! periods with one block, and then has these files do the rest:
//!
//! | File | Job |
//! |---|---|
//! | [`nontrivial`] | counts the periods with two or more blocks, as they gain a block or die |
//! | [`suspects`] | picks the few groups in which such a period can have died |
//! | [`smallest`] | finds the smallest period, from what it was a letter before |
//! | [`numbering`] | finds how much of the word an edit has left as it was |
//!
//! When the whole word is known beforehand, there are quicker ways to go through its prefixes:
//!
//! | File | Used for |
//! |---|---|
//! | [`prefixes`] | the counts of every prefix, with a list for each core |
//! | [`lifetimes`] | the non-trivial periods among those in a regular word, where the scan beats the list |
//! | [`factors`] | the smallest period of every factor, which needs the thresholds but no counts |

mod factors;
mod lifetimes;
mod list;
mod nontrivial;
mod numbering;
mod prefixes;
mod smallest;
mod suspects;
#[cfg(test)]
mod tests;

pub use factors::FactorPeriod;
pub use list::{Change, OnlineList};
pub use prefixes::PrefixPeriods;
