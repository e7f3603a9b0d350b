//! The letters that each side of a rule stands for.
//!
//! An image is a list, as in `{12, 7}`, where each item is one letter. Or it is written out, as in
//! `(xy)^2x`, where each character is one.

use super::layout::{Layout, trimmed};
use super::pieces::{Piece, UNKNOWN, items, joined, spelled, unbracketed};
use super::{
    EMPTY_WORDS, MorphismError, Reading, Rule, doubts, is_integer, is_plain_number, refusal,
};

/// The most letters that the exponents of one morphism may add to it.
const MOST_ADDED: usize = 1_000_000;
const NO_VECTOR: &str = "a letter cannot be a vector or a list";

pub(super) fn of(layout: &Layout) -> Result<Reading, MorphismError> {
    let sides = &layout.rules;
    let mapped: Vec<String> =
        sides.iter().map(|rule| mapped_letter(&rule.left)).collect::<Result<_, _>>()?;
    let mut speller = Speller::for_rules(layout, &mapped);
    doubts::check(sides, &mapped, speller.has_bare_lists)?;
    let mut rules = Vec::new();
    for (rule, letter) in sides.iter().zip(mapped) {
        // A program that puts its letters in quotes would have put a string of digits in quotes too.
        let is_program = matches!(rule.left[..], [Piece::Group('"', _)]);
        let image = match joined(&rule.right) {
            Some(number) if is_program && is_plain_number(&number) => vec![number],
            _ => speller.image(&rule.right)?,
        };
        rules.push(Rule { letter, image });
    }
    erase_empty_words(&mut rules);
    Ok(Reading { rules, has_tuples: sides.iter().any(|rule| is_tuple_of_numbers(&rule.right)) })
}

/// The letter on the left of a rule: `a`, `10`, `[10]`, `'a'` or `h(a)`.
fn mapped_letter(left: &[Piece]) -> Result<String, MorphismError> {
    let letter = match left {
        [Piece::Letter(letter)] => Some(letter.clone()),
        [Piece::Group('"' | '[', inside)] => joined(inside),
        [name @ .., Piece::Group('(' | '{', inside)] if !name.iter().any(Piece::is_separator) => {
            return mapped_letter(trimmed(inside));
        }
        _ => joined(left).filter(|text| is_plain_number(text)),
    };
    letter.ok_or_else(|| first_refusal(left).unwrap_or(MorphismError::NotOneLetter(spelled(left))))
}

fn first_refusal(pieces: &[Piece]) -> Option<MorphismError> {
    pieces.iter().find_map(|piece| match piece {
        Piece::Refused(error) => Some(error.clone()),
        Piece::Group(_, inside) => first_refusal(inside),
        _ => None,
    })
}

fn is_tuple_of_numbers(image: &[Piece]) -> bool {
    let [Piece::Group('(', inside)] = image else { return false };
    let is_number = |item: &[Piece]| joined(item).is_some_and(|text| is_integer(&text));
    inside.contains(&Piece::Comma) && items(inside).count() > 1 && items(inside).all(is_number)
}

/// Reads images in the way that all the rules together suggest.
struct Speller {
    /// Whether images without brackets are lists, as in Sage's `0->0,10, 10->10,0`.
    has_bare_lists: bool,
    /// Whether brackets around one item only group its letters, as in `a->{ab}, b->{a}`.
    brackets_only_group: bool,
    letters_to_spare: usize,
}

impl Speller {
    fn for_rules(layout: &Layout, mapped: &[String]) -> Self {
        let has_rule = |letter: &str| mapped.iter().any(|other| other == letter);
        let images = || layout.rules.iter().map(|rule| &rule.right[..]);

        // Without brackets, a number of several digits is one letter only if it has a rule.
        let is_one_letter = |item: &[Piece]| {
            joined(item)
                .is_some_and(|text| item.len() == 1 || (is_integer(&text) && has_rule(&text)))
        };
        let has_bare_lists = images().filter_map(unbracketed).flat_map(items).all(is_one_letter);

        // In a->{xy}, b->{x}, nothing but the look of the items tells a word from a list of one letter.
        let long_items: Vec<&[Piece]> = images()
            .filter_map(lone_item_in_brackets)
            .filter(|item| item.len() > 1 && !has_rule(&spelled(item)))
            .collect();
        let are_numbers = long_items.iter().all(|item| is_plain_number(&spelled(item)));
        let are_of_mapped_letters =
            long_items.iter().flat_map(|item| item.chunks(1)).all(|it| has_rule(&spelled(it)));
        let has_a_list = images()
            .any(|image| matches!(image, [Piece::Group(..)]) && image[0].holds(&Piece::Comma));
        let brackets_only_group = !long_items.is_empty()
            && !has_a_list
            && (!are_numbers || (are_of_mapped_letters && !layout.is_in_braces));
        Self { has_bare_lists, brackets_only_group, letters_to_spare: MOST_ADDED }
    }

    fn image(&mut self, image: &[Piece]) -> Result<Vec<String>, MorphismError> {
        if image.iter().any(|piece| piece.holds(&Piece::Arrow)) {
            return Err(refusal(spelled(image), "a bracket is opened in one rule and not closed"));
        }
        if let Some(pieces) = unbracketed(image) {
            if self.has_bare_lists {
                return list(pieces);
            }
            if let Some(comma) = pieces.iter().position(|piece| *piece == Piece::Comma) {
                let stray = MorphismError::NotARule(spelled(trimmed(&pieces[comma..])));
                return Err(first_refusal(pieces).unwrap_or(stray));
            }
            return self.written_out(pieces);
        }
        match image {
            [Piece::Group('(', inside)] if !inside.contains(&Piece::Comma) => {
                self.written_out(inside)
            }
            [Piece::Group(_, inside)] if self.brackets_only_group => self.written_out(inside),
            [Piece::Group(_, inside)] => list(inside),
            _ => self.written_out(image),
        }
    }

    /// Each letter is itself, brackets group, and an exponent repeats what stands before it.
    fn written_out(&mut self, pieces: &[Piece]) -> Result<Vec<String>, MorphismError> {
        let mut letters = Vec::new();
        let mut last_start = 0;
        for piece in pieces.iter().filter(|piece| **piece != Piece::Space) {
            let start = letters.len();
            let as_written = || spelled(std::slice::from_ref(piece));
            match piece {
                Piece::Letter(_) | Piece::Colon | Piece::Equals => letters.push(as_written()),
                Piece::Power(exponent) if start > 0 => {
                    let base = letters.split_off(last_start);
                    letters.extend(self.repeated(&base, *exponent)?);
                    continue;
                }
                Piece::Group(_, inside) if inside.contains(&Piece::Comma) => {
                    return Err(refusal(as_written(), NO_VECTOR));
                }
                Piece::Group('[', inside) => {
                    let number = joined(inside).filter(|text| is_integer(text));
                    letters.push(number.ok_or_else(|| refusal(as_written(), UNKNOWN))?);
                }
                Piece::Group(_, inside) => letters.extend(self.written_out(inside)?),
                Piece::Refused(error) => return Err(error.clone()),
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

/// The one item of an image such as `{ab}` or `[ab]`. Walnut's `[10]` is always one letter.
fn lone_item_in_brackets(image: &[Piece]) -> Option<&[Piece]> {
    let [Piece::Group(opening @ ('{' | '['), inside)] = image else { return None };
    let text = joined(trimmed(inside))?;
    (*opening == '{' || !is_integer(&text)).then(|| trimmed(inside))
}

/// Each item is one letter, however many characters it has.
fn list(pieces: &[Piece]) -> Result<Vec<String>, MorphismError> {
    let mut letters = Vec::new();
    for item in items(pieces) {
        let letter = match item {
            [Piece::Group('"', inside)] if inside.is_empty() => continue,
            [Piece::Group('"', inside)] => joined(inside),
            [Piece::Group(..)] => return Err(refusal(spelled(item), NO_VECTOR)),
            _ => joined(item),
        };
        let no_letter = || refusal(spelled(item), "each item of a list is one letter");
        letters.push(letter.ok_or_else(|| first_refusal(item).unwrap_or_else(no_letter))?);
    }
    Ok(letters)
}

/// Erases ε and λ, unless they are letters: ones that have a rule, or stand among other Greek letters.
fn erase_empty_words(rules: &mut [Rule]) {
    let is_other_greek = |letter: &String| {
        letter.starts_with(|c| ('Α'..='ω').contains(&c)) && !EMPTY_WORDS.contains(&&**letter)
    };
    let mapped: Vec<String> = rules.iter().map(|rule| rule.letter.clone()).collect();
    let is_greek_and_new = |letter: &String| is_other_greek(letter) && !mapped.contains(letter);
    if rules.iter().flat_map(|rule| &rule.image).any(is_greek_and_new) {
        return;
    }
    for rule in rules {
        rule.image.retain(|letter| !EMPTY_WORDS.contains(&&**letter) || mapped.contains(letter));
    }
}
