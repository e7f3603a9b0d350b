//! The real terminal: taking it, reading it, its signals, and giving it back.

#[cfg(any(windows, test))]
mod console;
mod input;
mod panics;
mod screen;
#[cfg(unix)]
pub mod signals;
#[cfg(unix)]
mod tty;

#[cfg(windows)]
pub use console::read_events;
pub use panics::{hold_back_panics, panic_report};
pub use screen::FullScreen;
#[cfg(unix)]
pub use tty::read_events;
