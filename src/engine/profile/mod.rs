//! Complexity, balance, classical periods and Abelian borders, length by length.
//!
//! Factor complexity, periods and borders take O(n) for all lengths together. Abelian complexity and
//! balance take one pass over the word for each length, which [`windows`] makes. If
//! a length has very many Parikh vectors, [`distinct`] counts them. [`query`] is the public face.

mod distinct;
mod query;
mod windows;

pub use query::{Profile, ProfileRow};
