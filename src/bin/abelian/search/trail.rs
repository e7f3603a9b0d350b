//! The word that a walk stands on. It grows and shrinks at its end.

use std::array::from_fn;

use super::measures::Method;
use super::periods::Periods;
use super::query::{LONGEST, Query};

/// A Parikh vector. Each operation on one is a vector instruction or two.
pub type Vector = [u8; 32];

/// The letters, from 0, and the vector of each prefix.
pub struct Prefixes {
    pub letters: Vec<u8>,
    pub vectors: Vec<Vector>,
}

impl Prefixes {
    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn vector(&self, start: usize, end: usize) -> Vector {
        let before = &self.vectors[start];
        let after = &self.vectors[end];
        from_fn(|letter| after[letter].wrapping_sub(before[letter]))
    }

    /// Whether the two blocks of `p` letters before `end` are anagrams.
    pub fn has_square(&self, end: usize, p: usize) -> bool {
        self.vector(end - 2 * p, end - p) == self.vector(end - p, end)
    }

    /// The p of each square that ends the word.
    pub fn final_squares(&self) -> impl Iterator<Item = usize> {
        (1..=self.len() / 2).filter(|&p| self.has_square(self.len(), p))
    }

    fn ends_in_power(&self, exponent: usize) -> bool {
        let n = self.len();
        (1..=n / exponent).any(|p| (0..exponent - 1).all(|block| self.has_square(n - block * p, p)))
    }
}

pub fn fits(part: &Vector, block: &Vector) -> bool {
    part.iter().zip(block).fold(0, |excess, (part, block)| excess | part.saturating_sub(*block))
        == 0
}

pub struct Trail {
    query: Query,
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
    pub fn new(query: Query) -> Self {
        Self {
            query,
            word: Prefixes {
                letters: Vec::new(),
                vectors: vec![Vector::default(); query.length + 1],
            },
            periods: Periods::new(query.length),
            used: [0; _],
            sums: [0; _],
            extremes: vec![Vec::new(); query.length + 1],
        }
    }

    pub fn letters(&self) -> &[u8] {
        &self.word.letters
    }

    pub fn letters_used(&self) -> usize {
        self.used[self.word.len()].into()
    }

    pub fn value(&self) -> usize {
        match self.query.measure.method() {
            Method::OfPeriods(measure) => measure(self.periods.of(self.word.len())),
            Method::OfWord(measure) => measure(&self.word),
            Method::Added(_) => self.sums[self.word.len()],
        }
    }

    /// Adds `letter`, unless no word of the search starts so.
    pub fn push(&mut self, letter: u8) -> bool {
        let n = self.word.len() + 1;
        let query = self.query;
        let before = self.word.vectors[n - 1];
        self.word.vectors[n] = from_fn(|other| before[other] + u8::from(other as u8 == letter));
        self.used[n] = self.used[n - 1] + u8::from(before[usize::from(letter)] == 0);
        self.word.letters.push(letter);
        let is_ruled_out = query.all_letters
            && self.letters_used() + query.length - n < query.sigma
            || query.avoid.is_some_and(|exponent| self.word.ends_in_power(exponent))
            || query.balanced && !self.stays_balanced();
        if is_ruled_out {
            self.pop();
            return false;
        }
        match query.measure.method() {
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
        assert!(letters[shared..].iter().all(|&letter| self.push(letter)));
    }

    /// Only the suffixes are new factors.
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
