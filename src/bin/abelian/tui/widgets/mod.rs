//! What several views draw.

pub mod alike;
mod canvas;
pub mod chart;
mod chosen_panes;
pub mod factorization;
pub mod grid;
mod layout;
mod letters;
pub mod list;
pub mod numbered_letters;
pub mod period_list;
pub mod period_map;
mod ribbon;

pub use canvas::Canvas;
pub use chosen_panes::ChosenPanes;
pub use layout::{
    along, around, inside, left_aligned, offset_in, right_aligned, wrapped, wrapped_around_sums,
};
pub use letters::WordWrap;
pub use ribbon::ribbon;
