//! The only reader for morphisms. It reads rules as their author meant them, or it refuses them.
//!
//! Any character may be a letter, so the text is first tried as `plain` rules, in which only arrows
//! and separators have a meaning. That reading stands if it leaves no doubt.
//!
//! Otherwise the text is taken as notation, and is read in three steps. First, `cutter` cuts the
//! text into `tokens`, and asks `tex` about any TeX commands. Next, `layout` finds the two sides of
//! each rule. Last, `letters` works out which letters each side stands for, after `doubts` has
//! refused any rules that might be misread.

mod cursor;
mod cutter;
mod doubts;
mod layout;
mod letters;
mod plain;
mod tex;
mod tokens;

use unicode_normalization::UnicodeNormalization;

use super::morphism_error::MorphismError;

/// What papers write for the empty word.
const EMPTY_WORDS: [&str; 5] = ["ε", "ϵ", "λ", "Λ", "∅"];

/// One rule of a morphism, such as `a->ab`: a letter, and the letters of its image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct LetterRule {
    pub letter: String,
    pub image: Vec<String>,
}

/// The result of reading the text of a morphism.
pub(super) struct ParsedRules {
    /// The rules, in the order of the text. There is at least one.
    pub rules: Vec<LetterRule>,
    /// Whether some image is a tuple of numbers, which its author may have meant as a vector.
    pub has_tuples: bool,
}

pub(super) fn read(text: &str) -> Result<ParsedRules, MorphismError> {
    let text: String = text.nfc().collect();
    let parsed = match plain::rules(&text) {
        Some(rules) if leave_no_doubt(&rules) => ParsedRules { rules, has_tuples: false },
        _ => letters::of(&layout::of(&cutter::tokens(&text)?)?)?,
    };
    for (index, rule) in parsed.rules.iter().enumerate() {
        if parsed.rules[..index].iter().any(|earlier| earlier.letter == rule.letter) {
            return Err(MorphismError::RepeatedRule(rule.letter.clone()));
        }
    }
    Ok(parsed)
}

/// The name of the one letter that `text` spells. For example, `[10]` spells the letter named `10`.
pub(super) fn letter_named(text: &str) -> String {
    plain::letters(text).concat()
}

/// Whether every character in these plain rules is surely a letter, and not notation. That is so if
/// every letter of an image has a rule of its own, as in `(->(),)->(`. It is also so if every image
/// is a single letter that is no sign for the empty word, as in `a->(,b->)`.
fn leave_no_doubt(rules: &[LetterRule]) -> bool {
    let has_rule = |letter: &String| rules.iter().any(|rule| rule.letter == *letter);
    let is_renaming =
        |rule: &LetterRule| matches!(&rule.image[..], [letter] if !is_empty_word(letter));
    rules.iter().flat_map(|rule| &rule.image).all(has_rule) || rules.iter().all(is_renaming)
}

fn is_empty_word(letter: &str) -> bool {
    EMPTY_WORDS.contains(&letter)
}

fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a program could have printed `text` as an integer. No program prints `01`, so that is
/// more likely two letters.
fn is_plain_number(text: &str) -> bool {
    is_integer(text) && (text == "0" || !text.starts_with('0'))
}

/// The error for `text`, which is notation that cannot be read.
fn refusal(text: impl Into<String>, why: &'static str) -> MorphismError {
    MorphismError::Notation { text: text.into(), why }
}
