//! When two blocks are alike: equal, K-Abelian, Abelian or additive.
//!
//! Each equivalence is one file that implements the two traits of [`rule`], and [`equivalence`] is
//! the list of those files. Runs, powers, the profile and the search work through those traits.
//! They name a particular equivalence only to take a quicker way, or for what is classical by
//! nature.
//!
//! | Equivalence | Finds its squares with |
//! |---|---|
//! | [`abelian`] | the scan's kernel |
//! | [`additive`] | the scan's tiles, and a kernel of its own on sums |
//! | [`equal`] | [`periodic`], which looks at about every p-th letter |
//! | [`k_abelian`] | the scan's kernel, and then [`grams`] for the squares that pass it |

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
pub(super) use rule::Comparer;
pub use rule::EquivalenceError;
