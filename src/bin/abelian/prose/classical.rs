//! Why a number is no classical period.

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};

use super::numbers::counted;
use super::visible::excerpt;

/// `w[3] = a`, for the index 2.
pub fn letter_at(word: &Word, index: usize) -> String {
    format!("w[{}] = {}", index + 1, excerpt(word, index..index + 1, 14))
}

/// The first index whose letter does not come again `p` places later.
pub fn first_mismatch(word: &Word, p: usize) -> Option<usize> {
    let letters = word.letters();
    letters.iter().zip(letters.iter().skip(p)).position(|(letter, later)| letter != later)
}

/// An error says why `p`, which is not 0, is no classical period.
pub fn period_verdict(word: &Word, p: usize) -> Result<()> {
    let has = counted(word.len(), "letter");
    ensure!(p <= word.len(), "{p} is not a classical period: the word has only {has}");
    if let Some(index) = first_mismatch(word, p) {
        let [first, second] = [index, index + p].map(|index| letter_at(word, index));
        bail!("{p} is not a classical period: {first}, but {second}");
    }
    Ok(())
}
