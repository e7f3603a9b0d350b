//! Checks the suffix array, and the tables made from it, against their definitions.

use super::sorting::suffix_array;
use super::{Extensions, longest_previous_factors};
use crate::{Letter, NamedWord, Word};

fn check(letters: &[Letter], sigma: usize) {
    let mut sorted: Vec<u32> = (0..letters.len() as u32).collect();
    sorted.sort_by_key(|&start| &letters[start as usize..]);
    assert_eq!(suffix_array(letters, sigma), sorted, "{letters:?}");

    let shared = |one: usize, other: usize| {
        letters[one..].iter().zip(&letters[other..]).take_while(|(a, b)| a == b).count() as u32
    };
    let longest = |start: usize| (0..start).map(|earlier| shared(start, earlier)).max();
    let expected: Vec<u32> = (0..letters.len()).map(|start| longest(start).unwrap_or(0)).collect();
    assert_eq!(longest_previous_factors(letters), expected, "{letters:?}");

    let extensions = Extensions::new(letters);
    for other in (0..letters.len()).step_by(letters.len() / 50 + 1) {
        for one in 0..other {
            assert_eq!(extensions.common_length(one, other), shared(one, other) as usize);
        }
    }
}

#[test]
fn all_short_words() {
    for (sigma, longest) in [(1u32, 5), (2, 14), (3, 9), (4, 7)] {
        for length in 0..=longest {
            for number in 0..sigma.pow(length) {
                let digits = (0..length).map(|place| number / sigma.pow(place) % sigma);
                check(&digits.collect::<Vec<_>>(), sigma as usize);
            }
        }
    }
}

#[test]
fn words_that_recurse_deeply_and_alphabets_on_both_sides_of_a_byte() {
    let named = NamedWord::ALL.iter().map(|named| Word::named(named.name, 1500).unwrap());
    let random = [2, 4, 26, 5000].map(|sigma| Word::random(sigma, 1500, 1));
    let cycles = [2, 256, 257].map(|sigma| Word::from_letters((0..1000).map(|at| at % sigma)));
    for word in named.chain(random).chain(cycles) {
        check(word.letters(), word.alphabet().len());
    }
}
