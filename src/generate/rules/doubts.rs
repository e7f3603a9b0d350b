//! Rules that could be read, but perhaps not as their author meant them. They are refused.

use super::layout::{Sides, trimmed};
use super::tokens::{Token, items, joined, spelled, unbracketed};
use super::{MorphismError, is_integer, is_plain_number, refusal};

/// What programs and people write for "nothing".
const NOTHING: [&str; 6] = ["None", "Nothing", "Null", "eps", "epsilon", "empty"];

/// Refuses the rules if they might not mean what they would be read as.
///
/// `mapped` has the letter on the left of each rule. If `has_bare_lists` is true, each item of an
/// image without brackets is known to be one letter, so numbers need no check.
pub(super) fn check(
    rules: &[Sides],
    mapped: &[String],
    has_bare_lists: bool,
) -> Result<(), MorphismError> {
    check_one_name(rules)?;
    for rule in rules {
        check_remarks(&rule.right, mapped)?;
    }
    if has_bare_lists { Ok(()) } else { check_numbers(rules, mapped) }
}

/// Refuses rules that name more than one morphism, as in `h(a) = ab, g(b) = a`.
fn check_one_name(rules: &[Sides]) -> Result<(), MorphismError> {
    let name = |rule: &Sides| match &rule.left[..] {
        [name @ .., Token::Group('(', _)] => Some(spelled(name)),
        _ => None,
    };
    let names: Vec<String> = rules.iter().filter_map(name).collect();
    match names.iter().find(|name| **name != names[0]) {
        Some(other) => Err(refusal(other, "the rules before it are those of another morphism")),
        None => Ok(()),
    }
}

/// Refuses text that says something about an image, instead of spelling its letters. Examples are
/// the word `None`, the equation number in `a->ab (1)`, and the `h(b)` in `a->h(b)`.
fn check_remarks(image: &[Token], mapped: &[String]) -> Result<(), MorphismError> {
    if let Some(word) = joined(image).filter(|word| NOTHING.contains(&word.as_str())) {
        return Err(refusal(
            word,
            "write ε for the empty word, or put these letters in double quotes",
        ));
    }
    if let [before @ .., Token::Space, last @ Token::Group('(', inside)] = image
        && matches!(trimmed(before).last(), Some(Token::Letter(_) | Token::Power(_)))
        && !spelled(inside).starts_with('-')
    {
        let why = "it may be a remark or the number of an equation; remove it, or its brackets";
        return Err(refusal(spelled(std::slice::from_ref(last)), why));
    }
    for (index, pair) in image.windows(2).enumerate() {
        if let [Token::Letter(name), Token::Group('(', inside)] = pair
            && name.starts_with(char::is_alphabetic)
            && !mapped.contains(name)
            && mapped.contains(&spelled(inside))
            && !matches!(image.get(index + 2), Some(Token::Power(_)))
        {
            return Err(refusal(spelled(pair), "write out the letters of that image"));
        }
    }
    Ok(())
}

/// Refuses adjacent digits such as `11`, if the rest of the morphism suggests that they might be
/// one letter and not two. The signs of that are a negative number, numbers with spaces between
/// them, and a rule for a number of several digits.
fn check_numbers(rules: &[Sides], mapped: &[String]) -> Result<(), MorphismError> {
    let images = || rules.iter().filter_map(|rule| unbracketed(&rule.right));
    let is_negative =
        |token: &Token| matches!(token, Token::Letter(it) if it.starts_with('-') && is_integer(it));
    let is_long_number = |(rule, letter): (&Sides, &String)| {
        rule.left.len() > 1 && is_integer(letter) && joined(&rule.left).is_some()
    };
    // In `0 1 10`, the spaces seem to stand between letters.
    let is_spaced_numbers = |image: &[Token]| {
        let is_number = |item: &[Token]| joined(item).is_some_and(|text| is_plain_number(&text));
        items(image).count() > 1
            && items(image).all(is_number)
            && items(image).any(|it| it.len() == 1)
    };
    let has_long_letters = images().flatten().any(is_negative)
        || images().any(is_spaced_numbers)
        || rules.iter().zip(mapped).any(is_long_number);
    let is_two_digits = |pair: &[Token]| {
        joined(pair).is_some_and(|text| text.bytes().all(|byte| byte.is_ascii_digit()))
    };
    match images().flat_map(items).find(|item| item.windows(2).any(is_two_digits)) {
        Some(item) if has_long_letters => Err(refusal(
            spelled(item),
            "it could be one letter or several; write [10] for one, or 1 0 for two",
        )),
        _ => Ok(()),
    }
}
