//! Rules that could be read, but perhaps not as their author meant them. They are refused.

use super::layout::{Sides, trimmed};
use super::pieces::{Piece, items, joined, spelled, unbracketed};
use super::{MorphismError, is_integer, is_plain_number, refusal};

/// What programs and people write for "nothing".
const NOTHING: [&str; 6] = ["None", "Nothing", "Null", "eps", "epsilon", "empty"];

/// `mapped` has the letter of each rule. With `has_bare_lists`, each item of an image is known to be
/// one letter.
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

/// Refuses `h(a) = ab, g(b) = a`.
fn check_one_name(rules: &[Sides]) -> Result<(), MorphismError> {
    let name = |rule: &Sides| match &rule.left[..] {
        [name @ .., Piece::Group('(', _)] => Some(spelled(name)),
        _ => None,
    };
    let names: Vec<String> = rules.iter().filter_map(name).collect();
    match names.iter().find(|name| **name != names[0]) {
        Some(other) => Err(refusal(other, "the rules before it are those of another morphism")),
        None => Ok(()),
    }
}

/// Refuses words and brackets that say something about an image, and are not its letters.
fn check_remarks(image: &[Piece], mapped: &[String]) -> Result<(), MorphismError> {
    if let Some(word) = joined(image).filter(|word| NOTHING.contains(&word.as_str())) {
        return Err(refusal(
            word,
            "write ε for the empty word, or put these letters in double quotes",
        ));
    }
    if let [before @ .., Piece::Space, last @ Piece::Group('(', inside)] = image
        && matches!(trimmed(before).last(), Some(Piece::Letter(_) | Piece::Power(_)))
        && !spelled(inside).starts_with('-')
    {
        let why = "it may be a remark or the number of an equation; remove it, or its brackets";
        return Err(refusal(spelled(std::slice::from_ref(last)), why));
    }
    for (index, pair) in image.windows(2).enumerate() {
        if let [Piece::Letter(name), Piece::Group('(', inside)] = pair
            && name.starts_with(char::is_alphabetic)
            && !mapped.contains(name)
            && mapped.contains(&spelled(inside))
            && !matches!(image.get(index + 2), Some(Piece::Power(_)))
        {
            return Err(refusal(spelled(pair), "write out the letters of that image"));
        }
    }
    Ok(())
}

/// Refuses `11` where other letters suggest that it is one letter, and not two.
fn check_numbers(rules: &[Sides], mapped: &[String]) -> Result<(), MorphismError> {
    let images = || rules.iter().filter_map(|rule| unbracketed(&rule.right));
    let is_negative =
        |piece: &Piece| matches!(piece, Piece::Letter(it) if it.starts_with('-') && is_integer(it));
    let is_long_number = |(rule, letter): (&Sides, &String)| {
        rule.left.len() > 1 && is_integer(letter) && joined(&rule.left).is_some()
    };
    // In `0 1 10`, the spaces seem to stand between letters.
    let is_spaced_numbers = |image: &[Piece]| {
        let is_number = |item: &[Piece]| joined(item).is_some_and(|text| is_plain_number(&text));
        items(image).count() > 1
            && items(image).all(is_number)
            && items(image).any(|it| it.len() == 1)
    };
    let has_long_letters = images().flatten().any(is_negative)
        || images().any(is_spaced_numbers)
        || rules.iter().zip(mapped).any(is_long_number);
    let is_two_digits = |pair: &[Piece]| {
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
