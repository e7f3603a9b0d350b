//! The letters that each side of a rule stands for.
//!
//! An image comes in one of two forms. It may be a *list*, as in `{12, 7}`, where each item is one
//! letter. Or it may be *written out*, as in `(xy)^2x`, where each character is one letter and
//! brackets and exponents have their usual meaning.

use super::layout::{RuleLayout, trimmed};
use super::tokens::{Token, UNKNOWN, items, joined, spelled, unbracketed};
use super::{
    LetterRule, MorphismError, ParsedRules, doubts, is_empty_word, is_integer, is_plain_number,
    refusal,
};

/// The most letters that the exponents of one morphism may add to it.
const MOST_ADDED: usize = 1_000_000;
const NO_VECTOR: &str = "a letter cannot be a vector or a list";

pub(super) fn of(layout: &RuleLayout) -> Result<ParsedRules, MorphismError> {
    let sides = &layout.rules;
    let mapped: Vec<String> =
        sides.iter().map(|rule| mapped_letter(&rule.left)).collect::<Result<_, _>>()?;
    let mut speller = Speller::for_rules(layout, &mapped);
    doubts::check(sides, &mapped, speller.has_bare_lists)?;
    let mut rules = Vec::new();
    for (rule, letter) in sides.iter().zip(mapped) {
        // In `{'a': 10}`, the image is the one letter 10. A program that puts its letters in quotes
        // would have put a string of two digits in quotes too.
        let is_program = matches!(rule.left[..], [Token::Group('"', _)]);
        let image = match joined(&rule.right) {
            Some(number) if is_program && is_plain_number(&number) => vec![number],
            _ => speller.image(&rule.right)?,
        };
        rules.push(LetterRule { letter, image });
    }
    erase_empty_words(&mut rules);
    Ok(ParsedRules { rules, has_tuples: sides.iter().any(|rule| is_tuple_of_numbers(&rule.right)) })
}

/// The letter on the left of a rule: `a`, `10`, `[10]`, `'a'` or `h(a)`.
fn mapped_letter(left: &[Token]) -> Result<String, MorphismError> {
    let letter = match left {
        [Token::Letter(letter)] => Some(letter.clone()),
        [Token::Group('"' | '[', inside)] => joined(inside),
        [name @ .., Token::Group('(' | '{', inside)] if !name.iter().any(Token::is_separator) => {
            return mapped_letter(trimmed(inside));
        }
        _ => joined(left).filter(|text| is_plain_number(text)),
    };
    letter.ok_or_else(|| first_refusal(left).unwrap_or(MorphismError::NotOneLetter(spelled(left))))
}

fn first_refusal(tokens: &[Token]) -> Option<MorphismError> {
    tokens.iter().find_map(|token| match token {
        Token::Refused(error) => Some(error.clone()),
        Token::Group(_, inside) => first_refusal(inside),
        _ => None,
    })
}

fn is_tuple_of_numbers(image: &[Token]) -> bool {
    let [Token::Group('(', inside)] = image else { return false };
    let is_number = |item: &[Token]| joined(item).is_some_and(|text| is_integer(&text));
    inside.contains(&Token::Comma) && items(inside).count() > 1 && items(inside).all(is_number)
}

/// Reads images in the way that all the rules together suggest.
struct Speller {
    /// Whether images without brackets are lists, as in Sage's `0->0,10, 10->10,0`.
    has_bare_lists: bool,
    /// Whether brackets around one item only group its letters, as in `a->{ab}, b->{a}`.
    brackets_only_group: bool,
    /// How many more letters exponents may add, out of [`MOST_ADDED`].
    letters_to_spare: usize,
}

impl Speller {
    fn for_rules(layout: &RuleLayout, mapped: &[String]) -> Self {
        let has_rule = |letter: &str| mapped.iter().any(|other| other == letter);
        let images = || layout.rules.iter().map(|rule| &rule.right[..]);

        // Without brackets, a number of several digits is one letter only if it has a rule.
        let is_one_letter = |item: &[Token]| {
            joined(item)
                .is_some_and(|text| item.len() == 1 || (is_integer(&text) && has_rule(&text)))
        };
        let has_bare_lists = images().filter_map(unbracketed).flat_map(items).all(is_one_letter);

        // In a->{xy}, b->{x}, the image {xy} could be a word of two letters, or a list with the one
        // letter xy. Only the look of such items can decide between the two.
        let long_items: Vec<&[Token]> = images()
            .filter_map(lone_item_in_brackets)
            .filter(|item| item.len() > 1 && !has_rule(&spelled(item)))
            .collect();
        let are_numbers = long_items.iter().all(|item| is_plain_number(&spelled(item)));
        let are_of_mapped_letters =
            long_items.iter().flat_map(|item| item.chunks(1)).all(|it| has_rule(&spelled(it)));
        let has_a_list = images()
            .any(|image| matches!(image, [Token::Group(..)]) && image[0].holds(&Token::Comma));
        // If some item is not a number, the items are words. Numbers count as words only if every
        // digit has a rule. Even then, braces around all the rules suggest a program's lists.
        let look_like_words = !are_numbers || (are_of_mapped_letters && !layout.is_in_braces);
        let brackets_only_group = !long_items.is_empty() && !has_a_list && look_like_words;
        Self { has_bare_lists, brackets_only_group, letters_to_spare: MOST_ADDED }
    }

    fn image(&mut self, image: &[Token]) -> Result<Vec<String>, MorphismError> {
        if image.iter().any(|token| token.holds(&Token::Arrow)) {
            return Err(refusal(spelled(image), "a bracket is opened in one rule and not closed"));
        }
        if let Some(tokens) = unbracketed(image) {
            if self.has_bare_lists {
                return list(tokens);
            }
            if let Some(comma) = tokens.iter().position(|token| *token == Token::Comma) {
                let stray = MorphismError::NotARule(spelled(trimmed(&tokens[comma..])));
                return Err(first_refusal(tokens).unwrap_or(stray));
            }
            return self.written_out(tokens);
        }
        match image {
            [Token::Group('(', inside)] if !inside.contains(&Token::Comma) => {
                self.written_out(inside)
            }
            [Token::Group(_, inside)] if self.brackets_only_group => self.written_out(inside),
            [Token::Group(_, inside)] => list(inside),
            _ => self.written_out(image),
        }
    }

    /// The letters of an image that is written out, as in `(xy)^2x`. Brackets group letters, and an
    /// exponent repeats the letter or group before it. A number in square brackets is one letter.
    fn written_out(&mut self, tokens: &[Token]) -> Result<Vec<String>, MorphismError> {
        let mut letters = Vec::new();
        let mut last_start = 0;
        for token in tokens.iter().filter(|token| **token != Token::Space) {
            let start = letters.len();
            let as_written = || spelled(std::slice::from_ref(token));
            match token {
                Token::Letter(_) | Token::Colon | Token::Equals => letters.push(as_written()),
                Token::Power(exponent) if start > 0 => {
                    let base = letters.split_off(last_start);
                    letters.extend(self.repeated(&base, *exponent)?);
                    continue;
                }
                Token::Group(_, inside) if inside.contains(&Token::Comma) => {
                    return Err(refusal(as_written(), NO_VECTOR));
                }
                Token::Group('[', inside) => {
                    let number = joined(inside).filter(|text| is_integer(text));
                    letters.push(number.ok_or_else(|| refusal(as_written(), UNKNOWN))?);
                }
                Token::Group(_, inside) => letters.extend(self.written_out(inside)?),
                Token::Refused(error) => return Err(error.clone()),
                _ => return Err(refusal(as_written(), UNKNOWN)),
            }
            last_start = start;
        }
        Ok(letters)
    }

    fn repeated(&mut self, base: &[String], exponent: usize) -> Result<Vec<String>, MorphismError> {
        let length = base.len().saturating_mul(exponent);
        let too_long = || refusal("^", "exponents may add up to 1,000,000 letters to the rules");
        let added = length.saturating_sub(base.len());
        self.letters_to_spare = self.letters_to_spare.checked_sub(added).ok_or_else(too_long)?;
        Ok(base.iter().cycle().take(length).cloned().collect())
    }
}

/// The only item of an image such as `{ab}` or `[ab]`, which might be either a word or one letter.
/// Walnut's `[10]` is always one letter, so it gives `None`.
fn lone_item_in_brackets(image: &[Token]) -> Option<&[Token]> {
    let [Token::Group(opening @ ('{' | '['), inside)] = image else { return None };
    let text = joined(trimmed(inside))?;
    (*opening == '{' || !is_integer(&text)).then(|| trimmed(inside))
}

/// The letters of an image that is a list. Each item is one letter, however many characters it has.
fn list(tokens: &[Token]) -> Result<Vec<String>, MorphismError> {
    let mut letters = Vec::new();
    for item in items(tokens) {
        let letter = match item {
            [Token::Group('"', inside)] if inside.is_empty() => continue,
            [Token::Group('"', inside)] => joined(inside),
            [Token::Group(..)] => return Err(refusal(spelled(item), NO_VECTOR)),
            _ => joined(item),
        };
        let no_letter = || refusal(spelled(item), "each item of a list is one letter");
        letters.push(letter.ok_or_else(|| first_refusal(item).unwrap_or_else(no_letter))?);
    }
    Ok(letters)
}

/// Removes the signs for the empty word, such as ε and λ, from the images.
///
/// A sign that has a rule of its own is a letter, and stays. All the signs stay if some image has
/// another Greek letter with no rule, as in `a->αλ`, since the images are then written in Greek.
fn erase_empty_words(rules: &mut [LetterRule]) {
    let is_other_greek = |letter: &String| {
        letter.starts_with(|c| ('Α'..='ω').contains(&c)) && !is_empty_word(letter)
    };
    let mapped: Vec<String> = rules.iter().map(|rule| rule.letter.clone()).collect();
    let is_greek_and_new = |letter: &String| is_other_greek(letter) && !mapped.contains(letter);
    if rules.iter().flat_map(|rule| &rule.image).any(is_greek_and_new) {
        return;
    }
    for rule in rules {
        rule.image.retain(|letter| !is_empty_word(letter) || mapped.contains(letter));
    }
}
