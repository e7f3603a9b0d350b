//! The period list.
//!
//! ```text
//! ╭ 16 periods · all ─────╮
//! │   (h,p)  blocks  tail │
//! │ ▸ (1,2)       3     1 ┃
//! ╰───────────────── 1/16 ╯
//! ```

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use crate::prose::{FilterNames, counted, grouped};
use crate::setup::View;
use crate::tui::geometry::Areas;
use crate::tui::state::{Focus, State};
use crate::tui::work::Analysis;

fn count(state: &State) -> String {
    let count = state.current().map(|analysis| analysis.listed.count());
    count.map_or("… periods".to_owned(), |count| counted(count, "period"))
}

pub(super) fn heading(state: &State) -> String {
    format!("{} · {}", count(state), FilterNames::of(state.filter).title)
}

/// If the list has not, the tab line shows the heading.
pub(super) fn has_room_for_heading(state: &State, list: Rect) -> bool {
    heading(state).chars().count() + 4 <= usize::from(list.width)
}

pub(super) fn draw(surface: &mut Surface, areas: &Areas) {
    let state = surface.state;
    let title = if has_room_for_heading(state, areas.list) { heading(state) } else { count(state) };
    let is_focused = surface.has_focus(Focus::Stage) && state.view == View::Explore;
    let room = surface.frame(areas.list, &title, is_focused);
    let names = FilterNames::of(state.filter);
    match state.current() {
        _ if room.is_empty() => {}
        None => surface.waiting(room),
        Some(_) if state.prefix == 0 => surface.remark(room, "The empty prefix has no periods."),
        Some(analysis) if analysis.listed.count() == 0 => {
            surface.remark(
                room,
                &format!("No period is {}. This filter keeps {}.", names.title, names.meaning),
            );
        }
        Some(analysis) => draw_rows(surface, areas, analysis),
    }
}

fn draw_rows(surface: &mut Surface, areas: &Areas, analysis: &Analysis) {
    let (state, theme, n) = (surface.state, surface.theme, analysis.word.len());
    let (pair, tail) = Areas::list_columns(state);
    let heading = format!("   {:pair$} {:>6}  {:>tail$}", "(h,p)", "blocks", "tail");
    let (rows, count) = (areas.list_rows(), analysis.listed.count());
    let ribbon_width = usize::from(rows.width).saturating_sub(heading.len() + 3);
    surface.lines(areas.list.inner(Margin::new(1, 1)), [Line::styled(heading, theme.faint)]);

    for (row, period) in rows.rows().zip(analysis.listed.iter_from(state.scrolls.list)) {
        let is_selected = state.selected == Some(period);
        let (mark, style) = match period.h + period.p == n {
            _ if is_selected => ("▸", theme.selected),
            true => ("+", theme.warm),
            false => (" ", Style::new()),
        };
        let text =
            format!(" {mark} {period:pair$} {:>6}  {:>tail$} ", period.blocks(n), period.tail(n));
        let mut spans = vec![Span::styled(text, style), Span::raw(" ")];
        spans.extend(surface.ribbon(period, n, if ribbon_width >= 8 { ribbon_width } else { 0 }));
        surface.lines(row, [Line::from(spans)]);
    }

    let track = areas.scrollbar();
    if count > u64::from(track.height) && track.height > 0 {
        let thumb = state.rank * u64::from(track.height - 1) / (count - 1);
        surface.buffer.set_string(track.x, track.y + thumb as u16, "┃", theme.accent);
    }
    let (row, count) = (grouped(state.rank + 1), grouped(count));
    let has_room = row.len() + count.len() + 5 <= usize::from(areas.list.width);
    surface.bottom_note(
        areas.list,
        if has_room { format!("{row}/{count}") } else { format!("row {row}") },
    );
}
