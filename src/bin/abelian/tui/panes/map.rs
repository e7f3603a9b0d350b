//! The period map: the table T, or a picture of how dense the periods are.
//!
//! ```text
//! h\p   1   2   3   4   5        h\p 1         551       1101
//!   0   1/  3·  8   6·  8          0 /░░▒▒▓▓▓▓▓██████████████+
//!   1      [8]  6·  8   8        262     ░▒▒▓▓▓▓███████████+
//! ```

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use crate::plane::{Fate, Spot};
use crate::prose::digits;
use crate::setup::View;
use crate::tui::geometry::{Areas, Grid};
use crate::tui::sketch;
use crate::tui::state::Focus;
use crate::tui::theme::Theme;
use crate::tui::work::Picture;

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];

pub(super) fn draw(surface: &mut Surface, areas: &Areas) {
    let (state, theme) = (surface.state, surface.theme);
    let grid = Grid::of(state, areas);
    let has_numbers = grid.as_ref().is_some_and(|grid| grid.has_numbers);
    let title =
        if has_numbers { "Map · T[h,p], the last prefix with period (h,p)" } else { "Map" };
    let is_focused = surface.has_focus(Focus::Stage) && state.view == View::Map;
    let room = surface.frame(areas.map, title, is_focused);
    let Some(grid) = grid else { return };
    let Some(Picture::Map(plane)) = sketch::current(state) else { return surface.waiting(room) };

    let bin = grid.window.bin;
    if bin.h * bin.p > 1 {
        let scale = format!("a cell spans {} h × {} p", bin.h, bin.p);
        surface.top_note(
            areas.map,
            title,
            &[format!("{scale} · the fuller, the more periods"), scale],
        );
    }
    draw_axes(surface, &grid, "h\\p", 0);
    draw_cells(surface, &grid, &plane.spots, |spot| cell(&theme, spot, grid.cell_width.into()));

    let key = |fate: Fate| {
        let (mark, style) = look(&theme, fate);
        let mark = match fate {
            Fate::Alive if has_numbers => format!("{} =", state.prefix),
            Fate::Alive => SHADES.concat(),
            Fate::NeverBorn if has_numbers => "-1 =".to_owned(),
            _ => mark.to_owned(),
        };
        let gap = if fate == Fate::Alive { "" } else { "  " };
        [Span::styled(format!("{gap}{mark}"), style), Span::raw(format!(" {}", fate.name()))]
    };
    let legend = |fates: usize| Line::from_iter(Fate::ALL.into_iter().take(fates).flat_map(key));
    let mut legends = (1..=Fate::ALL.len()).rev().map(legend);
    if let Some(legend) = legends.find(|legend| legend.width() + 4 <= areas.map.width.into()) {
        surface.bottom_note(areas.map, legend);
    }
}

fn look(theme: &Theme, fate: Fate) -> (&'static str, Style) {
    match fate {
        Fate::Alive => (" ", theme.accent.bold()),
        Fate::JustBorn => ("+", theme.warm.bold()),
        Fate::Dead => ("·", theme.faint),
        Fate::RuledOutByG => ("/", theme.faint),
        Fate::NeverBorn => ("x", theme.bad.not_bold()),
    }
}

fn cell(theme: &Theme, spot: &Spot, width: usize) -> Span<'static> {
    let (mark, style) = look(theme, spot.fate);
    let text = match (spot.t, spot.fate) {
        (Some(t), Fate::NeverBorn) => format!("{t:>0$} ", width - 1),
        (Some(t), _) => format!("{t:>0$}{mark}", width - 1),
        // Only a cell that is all periods is solid.
        (None, Fate::Alive) => SHADES[(spot.density * 3.0) as usize].repeat(width),
        (None, _) => mark.repeat(width),
    };
    Span::styled(text, style)
}

/// `first_row` is the label of row 0.
pub(super) fn draw_axes(surface: &mut Surface, grid: &Grid, corner: &str, first_row: usize) {
    let (window, faint) = (grid.window, surface.theme.faint);
    let (top, margin) = (grid.cells.y - 1, digits(grid.last.p).max(3));
    let left = grid.cells.x - margin as u16 - 1;
    surface.buffer.set_string(left, top, format!("{corner:>margin$}"), faint);
    for row in 0..window.rows {
        let label = window.corner(0, row).h + first_row;
        surface.buffer.set_string(
            left,
            grid.cells.y + row as u16,
            format!("{label:>margin$}"),
            faint,
        );
    }
    let width = usize::from(grid.cell_width);
    let every = if grid.has_numbers { 1 } else { 10usize.div_ceil(width) };
    for column in (0..window.columns).step_by(every) {
        let (p, x) = (window.corner(column, 0).p, grid.area_of(column, 0).x);
        let label = if grid.has_numbers { format!("{p:>0$}", width - 1) } else { p.to_string() };
        if x + label.len() as u16 <= grid.cells.right() {
            surface.buffer.set_string(x, top, label, faint);
        }
    }
}

/// The cells, and the cursor on one of them.
pub(super) fn draw_cells<T>(
    surface: &mut Surface,
    grid: &Grid,
    rows: &[Vec<Option<T>>],
    cell: impl Fn(&T) -> Span<'static>,
) {
    let blank = || Span::raw(" ".repeat(grid.cell_width.into()));
    let line = |row: &Vec<Option<T>>| {
        Line::from_iter(row.iter().map(|at| at.as_ref().map_or_else(blank, &cell)))
    };
    surface.lines(grid.cells, rows.iter().map(line));

    let Some((column, row)) = grid.window.locate(surface.state.lens().cursor) else { return };
    let area = grid.area_of(column, row);
    let text = match rows[row][column].as_ref().map(cell).filter(|_| grid.has_numbers) {
        Some(number) => {
            format!("[{}]", number.content.trim_matches(|c: char| !c.is_ascii_digit() && c != '-'))
        }
        None if grid.has_numbers => "[ ]".to_owned(),
        None => "●".repeat(area.width.into()),
    };
    let style = Style::reset().patch(surface.theme.selected);
    surface.lines(area, [Line::styled(format!("{text:>0$}", area.width.into()), style)]);
}
