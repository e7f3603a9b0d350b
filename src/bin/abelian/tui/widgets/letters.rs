//! Letters of any width, set in rows.

use std::ops::Range;

use abelian_periods::Word;
use ratatui::layout::{Position, Size};
use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::prose::label;

/// Where each of the letters from `first` on goes, as far as they fit, and then the end of the
/// word.
pub struct WordWrap {
    pub first: usize,
    pub places: Vec<Position>,
}

/// A function from an index to the columns that its letter takes, with the space that follows a
/// token. The end of the word takes one, for the cursor.
fn widths(word: &Word) -> impl Fn(usize) -> u16 {
    let gap = u16::from(word.has_tokens());
    move |index| word.spell(index..word.len()).next().map_or(1, |a| label(a).width() as u16 + gap)
}

impl WordWrap {
    pub fn new(word: &Word, first: usize, room: Size) -> Self {
        let width_of = widths(word);
        let mut next = Position::ORIGIN;
        let mut places = Vec::new();
        for index in first..=word.len() {
            let width = width_of(index);
            if next.x + width > room.width {
                next = Position::new(0, next.y + 1);
            }
            if next.y >= room.height {
                break;
            }
            places.push(next);
            next.x += width;
        }
        Self { first, places }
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
        Self::centred_on(word, anchor, room)
    }

    /// Starts half a pane before `anchor`, or as much earlier as the end of the word leaves free.
    fn centred_on(word: &Word, anchor: usize, room: Size) -> Self {
        let width_of = widths(word);
        let columns = usize::from(room.width) * usize::from(room.height);
        let after: usize =
            (anchor..word.len()).take(columns).map(|at| usize::from(width_of(at))).sum();
        let spare = usize::from(room.width) / 8 + usize::from(room.height);
        let mut budget = columns.saturating_sub(after + spare).max(columns / 2);
        let mut earliest = anchor;
        while earliest > 0 {
            let width = usize::from(width_of(earliest - 1));
            if width > budget {
                break;
            }
            budget -= width;
            earliest -= 1;
        }
        // Wide letters leave gaps at the ends of rows, which the budget knows nothing of. So the
        // start moves on until the anchor is really in sight.
        for first in (earliest..anchor).step_by(spare.max(1)) {
            let wrap = Self::new(word, first, room);
            if wrap.place_of(anchor).is_some() {
                return wrap;
            }
        }
        Self::new(word, anchor, room)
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
    let mut spans = Vec::new();
    for (index, letter) in range.clone().zip(word.spell(range.clone())) {
        let style = style_at(index);
        if index > range.start && !gap.is_empty() {
            spans.push(Span::styled(gap, style));
        }
        spans.push(Span::styled(label(letter).into_owned(), style));
    }
    spans
}
