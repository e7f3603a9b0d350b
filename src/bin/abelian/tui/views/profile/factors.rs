//! The different factors of one length, each with the letters that come before and after it.
//!
//! ```text
//! before factor after special
//!      b aa     b
//!    a b ab     a     left
//!      a ba     a b   right
//! ```
//!
//! A factor is *left special* if two different letters come before it, and *right special* if two
//! come after it.

use std::collections::BTreeSet;
use std::ops::Range;

use abelian_periods::{Letter, Word};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::prose::{clipped, excerpt, label};
use crate::tui::theme::Theme;
use crate::tui::widgets::list::Rows;
use crate::tui::widgets::{left_aligned, right_aligned};

/// The most letters that are written on either side of a factor. More would be clipped anyway.
const MOST_NEIGHBOURS: usize = 10;

pub struct Factors {
    length: usize,
    /// Where occurrences of the factors start, in the dictionary order of the factors. Of those that
    /// have the same letters around them too, only one is kept, so that a frame has few to read.
    starts: Vec<usize>,
    /// For each different factor, the part of `starts` that has its occurrences.
    occurrences: Vec<Range<usize>>,
}

impl Factors {
    pub fn new(word: &Word, length: usize) -> Self {
        let factor = |start: usize| &word.letters()[start..start + length];
        let mut starts: Vec<usize> = (0..(word.len() + 1).saturating_sub(length)).collect();
        let in_context =
            |start: usize| (factor(start), letters_around(word, start..start + length));
        starts.sort_unstable_by_key(|&start| in_context(start));
        starts.dedup_by_key(|&mut start| in_context(start));
        let mut occurrences = Vec::new();
        let mut first = 0;
        for alike in starts.chunk_by(|&one, &other| factor(one) == factor(other)) {
            occurrences.push(first..first + alike.len());
            first += alike.len();
        }
        Self { length, starts, occurrences }
    }

    pub fn count(&self) -> usize {
        self.occurrences.len()
    }

    /// The letters that come before the factor `number`, and those that come after it.
    fn neighbours(&self, word: &Word, number: usize) -> [BTreeSet<Letter>; 2] {
        let mut before = BTreeSet::new();
        let mut after = BTreeSet::new();
        for &start in &self.starts[self.occurrences[number].clone()] {
            let [previous, next] = letters_around(word, start..start + self.length);
            before.extend(previous);
            after.extend(next);
        }
        [before, after]
    }

    /// A row of `room` columns for each of the factors that are `shown`.
    pub fn rows(&self, word: &Word, shown: Range<usize>, room: u16, theme: &Theme) -> Rows {
        // The letters on either side may take a sixth of the row, or the width of their heading.
        let side = usize::from(room / 6).max("before".len());
        let spelled = |letters: &BTreeSet<Letter>| {
            let names = letters.iter().take(MOST_NEIGHBOURS);
            let names: Vec<_> = names.map(|&it| label(&word.alphabet()[it as usize])).collect();
            let spaced = names.join(" ");
            let can_join = spaced.width() > side && !word.has_tokens();
            clipped(&if can_join { names.concat() } else { spaced }, side)
        };
        let most_for_factor = usize::from(room).saturating_sub(2 * side + "special".len() + 4);
        let mut cells = vec![["before", "factor", "after", "special"].map(str::to_owned)];
        for number in shown {
            let [before, after] = self.neighbours(word, number);
            let special = match (before.len() > 1, after.len() > 1) {
                (true, true) => "both",
                (true, false) => "left",
                (false, true) => "right",
                (false, false) => "",
            };
            let start = self.starts[self.occurrences[number].start];
            let factor = excerpt(word, start..start + self.length, most_for_factor);
            cells.push([spelled(&before), factor, spelled(&after), special.to_owned()]);
        }

        let widest = |column: usize| cells.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let widths = [0, 1, 2].map(widest);
        let mut lines = cells.iter().map(|[before, factor, after, special]| {
            let style = if special.is_empty() { theme.accent } else { theme.warm.bold() };
            Line::from_iter([
                Span::raw(format!(" {} ", right_aligned(before, widths[0]))),
                Span::styled(left_aligned(factor, widths[1]), style),
                Span::raw(format!(" {} ", left_aligned(after, widths[2]))),
                Span::styled(special.clone(), style),
            ])
        });
        Rows { heading: lines.next().unwrap_or_default().to_string(), lines: lines.collect() }
    }
}

/// The letter before `range` and the letter after it, where the word has them.
fn letters_around(word: &Word, range: Range<usize>) -> [Option<Letter>; 2] {
    let letters = word.letters();
    [letters[..range.start].last().copied(), letters.get(range.end).copied()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_factors_and_their_neighbours_are_those_that_a_search_of_the_text_finds() {
        for word in
            (0..60).map(|seed| Word::random(2 + seed % 2, 1 + seed as usize / 4, seed.into()))
        {
            let text = word.to_string();
            for length in 1..=word.len() + 1 {
                let expected: BTreeSet<&str> =
                    (0..word.len()).filter_map(|at| text.get(at..at + length)).collect();
                let factors = Factors::new(&word, length);
                assert_eq!(factors.count(), expected.len());
                for (number, factor) in expected.into_iter().enumerate() {
                    let [before, after] = factors.neighbours(&word, number);
                    for (letter, name) in (0..).zip(word.alphabet()) {
                        assert_eq!(
                            before.contains(&letter),
                            text.contains(&format!("{name}{factor}"))
                        );
                        assert_eq!(
                            after.contains(&letter),
                            text.contains(&format!("{factor}{name}"))
                        );
                    }
                }
            }
        }
    }
}
