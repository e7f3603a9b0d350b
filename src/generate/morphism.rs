//! Morphisms, and their fixed points.

use std::collections::{BTreeSet, HashMap};
use std::str::FromStr;

use super::morphism_error::MorphismError;
use super::rules::{self, Rule};
use super::spelling::{is_renaming, respelled};
use crate::Word;

/// The most letters in the rules of a power of the morphism.
const LARGEST_POWER: usize = 1_000_000;

/// The image of each letter. A letter is the number of its rule.
pub(super) type Images = Vec<Vec<usize>>;

/// A map from letters to words.
///
/// It is parsed from rules such as `a->ab,b->a`, where `[10]` is one letter, or from the way that
/// TeX, Sage, Walnut, Python or Mathematica spell them: `a \mapsto ab, b \to a` and
/// `{0: [0, 1], 1: [1, 0]}` will do.
///
/// ```
/// use abelian_periods::{Morphism, Word};
///
/// let fibonacci: Morphism = "a->ab, b->a".parse()?;
/// assert_eq!(fibonacci.fixed_point(8)?.to_string(), "abaababa");
/// assert_eq!(fibonacci.apply(&Word::new("bba"))?.to_string(), "aaab");
/// # Ok::<(), abelian_periods::MorphismError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Morphism {
    pub(super) rules: Vec<Rule>,
    /// The rule of the fixed point's first letter.
    pub(super) start: usize,
}

impl FromStr for Morphism {
    type Err = MorphismError;

    /// Any character may be a letter, so the text is only respelled if it makes no sense as it is.
    fn from_str(text: &str) -> Result<Self, MorphismError> {
        if let Ok(rules) = rules::parse(text) {
            let as_it_is = Self { rules, start: 0 };
            if as_it_is.images().is_ok() || as_it_is.rules.iter().all(is_renaming) {
                return Ok(as_it_is);
            }
        }
        Ok(Self { rules: rules::parse(&respelled(text))?, start: 0 })
    }
}

impl Morphism {
    /// The image of `word`. Like any word it must be shorter than 2³¹ letters, which
    /// [`image_length`](Self::image_length) tells beforehand.
    pub fn apply(&self, word: &Word) -> Result<Word, MorphismError> {
        self.image_prefix(word, usize::MAX)
    }

    /// The length of the image of `word`, which is not made.
    pub fn image_length(&self, word: &Word) -> Result<u64, MorphismError> {
        let images = self.images_of(word)?;
        Ok(word.letters().iter().map(|&letter| images[letter as usize].len() as u64).sum())
    }

    /// The first `length` letters of the fixed point that begins with [`start`](Self::start). If only
    /// a [power](Self::prolongable_power) of the morphism has one, it is that power's. It takes
    /// linear time, however slowly it grows.
    pub fn fixed_point(&self, length: usize) -> Result<Word, MorphismError> {
        let (_, images) = self.least_prolongable()?;
        // The word is its own image, so it is written ahead of the place where it is read.
        let mut word = images[self.start].clone();
        let mut read = 1;
        while word.len() < length {
            let Some(&letter) = word.get(read) else {
                return Err(MorphismError::StopsGrowing(word.len()));
            };
            word.extend_from_slice(&images[letter]);
            read += 1;
        }
        Ok(Word::from_letters(word[..length].iter().map(|&letter| &self.rules[letter].letter)))
    }

    /// The first letter of the fixed point. Unless another was chosen, it is that of the first rule.
    pub fn start(&self) -> &str {
        &self.rules[self.start].letter
    }

    /// The same morphism, with another first letter for its fixed point.
    pub fn starting_with(self, letter: &str) -> Result<Self, MorphismError> {
        Ok(Self { start: self.rule_for(&rules::letters(letter).concat())?, ..self })
    }

    /// The exponent of the least power whose image of [`start`](Self::start) begins with that letter.
    pub fn prolongable_power(&self) -> Result<usize, MorphismError> {
        self.least_prolongable().map(|(exponent, _)| exponent)
    }

    /// Up to the first `most` letters of the image of `word`.
    pub(super) fn image_prefix(&self, word: &Word, most: usize) -> Result<Word, MorphismError> {
        let images = self.images_of(word)?;
        let image = word.letters().iter().flat_map(|&letter| images[letter as usize]);
        Ok(Word::from_letters(image.take(most)))
    }

    /// The letters that occur in the images of `letters`.
    pub(super) fn letters_of_images(
        &self,
        letters: impl Iterator<Item = String>,
    ) -> Result<BTreeSet<String>, MorphismError> {
        let mut found = BTreeSet::new();
        for letter in letters {
            found.extend(self.image_of(&letter)?.iter().cloned());
        }
        Ok(found)
    }

    /// For each letter that has a rule, the total `weight` of the letters of its image.
    pub(super) fn weigh(&self, weight: impl Fn(&str) -> usize) -> HashMap<&str, usize> {
        let total = |image: &[String]| {
            image.iter().map(|letter| weight(letter)).fold(0, usize::saturating_add)
        };
        self.rules.iter().map(|rule| (rule.letter.as_str(), total(&rule.image))).collect()
    }

    /// The image of each letter of the word's alphabet.
    fn images_of(&self, word: &Word) -> Result<Vec<&[String]>, MorphismError> {
        word.alphabet().iter().map(|letter| self.image_of(letter)).collect()
    }

    fn image_of(&self, letter: &str) -> Result<&[String], MorphismError> {
        Ok(&self.rules[self.rule_for(letter)?].image)
    }

    fn rule_for(&self, letter: &str) -> Result<usize, MorphismError> {
        let rule = self.rules.iter().position(|rule| rule.letter == letter);
        rule.ok_or_else(|| MorphismError::MissingRule(letter.to_owned()))
    }

    fn images(&self) -> Result<Images, MorphismError> {
        let numbered =
            |rule: &Rule| rule.image.iter().map(|letter| self.rule_for(letter)).collect();
        self.rules.iter().map(numbered).collect()
    }

    /// That exponent, and the images of that power.
    pub(super) fn least_prolongable(&self) -> Result<(usize, Images), MorphismError> {
        let images = self.images()?;
        let mut power = images.clone();
        // The first letters of the powers' images go round a cycle no longer than the alphabet.
        for exponent in 1..=images.len() {
            let image = &power[self.start];
            // A power that merely leaves the letter as it is, as that of a→b, b→a does, will not do.
            if image.first() == Some(&self.start) && (exponent == 1 || image.len() > 1) {
                return Ok((exponent, power));
            }
            let next_size: usize = power.iter().flatten().map(|&letter| images[letter].len()).sum();
            if next_size > LARGEST_POWER {
                break;
            }
            for image in &mut power {
                *image = image.iter().flat_map(|&letter| &images[letter]).copied().collect();
            }
        }
        let Rule { letter, image } = &self.rules[self.start];
        Err(MorphismError::NotProlongable { letter: letter.clone(), image: image.concat() })
    }
}
