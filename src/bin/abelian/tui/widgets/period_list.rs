//! The period list.
//!
//! ```text
//! ╭ 16 periods · all ─────╮
//! │   (h,p)  blocks  tail │
//! │ ▸ (1,2)       3     1 ┃
//! ╰───────────────── 1/16 ╯
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::layout::{along, offset_in};
use super::ribbon::ribbon;
use crate::prose::{FilterNames, counted, digits, grouped};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane};
use crate::tui::model::{Action, Analysis, Model};
use crate::tui::motion::Motion;

const WHEEL_ROWS: i64 = 3;

/// The widths of the `(h,p)` and `tail` columns.
fn columns(model: &Model) -> (usize, usize) {
    let digits = digits(model.word().len());
    ((2 * digits + 3).max(5), digits.max(4))
}

/// The list's pane at the left of `area`, and the rest.
pub fn split_off(model: &Model, area: Rect) -> [Rect; 2] {
    let (pair, tail) = columns(model);
    let needed = (16 + pair + tail) as u16;
    let width = if area.width >= 120 { area.width * 7 / 25 } else { 0 }.max(needed);
    Layout::horizontal([Length(width), Fill(1)]).areas(area)
}

/// Below the heading.
fn rows(pane: Rect) -> Rect {
    Layout::vertical([Length(1), Fill(1)]).areas::<2>(pane.inner(Margin::new(1, 1)))[1]
}

/// The right border.
fn scrollbar(pane: Rect) -> Rect {
    let rows = rows(pane);
    Rect { x: rows.right(), width: rows.width.min(1), ..rows }
}

pub fn update(model: &mut Model, pane: Rect) {
    model.selection.visible_rows = rows(pane).height;
}

/// The wheel moves the selection wherever it is turned, so a view asks here last.
pub fn mouse(mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
    let (rows, track) = (rows(pane), scrollbar(pane));
    let motion = match (mouse, mouse.held_from(track)) {
        (Mouse::Wheel(_, turn), _) => {
            return Some(Command::new(Action::Select(Motion::By(turn * WHEEL_ROWS))));
        }
        (_, Some(at)) => {
            let count = model.current().map_or(0, |now| now.listed.count());
            along(offset_in(track, at).y, track.height, count.saturating_sub(1))
        }
        (Mouse::Click(at), _) if rows.contains(at) => {
            Motion::To(model.selection.top_row + u64::from(offset_in(rows, at).y))
        }
        _ => return None,
    };
    model.focus = Pane::MAIN;
    Some(Command::new(Action::Select(motion)))
}

fn count(model: &Model) -> String {
    let count = model.current().map(|analysis| analysis.listed.count());
    count.map_or("… periods".to_owned(), |count| counted(count, "period"))
}

pub fn heading(model: &Model) -> String {
    format!("{} · {}", count(model), FilterNames::of(model.filter).title)
}

pub fn draw(canvas: &mut Canvas, pane: Rect, is_focused: bool) {
    let model = canvas.model;
    canvas.shows_count = heading(model).chars().count() + 4 <= usize::from(pane.width);
    let title = if canvas.shows_count { heading(model) } else { count(model) };
    let room = canvas.frame(pane, &title, is_focused);
    let names = FilterNames::of(model.filter);
    match model.current() {
        _ if room.is_empty() => {}
        None => canvas.waiting(room),
        Some(_) if model.prefix == 0 => canvas.remark(room, "The empty prefix has no periods."),
        Some(analysis) if analysis.listed.count() == 0 => {
            canvas.remark(
                room,
                &format!("No period is {}. This filter keeps {}.", names.title, names.meaning),
            );
        }
        Some(analysis) => draw_rows(canvas, pane, analysis),
    }
}

fn draw_rows(canvas: &mut Canvas, pane: Rect, analysis: &Analysis) {
    let (model, theme, n) = (canvas.model, canvas.theme, analysis.word.len());
    let (pair, tail) = columns(model);
    let heading = format!("   {:pair$} {:>6}  {:>tail$}", "(h,p)", "blocks", "tail");
    let (rows, count) = (rows(pane), analysis.listed.count());
    let ribbon_width = usize::from(rows.width).saturating_sub(heading.len() + 3);
    canvas.lines(pane.inner(Margin::new(1, 1)), [Line::styled(heading, theme.faint)]);

    for (row, period) in rows.rows().zip(analysis.listed.iter_from(model.selection.top_row)) {
        let is_selected = model.selection.period == Some(period);
        let (mark, style) = match period.h + period.p == n {
            _ if is_selected => ("▸", theme.selected),
            true => ("+", theme.warm),
            false => (" ", Style::new()),
        };
        let text =
            format!(" {mark} {period:pair$} {:>6}  {:>tail$} ", period.blocks(n), period.tail(n));
        let mut spans = vec![Span::styled(text, style), Span::raw(" ")];
        spans.extend(ribbon(&theme, period, n, if ribbon_width >= 8 { ribbon_width } else { 0 }));
        canvas.lines(row, [Line::from(spans)]);
    }

    let track = scrollbar(pane);
    if count > u64::from(track.height) && track.height > 0 {
        let thumb = model.selection.rank * u64::from(track.height - 1) / (count - 1);
        canvas.buffer.set_string(track.x, track.y + thumb as u16, "┃", theme.accent);
    }
    let (row, count) = (grouped(model.selection.rank + 1), grouped(count));
    let has_room = row.len() + count.len() + 5 <= usize::from(pane.width);
    canvas
        .bottom_note(pane, if has_room { format!("{row}/{count}") } else { format!("row {row}") });
}
