//! A word's profile and its lattice path, as data: what the Profile view and its figures both draw.

use abelian_periods::{Cancelled, Letter, Period, Profile, ProfileRow, Progress, Word};

use crate::prose::label;

/// Letters times lengths, for a picture: a fraction of a second.
const MOST_WORK: usize = 100_000_000;

/// The title of a chart, and its value.
type Measure = (&'static str, fn(&ProfileRow) -> usize);
/// The name of a property that some lengths have, and whether this one has it.
type Mark = (&'static str, fn(&ProfileRow) -> bool);

pub const MEASURES: [Measure; 3] = [
    ("Factors", |row| row.factors),
    ("Abelian", |row| row.abelian),
    ("Balance", |row| row.balance),
];
pub const MARKS: [Mark; 2] = [
    ("classical period", |row| row.is_classical_period),
    ("Abelian border", |row| row.is_abelian_border),
];

/// The longest length that is pictured for a word of `n` letters.
pub fn longest_pictured(n: usize) -> usize {
    n.min((MOST_WORK / n.max(1)).max(20))
}

pub fn rows(
    profile: &Profile,
    longest: usize,
    progress: &Progress,
) -> Result<Vec<ProfileRow>, Cancelled> {
    profile.iter(1..=longest).watched(progress).collect()
}

/// A word as steps: up for one letter, and right for the others.
pub struct LatticePath {
    /// The steps up in each prefix.
    heights: Vec<u32>,
    /// What goes right, and what goes up.
    pub names: [String; 2],
}

impl LatticePath {
    /// `choice` counts from the last letter, round the alphabet. One letter alone goes right.
    pub fn new(word: &Word, choice: usize) -> Self {
        let alphabet = word.alphabet();
        let sigma = word.alphabet().len();
        let up = if sigma > 1 { sigma - 1 - choice % sigma } else { 1 };
        let name = |letter: usize| {
            alphabet.get(letter).map_or("nothing".to_owned(), |name| label(name).into_owned())
        };
        let right = if sigma > 2 { "the others".to_owned() } else { name(1 - up) };
        let climb = |height: &mut u32, &letter: &Letter| {
            *height += u32::from(letter as usize == up);
            Some(*height)
        };
        Self {
            heights: [0].into_iter().chain(word.letters().iter().scan(0, climb)).collect(),
            names: [right, name(up)],
        }
    }

    pub fn steps(&self) -> usize {
        self.heights.len() - 1
    }

    /// Where the path is after `cut` letters.
    pub fn at(&self, cut: usize) -> (usize, usize) {
        (cut - self.heights[cut] as usize, self.heights[cut] as usize)
    }

    /// At most about `most` points that follow the path, with both its ends.
    pub fn outline(&self, most: usize) -> impl Iterator<Item = (usize, usize)> {
        let n = self.steps();
        (0..n).step_by(n.div_ceil(most).max(1)).chain([n]).map(|cut| self.at(cut))
    }

    /// Where the head and each block end.
    pub fn cuts(
        &self,
        Period { h, p }: Period,
    ) -> impl DoubleEndedIterator<Item = (usize, usize)> + ExactSizeIterator {
        (h..self.steps() + 1).step_by(p).map(|cut| self.at(cut))
    }
}
