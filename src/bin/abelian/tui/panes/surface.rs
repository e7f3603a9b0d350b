//! What the panes draw on, and the strokes that they share.

use std::ops::Range;

use abelian_periods::{Period, Word};
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::Length;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};

use crate::prose::{clipped, label};
use crate::tui::geometry::{inside, wrapped};
use crate::tui::state::{Focus, State};
use crate::tui::theme::Theme;

pub(super) struct Surface<'a> {
    pub state: &'a State,
    pub theme: Theme,
    pub buffer: &'a mut Buffer,
    /// Where the terminal's own cursor goes.
    pub cursor: Option<Position>,
}

impl Surface<'_> {
    /// One to a row, as many as fit.
    pub fn lines<'a>(&mut self, area: Rect, lines: impl IntoIterator<Item = impl Into<Line<'a>>>) {
        for (row, line) in area.rows().zip(lines) {
            line.into().render(row, self.buffer);
        }
    }

    pub fn paragraph(&mut self, area: Rect, text: &str, style: Style) {
        self.lines(
            area,
            wrapped(text, area.width).into_iter().map(|line| Line::styled(line, style)),
        );
    }

    pub fn has_focus(&self, pane: Focus) -> bool {
        self.state.focus == pane && self.state.pop_up.is_none()
    }

    /// A pane's border and title. Returns the room within.
    pub fn frame(&mut self, area: Rect, title: &str, is_focused: bool) -> Rect {
        let (border, heading) = match is_focused {
            true => (self.theme.accent, self.theme.selected),
            false => (self.theme.faint, Style::reset().bold()),
        };
        let title = format!(" {} ", clipped(title, area.width.saturating_sub(4).into()));
        let block = Block::bordered().border_type(BorderType::Rounded).border_style(border);
        block.title(Span::styled(title, heading)).render(area, self.buffer);
        inside(area)
    }

    /// The first of `notes` that fits, at the right end of a pane's upper border, beside `title`.
    pub fn top_note(&mut self, area: Rect, title: &str, notes: &[String]) {
        let room = usize::from(area.width).saturating_sub(Span::raw(title).width() + 6);
        if let Some(note) = notes.iter().find(|note| Span::raw(*note).width() <= room) {
            self.border_note(area, area.y, Line::raw(note));
        }
    }

    pub fn bottom_note<'a>(&mut self, area: Rect, note: impl Into<Line<'a>>) {
        self.border_note(area, area.bottom().saturating_sub(1), note.into());
    }

    fn border_note(&mut self, area: Rect, y: u16, mut note: Line) {
        note.spans.insert(0, " ".into());
        note.spans.push(" ".into());
        let width = note.width() as u16;
        if width + 2 > area.width {
            return;
        }
        let place = Rect::new(area.right().saturating_sub(width + 1), y, width, area.height.min(1));
        self.lines(place, [note.style(Style::reset())]);
    }

    /// Key names as shown. In ASCII the arrows are spelled out, as `<` and `>` are keys too.
    pub fn keys(&self, keys: &str) -> String {
        let arrows = [('←', "Left"), ('→', "Right"), ('↑', "Up"), ('↓', "Down")];
        let spell = |keys: String, &(arrow, name): &(char, &str)| keys.replace(arrow, name);
        arrows.iter().filter(|_| self.state.ascii).fold(keys.to_owned(), spell)
    }

    /// A remark in the middle of an otherwise empty pane.
    pub fn remark(&mut self, area: Rect, text: &str) {
        let lines = wrapped(text, area.width);
        let middle = area.centered_vertically(Length(lines.len() as u16));
        let faint = self.theme.faint;
        self.lines(middle, lines.into_iter().map(|line| Line::styled(line, faint).centered()));
    }

    /// Stands in for a result that has not arrived. An old one is never shown in its place.
    pub fn waiting(&mut self, area: Rect) {
        let done = self.state.progress.unwrap_or(0.0);
        let width = usize::from(area.width.min(30));
        let filled = (done * width as f64) as usize;
        let bar = [
            Span::styled("━".repeat(filled), self.theme.accent),
            Span::styled("─".repeat(width - filled), self.theme.faint),
        ];
        let lines = [Line::raw(format!("working… {:.0}%", 100.0 * done)), Line::from(bar.to_vec())];
        self.lines(area.centered_vertically(Length(2)), lines.map(Line::centered));
    }

    /// A word of `n` letters cut by `period`, to scale: dots for head and tail, rules for blocks.
    pub fn ribbon(&self, period: Period, n: usize, width: usize) -> Vec<Span<'static>> {
        let last_cut = n - period.tail(n);
        let stroke = |column: usize| match (2 * column + 1) * n / (2 * width) {
            index if index < period.h || index >= last_cut => Span::styled("·", self.theme.warm),
            _ if period.p * width < n => Span::styled("┊", self.theme.accent),
            index if ((index - period.h) / period.p).is_multiple_of(2) => {
                Span::styled("━", self.theme.accent)
            }
            _ => Span::styled("─", self.theme.accent),
        };
        (0..width).map(stroke).collect()
    }
}

/// A span for each letter, so that two stand-ins never run together, with `gap` between them.
pub(super) fn letter_spans(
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

/// Periods with spaces between them, as many as fit in `width`, then `…` if there are more of `count`.
pub(super) fn period_run(periods: &[Period], count: u64, width: usize) -> String {
    let mut run = String::new();
    for (period, number) in periods.iter().zip(1..) {
        let (text, reserved) = (period.to_string(), if number == count { 0 } else { 2 });
        if run.len() + text.len() + reserved > width {
            return run + "…";
        }
        run += &(text + " ");
    }
    if (periods.len() as u64) < count { run + "…" } else { run }
}
