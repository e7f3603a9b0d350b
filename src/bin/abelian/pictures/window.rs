//! The part of a plane that a picture shows.

use abelian_periods::Period;

/// A place in a plane. In the plane of periods, the row is `h` and the column is `p`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// Rows are counted downwards.
    pub row: usize,
    /// Columns are counted from left to right.
    pub column: usize,
}

impl Cell {
    /// The cell in this row and column.
    pub const fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }

    /// The cell of a pair.
    pub const fn of(period: Period) -> Self {
        Self::new(period.h, period.p)
    }

    /// The pair in this cell.
    pub const fn period(self) -> Period {
        Period::new(self.row, self.column)
    }
}

/// A grid of equal bins laid over a plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The top left cell.
    pub origin: Cell,
    /// The rows and the columns of the plane that one bin spans.
    pub bin: Cell,
    /// The number of bins across.
    pub columns: usize,
    /// The number of bins down.
    pub rows: usize,
}

impl Window {
    /// The top left cell of a bin.
    pub fn corner(&self, column: usize, row: usize) -> Cell {
        let Self { origin, bin, .. } = self;
        Cell::new(origin.row + row * bin.row, origin.column + column * bin.column)
    }

    /// The column and row of the bin that holds `cell`.
    pub fn locate(&self, cell: Cell) -> Option<(usize, usize)> {
        let column = cell.column.checked_sub(self.origin.column)? / self.bin.column;
        let row = cell.row.checked_sub(self.origin.row)? / self.bin.row;
        (column < self.columns && row < self.rows).then_some((column, row))
    }
}
