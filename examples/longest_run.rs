//! The longest Abelian run of a word, with its blocks set apart.
//!
//! `cargo run --example longest_run`

use std::error::Error;

use abelian_periods::{Factorization, Word};

fn main() -> Result<(), Box<dyn Error>> {
    let word = Word::named("dekking", 60)?;
    let longest = word.runs().max_by_key(|run| run.length).ok_or("the word has no run")?;
    println!(
        "{} letters from index {}, with the period {}",
        longest.length, longest.start, longest.period
    );

    let run = word.factor(longest.range());
    for piece in Factorization::new(&run, longest.period)?.pieces() {
        println!("{:?}: {}", piece.role, run.factor(piece.range));
    }
    Ok(())
}
