//! A word's profile and its lattice path, as data: what the Profile view and its figures both draw.

use abelian_periods::{Period, ProfileRow, Word};

use crate::prose::label;

/// The limit on the number of letters times the number of lengths, for a picture. This much work
/// takes a fraction of a second.
const MOST_WORK: usize = 100_000_000;

/// The name of a property that some lengths have, and a test of whether a row's length has it.
type Mark = (&'static str, fn(&ProfileRow) -> bool);

/// The value of each chart.
pub const MEASURES: [fn(&ProfileRow) -> usize; 3] =
    [|row| row.factors, |row| row.classes, |row| row.balance];
pub const MARKS: [Mark; 2] = [
    ("classical period", |row| row.is_classical_period),
    ("Abelian border", |row| row.is_abelian_border),
];

/// The longest length that is pictured for a word of `n` letters.
pub fn longest_pictured(n: usize) -> usize {
    let affordable = MOST_WORK / n.max(1);
    affordable.max(20).min(n)
}

/// A word as steps: up for one letter, and right for the others.
pub struct LatticePath {
    /// The number of steps up in each prefix, from the empty one on.
    heights: Vec<u32>,
    /// What goes right, and what goes up.
    pub names: [String; 2],
}

impl LatticePath {
    /// `choice` picks the letter that goes up: 0 is the last of the alphabet, 1 the one before, and
    /// so on. If the word has only one letter, that goes right and nothing goes up.
    pub fn new(word: &Word, choice: usize) -> Self {
        let alphabet = word.alphabet();
        let sigma = alphabet.len();
        let up = if sigma > 1 { sigma - 1 - choice } else { 1 };
        let name = |letter: usize| {
            alphabet.get(letter).map_or("nothing".to_owned(), |name| label(name).into_owned())
        };
        let right = if sigma > 2 { "the others".to_owned() } else { name(1 - up) };
        let mut heights = Vec::with_capacity(word.len() + 1);
        let mut height = 0;
        heights.push(height);
        for &letter in word.letters() {
            height += u32::from(letter as usize == up);
            heights.push(height);
        }
        Self { heights, names: [right, name(up)] }
    }

    pub fn steps(&self) -> usize {
        self.heights.len() - 1
    }

    /// Where the path is after `cut` letters.
    pub fn at(&self, cut: usize) -> (usize, usize) {
        let up = self.heights[cut] as usize;
        (cut - up, up)
    }

    /// At most about `most` points that follow the path, with both its ends.
    pub fn outline(&self, most: usize) -> impl Iterator<Item = (usize, usize)> {
        let n = self.steps();
        let stride = n.div_ceil(most).max(1);
        (0..n).step_by(stride).chain([n]).map(|cut| self.at(cut))
    }

    /// Where the head and each block end.
    pub fn cuts(
        &self,
        period: Period,
    ) -> impl DoubleEndedIterator<Item = (usize, usize)> + ExactSizeIterator {
        (period.h..self.steps() + 1).step_by(period.p).map(|cut| self.at(cut))
    }
}
