//! An infinite word, as the way to make it: a source, and the morphisms that are applied to that.

use std::collections::{BTreeSet, HashMap};

use super::families::{check_directive, check_sigma, random_letters, with_own_run_lengths};
use super::morphism::{Images, Morphism};
use super::morphism_error::MorphismError;
use crate::Word;

/// The most letters that are made for the sake of fewer, such as those that a morphism then erases.
/// The explorer in a browser makes them between two keys, so it has time for fewer.
pub(super) const MOST_SPARE_LETTERS: usize =
    if cfg!(all(target_family = "wasm", feature = "program")) { 1_000_000 } else { 50_000_000 };

/// An infinite word, of which one can have any prefix, or one that is proven to have all its short factors.
///
/// ```
/// use abelian_periods::{InfiniteWord, Profile};
///
/// // The Abelian complexity of the Tribonacci word first reaches 7 at this length.
/// let tribonacci = InfiniteWord::named("tribonacci")?;
/// let complexity = |prefix| Profile::new(&prefix).iter(3914..=3914).next().unwrap().abelian;
/// assert_eq!(complexity(tribonacci.prefix(tribonacci.proven_length(3914)?)?), 7);
/// assert_eq!(complexity(tribonacci.prefix(20_000)?), 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InfiniteWord {
    pub(super) source: Source,
    /// Each has a rule for every letter of the word that the ones before it give.
    morphisms: Vec<Morphism>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Source {
    /// A morphism, and the images of its least power that is prolongable.
    FixedPoint(Morphism, Images),
    Sturmian(Vec<usize>),
    Periodic(Word),
    Random {
        sigma: u32,
        seed: u64,
    },
    OwnRunLengths(&'static [u8]),
}

impl Source {
    fn prefix(&self, length: usize) -> Result<Word, MorphismError> {
        Ok(match self {
            Self::FixedPoint(morphism, _) => morphism.fixed_point(length)?,
            Self::Sturmian(directive) => Word::sturmian(directive, length),
            Self::Periodic(unit) => {
                let letters = unit.letters().iter().copied().cycle().take(length);
                Word::over(unit.alphabet(), letters.collect())
            }
            &Self::Random { sigma, seed } => Word::random(sigma, length, seed),
            Self::OwnRunLengths(digits) => with_own_run_lengths(digits, length),
        })
    }

    /// The letters that occur in it. A random word may have billions, so they are not collected.
    fn letters(&self) -> Box<dyn Iterator<Item = String> + '_> {
        match self {
            Self::FixedPoint(morphism, images) => {
                let reached = reached_from(morphism.start, images).into_iter();
                Box::new(reached.map(|letter| morphism.rules[letter].letter.clone()))
            }
            Self::Sturmian(_) => Box::new(["a", "b"].into_iter().map(str::to_owned)),
            Self::Periodic(unit) => Box::new(unit.alphabet().iter().cloned()),
            &Self::Random { sigma, .. } => Box::new(random_letters(sigma)),
            Self::OwnRunLengths(digits) => {
                Box::new(digits.iter().map(|&digit| char::from(digit).to_string()))
            }
        }
    }
}

/// The letters of the fixed point that begins with `start`.
pub(super) fn reached_from(start: usize, images: &Images) -> BTreeSet<usize> {
    let mut reached = BTreeSet::from([start]);
    let mut unexplored = vec![start];
    while let Some(letter) = unexplored.pop() {
        for &next in &images[letter] {
            if reached.insert(next) {
                unexplored.push(next);
            }
        }
    }
    reached
}

impl InfiniteWord {
    pub(super) fn of(source: Source) -> Self {
        Self { source, morphisms: Vec::new() }
    }

    /// The word of which [`Morphism::fixed_point`] gives the prefixes.
    pub fn fixed_point(morphism: Morphism) -> Result<Self, MorphismError> {
        let (_, images) = morphism.least_prolongable()?;
        Ok(Self::of(Source::FixedPoint(morphism, images)))
    }

    /// The word of which [`Word::sturmian`] gives the prefixes. It panics where that does.
    pub fn sturmian(directive: &[usize]) -> Self {
        check_directive(directive);
        Self::of(Source::Sturmian(directive.to_vec()))
    }

    /// `unit`, again and again. Panics if it is empty.
    pub fn periodic(unit: &Word) -> Self {
        assert!(!unit.is_empty(), "a periodic word needs at least one letter to repeat");
        Self::of(Source::Periodic(unit.clone()))
    }

    /// The word of which [`Word::random`] gives the prefixes. It panics where that does.
    pub fn random(sigma: u32, seed: u64) -> Self {
        check_sigma(sigma);
        Self::of(Source::Random { sigma, seed })
    }

    /// Its image. The morphism may erase some letters, but needs a rule for each.
    ///
    /// ```
    /// let word = abelian_periods::InfiniteWord::named("tribonacci")?.image("a->0, b->11, c->".parse()?)?;
    /// assert_eq!(word.prefix(8)?.to_string(), "01100110");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn image(mut self, morphism: Morphism) -> Result<Self, MorphismError> {
        self.morphisms.push(morphism);
        let mut letters = self.source.letters();
        for morphism in &self.morphisms {
            letters = Box::new(morphism.letters_of_images(letters)?.into_iter());
        }
        if letters.next().is_none() {
            return Err(MorphismError::ErasesEverything);
        }
        drop(letters);
        Ok(self)
    }

    /// Its first `length` letters. That fails only if the word turns out to be shorter after all.
    pub fn prefix(&self, length: usize) -> Result<Word, MorphismError> {
        if self.morphisms.is_empty() {
            return self.source.prefix(length);
        }
        let final_lengths = self.final_lengths();
        let mut word = self.enough_of_source(length, &final_lengths[0])?;
        // Each stage stops at the letter that completes the result, so none is longer than that.
        for (morphism, lengths) in self.morphisms.iter().zip(&final_lengths[1..]) {
            word = morphism.image_weighing(&word, length, |letter| lengths.of(letter))?;
        }
        Ok(word)
    }

    /// A prefix of the source that becomes at least `length` letters in the end.
    fn enough_of_source(
        &self,
        length: usize,
        lengths: &FinalLengths,
    ) -> Result<Word, MorphismError> {
        let most = MOST_SPARE_LETTERS.max(length);
        let longest_image = self.source.letters().map(|it| lengths.of(&it)).fold(1, usize::max);
        let mut needed = length.div_ceil(longest_image);
        loop {
            let word = self.source.prefix(needed)?;
            let counts = word.alphabet().iter().zip(word.parikh(0..word.len()));
            let made = counts.map(|(letter, count)| count.saturating_mul(lengths.of(letter)));
            let made = made.fold(0, usize::saturating_add);
            if made >= length {
                return Ok(word);
            }
            if needed == most {
                return Err(MorphismError::ErasesTooMuch(made));
            }
            needed = most.min(2 * needed);
        }
    }

    /// The final lengths of the letters of the source, and then of those after each morphism.
    fn final_lengths(&self) -> Vec<FinalLengths<'_>> {
        let mut stages = vec![FinalLengths(None)];
        for morphism in self.morphisms.iter().rev() {
            let lengths = morphism.weigh(|letter| stages[0].of(letter));
            stages.insert(0, FinalLengths(Some(lengths)));
        }
        stages
    }

    /// How many letters each letter of the source becomes.
    pub(super) fn image_lengths(&self) -> impl Fn(String) -> usize {
        let lengths = self.final_lengths().swap_remove(0);
        move |letter| lengths.of(&letter)
    }
}

/// How many letters each letter of one stage becomes, once the later morphisms have been applied.
/// After the last morphism there is no table, since each letter stays one.
struct FinalLengths<'a>(Option<HashMap<&'a str, usize>>);

impl FinalLengths<'_> {
    /// A letter with no rule occurs nowhere, so its length does not matter.
    fn of(&self, letter: &str) -> usize {
        self.0.as_ref().map_or(1, |lengths| lengths.get(letter).copied().unwrap_or(0))
    }
}
