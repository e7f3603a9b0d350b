//! The data of each picture that both a view and a figure draw. Nothing here knows how it is drawn.

pub mod alignment;
pub mod bars;
pub mod factor_map;
pub mod period_map;
pub mod prefix_samples;
pub mod profile_data;
pub mod run_map;
mod tallies;
mod window;

pub use window::{Cell, Window};
