//! Morphisms, and their fixed points.

use abelian_periods::Word;
use anyhow::{Context, Result, bail, ensure};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::letters::is_integer;
use super::morphism_spelling::respelled;
use super::record::Note;
use crate::prose::counted;

const EXAMPLE: &str = "as in 'a->ab,b->a' (the quotes keep the shell off the >)";
/// The most letters in the rules of a power of the morphism.
const LARGEST_POWER: usize = 1_000_000;

pub(super) struct Morphism {
    /// Each letter with its image, in the order given.
    rules: Vec<(String, Vec<String>)>,
}

impl Morphism {
    /// Any character may be a letter, so the text is only respelled if it makes no sense as it is.
    pub fn parse(text: &str) -> Result<Self> {
        let as_it_is = Self::parse_rules(text);
        if as_it_is.as_ref().is_ok_and(|morphism| morphism.images().is_ok()) {
            return as_it_is;
        }
        Self::parse_rules(&respelled(text))
    }

    fn parse_rules(text: &str) -> Result<Self> {
        let text = text.nfc().collect::<String>().replace("|->", "->").replace(['→', '↦'], "->");
        let is_separator = |c: char| c == ',' || c == ';' || c.is_whitespace();
        // Between two arrows stand the image of one letter and then the next letter.
        let mut parts = text.trim_matches(is_separator).split("->").peekable();
        let mut key = parts.next().unwrap_or_default();
        ensure!(parts.peek().is_some(), "a morphism needs rules with ->, {EXAMPLE}");

        let mut rules: Vec<(String, Vec<String>)> = Vec::new();
        while let Some(part) = parts.next() {
            let (image, next_key) = match parts.peek() {
                None => (part, ""),
                Some(_) => (part.trim_end().rsplit_once(is_separator)).with_context(|| {
                    format!("rules need a comma or a space between them, {EXAMPLE}")
                })?,
            };
            let image = image.trim_end_matches(is_separator);
            if let Some((_, stray)) = image.split_once([',', ';']) {
                bail!("“{}” is not a rule: it has no ->", stray.trim());
            }
            let Ok([letter]) = <[String; 1]>::try_from(letters(key)) else {
                bail!("a rule maps one letter, but “{}” stands before a ->", key.trim());
            };
            let is_new = rules.iter().all(|(known, _)| *known != letter);
            ensure!(is_new, "the morphism repeats the rule for {letter}");
            rules.push((letter, letters(image)));
            key = next_key;
        }
        Ok(Self { rules })
    }

    fn rule_for(&self, letter: &str) -> Result<usize> {
        let rule = self.rules.iter().position(|(key, _)| key == letter);
        rule.with_context(|| format!("the morphism lacks a rule for {letter}"))
    }

    /// Each image, as the numbers of the rules for its letters.
    fn images(&self) -> Result<Vec<Vec<usize>>> {
        let numbered =
            |image: &[String]| image.iter().map(|letter| self.rule_for(letter)).collect();
        self.rules.iter().map(|(_, image)| numbered(image)).collect()
    }

    /// The first `length` letters of the fixed point, or of that of the least power that has one.
    /// It is its own image, so it is written ahead of the place where it is read: linear time,
    /// however slowly it grows.
    pub fn fixed_point(&self, start: Option<&str>, length: usize) -> Result<(Word, Option<Note>)> {
        let start = start.map_or(Ok(0), |start| self.rule_for(&letters(start).concat()))?;
        let (letter, image) = &self.rules[start];
        let (power, images) = prolongable_power(&self.images()?, start).with_context(|| {
            format!(
                "the morphism is not prolongable on {letter}: its image “{}” does not start with \
                 {letter}; --start picks another letter",
                image.concat(),
            )
        })?;
        let note = (power > 1).then(|| {
            Note::plain(format!(
                "the image of {letter} does not start with {letter}, so this is the fixed point of \
                 the morphism's power {power}"
            ))
        });

        let mut word = images[start].clone();
        let mut read = 1;
        while word.len() < length {
            let stopped =
                || format!("the morphism stops growing at {}", counted(word.len(), "letter"));
            word.extend_from_slice(&images[*word.get(read).with_context(stopped)?]);
            read += 1;
        }
        Ok((Word::from_letters(word[..length].iter().map(|&letter| &self.rules[letter].0)), note))
    }

    /// The image of `word`.
    pub fn apply(&self, word: &Word) -> Result<Word> {
        let rules: Vec<usize> =
            word.alphabet().iter().map(|a| self.rule_for(a)).collect::<Result<_>>()?;
        Ok(Word::from_letters(
            word.letters().iter().flat_map(|&a| &self.rules[rules[a as usize]].1),
        ))
    }
}

/// The least power whose image of `start` begins with it and goes on, and that power's images.
fn prolongable_power(images: &[Vec<usize>], start: usize) -> Option<(usize, Vec<Vec<usize>>)> {
    let next = |power: &Vec<Vec<usize>>| {
        let size: usize = power.iter().flatten().map(|&letter| images[letter].len()).sum();
        let apply = |image: &Vec<usize>| image.iter().flat_map(|&a| &images[a]).copied().collect();
        (size <= LARGEST_POWER).then(|| power.iter().map(apply).collect())
    };
    let powers = (1..=images.len()).zip(std::iter::successors(Some(images.to_vec()), next));
    powers.into_iter().find(|(exponent, power)| {
        power[start].first() == Some(&start) && (*exponent == 1 || power[start].len() > 1)
    })
}

/// Grapheme clusters, but for Walnut's numbers in brackets: `[10]` is one letter.
fn letters(text: &str) -> Vec<String> {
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
