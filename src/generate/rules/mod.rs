//! The one reader for morphisms. It reads rules as their author meant them, or it refuses them.
//!
//! Any character may be a letter, so the text is first tried as `plain` rules, in which only arrows
//! and separators have a meaning. That reading stands if it leaves no doubt. Otherwise the text is
//! notation: `cutter` cuts it into `pieces`, with the commands that `tex` knows; `layout` finds the two sides
//! of each rule; and `letters` says which letters each side stands for, unless there are `doubts`.

mod cursor;
mod cutter;
mod doubts;
mod layout;
mod letters;
mod pieces;
mod plain;
mod tex;

use unicode_normalization::UnicodeNormalization;

use super::morphism_error::MorphismError;

/// What papers write for the empty word.
const EMPTY_WORDS: [&str; 5] = ["ε", "ϵ", "λ", "Λ", "∅"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub letter: String,
    pub image: Vec<String>,
}

/// What a text says.
pub(super) struct Reading {
    /// There is at least one. They are in the order of the text.
    pub rules: Vec<Rule>,
    /// Whether some image is a tuple of numbers, which its author may have meant as a vector.
    pub has_tuples: bool,
}

pub(super) fn read(text: &str) -> Result<Reading, MorphismError> {
    let text: String = text.nfc().collect();
    let reading = match plain::rules(&text) {
        Some(rules) if leave_no_doubt(&rules) => Reading { rules, has_tuples: false },
        _ => letters::of(&layout::of(&cutter::pieces(&text)?)?)?,
    };
    for (index, rule) in reading.rules.iter().enumerate() {
        if reading.rules[..index].iter().any(|earlier| earlier.letter == rule.letter) {
            return Err(MorphismError::RepeatedRule(rule.letter.clone()));
        }
    }
    Ok(reading)
}

/// The name of the one letter that `text` spells. That of `[10]` is `10`.
pub(super) fn letter_named(text: &str) -> String {
    plain::letters(text).concat()
}

/// Whether every sign in these plain rules is surely a letter. That is so if each has a rule of its
/// own, as in `(->(),)->(`, or if each is a whole image, as in `a->(,b->)`.
fn leave_no_doubt(rules: &[Rule]) -> bool {
    let has_rule = |letter: &String| rules.iter().any(|rule| rule.letter == *letter);
    let is_renaming =
        |rule: &Rule| matches!(&rule.image[..], [letter] if !EMPTY_WORDS.contains(&&**letter));
    rules.iter().flat_map(|rule| &rule.image).all(has_rule) || rules.iter().all(is_renaming)
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a program could have printed `text` as an integer. None prints `01`.
fn is_plain_number(text: &str) -> bool {
    is_integer(text) && (text == "0" || !text.starts_with('0'))
}

/// The error for `text`, which is notation that cannot be read.
fn refusal(text: impl Into<String>, why: &'static str) -> MorphismError {
    MorphismError::Notation { text: text.into(), why }
}
