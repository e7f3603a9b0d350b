//! Fitting a plane to the map pane, at a zoom.

use abelian_periods::Period;
use abelian_periods::unstable::Window;
use ratatui::layout::{Margin, Position, Rect};

use super::Areas;
use crate::prose::digits;
use crate::setup::View;
use crate::tui::state::State;

pub struct Grid {
    /// The last cell of the plane, each way.
    pub last: Period,
    pub window: Window,
    /// Where the bins go, beside and below the axes.
    pub cells: Rect,
    pub cell_width: u16,
    pub has_numbers: bool,
    pub deepest_zoom: u32,
}

impl Grid {
    /// `None` if no map is on show. The window holds the cursor, and moves only if it must.
    pub fn of(state: &State, areas: &Areas) -> Option<Self> {
        let (n, lens) = (state.prefix, state.lens());
        let axis = digits(n).max(3) as u16 + 1;
        let Rect { x, y, width, height } = areas.map.inner(Margin::new(1, 1));
        let cells =
            Rect::new(x + axis, y + 1, width.checked_sub(axis + 1)?, height.checked_sub(1)?);
        let number_width = digits(n).max(2) as u16 + 2;
        if n == 0 || cells.height == 0 || cells.width < number_width {
            return None;
        }
        let heads = if state.view == View::Factors { n } else { n.div_ceil(2) };
        let (across, down) = (usize::from(cells.width), usize::from(cells.height));

        let fit = Period::new(heads.div_ceil(down), n.div_ceil(across));
        let halvings = fit.h.max(fit.p).next_power_of_two().ilog2();
        // A table that is a little too tall is better scrolled than turned into a picture.
        let is_table = n * usize::from(number_width) <= across && heads <= 3 * down;
        let deepest_zoom = if is_table { 0 } else { halvings + 1 };
        let zoom = lens.zoom.min(deepest_zoom);
        let has_numbers = zoom == deepest_zoom;
        let bin = match has_numbers {
            true => Period::new(1, 1),
            false => Period::new(fit.h.div_ceil(1 << zoom), fit.p.div_ceil(1 << zoom)),
        };
        let cell_width = if has_numbers { number_width } else { (across / n).clamp(1, 4) as u16 };

        let last = Period::new(heads - 1, n);
        let cursor = Period::new(lens.cursor.h.min(last.h), lens.cursor.p.clamp(1, n));
        let (columns, rows) = (across / usize::from(cell_width), down);
        let (left, columns) = scrolled(lens.origin.p - 1, cursor.p - 1, n, bin.p, columns);
        let (top, rows) = scrolled(lens.origin.h, cursor.h, heads, bin.h, rows);
        let window = Window { origin: Period::new(top, left + 1), bin, columns, rows };
        Some(Self { last, window, cells, cell_width, has_numbers, deepest_zoom })
    }

    pub fn area_of(&self, column: usize, row: usize) -> Rect {
        let x = self.cells.x + column as u16 * self.cell_width;
        Rect::new(x, self.cells.y + row as u16, self.cell_width, 1)
    }

    pub fn cell_at(&self, place: Position) -> Option<Period> {
        let column = usize::from(place.x.checked_sub(self.cells.x)? / self.cell_width);
        let row = usize::from(place.y.checked_sub(self.cells.y)?);
        (column < self.window.columns && row < self.window.rows)
            .then(|| self.window.corner(column, row))
    }
}

/// Along one axis of `length` cells: the first cell to show, and how many bins.
fn scrolled(first: usize, cursor: usize, length: usize, bin: usize, room: usize) -> (usize, usize) {
    let (first, cursor, bins) = (first / bin, cursor / bin, length.div_ceil(bin));
    let shown = room.min(bins);
    let is_in_sight = (first..first + shown).contains(&cursor);
    let first = if is_in_sight { first } else { cursor.saturating_sub(shown / 2) };
    (first.min(bins - shown) * bin, shown)
}
