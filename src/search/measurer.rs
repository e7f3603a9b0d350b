//! The measure of the word that a walk stands on, which follows it letter by letter.

use std::array::from_fn;

use super::language::Language;
use super::limits::LONGEST_MEASURED;
use super::measures::{Measure, Method};
use super::periods::PeriodsByPrefix;
use super::short_word::{ShortWord, Vector};

pub struct Measurer {
    /// How the measure is found. It is looked up once, rather than at every node.
    method: Option<Method>,
    word: ShortWord,
    periods: PeriodsByPrefix,
    /// For each prefix, the value of a measure that adds up.
    sums: [usize; LONGEST_MEASURED + 1],
}

impl Measurer {
    pub fn new(language: &Language, measure: Option<Measure>) -> Self {
        let measured_length = if measure.is_some() { language.length } else { 0 };
        Self {
            method: measure.map(|measure| measure.method(language.equivalence)),
            word: ShortWord {
                letters: Vec::new(),
                vectors: vec![Vector::default(); measured_length + 1],
                equivalence: language.equivalence,
                weights: language.alphabet.weights.clone(),
            },
            periods: PeriodsByPrefix::new(measured_length),
            sums: [0; _],
        }
    }

    pub fn value(&self) -> usize {
        match self.method {
            Some(Method::OfPeriods(measure)) => measure(self.periods.of(self.word.len())),
            Some(Method::OfWord(measure)) => measure(&self.word),
            Some(Method::Added(_)) => self.sums[self.word.len()],
            None => 0,
        }
    }

    /// Puts `letter` after the first `n` letters of the word, in place of any that followed them.
    pub fn put(&mut self, n: usize, letter: u8) {
        let Some(method) = self.method else { return };
        let before = self.word.vectors[n];
        self.word.vectors[n + 1] = from_fn(|other| before[other] + u8::from(other as u8 == letter));
        self.word.letters.truncate(n);
        self.word.letters.push(letter);
        match method {
            Method::OfPeriods(_) => self.periods.follow(&self.word),
            Method::Added(added) => self.sums[n + 1] = self.sums[n] + added(&self.word),
            Method::OfWord(_) => {}
        }
    }

    pub fn go_to(&mut self, letters: &[u8]) {
        let here = &self.word.letters;
        let shared = here.iter().zip(letters).take_while(|(here, there)| here == there).count();
        self.word.letters.truncate(shared);
        for (n, &letter) in letters.iter().enumerate().skip(shared) {
            self.put(n, letter);
        }
    }
}
