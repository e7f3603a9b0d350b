//! Sturmian words and random words.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::Word;

impl Word {
    /// The first `length` letters of the standard Sturmian word whose directive sequence `d` is
    /// `directive`, again and again. That is the limit of `s(k) = s(k−1)^d(k) · s(k−2)`, from
    /// `s(−1) = b` and `s(0) = a`. Panics if `directive` is empty or holds a 0.
    ///
    /// ```
    /// assert_eq!(abelian_periods::Word::sturmian(&[2, 1], 11).to_string(), "aabaaabaaab");
    /// ```
    pub fn sturmian(directive: &[usize], length: usize) -> Self {
        assert!(
            !directive.is_empty() && !directive.contains(&0),
            "a directive sequence has whole numbers from 1"
        );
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
        assert!(sigma > 0, "a random word needs at least one letter to draw from");
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        // The high half of the product scales 64 random bits down to the alphabet.
        let draw = |_| ((u128::from(rng.next_u64()) * u128::from(sigma)) >> 64) as u32;
        let draws = (0..length).map(draw);
        if sigma > 26 {
            return Self::from_letters(draws);
        }
        let names: Vec<String> = ('a'..='z').take(sigma as usize).map(String::from).collect();
        Self::over(&names, draws.collect())
    }
}
