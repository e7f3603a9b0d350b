//! Fitting a plane to a pane, at a zoom.

use std::ops::Range;

use ratatui::layout::{Margin, Position, Rect};

use crate::pictures::{Cell, Window};
use crate::prose::digits;
use crate::tui::model::{Scroll, Viewport};
use crate::tui::widgets::layout::around;

/// The size of a plane, and how it is to be pictured. Rows count from 0, and columns from 1.
#[derive(Clone, Copy)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    /// What row 0 is called on the screen.
    pub first_row: usize,
    /// Whether a picture has two rows of bins in each line, as coloured half-blocks.
    pub has_halves: bool,
    /// Whether a picture is stretched over its whole pane, at the price of bins of uneven size.
    pub fills_pane: bool,
}

/// A plane fitted to a pane.
#[derive(Clone)]
pub struct Grid {
    pub(super) shape: Shape,
    pub window: Window,
    /// The viewport's cursor, brought within the plane.
    pub cursor: Cell,
    /// Where the bins go, beside and below the axes.
    pub(super) cells: Rect,
    pub cell_width: u16,
    pub has_numbers: bool,
    /// The rows of bins in each line of the screen.
    pub per_line: usize,
    /// The zoom at which the picture gives way to numbers.
    pub(super) deepest_zoom: u32,
    /// How many columns of the screen the window covers.
    pub(super) width: usize,
    /// How many lines the window covers, or how many half-lines if there are two rows to a line.
    pub(super) height: usize,
    /// What each row of the window is called, if not by its number.
    pub row_labels: Option<Vec<usize>>,
}

impl Grid {
    /// `None` if there is no room. The window holds the cursor, and moves only if it must.
    pub fn new(pane: Rect, shape: Shape, viewport: Viewport) -> Option<Self> {
        let axis = digits(shape.columns).max(3) as u16 + 1;
        let Rect { x, y, width, height } = pane.inner(Margin::new(1, 1));
        let cells =
            Rect::new(x + axis, y + 1, width.checked_sub(axis + 1)?, height.checked_sub(1)?);
        let number_width = digits(shape.columns).max(2) as u16 + 2;
        if shape.rows == 0 || cells.height == 0 || cells.width < number_width {
            return None;
        }
        let across = usize::from(cells.width);
        let down = usize::from(cells.height);

        let per_line = 1 + usize::from(shape.has_halves && shape.rows > down);
        // With bins of this size the whole plane is in sight. Each zoom halves them, and one more
        // zoom after they have shrunk to single cells shows the numbers.
        let widest_bin =
            Cell::new(shape.rows.div_ceil(down * per_line), shape.columns.div_ceil(across));
        let halvings = widest_bin.row.max(widest_bin.column).next_power_of_two().ilog2();
        // A table that is a little too tall is better scrolled than turned into a picture.
        let is_table =
            shape.columns * usize::from(number_width) <= across && shape.rows <= 3 * down;
        let deepest_zoom = if is_table { 0 } else { halvings + 1 };
        let zoom = viewport.zoom.min(deepest_zoom);
        let has_numbers = zoom == deepest_zoom;
        let bin = if has_numbers {
            Cell::new(1, 1)
        } else {
            Cell::new(widest_bin.row.div_ceil(1 << zoom), widest_bin.column.div_ceil(1 << zoom))
        };
        let cell_width =
            if has_numbers { number_width } else { (across / shape.columns).clamp(1, 4) as u16 };

        let per_line = if has_numbers { 1 } else { per_line };
        let Viewport { cursor, scroll: Scroll(origin), .. } = viewport;
        let cursor =
            Cell::new(cursor.row.min(shape.rows - 1), cursor.column.clamp(1, shape.columns));
        let room = across / usize::from(cell_width);
        let columns =
            scrolled(origin.column - 1, cursor.column - 1, shape.columns, bin.column, room);
        let rows = scrolled(origin.row, cursor.row, shape.rows, bin.row, down * per_line);
        let window = Window {
            origin: Cell::new(rows.start * bin.row, columns.start * bin.column + 1),
            bin,
            columns: columns.len(),
            rows: rows.len(),
        };
        let (width, height) = if shape.fills_pane && !has_numbers {
            (across, down * per_line)
        } else {
            (window.columns * usize::from(cell_width), window.rows)
        };
        Some(Self {
            shape,
            window,
            cursor,
            cells,
            cell_width,
            has_numbers,
            per_line,
            deepest_zoom,
            width,
            height,
            row_labels: None,
        })
    }

    /// How many rows of bins the pane has room for.
    pub fn most_rows(&self) -> usize {
        usize::from(self.cells.height) * self.per_line
    }

    /// Where the window is, to be remembered so that it stays there.
    pub fn scroll(&self) -> Scroll {
        Scroll(self.window.origin)
    }

    /// The first line of a bin.
    pub fn area_of(&self, column: usize, row: usize) -> Rect {
        let left_of = |column: usize| (column * self.width / self.window.columns) as u16;
        let line = row * self.height / self.window.rows / self.per_line;
        let width = left_of(column + 1) - left_of(column);
        Rect::new(self.cells.x + left_of(column), self.cells.y + line as u16, width, 1)
    }

    /// How many lines the window covers.
    pub(super) fn lines(&self) -> usize {
        self.height.div_ceil(self.per_line)
    }

    /// The row of bins in the upper (0) or the lower (1) half of a line, if the window gets there.
    pub(super) fn row_in(&self, line: usize, half: usize) -> Option<usize> {
        let down = line * self.per_line + half.min(self.per_line - 1);
        bin_at(down, self.height, self.window.rows)
    }

    pub(super) fn cell_at(&self, place: Position) -> Option<Cell> {
        let across = place.x.checked_sub(self.cells.x)?;
        let column = bin_at(across.into(), self.width, self.window.columns)?;
        let row = self.row_in(place.y.checked_sub(self.cells.y)?.into(), 0)?;
        Some(self.window.corner(column, row))
    }

    /// The height of a pane that shows this window, with no line to spare.
    pub fn pane_height(&self) -> u16 {
        self.lines() as u16 + 3
    }
}

/// Of `bins` that share `length` places evenly, the last that starts at or before `place`.
fn bin_at(place: usize, length: usize, bins: usize) -> Option<usize> {
    // Bin b starts at ⌊b·length/bins⌋, which is at most `place` iff b·length < (place + 1)·bins.
    (place < length).then(|| ((place + 1) * bins - 1) / length)
}

/// The bins of one axis that are in sight, counted from 0.
///
/// The axis has `length` cells, with `bin` cells to a bin, and at most `room` bins fit the pane.
/// The part in sight still starts at the cell `first` if that shows the cell `cursor`. Otherwise it
/// is centred on the cursor.
fn scrolled(first: usize, cursor: usize, length: usize, bin: usize, room: usize) -> Range<usize> {
    let first_bin = first / bin;
    let cursor_bin = cursor / bin;
    let all_bins = length.div_ceil(bin);
    let shown = room.min(all_bins);
    if !(first_bin..first_bin + shown).contains(&cursor_bin) {
        return around(cursor_bin, shown, all_bins);
    }
    let start = first_bin.min(all_bins - shown);
    start..start + shown
}
