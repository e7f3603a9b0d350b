//! Where things are on the screen. Drawing, scrolling and the mouse all ask here, so they agree.

mod areas;
mod flow;
mod grid;
mod heads;

pub use areas::{Areas, MIN_SIZE, TABS, around, inside, wrapped};
pub use flow::Flow;
pub use grid::Grid;
pub use heads::HeadColumns;
