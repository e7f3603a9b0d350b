//! Making words: by name, from a morphism, from a directive sequence, or at random. Also, how long
//! a prefix must be to have every factor of the infinite word.

mod coverage;
mod families;
mod infinite;
mod morphism;
mod morphism_error;
mod named;
mod proof;
mod rules;

pub use coverage::Coverage;
pub use infinite::InfiniteWord;
pub use morphism::Morphism;
pub use morphism_error::MorphismError;
pub use named::{NamedWord, UnknownName};
pub use proof::Unproven;
