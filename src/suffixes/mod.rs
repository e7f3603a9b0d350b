//! Where each factor of a word first occurs, which tells exactly how many distinct ones there are.

mod previous_factors;
mod sorting;
#[cfg(test)]
mod tests;

pub(crate) use previous_factors::longest_previous_factors;
