//! What sorting the suffixes of a word tells exactly: where each factor first occurs, how many distinct
//! ones there are, and how far two suffixes agree.

mod extensions;
mod previous_factors;
mod sorting;
#[cfg(test)]
mod tests;

pub(crate) use extensions::Extensions;
pub(crate) use previous_factors::{count_factors, longest_previous_factors};
