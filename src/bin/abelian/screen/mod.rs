//! The one description of a screen of the explorer.
//!
//! A [`Screen`] is not a copy of the explorer's state, but that state itself: keys and `:` commands
//! change it, and views draw from it. The table in `settings.rs` spells it as text, and from that
//! table come the flags, the keys of a lesson's step and the command that `c` copies.

mod cursor;
mod flags;
mod names;
mod parts;
pub mod settings;

pub use names::{ChartName, RunOrder, TRACED, ViewName, filter_choices, parse_traced};
pub use parts::{Factor, RunsScreen, Screen, TraceScreen};
