//! A plane of cells that zooms from a picture of the whole down to a number in each cell.
//!
//! It knows nothing of what the cells mean. A view gives the plane's [`Shape`], computes a value
//! for each bin of the window, and says how a value looks.

mod draw;
mod fit;
mod keys;

pub use fit::{Grid, Shape};
pub use keys::{Action, GO_TO_CELL, KEYS, ZOOM_KEYS, mouse};
