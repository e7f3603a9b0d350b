//! Small sums about room, on which drawing and the mouse must agree.

use std::ops::Range;

use ratatui::layout::{Margin, Position, Rect};
use unicode_width::UnicodeWidthStr;

use crate::tui::motion::Motion;

/// The room within a pane's border and padding.
pub fn inside(pane: Rect) -> Rect {
    pane.inner(Margin::new(2, 1))
}

pub fn wrapped(text: &str, width: u16) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1).into());
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}

/// Wraps `text`, but breaks no line inside a sum such as `5 + 8 − 1 = 12`.
pub fn wrapped_around_sums(text: &str, width: u16) -> Vec<String> {
    let mut glued = text.to_owned();
    for sign in ["+", "−", "="] {
        glued = glued.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    }
    wrapped(&glued, width).into_iter().map(|line| line.replace('\u{a0}', " ")).collect()
}

/// `text` with spaces after it, to fill `width` columns of the screen.
pub fn left_aligned(text: &str, width: usize) -> String {
    text.to_owned() + &" ".repeat(width.saturating_sub(text.width()))
}

/// `text` with spaces before it, to fill `width` columns of the screen.
pub fn right_aligned(text: &str, width: usize) -> String {
    " ".repeat(width.saturating_sub(text.width())) + text
}

/// As many of the places `0..total` as there is `room` for, with `centre` in the middle if it can
/// be.
pub fn around(centre: usize, room: usize, total: usize) -> Range<usize> {
    let first = centre.saturating_sub(room / 2).min(total.saturating_sub(room));
    first..total.min(first + room)
}

/// `at`, counted from the top left corner of `area`.
pub fn offset_in(area: Rect, at: Position) -> Position {
    Position::new(at.x.saturating_sub(area.x), at.y.saturating_sub(area.y))
}

/// The motion to the place that lies as far along `0..=last` as `offset` does along a track
/// of `length`.
pub fn along(offset: u16, length: u16, last: u64) -> Motion {
    let span = u128::from(length.max(2) - 1);
    let nearest = (u128::from(offset) * u128::from(last) + span / 2) / span;
    Motion::To(nearest as u64)
}
