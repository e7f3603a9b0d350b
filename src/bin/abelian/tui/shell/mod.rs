//! Everything around the views: the terminal, the event loop, the word pane, the keymap and the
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
mod help;
mod keys;
mod layout;
mod lesson_pane;
mod mouse;
mod palette;
mod playback;
mod pop_up;
mod question_pane;
mod recovery;
mod refresh;
mod run;
pub(super) mod session;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod welcome;
mod word_pane;

pub use app::Options;
pub use run::run;
