//! Letters of any width, set in rows.

use std::ops::Range;

use abelian_periods::Word;
use ratatui::layout::{Position, Size};
use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::prose::label;

/// Where each of the letters from `first` on goes, as far as they fit, and then the end of the word.
pub struct WordWrap {
    pub first: usize,
    pub places: Vec<Position>,
}

/// The columns that each letter takes, with the space that follows a token.
fn widths(word: &Word) -> impl Fn(usize) -> u16 {
    let gap = u16::from(word.has_tokens());
    move |index| word.spell(index..word.len()).next().map_or(1, |a| label(a).width() as u16 + gap)
}

impl WordWrap {
    pub fn new(word: &Word, first: usize, room: Size) -> Self {
        let width_of = widths(word);
        let mut next = Position::ORIGIN;
        let place = |index| {
            let width = width_of(index);
            if next.x + width > room.width {
                next = Position::new(0, next.y + 1);
            }
            let place = next;
            next.x += width;
            (place.y < room.height).then_some(place)
        };
        Self { first, places: (first..=word.len()).map_while(place).collect() }
    }

    /// The rows that show `anchor` and the letter before it. They start at `first` if that will do.
    pub fn showing(word: &Word, anchor: usize, first: usize, room: Size) -> Self {
        let whole = Self::new(word, 0, room);
        if whole.place_of(word.len()).is_some() {
            return whole;
        }
        let unmoved = Self::new(word, first.min(word.len()), room);
        if (first == 0 || first < anchor) && unmoved.place_of(anchor).is_some() {
            return unmoved;
        }
        // Half a pane before the anchor, or as much more as the end of the word leaves free.
        let width_of = widths(word);
        let columns = usize::from(room.width) * usize::from(room.height);
        let after: usize =
            (anchor..word.len()).take(columns).map(|at| usize::from(width_of(at))).sum();
        let spare = usize::from(room.width) / 8 + usize::from(room.height);
        let mut budget = columns.saturating_sub(after + spare).max(columns / 2);
        let fits = |&at: &usize| {
            budget.checked_sub(width_of(at).into()).map(|left| budget = left).is_some()
        };
        let earliest = (0..anchor).rev().take_while(fits).last().unwrap_or(anchor);
        // Wide letters leave gaps at the ends of rows, which the budget knows nothing of.
        let mut wraps =
            (earliest..anchor).step_by(spare.max(1)).map(|first| Self::new(word, first, room));
        wraps
            .find(|wrap| wrap.place_of(anchor).is_some())
            .unwrap_or_else(|| Self::new(word, anchor, room))
    }

    pub fn rows(&self) -> u16 {
        self.places.last().map_or(1, |place| place.y + 1)
    }

    pub fn place_of(&self, index: usize) -> Option<Position> {
        self.places.get(index.checked_sub(self.first)?).copied()
    }

    /// The letter at `place`, or the last one before it.
    pub fn index_at(&self, place: Position) -> usize {
        let before = self.places.partition_point(|other| (other.y, other.x) <= (place.y, place.x));
        self.first + before.saturating_sub(1)
    }
}

/// A span for each letter, so that two stand-ins never run together, with `gap` between them.
pub fn letter_spans(
    word: &Word,
    range: Range<usize>,
    gap: &'static str,
    style_at: impl Fn(usize) -> Style,
) -> Vec<Span<'static>> {
    let spans = range.clone().zip(word.spell(range.clone())).flat_map(|(index, letter)| {
        let gap =
            (index > range.start && !gap.is_empty()).then(|| Span::styled(gap, style_at(index)));
        gap.into_iter().chain([Span::styled(label(letter).into_owned(), style_at(index))])
    });
    spans.collect()
}
