//! Reading the rules of a morphism from their plain spelling, `a->ab,b->a`.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::morphism_error::MorphismError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub letter: String,
    pub image: Vec<String>,
}

/// At least one rule, in the order given.
pub(super) fn parse(text: &str) -> Result<Vec<Rule>, MorphismError> {
    let text = text.nfc().collect::<String>().replace("|->", "->").replace(['→', '↦'], "->");
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    // Between two arrows stand the image of one letter and then the next letter.
    let mut parts = text.trim_matches(is_separator).split("->").peekable();
    let mut key = parts.next().unwrap_or_default();
    if parts.peek().is_none() {
        return Err(MorphismError::NoRules);
    }

    let mut rules: Vec<Rule> = Vec::new();
    while let Some(part) = parts.next() {
        let is_last = parts.peek().is_none();
        let (image, next_key) = if is_last {
            (part, "")
        } else {
            part.trim_end().rsplit_once(is_separator).ok_or(MorphismError::JoinedRules)?
        };
        let image = image.trim_end_matches(is_separator);
        if let Some((_, stray)) = image.split_once([',', ';']) {
            return Err(MorphismError::NotARule(stray.trim().to_owned()));
        }
        let Ok([letter]) = <[String; 1]>::try_from(letters(key)) else {
            return Err(MorphismError::NotOneLetter(key.trim().to_owned()));
        };
        if rules.iter().any(|rule| rule.letter == letter) {
            return Err(MorphismError::RepeatedRule(letter));
        }
        rules.push(Rule { letter, image: letters(image) });
        key = next_key;
    }
    Ok(rules)
}

/// Grapheme clusters, but for Walnut's numbers in brackets: `[10]` is one letter.
pub(super) fn letters(text: &str) -> Vec<String> {
    let packed: String = text.split_whitespace().collect();
    let mut rest = packed.as_str();
    let mut letters = Vec::new();
    while let Some(cluster) = rest.graphemes(true).next() {
        let bracketed = rest.strip_prefix('[').and_then(|inner| inner.split_once(']'));
        let number = bracketed.filter(|(number, _)| is_integer(number));
        let (letter, after) = number.unwrap_or_else(|| rest.split_at(cluster.len()));
        letters.push(letter.to_owned());
        rest = after;
    }
    letters
}

pub(super) fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
