//! The panes' rectangles.
//!
//! ```text
//! ╭ word ──────────────────────────────╮
//! ╰─────────── slider ─────────────────╯
//!   tabs
//! ╭ lesson, while one is open ─────────╮
//! ╭ list ─╮╭ pieces ───────────────────╮     The other views have a stage
//! │       │╭ arrays ───────────────────╮     in place of these panes.
//! ╰───────╯╭ map, on a large screen ───╮
//!   births and deaths
//!   message
//!   footer
//! ```

use std::ops::Range;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect, Size};

use super::Flow;
use crate::prose::{digits, visible};
use crate::setup::View;
use crate::tui::state::{Focus, PopUp, State};

pub const MIN_SIZE: Size = Size::new(56, 16);
pub const TABS: [(View, &str); 5] = [
    (View::Explore, "Explore"),
    (View::Map, "Map"),
    (View::Trace, "Trace"),
    (View::Growth, "Growth"),
    (View::Lessons, "Lessons"),
];

const ARRAYS_HEIGHT: u16 = 8;
const PIECES_HEIGHT: u16 = 7;
/// Up to here the map is quick enough to be redrawn beside the list on every key.
const SIDE_MAP_LETTERS: usize = 5_000;

/// A pane that is not shown has an empty rectangle.
#[derive(Clone, Copy, Default)]
pub struct Areas {
    pub word: Rect,
    pub tabs: Rect,
    pub lesson: Rect,
    pub list: Rect,
    pub pieces: Rect,
    pub arrays: Rect,
    pub map: Rect,
    /// The whole of a Trace, Growth or Lessons view, or the welcome of an empty word.
    pub stage: Rect,
    pub changes: Rect,
    pub message: Rect,
    pub footer: Rect,
}

/// Within a pane's border and padding.
pub fn inside(pane: Rect) -> Rect {
    pane.inner(Margin::new(2, 1))
}

pub fn wrapped(text: &str, width: u16) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1).into());
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}

/// As many of the places `0..total` as there is `room` for, with `centre` in the middle if it can be.
pub fn around(centre: usize, room: usize, total: usize) -> Range<usize> {
    let first = centre.saturating_sub(room / 2).min(total.saturating_sub(room));
    first..total.min(first + room)
}

impl Areas {
    pub fn of(state: &State) -> Self {
        let Size { width, height } = state.size;
        if width < MIN_SIZE.width || height < MIN_SIZE.height {
            return Self::default();
        }
        let lines =
            |text: &str, most: u16| (wrapped(text, width - 4).len().min(most.into())) as u16;
        let most_word_rows = (height.saturating_sub(20) / 5).max(1);
        let word_rows = Flow::new(state.word(), 0, Size::new(width - 4, most_word_rows)).rows();
        let step = state.course.step().filter(|_| state.view != View::Lessons);
        let message = state.message.as_ref().map_or(1, |(_, text)| lines(&visible(text), 3));
        let [word, tabs, lesson, body, message, footer] = Layout::vertical([
            Length(word_rows + 2),
            Length(1),
            Length(step.map_or(0, |step| lines(&step.text, height / 3) + 2)),
            Fill(1),
            Length(message),
            Length(1),
        ])
        .areas(Rect::new(0, 0, width, height));

        let mut areas = Self { word, tabs, lesson, message, footer, ..Self::default() };
        match state.view {
            _ if state.word().is_empty() => areas.stage = body,
            View::Explore => areas.explore(state, body),
            View::Map | View::Factors => areas.map(state, body),
            View::Trace | View::Growth | View::Lessons => areas.stage = body,
        }
        areas
    }

    fn explore(&mut self, state: &State, body: Rect) {
        let changes = Length(if body.height >= 11 { 2 } else { 0 });
        let [body, changes] = Layout::vertical([Fill(1), changes]).areas(body);
        let right = self.split_off_list(state, body);
        self.changes = changes;

        let wants_arrays = state.course.step().is_some_and(|step| step.shows_arrays);
        if state.scrolls.is_expanded || right.height < PIECES_HEIGHT + ARRAYS_HEIGHT {
            let shows_arrays =
                state.focus == Focus::Arrays || wants_arrays && state.focus != Focus::Pieces;
            *(if shows_arrays { &mut self.arrays } else { &mut self.pieces }) = right;
            return;
        }
        let has_map = right.height >= 30 && state.word().len() <= SIDE_MAP_LETTERS;
        let map = Length(if has_map { (right.height - ARRAYS_HEIGHT) * 3 / 5 } else { 0 });
        [self.pieces, self.arrays, self.map] =
            Layout::vertical([Fill(1), Length(ARRAYS_HEIGHT), map]).areas(right);
    }

    fn map(&mut self, state: &State, body: Rect) {
        let has_list = body.width >= 140 && state.view == View::Map;
        let right = if has_list { self.split_off_list(state, body) } else { body };
        let pieces = match right.height {
            _ if state.scrolls.is_expanded => right.height * 2 / 3,
            ..12 => 0,
            12..16 => PIECES_HEIGHT - 1,
            height => PIECES_HEIGHT.max(height / 4),
        };
        [self.map, self.pieces] = Layout::vertical([Fill(1), Length(pieces)]).areas(right);
    }

    /// The widths of the period list's `(h,p)` and `tail` columns.
    pub fn list_columns(state: &State) -> (usize, usize) {
        let digits = digits(state.word().len());
        ((2 * digits + 3).max(5), digits.max(4))
    }

    fn split_off_list(&mut self, state: &State, body: Rect) -> Rect {
        let (pair, tail) = Self::list_columns(state);
        let needed = (16 + pair + tail) as u16;
        let width = if body.width >= 120 { body.width * 7 / 25 } else { 0 }.max(needed);
        let [list, rest] = Layout::horizontal([Length(width), Fill(1)]).areas(body);
        self.list = list;
        rest
    }

    /// The track of the prefix slider, on the word pane's lower border.
    pub fn slider(&self, letters: usize) -> Rect {
        let digits = digits(letters) as u16;
        // Room for " prefix 8/8 " and " 4 born · 0 died ", whatever the prefix.
        let (before, after) = (11 + 2 * digits, 15 + 4 * digits);
        let width = self.word.width.saturating_sub(before + after);
        Rect::new(before, self.word.bottom().saturating_sub(1), width, self.word.height.min(1))
    }

    /// Where each view's tab is.
    pub fn tab_areas(&self) -> [Rect; 5] {
        Layout::horizontal(TABS.map(|(_, title)| Length(title.len() as u16 + 4)))
            .horizontal_margin(1)
            .areas(self.tabs)
    }

    /// The pop-up, which never covers the footer with its keys.
    pub fn pop_up(state: &State) -> Rect {
        let Size { width, height } = state.size;
        let (most_width, most_height) = match state.pop_up {
            Some(PopUp::Help { .. }) => (166, height),
            Some(PopUp::Palette(_)) => (100, 17),
            _ => (60, 6),
        };
        let room = Rect::new(0, 0, width, height.saturating_sub(1));
        room.centered(Length(most_width), Length(most_height))
    }

    /// The matches in the command list: below the line typed, and above two for advice.
    pub fn palette_rows(frame: Rect) -> Rect {
        Layout::vertical([Length(2), Fill(1), Length(2)]).areas::<3>(inside(frame))[1]
    }

    /// The titles in the Lessons view, above the chosen one's summary.
    pub fn lesson_rows(stage: Rect) -> Rect {
        Layout::vertical([Fill(1), Length(3)]).areas::<2>(inside(stage))[0]
    }

    /// The period list's right border.
    pub fn scrollbar(&self) -> Rect {
        let rows = self.list_rows();
        Rect { x: rows.right(), width: rows.width.min(1), ..rows }
    }

    /// The rows of the period list, below its heading.
    pub fn list_rows(&self) -> Rect {
        let [_, rows] =
            Layout::vertical([Length(1), Fill(1)]).areas(self.list.inner(Margin::new(1, 1)));
        rows
    }
}
