//! Where things are on the screen. Drawing, scrolling and the mouse all ask here, so they agree.

mod areas;
mod exhibit;
mod flow;
mod grid;
mod stack;

pub use areas::{Areas, HeadColumns, MIN_SIZE, TABS, inside, wrapped};
pub use exhibit::{Columns, Exhibit};
pub use flow::Flow;
pub use grid::Grid;
pub use stack::Stack;
