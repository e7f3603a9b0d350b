//! Complexity, balance, classical periods and Abelian borders, length by length.
//!
//! Factor complexity, periods and borders take O(n) for all lengths together. Abelian complexity and
//! balance take one pass over the word for each length, which `windows` makes.

mod distinct;
mod query;
mod windows;

pub use query::{Profile, ProfileRow};
