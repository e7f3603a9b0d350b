//! The paper's five algorithms, one to a file, with its misprints corrected.
//!
//! | File | Finds | Time | Space |
//! |---|---|---|---|
//! | `brute` | the periods of the word | O(n²σ) | O(nσ) |
//! | `select` | the periods of the word, skipping what M and G rule out | O(n²σ) | O(nσ) |
//! | `array` | the periods of every prefix, in the table T | Θ(n³σ) | Θ(n²) |
//! | `list` | the periods of every prefix, keeping the living ones | O(n³σ) | O(n²) |
//! | `heap` | the periods of every prefix, one heap per tail length | O(n³σ log n) | O(n²) |
//!
//! These algorithms are here to be read, traced and timed. If only the answers are wanted,
//! `Algorithm::Auto` is far quicker.

mod array;
mod batches;
mod bounds;
mod brute;
mod choice;
mod heap;
mod list;
mod observer;
mod parikh;
mod select;
mod select_index;
mod sieve;
mod steps;
mod table;
pub mod trace;

pub use bounds::Bounds;
pub use choice::{Algorithm, Error};
pub use select_index::SelectIndex;
pub use table::Table;
