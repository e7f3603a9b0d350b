//! The most distinct Abelian squares in a binary word of each length, which is OEIS A262249.
//!
//! `cargo run --example most_squares`

use abelian_periods::search::{Language, Measure, SearchError};

const PUBLISHED: [usize; 12] = [0, 1, 1, 2, 3, 4, 5, 7, 9, 11, 13, 15];

fn main() -> Result<(), SearchError> {
    for (length, published) in (1..).zip(PUBLISHED) {
        let binary_words = Language::new(2)?.up_to(length)?;
        let histogram = binary_words.search(Measure::DistinctSquares)?.histogram();
        let (&most, bar) = histogram.bars().last_key_value().expect("there are words");
        assert_eq!(most, published);
        println!(
            "{length:2} letters: {most:2} squares, in {} words such as {}",
            bar.words, bar.first_word
        );
    }
    Ok(())
}
