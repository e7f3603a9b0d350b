//! A student's name, the same however it was typed or wherever it was copied from.

use anyhow::{Result, ensure};
use unicode_normalization::UnicodeNormalization;

use crate::prose::visible;

const LONGEST_NAME: usize = 100;

/// The name without what cannot be seen in it, such as the byte-order mark of a list of names.
pub fn student_name(typed: &str) -> Result<String> {
    name_as_spelled(&without_invisible(typed))
}

/// `typed` without what cannot be seen in it, and with its accents in one form.
pub fn without_invisible(typed: &str) -> String {
    let mut seen = String::new();
    for character in typed.chars() {
        if !is_invisible(character) || shapes_a_letter(character, &seen) {
            seen.push(character);
        }
    }
    seen.nfc().collect()
}

/// The name with its spaces and accents in one form, and nothing left out.
pub(super) fn name_as_spelled(typed: &str) -> Result<String> {
    let name: String = typed.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect();
    ensure!(!name.is_empty(), "the student's name is empty");
    ensure!(
        name.chars().count() <= LONGEST_NAME,
        "the name “{}…” is past the limit of {LONGEST_NAME} characters",
        visible(&name.chars().take(20).collect::<String>())
    );
    Ok(name)
}

/// Control characters, and Unicode's default ignorable code points. Drawn words depend on this
/// list, so it is spelled out here, where a new version of Unicode cannot change it.
fn is_invisible(character: char) -> bool {
    let is_ignorable = matches!(character,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}'
        | '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}' | '\u{3164}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{ffa0}'
        | '\u{fff0}'..='\u{fff8}' | '\u{1bca0}'..='\u{1bca3}' | '\u{1d173}'..='\u{1d17a}'
        | '\u{e0000}'..='\u{e0fff}'
    );
    is_ignorable || character.is_control() && !character.is_whitespace()
}

/// From Arabic to Sinhala, the two joiners are part of a name's spelling, and change how it looks.
fn shapes_a_letter(character: char, before: &str) -> bool {
    matches!(character, '\u{200c}' | '\u{200d}')
        && before.ends_with(|last| ('\u{600}'..='\u{dff}').contains(&last))
}
