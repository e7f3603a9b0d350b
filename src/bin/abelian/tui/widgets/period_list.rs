//! The period list.
//!
//! ```text
//! ╭ 16 periods · all ─────╮
//! │   (h,p)  blocks  tail │
//! │ ▸ (1,2)       3     1 ┃
//! ╰───────────────── 1/16 ╯
//! ```

use abelian_periods::Filter;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::list;
use super::ribbon::ribbon;
use crate::prose::{FilterNames, counted, digits, grouped};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::Pane;
use crate::tui::model::{Action, Analysis, Model};

/// The widths of the `(h,p)` and `tail` columns.
struct ColumnWidths {
    pair: usize,
    tail: usize,
}

fn column_widths(model: &Model) -> ColumnWidths {
    let digits = digits(model.word().len());
    let pair = 2 * digits + "(,)".len();
    ColumnWidths { pair: pair.max("(h,p)".len()), tail: digits.max("tail".len()) }
}

/// The list's pane at the left of `area`, and the rest.
pub fn split_off(model: &Model, area: Rect) -> [Rect; 2] {
    let ColumnWidths { pair, tail } = column_widths(model);
    let needed = (16 + pair + tail) as u16;
    let width = if area.width >= 120 { needed.max(area.width * 7 / 25) } else { needed };
    Layout::horizontal([Length(width), Fill(1)]).areas(area)
}

pub fn update(model: &mut Model, pane: Rect) {
    model.selection.visible_rows = list::rows(pane).height;
}

/// The wheel moves the selection wherever it is turned, so a view asks here last.
pub fn mouse(mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
    let count = model.current().map_or(0, |now| now.listed.count());
    let motion = list::motion(mouse, pane, model.selection.top_row, count)?;
    if !matches!(mouse, Mouse::Wheel(..)) {
        model.focus = Pane::MAIN;
    }
    Some(Command::new(Action::Select(motion)))
}

fn count(model: &Model) -> String {
    let count = model.current().map(|analysis| analysis.listed.count());
    count.map_or("… periods".to_owned(), |count| counted(count, "period"))
}

pub fn heading(model: &Model) -> String {
    format!("{} · {}", count(model), FilterNames::of(model.screen.only).title)
}

pub fn draw(canvas: &mut Canvas, pane: Rect, is_focused: bool) {
    let model = canvas.model;
    let names = FilterNames::of(model.screen.only);
    let fits = |text: &str| text.chars().count() + 4 <= usize::from(pane.width);
    let has_filter_in_title = fits(&heading(model));
    let title = if has_filter_in_title { heading(model) } else { count(model) };
    let room = canvas.frame(pane, &title, is_focused);
    canvas.shows_count = fits(&title);
    if !has_filter_in_title && model.screen.only != Filter::All {
        canvas.corner_note(pane, names.title, Style::new().bold());
    }
    if room.is_empty() {
        return;
    }
    match model.current() {
        None => canvas.waiting(room),
        Some(_) if model.prefix() == 0 => canvas.remark(room, "The empty prefix has no periods."),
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
    let model = canvas.model;
    let theme = canvas.theme;
    let n = analysis.word.len();
    let ColumnWidths { pair, tail } = column_widths(model);
    let heading = format!("   {:pair$} {:>6}  {:>tail$}", "(h,p)", "blocks", "tail");
    let rows = list::rows(pane);
    let count = analysis.listed.count();
    // The `=` after a classical period takes the column between the pair and the blocks.
    let name_width = pair + 1;
    let spare = usize::from(rows.width).saturating_sub(heading.len() + 3);
    let ribbon_width = if spare >= 8 { spare } else { 0 };
    list::draw_frame(canvas, pane, heading, model.selection.rank, count);

    let letters = analysis.word.letters();
    let mut checked_p = 0;
    let mut is_classical = false;
    let mut shows_classical = false;
    for (row, period) in rows.rows().zip(analysis.listed.iter_from(model.selection.top_row)) {
        let is_selected = model.screen.period == Some(period);
        let is_just_born = period.h + period.p == n;
        let (mark, style) = if is_selected {
            ("▸", theme.selected)
        } else if is_just_born {
            ("+", theme.warm)
        } else {
            (" ", Style::new())
        };
        // Checking can take a pass over the word, so the rows of one p share it.
        if period.p != checked_p {
            checked_p = period.p;
            // Every word has its own length as a period, which is not worth a mark.
            is_classical = period.p < n && letters[period.p..] == letters[..n - period.p];
        }
        shows_classical |= is_classical;
        let name = format!("{period}{}", if is_classical { "=" } else { "" });
        let text = format!(
            " {mark} {name:name_width$}{:>6}  {:>tail$} ",
            period.blocks(n),
            period.tail(n)
        );
        let mut spans = vec![Span::styled(text, style), Span::raw(" ")];
        spans.extend(ribbon(&theme, period, n, ribbon_width));
        canvas.lines(row, [Line::from(spans)]);
    }
    let key = " = classical ";
    // The key shares the lower border with the position, such as `1/16`.
    let position_width = 2 * grouped(count).len() + 5;
    let has_room = key.len() + position_width <= pane.width.into();
    if shows_classical && model.screen.only == Filter::All && has_room {
        canvas.corner_note(pane, key.trim(), Style::new());
    }
}
