//! A list of any length under a heading, of which only the visible rows are ever built.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::text::Line;

use super::canvas::Canvas;
use super::layout::{along, offset_in};
use crate::prose::grouped;
use crate::tui::event::Mouse;
use crate::tui::motion::Motion;

const WHEEL_ROWS: i64 = 3;

/// The rows of a list that are in sight, under their heading.
pub struct Rows {
    pub heading: String,
    pub lines: Vec<Line<'static>>,
}

/// The room for the rows, which is below the heading.
pub fn rows(pane: Rect) -> Rect {
    let [_heading, rows] =
        Layout::vertical([Length(1), Fill(1)]).areas(pane.inner(Margin::new(1, 1)));
    rows
}

/// The scroll bar lies on the right border, beside the rows.
fn scrollbar(pane: Rect) -> Rect {
    let rows = rows(pane);
    Rect { x: rows.right(), width: rows.width.min(1), ..rows }
}

/// Where a gesture moves the selection. The wheel does so wherever it is turned.
pub fn motion(mouse: Mouse, pane: Rect, top: u64, count: u64) -> Option<Motion> {
    let rows = rows(pane);
    let track = scrollbar(pane);
    if let Some(at) = mouse.held_from(track) {
        return Some(along(offset_in(track, at).y, track.height, count.saturating_sub(1)));
    }
    match mouse {
        Mouse::Wheel(_, turn) => Some(Motion::By(turn * WHEEL_ROWS)),
        Mouse::Click(at) if rows.contains(at) => {
            Some(Motion::To(top + u64::from(offset_in(rows, at).y)))
        }
        _ => None,
    }
}

/// Draws the heading, and shows on the border where the row `rank`, from 0, stands among `count`.
pub fn draw_frame(canvas: &mut Canvas, pane: Rect, heading: String, rank: u64, count: u64) {
    let track = scrollbar(pane);
    let theme = canvas.theme;
    canvas.lines(pane.inner(Margin::new(1, 1)), [Line::styled(heading, theme.faint)]);
    if count > u64::from(track.height) && track.height > 0 {
        let thumb = rank * u64::from(track.height - 1) / (count - 1);
        canvas.buffer.set_string(track.x, track.y + thumb as u16, "┃", theme.accent);
    }
    let row = grouped(rank + 1);
    let count = grouped(count);
    let has_room = row.len() + count.len() + 5 <= usize::from(pane.width);
    let note = if has_room { format!("{row}/{count}") } else { format!("row {row}") };
    canvas.bottom_note(pane, note);
}
