//! When two blocks are alike: equal, K-Abelian, Abelian or additive.
//!
//! Runs, powers, the profile and the search know only the two traits of `rule`. Each equivalence is
//! one file that implements them, and `equivalence` is the list of those.

mod abelian;
mod additive;
mod equal;
mod equivalence;
mod grams;
mod k_abelian;
mod periodic;
mod rule;

pub use equivalence::Equivalence;
pub(super) use periodic::Periodic;
pub use rule::EquivalenceError;
pub(super) use rule::{Comparer, RunKind};
