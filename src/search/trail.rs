//! The word that a walk stands on. It grows and shrinks at its end.

use std::array::from_fn;

use super::blocks::{Anagrams, AnyEquivalence, Test};
use super::measures::{Measure, Method};
use super::periods::Periods;
use super::prefixes::{LONGEST, Prefixes, Vector, fits};
use super::query::{Search, SearchError};
use crate::{Equivalence, Letter, Word};

impl Measure {
    /// Its Abelian value for one word, which must be within the limits of a [`Search`].
    pub fn of(self, word: &Word) -> Result<usize, SearchError> {
        self.under(Equivalence::ABELIAN, word.letters())
    }

    /// Its value under `equivalence` for one word of a [`Search`], whose `letters` are numbered from 0.
    /// Those numbers are what an additive equivalence adds.
    pub fn under(self, equivalence: Equivalence, letters: &[Letter]) -> Result<usize, SearchError> {
        let sigma =
            letters.iter().max().map_or(1, |&greatest| (greatest as usize).saturating_add(1));
        let search = Search::new(sigma, letters.len())?.measure(self).equivalence(equivalence);
        let letters: Vec<u8> = letters.iter().map(|&letter| letter as u8).collect();
        let mut trail = Trail::new(search);
        trail.go_to(&letters);
        Ok(trail.value())
    }
}

pub struct Trail {
    search: Search,
    /// That of the measure, looked up once rather than at every node.
    method: Method,
    word: Prefixes,
    periods: Periods,
    /// For each prefix, the number of different letters in it.
    used: [u8; LONGEST + 1],
    /// For each prefix, the value of a measure that adds up.
    sums: [usize; LONGEST + 1],
    /// For each prefix and each length, the least and greatest count of each letter in a factor.
    extremes: Vec<Vec<[Vector; 2]>>,
}

impl Trail {
    pub fn new(search: Search) -> Self {
        Self {
            search,
            method: search.measure.method(search.equivalence),
            word: Prefixes {
                letters: Vec::new(),
                vectors: vec![Vector::default(); search.length + 1],
                equivalence: search.equivalence,
            },
            periods: Periods::new(search.length),
            used: [0; _],
            sums: [0; _],
            extremes: vec![Vec::new(); search.length + 1],
        }
    }

    pub fn letters(&self) -> &[u8] {
        &self.word.letters
    }

    pub fn letters_used(&self) -> usize {
        self.used[self.word.len()].into()
    }

    pub fn value(&self) -> usize {
        match self.method {
            Method::OfPeriods(measure) => measure(self.periods.of(self.word.len())),
            Method::OfWord(measure) => measure(&self.word),
            Method::Added(_) => self.sums[self.word.len()],
        }
    }

    /// Adds `letter`, unless no word of the search starts so.
    pub fn push(&mut self, letter: u8) -> bool {
        let n = self.word.len() + 1;
        let before = self.word.vectors[n - 1];
        self.word.vectors[n] = from_fn(|other| before[other] + u8::from(other as u8 == letter));
        self.used[n] = self.used[n - 1] + u8::from(before[usize::from(letter)] == 0);
        self.word.letters.push(letter);
        if self.is_ruled_out() {
            self.pop();
            return false;
        }
        match self.method {
            Method::OfPeriods(_) => self.periods.follow(&self.word),
            Method::Added(added) => self.sums[n] = self.sums[n - 1] + added(&self.word),
            Method::OfWord(_) => {}
        }
        true
    }

    pub fn pop(&mut self) {
        self.word.letters.pop();
    }

    /// Goes to a word that the search allows.
    pub fn go_to(&mut self, letters: &[u8]) {
        let shared =
            self.letters().iter().zip(letters).take_while(|(here, there)| here == there).count();
        self.word.letters.truncate(shared);
        for &letter in &letters[shared..] {
            let is_allowed = self.push(letter);
            assert!(is_allowed, "a walk starts from a word of its own search");
        }
    }

    /// Whether the last letter breaks a restriction.
    #[inline(always)]
    fn is_ruled_out(&mut self) -> bool {
        let Search { sigma, length, avoid, balanced, all_letters, .. } = self.search;
        let letters_to_come = length - self.word.len();
        if all_letters && self.letters_used() + letters_to_come < sigma {
            return true;
        }
        if avoid.is_some_and(|exponent| self.ends_in_power(exponent)) {
            return true;
        }
        balanced && !self.stays_balanced()
    }

    #[inline(always)]
    fn ends_in_power(&self, exponent: usize) -> bool {
        match self.search.equivalence {
            Equivalence::ABELIAN => Anagrams::ends_in_power(&self.word, exponent),
            _ => AnyEquivalence::ends_in_power(&self.word, exponent),
        }
    }

    /// The only new factors are the suffixes, so each widens the extremes of the prefix before.
    fn stays_balanced(&mut self) -> bool {
        let n = self.word.len();
        let [before, now] = self.extremes.get_disjoint_mut([n - 1, n]).expect("two prefixes");
        now.clear();
        (1..=n).all(|length| {
            let suffix = self.word.vector(n - length, n);
            let [least, most] = before.get(length - 1).copied().unwrap_or([suffix; 2]);
            let least = from_fn(|at| least[at].min(suffix[at]));
            let most = from_fn(|at| most[at].max(suffix[at]));
            now.push([least, most]);
            fits(&most, &least.map(|count| count.saturating_add(1)))
        })
    }
}
