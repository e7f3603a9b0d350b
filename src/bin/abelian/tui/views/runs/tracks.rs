//! The runs of a short word, each under its letters.
//!
//! ```text
//!         1   2   3   4   5   6   7   8
//!         a   b   a   a   b   a   b   a
//! p = 1         ├───┼───┤
//! p = 2 ╌╌╌╌├───────┼───────┼───────┤╌╌╌╌
//! ```

use std::ops::Range;

use abelian_periods::{Run, Word};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::Line;

use super::TITLE;
use super::index::RunIndex;
use crate::prose::{digits, label, round_step, widest_label};
use crate::tui::widgets::{Canvas, around, inside, ribbon};

/// The width of the labels, such as `p = 2`, at the left of the tracks.
const LABELS: u16 = 7;

pub struct Tracks<'a> {
    word: &'a Word,
    tracks: &'a [Vec<Run>],
    selected: Option<Run>,
    /// The tracks that are in sight.
    visible: Range<usize>,
    /// Where the tracks go: beside the labels and below the letters.
    body: Rect,
    /// How many columns each letter has.
    cell: usize,
}

impl<'a> Tracks<'a> {
    /// `None` if the word does not fit the pane.
    pub fn new(index: &'a RunIndex, pane: Rect, selected: Option<Run>) -> Option<Self> {
        let word = &*index.word;
        let tracks = index.tracks.as_deref()?;
        let room = inside(pane);
        let body = Rect::new(
            room.x + LABELS,
            room.y + 2,
            room.width.checked_sub(LABELS)?,
            room.height.checked_sub(2)?,
        );
        let letter_width = widest_label(word) + usize::from(word.has_tokens());
        // One column is kept for the cut after the last letter.
        let room_for_each = usize::from(body.width).saturating_sub(1).checked_div(word.len())?;
        let cell = room_for_each.min(letter_width.max(3) + 1);
        if cell < letter_width {
            return None;
        }
        let selected_track =
            selected.and_then(|run| tracks.iter().position(|track| track.contains(&run)));
        let visible = around(selected_track.unwrap_or(0), body.height.into(), tracks.len());
        Some(Self { word, tracks, selected, visible, body, cell })
    }

    pub fn run_at(&self, at: Position) -> Option<Run> {
        let line = usize::from(at.y.checked_sub(self.body.y)?);
        let track = self.tracks[self.visible.clone()].get(line)?;
        let letter = usize::from(at.x.checked_sub(self.body.x)?) / self.cell;
        track.iter().copied().find(|run| run.range().contains(&letter))
    }

    /// Where the cut before the letter at `index` is drawn.
    fn x(&self, index: usize) -> u16 {
        self.body.x + (index * self.cell) as u16
    }

    pub fn draw(&self, canvas: &mut Canvas, pane: Rect) {
        self.draw_letters(canvas);
        self.draw_tracks(canvas);
        if self.visible.len() < self.tracks.len() {
            let Range { start, end } = self.visible;
            let shown = format!("tracks {} to {end} of {}", start + 1, self.tracks.len());
            canvas.top_note(pane, TITLE, [shown]);
        }
    }

    /// The word, under as many of its positions as there is room for.
    fn draw_letters(&self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        let n = self.word.len();
        let every = round_step(n, n * self.cell / (digits(n) + 1));
        let indent = self.cell.saturating_sub(widest_label(self.word)).div_ceil(2) as u16;
        for (index, letter) in self.word.spell(0..n).enumerate() {
            let x = self.x(index) + indent;
            let position = index + 1;
            if position.is_multiple_of(every) {
                canvas.buffer.set_string(
                    x + 1 - digits(position) as u16,
                    self.body.y - 2,
                    position.to_string(),
                    theme.faint,
                );
            }
            let is_marked = self.selected.is_some_and(|run| run.range().contains(&index));
            let style = if is_marked { theme.accent.bold() } else { Style::new() };
            canvas.buffer.set_string(x, self.body.y - 1, label(letter), style);
        }
    }

    fn draw_tracks(&self, canvas: &mut Canvas) {
        let theme = canvas.theme;
        // Of several tracks with the same p, only the first is labelled.
        let mut labelled = 0;
        for (track, y) in self.tracks[self.visible.clone()].iter().zip(self.body.y..) {
            let p = track[0].period.p;
            if p != labelled {
                labelled = p;
                canvas.buffer.set_string(self.body.x - LABELS, y, format!("p = {p}"), theme.faint);
            }
            for &run in track {
                // With one column to a letter, there is no room to draw the cuts between them.
                let line = if self.cell == 1 {
                    Line::from(ribbon(&theme, run.period, run.length, run.length))
                } else {
                    Line::styled(self.rule(run), theme.accent)
                };
                let area = Rect::new(self.x(run.start), y, line.width() as u16, 1);
                canvas.lines(area, [line]);
                if self.selected == Some(run) {
                    canvas.buffer.set_style(area, theme.selected);
                }
            }
        }
    }

    /// A run as `╌╌├───┼───┤╌`: its head, its blocks and its tail.
    fn rule(&self, run: Run) -> String {
        let blocks = vec!["─".repeat(run.period.p * self.cell - 1); run.blocks()].join("┼");
        format!(
            "{}├{blocks}┤{}",
            "╌".repeat(run.period.h * self.cell),
            "╌".repeat(run.tail() * self.cell)
        )
    }
}
