//! When two blocks are alike: equal, K-Abelian, Abelian or additive.
//!
//! Runs, powers, the profile and the search know only the two traits of [`rule`]. Each equivalence is
//! one file that implements them, and [`equivalence`] is the list of those files.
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
