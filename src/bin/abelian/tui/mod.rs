//! The explorer. Data flows one way:
//!
//! ```text
//! terminal ─ Event ─▶ keymap ─ Command ─▶ model and views ─▶ draw ─▶ frame
//!              ▲                               │
//!              └──────────── jobs ◀────────────┘  (on other threads)
//! ```
//!
//! Imports point down this list: `shell`, `views`, `view`, `widgets`, `model`, and the rest.

mod command;
mod event;
mod job;
mod keyboard;
mod keymap;
mod model;
mod motion;
mod shell;
#[cfg(test)]
mod testing;
mod theme;
mod view;
mod views;
mod widgets;

pub use model::Student;
#[cfg(not(target_family = "wasm"))]
pub use shell::run;
pub use shell::{Flags, Options};
pub use theme::ThemeName;
