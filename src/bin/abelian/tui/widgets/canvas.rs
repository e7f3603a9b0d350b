//! What views draw on, and the strokes that they share. A canvas can only read the model.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::Length;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Widget};

use super::layout::{inside, wrapped};
use crate::prose::clipped;
use crate::tui::job::TOO_LONG;
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::theme::Theme;

pub struct Canvas<'a> {
    pub model: &'a Model,
    pub theme: Theme,
    pub is_ascii: bool,
    /// The pane that has the focus. Under a pop-up, none has.
    pub focus: Option<Pane>,
    pub buffer: &'a mut Buffer,
    /// Where the terminal's own cursor goes.
    pub cursor: Option<Position>,
    /// Whether a pane has said how many periods there are. If none has, the tab line will.
    pub shows_count: bool,
}

impl Canvas<'_> {
    /// Draws one line on each row of `area`, as many as fit.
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

    pub fn has_focus(&self, pane: Pane) -> bool {
        self.focus == Some(pane)
    }

    /// A pane's border and title. Returns the room within.
    pub fn frame(&mut self, area: Rect, title: &str, is_focused: bool) -> Rect {
        let border = if is_focused { self.theme.accent } else { self.theme.faint };
        let heading = if is_focused { self.theme.selected } else { Style::reset().bold() };
        let title = format!(" {} ", clipped(title, area.width.saturating_sub(4).into()));
        let block = Block::bordered().border_type(BorderType::Rounded).border_style(border);
        block.title(Span::styled(title, heading)).render(area, self.buffer);
        inside(area)
    }

    /// The first of `notes` that fits, at the right end of a pane's upper border, beside `title`.
    pub fn top_note<'a>(
        &mut self,
        area: Rect,
        title: &str,
        notes: impl IntoIterator<Item: Into<Line<'a>>>,
    ) {
        let room = usize::from(area.width).saturating_sub(Span::raw(title).width() + 6);
        if let Some(note) =
            notes.into_iter().map(Into::<Line>::into).find(|note| note.width() <= room)
        {
            self.border_note(area, area.y, note);
        }
    }

    pub fn bottom_note<'a>(&mut self, area: Rect, note: impl Into<Line<'a>>) {
        self.border_note(area, area.bottom().saturating_sub(1), note.into());
    }

    /// Writes `note` at the left end of a pane's lower border.
    pub fn corner_note(&mut self, area: Rect, note: &str, style: Style) {
        let border = area.rows().next_back().unwrap_or_default().inner(Margin::new(1, 0));
        self.lines(border, [Span::styled(format!(" {note} "), Style::reset().patch(style))]);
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

    /// A remark in the middle of an otherwise empty pane.
    pub fn remark(&mut self, area: Rect, text: &str) {
        let lines = wrapped(text, area.width);
        let middle = area.centered_vertically(Length(lines.len() as u16));
        let faint = self.theme.faint;
        self.lines(middle, lines.into_iter().map(|line| Line::styled(line, faint).centered()));
    }

    /// Stands in for a result that has not arrived. An old result is never shown in its place.
    pub fn waiting(&mut self, area: Rect) {
        if self.model.scheduler.has_given_up() {
            return self.remark(area, TOO_LONG);
        }
        let done = self.model.scheduler.progress().unwrap_or(0.0);
        let width = usize::from(area.width.min(30));
        let filled = (done * width as f64) as usize;
        let bar = [
            Span::styled("━".repeat(filled), self.theme.accent),
            Span::styled("─".repeat(width - filled), self.theme.faint),
        ];
        let lines = [Line::raw(format!("working… {:.0}%", 100.0 * done)), Line::from(bar.to_vec())];
        self.lines(area.centered_vertically(Length(2)), lines.map(Line::centered));
    }
}
