//! The smallest Abelian period of any factor of the Fibonacci word is a Fibonacci number. This checks
//! that on a prefix, and shows what another morphism gives.
//!
//! `cargo run --example smallest_periods`

use std::collections::BTreeSet;

use abelian_periods::{Morphism, MorphismError};

fn smallest_periods(rules: &str) -> Result<BTreeSet<usize>, MorphismError> {
    let word = rules.parse::<Morphism>()?.fixed_point(300)?;
    Ok(word.factor_periods().map(|factor| factor.smallest.p).collect())
}

fn main() -> Result<(), MorphismError> {
    let fibonacci = smallest_periods("a->ab, b->a")?;
    assert_eq!(fibonacci, BTreeSet::from([1, 2, 3, 5, 8, 13]));
    println!("Fibonacci:  {fibonacci:?}");
    println!("Thue–Morse: {:?}", smallest_periods("a->ab, b->ba")?);
    Ok(())
}
