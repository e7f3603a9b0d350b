//! Morphisms, and their fixed points.

use std::collections::{BTreeSet, HashMap};
use std::str::FromStr;

use super::morphism_error::MorphismError;
use super::rules::{self, LetterRule, ParsedRules};
use crate::{Letter, Word};

/// The most letters that the images of a power of the morphism may have in all. The search for a
/// prolongable power gives up beyond this.
const LARGEST_POWER: usize = 1_000_000;

/// The image of each letter of a morphism. Here a letter is written as the index of its rule.
pub(super) type Images = Vec<Vec<usize>>;

/// A map from letters to words.
///
/// A morphism is parsed from rules such as `a->ab,b->a`. A number in square brackets, such as
/// `[10]`, is one letter. Rules may also be spelled as in TeX, Sage, Walnut, Python or Mathematica,
/// so `a \mapsto ab, b \to a` and `{0: [0, 1], 1: [1, 0]}` will do. Powers such as `(xy)^2` are
/// written out, and `ε` or `λ` is the empty word. Notation that cannot be read is an error, and
/// never becomes letters.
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
    pub(super) rules: Vec<LetterRule>,
    /// The index in `rules` of the rule for the fixed point's first letter.
    pub(super) start: usize,
    has_tuples: bool,
}

/// Two morphisms are equal if they have the same rules in the same order, and the same first
/// letter. How the rules were spelled does not matter.
impl PartialEq for Morphism {
    fn eq(&self, other: &Self) -> bool {
        self.rules == other.rules && self.start == other.start
    }
}

impl FromStr for Morphism {
    type Err = MorphismError;

    fn from_str(text: &str) -> Result<Self, MorphismError> {
        let ParsedRules { rules, has_tuples } = rules::read(text)?;
        Ok(Self { rules, start: 0, has_tuples })
    }
}

impl Morphism {
    /// Whether some image was written as a tuple of numbers, such as `(0,0)`. Each number is read
    /// as a letter, as in Python. But a paper on additive powers means a single vector by such a
    /// tuple, and a letter cannot be a vector, so the caller may want to give a warning.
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

    /// The image of `word`. Like any word, the image must be shorter than 2³¹ letters. Use
    /// [`image_length`](Self::image_length) to check that beforehand.
    pub fn apply(&self, word: &Word) -> Result<Word, MorphismError> {
        let images = self.images_of(word)?;
        Ok(Word::from_letters(word.letters().iter().flat_map(|&letter| images[letter as usize])))
    }

    /// The length of the image of `word`, worked out without making the image.
    pub fn image_length(&self, word: &Word) -> Result<u64, MorphismError> {
        let images = self.images_of(word)?;
        Ok(word.letters().iter().map(|&letter| images[letter as usize].len() as u64).sum())
    }

    /// The first `length` letters of the fixed point that begins with [`start`](Self::start). If
    /// the morphism has no such fixed point but a [power](Self::prolongable_power) of it has, the
    /// fixed point of that power is used. The time is linear in `length`, however slowly the images
    /// grow.
    pub fn fixed_point(&self, length: usize) -> Result<Word, MorphismError> {
        let (_, images) = self.least_prolongable()?;
        // A fixed point is its own image. So it can be extended by reading its own letters in turn,
        // and appending the image of each.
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
        // So far each letter is the index of its rule, but a `Word` numbers letters by their place
        // in its alphabet. A word made of the rules' letters, in order, translates between the two.
        let mapped = Word::from_letters(self.rules.iter().map(|rule| &rule.letter));
        for letter in &mut word {
            *letter = mapped.letters()[*letter as usize];
        }
        Ok(Word::over(mapped.alphabet(), word))
    }

    /// The first letter of the fixed point. It is the letter of the first rule, unless another was
    /// chosen with [`starting_with`](Self::starting_with).
    pub fn start(&self) -> &str {
        &self.rules[self.start].letter
    }

    /// This morphism, with `letter` as the first letter of its fixed point.
    pub fn starting_with(self, letter: &str) -> Result<Self, MorphismError> {
        Ok(Self { start: self.rule_for(&rules::letter_named(letter))?, ..self })
    }

    /// The exponent of the least power of the morphism whose image of [`start`](Self::start) begins
    /// with that same letter. A power above the first counts only if that image has two or more
    /// letters.
    pub fn prolongable_power(&self) -> Result<usize, MorphismError> {
        self.least_prolongable().map(|(exponent, _)| exponent)
    }

    /// The shortest prefix of the image of `word` whose letters have a total `weight` of at least
    /// `enough`, or the whole image if it weighs less. Letters of weight 0 are left out.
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
            |rule: &LetterRule| rule.image.iter().map(|letter| self.rule_for(letter)).collect();
        self.rules.iter().map(numbered).collect()
    }

    /// The [least prolongable power](Self::prolongable_power) of the morphism: its exponent, and
    /// its image of each letter.
    pub(super) fn least_prolongable(&self) -> Result<(usize, Images), MorphismError> {
        let images = self.images()?;
        let mut power = images.clone();
        // The first letter of the image of `start` moves from letter to letter as the exponent
        // grows. If it ever comes back to `start`, it does so within as many steps as there are
        // letters.
        for exponent in 1..=images.len() {
            let image = &power[self.start];
            // A higher power that only maps the letter to itself gives no infinite word, so it will
            // not do. The square of a→b, b→a is an example.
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
        let LetterRule { letter, image } = &self.rules[self.start];
        Err(MorphismError::NotProlongable { letter: letter.clone(), image: image.concat() })
    }
}
