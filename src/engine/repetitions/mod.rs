//! What repeats inside a word: runs and powers.
//!
//! All of it comes from the *squares* of one block length `p`: the cuts after which stand two alike
//! blocks of `p` letters. The equivalence's [`Comparer`](super::alike::Comparer) finds them.
//! Squares that are `p` apart share a block, and their blocks form a *chain*. Any k blocks in a row
//! of a chain are a k-th power, and a whole chain is a run. Under the Abelian equivalence, a chain
//! also takes the head and the tail that fit, and is then an anchored run.
//!
//! [`query`] is the public face. It has [`finder`] go through the rows, in the order that [`schedule`]
//! plans. Each row's [`squares`] then become [`runs`] or [`powers`].

mod finder;
mod powers;
mod query;
mod runs;
mod schedule;
mod squares;

pub use powers::Powers;
pub use query::Repetitions;
pub use runs::{Run, RunFilter};
