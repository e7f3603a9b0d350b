//! Sturmian words, random words, and words that spell their own run lengths.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::Word;

/// The largest alphabet for which a random word uses the letters a to z. With a larger alphabet,
/// its letters are numbers.
const NAMED_LETTERS: u32 = 26;

impl Word {
    /// The first `length` letters of a standard Sturmian word. Its directive sequence `d` is
    /// `directive`, repeated for ever. The word is the limit of `s(k) = s(k−1)^d(k) · s(k−2)`, from
    /// `s(−1) = b` and `s(0) = a`. Panics if `directive` is empty or holds a 0.
    ///
    /// ```
    /// assert_eq!(abelian_periods::Word::sturmian(&[2, 1], 11).to_string(), "aabaaabaaab");
    /// ```
    pub fn sturmian(directive: &[usize], length: usize) -> Self {
        check_directive(directive);
        let mut older = vec![b'b'];
        let mut word = vec![b'a'];
        for &times in directive.iter().cycle() {
            if word.len() >= length {
                break;
            }
            let copies = std::iter::repeat_n(&word, times).chain([&older]);
            let longer = copies.flatten().copied().take(length).collect();
            older = std::mem::replace(&mut word, longer);
        }
        Self::from_bytes(&word[..length])
    }

    /// A uniformly random word over `sigma` letters: a, b, c, … or, past 26, the numbers from 0.
    /// A `seed` gives the same word on every platform and in every release. Panics if `sigma` is 0.
    pub fn random(sigma: u32, length: usize, seed: u64) -> Self {
        check_sigma(sigma);
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        // The high half of the product scales 64 random bits down to the alphabet.
        let draw = |_| ((u128::from(rng.next_u64()) * u128::from(sigma)) >> 64) as u32;
        let draws = (0..length).map(draw);
        if sigma > NAMED_LETTERS {
            return Self::from_letters(draws);
        }
        let names: Vec<String> = random_letters(sigma).collect();
        Self::over(&names, draws.collect())
    }
}

pub(super) fn check_directive(directive: &[usize]) {
    assert!(
        !directive.is_empty() && !directive.contains(&0),
        "a directive sequence has whole numbers from 1"
    );
}

pub(super) fn check_sigma(sigma: u32) {
    assert!(sigma > 0, "a random word needs at least one letter to draw from");
}

/// The letters from which a random word is drawn.
pub(super) fn random_letters(sigma: u32) -> impl Iterator<Item = String> {
    (0..sigma).map(move |number| {
        if sigma > NAMED_LETTERS {
            number.to_string()
        } else {
            char::from(b'a' + number as u8).to_string()
        }
    })
}

/// The first `length` letters of the word that spells the lengths of its own runs. A run here is
/// one digit repeated, and the runs use each of `digits` in turn. The digits `12` give the
/// Kolakoski word, 1 22 11 2 1 22….
pub(super) fn with_own_run_lengths(digits: &[u8], length: usize) -> Word {
    let mut word = Vec::new();
    for (run, &digit) in digits.iter().cycle().enumerate().take(length) {
        // Letter number `run` of the word gives the length of this run. At the very start that
        // letter is not written yet: it will be the first letter of this same run, which is
        // `digit`.
        let run_length = word.get(run).unwrap_or(&digit) - b'0';
        word.extend(std::iter::repeat_n(digit, run_length.into()));
    }
    Word::from_bytes(&word[..length])
}
