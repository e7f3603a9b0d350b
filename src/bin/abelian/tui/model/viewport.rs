//! A cursor on a plane, and the part of the plane that is in sight.

use crate::pictures::Cell;
use crate::setup::Setup;

#[derive(Clone, Copy)]
pub struct Viewport {
    pub cursor: Cell,
    pub zoom: u32,
    /// The top left cell.
    pub origin: Cell,
    /// The user has put the cursor here, so it stays while the word changes.
    pub is_pinned: bool,
}

impl Default for Viewport {
    fn default() -> Self {
        Self { cursor: Cell::new(0, 1), zoom: 0, origin: Cell::new(0, 1), is_pinned: false }
    }
}

impl Viewport {
    pub fn pin(&mut self, cell: Cell) {
        self.cursor = cell;
        self.is_pinned = true;
    }

    pub fn set_up(&mut self, setup: &Setup) {
        self.zoom = setup.zoom;
        setup.cell.inspect(|&cell| self.pin(Cell::of(cell)));
    }

    pub fn describe(&self, setup: &mut Setup) {
        setup.cell = self.is_pinned.then(|| self.cursor.period());
        setup.zoom = self.zoom;
    }
}
