//! How far a word with two periods is from the length at which they force a third.

use abelian_periods::Word;
use num_integer::Integer;

use super::classical::first_mismatch;
use super::numbers::counted;

/// Fine and Wilf's theorem, for a word that has the different classical periods `p` and `q`.
pub fn of_classical(word: &Word, p: usize, q: usize) -> String {
    let (p, q) = (p.min(q), p.max(q));
    let divisor = p.gcd(&q);
    if divisor == p {
        return format!("{p} divides {q}, so Fine and Wilf's theorem has nothing to add.");
    }
    let bound = p + q - divisor;
    format!(
        "Fine and Wilf: with {p} + {q} − {divisor} = {bound} letters or more, the periods {p} and \
         {q} force the period {divisor}. {}",
        standing(word, bound as u64, divisor)
    )
}

/// Constantinescu and Ilie's theorem, for a word that has two Abelian periods with blocks of `p` and
/// `q` letters.
pub fn of_abelian(word: &Word, p: usize, q: usize) -> String {
    let (p, q) = (p.min(q), p.max(q));
    let divisor = p.gcd(&q);
    if divisor > 1 {
        return format!(
            "Both are Abelian periods. The lengths of their blocks are multiples of {divisor}, so \
             Constantinescu and Ilie's bound for coprime lengths does not apply."
        );
    }
    let bound = 2 * p as u64 * q as u64 - 1;
    format!(
        "Constantinescu and Ilie: with 2×{p}×{q} − 1 = {bound} letters or more, Abelian periods \
         {p} and {q} force the period 1. {}",
        standing(word, bound, 1)
    )
}

/// Whether `word` has the `bound` letters that force the classical period `forced`.
fn standing(word: &Word, bound: u64, forced: usize) -> String {
    let n = word.len() as u64;
    if n >= bound {
        return format!("This word has {n} letters, so it has that period.");
    }
    let short = counted(bound - n, "letter");
    match first_mismatch(word, forced) {
        Some(_) => format!("This word is {short} short, and lacks that period."),
        None => format!("This word is {short} short, but has that period anyway."),
    }
}
