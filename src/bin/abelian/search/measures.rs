//! What can be measured. A new measure is a line in `MEASURES`; renaming letters must not change it.

use std::sync::LazyLock;

use clap::ValueEnum;
use clap::builder::PossibleValue;
use serde::{Deserialize, Serialize};

use super::periods::Alive;
use super::query::Query;
use super::trail::{Prefixes, Trail, Vector, fits};
use crate::prose::one_of;

#[derive(Clone, Copy)]
pub(super) enum Method {
    OfPeriods(fn(&Alive) -> usize),
    OfWord(fn(&Prefixes) -> usize),
    /// What the last letter adds to the value of the word before it.
    Added(fn(&Prefixes) -> usize),
}

/// The name, what it counts, and how.
#[rustfmt::skip]
const MEASURES: &[(&str, &str, Method)] = &[
    ("periods",              "Periods",                      Method::OfPeriods(Alive::count)),
    ("nontrivial",           "Non-trivial periods",          Method::OfPeriods(|alive| alive.nontrivial().len())),
    ("full",                 "Full periods",                 Method::OfPeriods(Alive::full)),
    ("nondeducible",         "Non-deducible periods",        Method::OfPeriods(Alive::nondeducible)),
    ("smallest-p",           "Smallest p",                   Method::OfPeriods(Alive::smallest_p)),
    ("runs",                 "Abelian runs",                 Method::OfWord(runs)),
    ("squares",              "Abelian squares",              Method::Added(|word| word.final_squares().count())),
    ("distinct-squares",     "Distinct Abelian squares",     Method::Added(new_squares)),
    ("inequivalent-squares", "Inequivalent Abelian squares", Method::Added(new_square_vectors)),
];

fn new_squares(word: &Prefixes) -> usize {
    let n = word.len();
    let letters = &word.letters;
    // An earlier copy of a square is a square, which is the quicker test.
    let is_copy = |end: usize, p: usize| {
        word.has_square(end, p) && letters[..end].ends_with(&letters[n - 2 * p..])
    };
    word.final_squares().filter(|&p| !(2 * p..n).any(|end| is_copy(end, p))).count()
}

fn new_square_vectors(word: &Prefixes) -> usize {
    let n = word.len();
    let is_like = |end: usize, p: usize| {
        word.vector(end - p, end) == word.vector(n - p, n) && word.has_square(end, p)
    };
    word.final_squares().filter(|&p| !(2 * p..n).any(|end| is_like(end, p))).count()
}

/// The anchored runs that no other with the same vector contains, each extent once.
fn runs(word: &Prefixes) -> usize {
    let n = word.len();
    let mut count = 0;
    let mut kept: Vec<(Vector, usize, usize)> = Vec::new();
    for p in 1..=n / 2 {
        kept.clear();
        let is_last =
            |end: usize| word.has_square(end, p) && !(end + p <= n && word.has_square(end + p, p));
        for last_cut in (2 * p..=n).filter(|&end| is_last(end)) {
            let block = word.vector(last_cut - p, last_cut);
            let mut start = last_cut - 2 * p;
            while start >= p && word.vector(start - p, start) == block {
                start -= p;
            }
            let start = start
                - (0..start)
                    .rev()
                    .take_while(|&head| fits(&word.vector(head, start), &block))
                    .count();
            let end = last_cut
                + (last_cut + 1..=n)
                    .take_while(|&tail| fits(&word.vector(last_cut, tail), &block))
                    .count();
            if !kept.iter().any(|other| other.1 <= start && end <= other.2 && other.0 == block) {
                kept.retain(|other| !(start <= other.1 && other.2 <= end && other.0 == block));
                kept.push((block, start, end));
            }
        }
        count += kept.len();
    }
    count
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "&'static str")]
pub struct Measure(usize);

impl Measure {
    pub fn name(self) -> &'static str {
        MEASURES[self.0].0
    }

    pub fn title(self) -> &'static str {
        MEASURES[self.0].1
    }

    pub(super) fn method(self) -> Method {
        MEASURES[self.0].2
    }

    pub fn next(self) -> Self {
        Self((self.0 + 1) % MEASURES.len())
    }

    /// Of one word, which must be short enough for a search, with its letters counted from 0.
    pub fn of(self, letters: &[u8]) -> usize {
        let length = letters.len();
        let measure = self;
        let mut trail = Trail::new(Query {
            sigma: 1,
            length,
            measure,
            avoid: None,
            balanced: false,
            all_letters: false,
        });
        trail.go_to(letters);
        trail.value()
    }
}

impl ValueEnum for Measure {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Measure>> =
            LazyLock::new(|| (0..MEASURES.len()).map(Measure).collect());
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()))
    }
}

impl TryFrom<String> for Measure {
    type Error = anyhow::Error;

    fn try_from(name: String) -> anyhow::Result<Self> {
        one_of(&name, Self::value_variants().iter().map(|&measure| (measure.name(), measure)))
    }
}

impl From<Measure> for &'static str {
    fn from(measure: Measure) -> Self {
        measure.name()
    }
}
