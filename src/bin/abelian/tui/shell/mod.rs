//! Everything around the views: the terminal or the page, the event loop, the word pane, the keymap and the
//! pop-ups. It knows the views through [`View`](super::view::View) and
//! [`VIEWS`](super::views::VIEWS) alone.

mod action;
pub(super) mod app;
mod burst;
mod chrome;
mod clipboard;
mod commands;
pub(super) mod draw;
mod escapes;
mod files;
mod flags;
mod footer;
mod help;
mod keys;
mod layout;
mod lesson_pane;
mod mouse;
#[cfg(any(target_family = "wasm", test))]
mod page;
mod palette;
mod playback;
mod pop_up;
mod question_pane;
mod refresh;
#[cfg(not(target_family = "wasm"))]
mod run;
pub(super) mod session;
#[cfg(not(target_family = "wasm"))]
mod terminal;
#[cfg(test)]
mod tests;
mod typed_input;
mod update;
mod welcome;
mod word_pane;

pub use app::Options;
pub use flags::Flags;
#[cfg(not(target_family = "wasm"))]
pub use run::run;
