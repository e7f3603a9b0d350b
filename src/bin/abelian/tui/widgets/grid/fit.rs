//! Fitting a plane to a pane, at a zoom.

use abelian_periods::unstable::{Cell, Window};
use ratatui::layout::{Margin, Position, Rect};

use crate::prose::digits;
use crate::tui::model::Viewport;

/// Rows count from 0, and columns from 1.
#[derive(Clone, Copy)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    /// What row 0 is called on the screen.
    pub first_row: usize,
    /// Whether a picture has two rows of bins in each line, as coloured half-blocks.
    pub has_halves: bool,
}

/// A plane fitted to a pane.
pub struct Grid {
    pub(super) shape: Shape,
    pub window: Window,
    pub(super) cursor: Cell,
    /// Where the bins go, beside and below the axes.
    pub(super) cells: Rect,
    pub cell_width: u16,
    pub has_numbers: bool,
    /// The rows of bins in each line of the screen.
    pub per_line: usize,
    pub(super) deepest_zoom: u32,
}

impl Grid {
    /// `None` if there is no room. The window holds the cursor, and moves only if it must.
    pub fn new(pane: Rect, shape: Shape, viewport: &Viewport) -> Option<Self> {
        let axis = digits(shape.columns).max(3) as u16 + 1;
        let Rect { x, y, width, height } = pane.inner(Margin::new(1, 1));
        let cells =
            Rect::new(x + axis, y + 1, width.checked_sub(axis + 1)?, height.checked_sub(1)?);
        let number_width = digits(shape.columns).max(2) as u16 + 2;
        if shape.rows == 0 || cells.height == 0 || cells.width < number_width {
            return None;
        }
        let (across, down) = (usize::from(cells.width), usize::from(cells.height));

        let per_line = 1 + usize::from(shape.has_halves && shape.rows > down);
        let fit = Cell::new(shape.rows.div_ceil(down * per_line), shape.columns.div_ceil(across));
        let halvings = fit.row.max(fit.column).next_power_of_two().ilog2();
        // A table that is a little too tall is better scrolled than turned into a picture.
        let is_table =
            shape.columns * usize::from(number_width) <= across && shape.rows <= 3 * down;
        let deepest_zoom = if is_table { 0 } else { halvings + 1 };
        let zoom = viewport.zoom.min(deepest_zoom);
        let has_numbers = zoom == deepest_zoom;
        let bin = match has_numbers {
            true => Cell::new(1, 1),
            false => Cell::new(fit.row.div_ceil(1 << zoom), fit.column.div_ceil(1 << zoom)),
        };
        let cell_width =
            if has_numbers { number_width } else { (across / shape.columns).clamp(1, 4) as u16 };

        let per_line = if has_numbers { 1 } else { per_line };
        let Viewport { cursor, origin, .. } = *viewport;
        let cursor =
            Cell::new(cursor.row.min(shape.rows - 1), cursor.column.clamp(1, shape.columns));
        let room = across / usize::from(cell_width);
        let (left, columns) =
            scrolled(origin.column - 1, cursor.column - 1, shape.columns, bin.column, room);
        let (top, rows) = scrolled(origin.row, cursor.row, shape.rows, bin.row, down * per_line);
        let window = Window { origin: Cell::new(top, left + 1), bin, columns, rows };
        Some(Self { shape, window, cursor, cells, cell_width, has_numbers, per_line, deepest_zoom })
    }

    /// Remembers where the window is, and brings the cursor within the plane.
    pub fn settle(&self, viewport: &mut Viewport) {
        (viewport.origin, viewport.cursor) = (self.window.origin, self.cursor);
    }

    pub fn area_of(&self, column: usize, row: usize) -> Rect {
        let x = self.cells.x + column as u16 * self.cell_width;
        Rect::new(x, self.cells.y + (row / self.per_line) as u16, self.cell_width, 1)
    }

    pub(super) fn cell_at(&self, place: Position) -> Option<Cell> {
        let column = usize::from(place.x.checked_sub(self.cells.x)? / self.cell_width);
        let row = usize::from(place.y.checked_sub(self.cells.y)?) * self.per_line;
        (column < self.window.columns && row < self.window.rows)
            .then(|| self.window.corner(column, row))
    }

    /// The height of a pane that shows this window, with no line to spare.
    pub fn pane_height(&self) -> u16 {
        self.window.rows.div_ceil(self.per_line) as u16 + 3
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
