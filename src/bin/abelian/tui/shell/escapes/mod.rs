//! What a terminal sends, as keys, pastes and the mouse. The terminal in the page sends the same.

#[cfg(not(windows))]
mod parser;
#[cfg(not(windows))]
mod sequences;
#[cfg(all(unix, test))]
mod tests;

#[cfg(not(windows))]
pub use parser::Parser;

use crate::tui::event::Event;
use crate::tui::keyboard::{KeyCode, with_alt};

/// More than this is past every limit, and is handed on to be refused.
pub const LONGEST_PASTE: usize = 64 << 20;

#[derive(Debug, PartialEq)]
pub enum Input {
    Event(Event),
    /// An escape sequence that is no key. Within a burst it is part of the text.
    #[cfg_attr(windows, allow(dead_code))]
    Unknown(String),
}

impl Input {
    /// If this is Alt with a character, its other reading: Esc, and then that character.
    pub fn without_alt(&self) -> Option<[Self; 2]> {
        let Self::Event(Event::Key(key)) = self else { return None };
        let character = with_alt(*key)?;
        Some(
            [KeyCode::Esc, KeyCode::Char(character)]
                .map(|code| Self::Event(Event::Key(code.into()))),
        )
    }
}
