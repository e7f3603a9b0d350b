//! Two letters that look the same, such as `-1` typed and `−1` copied from a paper.

use std::collections::HashMap;

use abelian_periods::Word;
use unicode_normalization::UnicodeNormalization;

use super::record::Note;
use crate::prose::{clipped, code_points};

/// A note on the first letter that could be taken for an ASCII letter of the same word.
pub(super) fn note(word: &Word) -> Option<Note> {
    let (plain, others): (Vec<&String>, Vec<&String>) =
        word.alphabet().iter().partition(|letter| letter.is_ascii());
    if plain.is_empty() || others.is_empty() {
        return None;
    }
    let by_look: HashMap<String, &String> =
        plain.into_iter().map(|letter| (look(letter), letter)).collect();
    let (plain, other) =
        others.into_iter().find_map(|other| Some((*by_look.get(&look(other))?, other)))?;
    let (usual, unusual) = plain.chars().zip(other.chars()).find(|(one, other)| one != other)?;
    let what = if usual == '-' { "minus signs" } else { "characters" };
    Some(Note::plain(format!(
        "“{}” and “{}” are two letters, as they have different {what}: {usual} is {}, and {unusual} is {}",
        clipped(plain, 20),
        clipped(other, 20),
        code_points(&usual.to_string()),
        code_points(&unusual.to_string()),
    )))
}

/// A text that is the same for all letters that look alike. Unicode's list of confusable characters
/// leaves out wide forms and the em dash, so those are replaced first.
fn look(letter: &str) -> String {
    let narrow: String = letter.nfkc().collect();
    unicode_security::skeleton(&narrow.replace('—', "-")).collect()
}
