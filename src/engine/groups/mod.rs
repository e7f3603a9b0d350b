//! The periods of a word, grouped by the cut at which their last block ends.
//!
//! The periods of one group have the same tail, so one number says which of them it fits.
//!
//! - [`thresholds`] holds that number for each group. The on-line list lowers them at each letter.
//!   The scan makes them once, to learn which tails fit.
//! - [`one_block`] counts the periods with one block from the thresholds alone. Those are most of
//!   the periods of any word, and neither the list nor the scan ever tests one to count it.

mod one_block;
mod thresholds;

pub use thresholds::{Lowered, MOST_LANES, Thresholds};
