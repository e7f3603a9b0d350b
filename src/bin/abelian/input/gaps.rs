//! Telling the gaps of a sequence, where it is not known, from its letters.

use abelian_periods::Word;

/// What may stand for "unknown", and how many in a row show that it does. In a protein, N is a
/// residue like any other, so it counts only among nucleotides.
const MARKS: [(&str, usize); 4] = [("N", 2), ("n", 2), ("X", 10), ("-", 10)];

/// A letter that fills a gap in `word`, and would pass for a repeat.
pub fn gap_letter(word: &Word) -> Option<&'static str> {
    for (mark, length) in MARKS {
        let needs_nucleotides = mark.eq_ignore_ascii_case("N");
        if has_stretch(word, mark, length) && (!needs_nucleotides || is_nucleotides(word)) {
            return Some(mark);
        }
    }
    None
}

/// Whether the letter `mark` occurs `length` times in a row.
fn has_stretch(word: &Word, mark: &str, length: usize) -> bool {
    let Some(letter) = word.alphabet().iter().position(|name| name == mark) else { return false };
    let mut stretches = word.letters().split(|&other| other as usize != letter);
    stretches.any(|stretch| stretch.len() >= length)
}

/// Whether nine letters in ten are nucleotides. A genome may hold a few of the other IUPAC codes.
fn is_nucleotides(word: &Word) -> bool {
    let counts = word.alphabet().iter().zip(word.parikh(0..word.len()));
    let is_usual = |name: &str| name.len() == 1 && "ACGTUNacgtun".contains(name);
    let usual: usize = counts.filter(|(name, _)| is_usual(name)).map(|(_, count)| count).sum();
    10 * usual >= 9 * word.len()
}
