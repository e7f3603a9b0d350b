//! An infinite word, stored as the way to make it: a base word, and the morphisms that are applied
//! to the base word in turn.

use std::collections::{BTreeSet, HashMap};

use super::families::{check_directive, check_sigma, random_letters, with_own_run_lengths};
use super::morphism::{Images, Morphism};
use super::morphism_error::MorphismError;
use crate::Word;

/// The most letters that are made only as a means to a shorter result. For example, a long prefix
/// may be needed because a morphism then erases most of it. In a browser the explorer does this
/// work between two key presses, so the limit is lower there.
pub(super) const MOST_SPARE_LETTERS: usize =
    if cfg!(all(target_family = "wasm", feature = "program")) { 1_000_000 } else { 50_000_000 };

/// An infinite word. It can give a prefix of any length, and can say how long a prefix is proven to
/// have all the word's factors up to a given length.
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
    pub(super) base: BaseWord,
    /// The morphisms that are applied to `base`, in order. Each has a rule for every letter of the
    /// word that it is applied to.
    morphisms: Vec<Morphism>,
}

/// The word from which an [`InfiniteWord`] starts, before any morphism is applied to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum BaseWord {
    /// The fixed point of a morphism. The images are those of its least prolongable power.
    FixedPoint(Morphism, Images),
    /// The standard Sturmian word whose directive sequence is this one, repeated for ever.
    Sturmian(Vec<usize>),
    Periodic(Word),
    Random {
        sigma: u32,
        seed: u64,
    },
    OwnRunLengths(&'static [u8]),
}

impl BaseWord {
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

    /// The letters that may occur in the base word. A random word may have billions of different
    /// letters, so they are not collected.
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
    pub(super) fn of(base: BaseWord) -> Self {
        Self { base, morphisms: Vec::new() }
    }

    /// The whole fixed point of `morphism`. [`Morphism::fixed_point`] gives prefixes of the same
    /// word.
    pub fn fixed_point(morphism: Morphism) -> Result<Self, MorphismError> {
        let (_, images) = morphism.least_prolongable()?;
        Ok(Self::of(BaseWord::FixedPoint(morphism, images)))
    }

    /// The standard Sturmian word of which [`Word::sturmian`] gives the prefixes. Panics if
    /// `directive` is empty or holds a 0.
    pub fn sturmian(directive: &[usize]) -> Self {
        check_directive(directive);
        Self::of(BaseWord::Sturmian(directive.to_vec()))
    }

    /// The word that repeats `unit` for ever. Panics if `unit` is empty.
    pub fn periodic(unit: &Word) -> Self {
        assert!(!unit.is_empty(), "a periodic word needs at least one letter to repeat");
        Self::of(BaseWord::Periodic(unit.clone()))
    }

    /// The random word of which [`Word::random`] gives the prefixes. Panics if `sigma` is 0.
    pub fn random(sigma: u32, seed: u64) -> Self {
        check_sigma(sigma);
        Self::of(BaseWord::Random { sigma, seed })
    }

    /// The image of this word under `morphism`. The morphism needs a rule for every letter of the
    /// word. It may erase some of the letters, but not all.
    ///
    /// ```
    /// let tribonacci = abelian_periods::InfiniteWord::named("tribonacci")?;
    /// let word = tribonacci.image("a->0, b->11, c->".parse()?)?;
    /// assert_eq!(word.prefix(8)?.to_string(), "01100110");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn image(mut self, morphism: Morphism) -> Result<Self, MorphismError> {
        self.morphisms.push(morphism);
        let mut letters = self.base.letters();
        for morphism in &self.morphisms {
            letters = Box::new(morphism.letters_of_images(letters)?.into_iter());
        }
        if letters.next().is_none() {
            return Err(MorphismError::ErasesEverything);
        }
        drop(letters);
        Ok(self)
    }

    /// The first `length` letters of the word. This fails only if the word turns out to be shorter:
    /// either a fixed point stops growing, or the morphisms erase so much that the image seems to
    /// stop.
    pub fn prefix(&self, length: usize) -> Result<Word, MorphismError> {
        if self.morphisms.is_empty() {
            return self.base.prefix(length);
        }
        let final_lengths = self.final_lengths();
        let mut word = self.enough_of_base(length, &final_lengths[0])?;
        // Each morphism's image is cut off as soon as it is enough for `length` letters in the end,
        // and letters that will be erased are left out. So no image is longer than the result.
        for (morphism, lengths) in self.morphisms.iter().zip(&final_lengths[1..]) {
            word = morphism.image_weighing(&word, length, |letter| lengths.of(letter))?;
        }
        Ok(word)
    }

    /// A prefix of the base word that becomes at least `length` letters once all the morphisms have
    /// been applied.
    fn enough_of_base(&self, length: usize, lengths: &FinalLengths) -> Result<Word, MorphismError> {
        let most = MOST_SPARE_LETTERS.max(length);
        let longest_image = self.base.letters().map(|it| lengths.of(&it)).fold(1, usize::max);
        // Start with the fewest letters that could be enough, and double that until it is enough.
        let mut needed = length.div_ceil(longest_image);
        loop {
            let word = self.base.prefix(needed)?;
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

    /// The [`FinalLengths`] of each stage: first for the letters of the base word, and then for the
    /// letters that each morphism gives.
    fn final_lengths(&self) -> Vec<FinalLengths<'_>> {
        let mut stages = vec![FinalLengths(None)];
        for morphism in self.morphisms.iter().rev() {
            let lengths = morphism.weigh(|letter| stages[0].of(letter));
            stages.insert(0, FinalLengths(Some(lengths)));
        }
        stages
    }

    /// A function that says how many letters a letter of the base word becomes, once all the
    /// morphisms have been applied.
    pub(super) fn image_lengths(&self) -> impl Fn(String) -> usize {
        let lengths = self.final_lengths().swap_remove(0);
        move |letter| lengths.of(&letter)
    }
}

/// How many letters each letter of one stage becomes, once the later morphisms have been applied.
/// The stage after the last morphism has no table, since each of its letters stays one letter.
struct FinalLengths<'a>(Option<HashMap<&'a str, usize>>);

impl FinalLengths<'_> {
    /// How many letters `letter` becomes. A letter with no rule never occurs at this stage, so the
    /// 0 that is given for it does not matter.
    fn of(&self, letter: &str) -> usize {
        self.0.as_ref().map_or(1, |lengths| lengths.get(letter).copied().unwrap_or(0))
    }
}
