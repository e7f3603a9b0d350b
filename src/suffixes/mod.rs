//! Exact answers that come from sorting the suffixes of a word: where each factor first occurs, how
//! many distinct factors there are, and how long a prefix two suffixes share.

mod extensions;
mod previous_factors;
mod sorting;
#[cfg(test)]
mod tests;

pub(crate) use extensions::Extensions;
pub(crate) use previous_factors::{count_factors, longest_previous_factors};
