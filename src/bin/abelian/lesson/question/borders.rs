//! The question on a word's borders: the prefixes that are like the suffix of their length.

use std::ops::Range;

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, bail, ensure};

use super::kind::{Kind, Question, check_comparable, check_complete, spaced};
use super::reply::{Factor, Reply};
use crate::prose::reasons::factor;
use crate::prose::{clipped, counted, visible};

/// A reason names letters, and a letter can be a long token.
const LONGEST_REASON: usize = 100;

pub const BORDERS: Kind = Kind {
    name: "borders",
    longest_word: 200,
    is_list: true,
    prompt: |question, _| {
        let kind = if is_classical(question) {
            String::new()
        } else {
            question.equivalence.adjective() + " "
        };
        format!("List all the {kind}borders, but for the empty word and the whole.")
    },
    form: |_, word| {
        let forms = if can_be_spelled(word) { "words or their lengths" } else { "their lengths" };
        format!("{forms}, with spaces between, or none")
    },
    solution: |question, word| {
        let lengths = lengths(word, question.equivalence);
        if is_solved_in_words(question, word) {
            return spaced(lengths.iter().map(|&length| word.factor(0..length)));
        }
        spaced(lengths)
    },
    judge: Some(judge),
    explanation: |question, word| {
        let has_borders = !lengths(word, question.equivalence).is_empty();
        (has_borders && !is_solved_in_words(question, word)).then(|| "(as lengths)".to_owned())
    },
    check: check_comparable,
    is_rich: |question, word| !lengths(word, question.equivalence).is_empty(),
    ..Kind::USUAL
};

/// A plain "border" is a prefix that is the very same word as the suffix.
fn is_classical(question: &Question) -> bool {
    question.equivalence == Equivalence::EQUAL
}

/// A prefix alone would not show a border whose suffix is another word, and digits look like
/// lengths.
fn is_solved_in_words(question: &Question, word: &Word) -> bool {
    is_classical(question) && can_be_spelled(word) && !has_digits(word)
}

/// Whether a factor can be typed as it is, between spaces or commas.
fn can_be_spelled(word: &Word) -> bool {
    word.alphabet().iter().all(|letter| {
        letter.chars().count() == 1 && letter.chars().all(char::is_alphanumeric) && letter != "ε"
    })
}

fn has_digits(word: &Word) -> bool {
    word.alphabet().iter().any(|letter| letter.contains(|c: char| c.is_ascii_digit()))
}

/// The prefix and the suffix of this `length`.
fn ends(word: &Word, length: usize) -> [Range<usize>; 2] {
    [0..length, word.len() - length..word.len()]
}

fn lengths(word: &Word, equivalence: Equivalence) -> Vec<usize> {
    let is_border = |&length: &usize| equivalence.why_unlike(word, ends(word, length)) == Ok(None);
    (1..word.len()).filter(is_border).collect()
}

/// An answer that can be read in several ways is right if any reading is. Otherwise it is told the
/// fault of the likeliest.
fn judge(question: &Question, word: &Word, reply: Reply) -> Result<()> {
    let readings = reply.readings_as_factors()?;
    let judged = |factors: &Vec<Factor>| judge_reading(word, question.equivalence, factors);
    if readings.iter().any(|reading| judged(reading).is_ok()) {
        Ok(())
    } else {
        judged(&readings[0])
    }
}

fn judge_reading(word: &Word, equivalence: Equivalence, items: &[Factor]) -> Result<()> {
    let n = word.len();
    let mut given = Vec::new();
    for item in items {
        let length = match item {
            Factor::Length(length) => *length,
            Factor::Spelled(border) => border.len(),
        };
        ensure!(length > 0, "the empty word is left out");
        ensure!(
            length < n,
            "a border is shorter than the word, which has {}",
            counted(n, "letter")
        );
        let ends = ends(word, length);
        if let Factor::Spelled(border) = item {
            let is_an_end = ends.iter().any(|end| word.factor(end.clone()) == *border);
            ensure!(
                is_an_end,
                "the word neither begins nor ends with {}",
                factor(border, 0..length)
            );
        }
        if let Some(why) = equivalence.why_unlike(word, ends.clone())? {
            let [prefix, suffix] = ends.map(|end| factor(word, end));
            let why = clipped(&visible(&why), LONGEST_REASON);
            bail!("the prefix {prefix} and the suffix {suffix} make no border: {why}");
        }
        given.push(length);
    }
    check_complete("border", &lengths(word, equivalence), &given)
}
