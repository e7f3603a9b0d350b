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

/// Below the heading.
pub fn rows(pane: Rect) -> Rect {
    Layout::vertical([Length(1), Fill(1)]).areas::<2>(pane.inner(Margin::new(1, 1)))[1]
}

/// The right border.
fn scrollbar(pane: Rect) -> Rect {
    let rows = rows(pane);
    Rect { x: rows.right(), width: rows.width.min(1), ..rows }
}

/// Where a gesture moves the selection. The wheel does so wherever it is turned.
pub fn motion(mouse: Mouse, pane: Rect, top: u64, count: u64) -> Option<Motion> {
    let rows = rows(pane);
    let track = scrollbar(pane);
    Some(match (mouse, mouse.held_from(track)) {
        (Mouse::Wheel(_, turn), _) => Motion::By(turn * WHEEL_ROWS),
        (_, Some(at)) => along(offset_in(track, at).y, track.height, count.saturating_sub(1)),
        (Mouse::Click(at), _) if rows.contains(at) => {
            Motion::To(top + u64::from(offset_in(rows, at).y))
        }
        _ => return None,
    })
}

/// The heading, and where the selected row stands among `count`.
pub fn draw_frame(canvas: &mut Canvas, pane: Rect, heading: String, (rank, count): (u64, u64)) {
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
    canvas
        .bottom_note(pane, if has_room { format!("{row}/{count}") } else { format!("row {row}") });
}
