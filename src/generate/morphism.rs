//! Morphisms, and their fixed points.

use std::collections::{BTreeSet, HashMap};
use std::str::FromStr;

use super::morphism_error::MorphismError;
use super::rules::{self, Reading, Rule};
use crate::{Letter, Word};

/// The most letters in the rules of a power of the morphism.
const LARGEST_POWER: usize = 1_000_000;

/// The image of each letter. A letter is the number of its rule.
pub(super) type Images = Vec<Vec<usize>>;

/// A map from letters to words.
///
/// It is parsed from rules such as `a->ab,b->a`, where `[10]` is one letter, or from the way that
/// TeX, Sage, Walnut, Python or Mathematica spell them: `a \mapsto ab, b \to a` and
/// `{0: [0, 1], 1: [1, 0]}` will do. Powers such as `(xy)^2` are written out, and `ε` or `λ` is the
/// empty word. Notation that cannot be read is an error, and never becomes letters.
///
/// ```
/// use abelian_periods::{Morphism, Word};
///
/// let fibonacci: Morphism = "a->ab, b->a".parse()?;
/// assert_eq!(fibonacci.fixed_point(8)?.to_string(), "abaababa");
/// assert_eq!(fibonacci.apply(&Word::new("bba"))?.to_string(), "aaab");
/// # Ok::<(), abelian_periods::MorphismError>(())
/// ```
#[derive(Clone, Debug, Eq)]
pub struct Morphism {
    pub(super) rules: Vec<Rule>,
    /// The rule of the fixed point's first letter.
    pub(super) start: usize,
    has_tuples: bool,
}

/// Two morphisms are equal however they were spelled.
impl PartialEq for Morphism {
    fn eq(&self, other: &Self) -> bool {
        self.rules == other.rules && self.start == other.start
    }
}

impl FromStr for Morphism {
    type Err = MorphismError;

    fn from_str(text: &str) -> Result<Self, MorphismError> {
        let Reading { rules, has_tuples } = rules::read(text)?;
        Ok(Self { rules, start: 0, has_tuples })
    }
}

impl Morphism {
    /// Whether some image was written as a tuple of numbers. Each number is read as a letter, as in
    /// Python, but a paper on additive powers means one vector by it, and a letter cannot be that.
    ///
    /// ```
    /// let morphism: abelian_periods::Morphism = "x->(0,0), y->(1,1)".parse()?;
    /// assert!(morphism.has_tuples());
    /// assert_eq!(morphism, "x->00, y->11".parse()?);
    /// # Ok::<(), abelian_periods::MorphismError>(())
    /// ```
    pub fn has_tuples(&self) -> bool {
        self.has_tuples
    }

    /// The image of `word`. Like any word it must be shorter than 2³¹ letters, which
    /// [`image_length`](Self::image_length) tells beforehand.
    pub fn apply(&self, word: &Word) -> Result<Word, MorphismError> {
        let images = self.images_of(word)?;
        Ok(Word::from_letters(word.letters().iter().flat_map(|&letter| images[letter as usize])))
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
        let image_of = |letter: usize| images[letter].iter().map(|&next| next as Letter);
        let mut word: Vec<Letter> = image_of(self.start).collect();
        let mut read = 1;
        while word.len() < length {
            let Some(&letter) = word.get(read) else {
                return Err(MorphismError::StopsGrowing(word.len()));
            };
            word.extend(image_of(letter as usize));
            read += 1;
        }
        word.truncate(length);
        // The word of the rules' letters tells the number that each has in an alphabet.
        let mapped = Word::from_letters(self.rules.iter().map(|rule| &rule.letter));
        for letter in &mut word {
            *letter = mapped.letters()[*letter as usize];
        }
        Ok(Word::over(mapped.alphabet(), word))
    }

    /// The first letter of the fixed point. Unless another was chosen, it is that of the first rule.
    pub fn start(&self) -> &str {
        &self.rules[self.start].letter
    }

    /// The same morphism, with another first letter for its fixed point.
    pub fn starting_with(self, letter: &str) -> Result<Self, MorphismError> {
        Ok(Self { start: self.rule_for(&rules::letter_named(letter))?, ..self })
    }

    /// The exponent of the least power whose image of [`start`](Self::start) begins with that letter.
    pub fn prolongable_power(&self) -> Result<usize, MorphismError> {
        self.least_prolongable().map(|(exponent, _)| exponent)
    }

    /// The shortest start of the image of `word` whose letters have a total `weight` of `enough`, or
    /// all of it if it weighs less. Letters of no weight are left out.
    pub(super) fn image_weighing(
        &self,
        word: &Word,
        enough: usize,
        weight: impl Fn(&str) -> usize,
    ) -> Result<Word, MorphismError> {
        let mut weighed_images = Vec::new();
        for image in self.images_of(word)? {
            let weighed = image.iter().map(|letter| (letter, weight(letter)));
            weighed_images.push(weighed.filter(|&(_, weight)| weight > 0).collect::<Vec<_>>());
        }
        let mut lacking = enough;
        let image = word.letters().iter().flat_map(|&letter| &weighed_images[letter as usize]);
        Ok(Word::from_letters(image.map_while(|&(letter, weight)| {
            let is_needed = lacking > 0;
            lacking = lacking.saturating_sub(weight);
            is_needed.then_some(letter)
        })))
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
