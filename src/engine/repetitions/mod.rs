//! What repeats inside a word: runs and powers.
//!
//! All of it comes from the *squares* of one block length `p`: the cuts after which stand two
//! anagrams of `p` letters. That is the scan's two-block test, so its kernel and its tiles serve.
//! Squares `p` apart form a *chain*. A chain of k − 1 is a k-th power, and a maximal chain, with
//! the head and tail that fit, is an anchored run.

mod finder;
mod powers;
mod query;
mod runs;
mod schedule;
mod squares;

pub use powers::Powers;
pub use query::Repetitions;
pub use runs::{Run, RunFilter};
