//! A cursor on a plane, and the part of the plane that is in sight.

use crate::pictures::Cell;

#[derive(Clone, Copy)]
pub struct Viewport {
    pub cursor: Cell,
    pub zoom: u32,
    pub scroll: Scroll,
}

/// The top left cell in sight.
#[derive(Clone, Copy)]
pub struct Scroll(pub Cell);

impl Scroll {
    /// The cursor is out of sight from here, so the window will centre on it.
    pub const FAR_AWAY: Self = Self(Cell::new(usize::MAX / 2, usize::MAX / 2));
}

impl Default for Scroll {
    /// Rows count from 0, and columns from 1.
    fn default() -> Self {
        Self(Cell::new(0, 1))
    }
}
