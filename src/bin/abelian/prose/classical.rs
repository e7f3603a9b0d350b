//! Classical periods and borders, in a sentence each.

use abelian_periods::{Borders, Word};
use anyhow::{Result, bail, ensure};

use super::numbers::counted;
use super::reasons::factor;
use super::visible::excerpt;

/// `w[3] = a`, for the index 2.
pub fn letter_at(word: &Word, index: usize) -> String {
    format!("w[{}] = {}", index + 1, excerpt(word, index..index + 1, 14))
}

/// The first index whose letter does not come again `p` places later.
pub fn first_mismatch(word: &Word, p: usize) -> Option<usize> {
    let letters = word.letters();
    // Comparing whole slices is many times faster, and a true period is checked on every frame.
    if letters.starts_with(letters.get(p..)?) {
        return None;
    }
    letters.iter().zip(letters.iter().skip(p)).position(|(letter, later)| letter != later)
}

/// An error says why `p`, which is not 0, is no classical period.
pub fn period_verdict(word: &Word, p: usize) -> Result<()> {
    let has = counted(word.len(), "letter");
    ensure!(p <= word.len(), "{p} is not a classical period: the word has only {has}");
    if let Some(index) = first_mismatch(word, p) {
        bail!(why_no_period(word, p, index));
    }
    Ok(())
}

/// Says that `p` is no classical period, since the letter at `index` differs from that `p` later.
pub fn why_no_period(word: &Word, p: usize, index: usize) -> String {
    let [first, second] = [index, index + p].map(|index| letter_at(word, index));
    format!("{p} is not a classical period: {first}, but {second}")
}

/// Which letter killed the classical period `p`. `None` if the word has that period.
pub fn cause_of_death(word: &Word, p: usize) -> Option<String> {
    if p > word.len() {
        let has = counted(word.len(), "letter");
        return Some(format!("{p} is no period here: the word has only {has}."));
    }
    let index = first_mismatch(word, p)?;
    let earlier = excerpt(word, index..index + 1, 14);
    Some(format!("{p} died at {}: w[{}] is {earlier}.", letter_at(word, index + p), index + 1))
}

/// The border that goes with the classical period `p`.
pub fn about_border(word: &Word, p: usize) -> String {
    let n = word.len();
    if p == n {
        return format!("A shift by {n} leaves no letters to compare, so its border is empty.");
    }
    let letters = counted(n - p, "letter");
    format!(
        "The word begins and ends with {}, a border of {n} − {p} = {letters}.",
        factor(word, 0..n - p)
    )
}

/// Why `B[i]`, the entry of the border array for the first `i` letters, is what it is.
pub fn about_b(word: &Word, borders: &Borders, i: usize) -> String {
    match borders.longest(i) {
        0 => format!("No shorter word both begins and ends w[1..{i}], so B[{i}] = 0."),
        b => format!("B[{i}] = {b}: the longest border of w[1..{i}] is {}.", factor(word, 0..b)),
    }
}

/// What `B[i]` says of the periods of the first `i` letters.
pub fn about_least_period(borders: &Borders, i: usize) -> String {
    let b = borders.longest(i);
    format!("The least period is {i} − {b} = {}.", i - b)
}

/// The shortest word of which `word`, which is not empty, is a power.
pub fn about_root(word: &Word, borders: &Borders) -> String {
    let n = word.len();
    let least = n - borders.longest(n);
    if least < n && n.is_multiple_of(least) {
        format!("primitive root: {}, {} times", factor(word, 0..least), n / least)
    } else {
        "primitive root: the word itself".to_owned()
    }
}
