//! Rules in their plain spelling, `a->ab,b->a`. Apart from arrows and separators, every character
//! is a letter.

use unicode_segmentation::UnicodeSegmentation;

use super::{LetterRule, is_integer};

/// Reads `text` as rules in the plain spelling, or gives `None` if it is not spelled that way.
pub(super) fn rules(text: &str) -> Option<Vec<LetterRule>> {
    let text = text.replace("|->", "->").replace(['→', '↦'], "->");
    let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
    // Between two arrows stand the image of one letter and then the next letter.
    let mut parts = text.trim_matches(is_separator).split("->").peekable();
    let mut left_side = parts.next()?;
    parts.peek()?;

    let mut rules = Vec::new();
    while let Some(part) = parts.next() {
        let is_last = parts.peek().is_none();
        let (image, next_left_side) =
            if is_last { (part, "") } else { part.trim_end().rsplit_once(is_separator)? };
        let image = image.trim_end_matches(is_separator);
        if image.contains([',', ';']) {
            return None;
        }
        let [letter] = <[String; 1]>::try_from(letters(left_side)).ok()?;
        rules.push(LetterRule { letter, image: letters(image) });
        left_side = next_left_side;
    }
    Some(rules)
}

/// Splits `text` into letters, and skips white space. Each grapheme cluster is one letter. So is a
/// number in square brackets, such as `[10]`, which is how Walnut writes it.
pub(super) fn letters(text: &str) -> Vec<String> {
    let mut rest = text.trim_start();
    let mut letters = Vec::new();
    while let Some(cluster) = rest.graphemes(true).next() {
        let bracketed = rest.strip_prefix('[').and_then(|inner| inner.split_once(']'));
        let number = bracketed.filter(|(number, _)| is_integer(number.trim()));
        let (letter, after) = number.unwrap_or_else(|| rest.split_at(cluster.len()));
        letters.push(letter.trim().to_owned());
        rest = after.trim_start();
    }
    letters
}
