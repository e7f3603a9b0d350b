//! Making words: by name, from a morphism, from a directive sequence, or at random.

mod families;
mod morphism;
mod morphism_error;
mod named;
mod rules;
mod spelling;

pub use morphism::Morphism;
pub use morphism_error::MorphismError;
pub use named::{NamedWord, UnknownName};
