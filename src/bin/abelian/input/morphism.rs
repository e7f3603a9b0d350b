//! Morphisms, as Sage and Walnut spell them, and their fixed points.

use abelian_periods::Word;
use anyhow::{Context, Result, bail, ensure};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::sniff::is_integer;
use crate::prose::counted;

const EXAMPLE: &str = "as in 'a->ab,b->a' (the quotes keep the shell off the >)";

pub(super) struct Morphism {
    /// Each letter with its image, in the order given.
    rules: Vec<(String, Vec<String>)>,
}

impl Morphism {
    pub fn parse(text: &str) -> Result<Self> {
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

    /// The first `length` letters of the fixed point. It is its own image, so it is written ahead
    /// of the place where it is read: linear time, however slowly it grows.
    pub fn fixed_point(&self, start: Option<&str>, length: usize) -> Result<Word> {
        let numbered =
            |image: &[String]| image.iter().map(|letter| self.rule_for(letter)).collect();
        let images: Vec<Vec<usize>> =
            self.rules.iter().map(|(_, image)| numbered(image)).collect::<Result<_>>()?;
        let start = start.map_or(Ok(0), |start| self.rule_for(&letters(start).concat()))?;
        let (letter, image) = &self.rules[start];
        ensure!(
            images[start].first() == Some(&start),
            "the morphism is not prolongable on {letter}: its image “{}” does not start with \
             {letter}; --start picks another letter",
            image.concat(),
        );

        let mut word = images[start].clone();
        let mut read = 1;
        while word.len() < length {
            let stopped =
                || format!("the morphism stops growing at {}", counted(word.len(), "letter"));
            word.extend_from_slice(&images[*word.get(read).with_context(stopped)?]);
            read += 1;
        }
        Ok(Word::from_letters(word[..length].iter().map(|&letter| &self.rules[letter].0)))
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

/// Grapheme clusters, but for Walnut's numbers in brackets: `[10]` is one letter.
fn letters(text: &str) -> Vec<String> {
    let packed: String = text.split_whitespace().collect();
    let (mut rest, mut letters) = (packed.as_str(), Vec::new());
    while let Some(cluster) = rest.graphemes(true).next() {
        let bracketed = rest.strip_prefix('[').and_then(|inner| inner.split_once(']'));
        let number = bracketed.filter(|(number, _)| is_integer(number));
        let (letter, after) = number.unwrap_or_else(|| rest.split_at(cluster.len()));
        letters.push(letter.to_owned());
        rest = after;
    }
    letters
}
