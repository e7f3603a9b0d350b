//! Keys, whichever host they come from. crossterm has such types too, but cannot be built for a
//! browser.

use tui_input::{Input, InputRequest};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum KeyCode {
    Char(char),
    F(u8),
    Left,
    Right,
    Up,
    Down,
    PageUp,
    PageDown,
    Home,
    End,
    Backspace,
    Insert,
    Delete,
    Enter,
    Esc,
    Tab,
    BackTab,
}

impl KeyCode {
    pub fn as_char(self) -> Option<char> {
        if let Self::Char(character) = self { Some(character) } else { None }
    }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub struct KeyModifiers: u8 {
        const NONE = 0;
        const SHIFT = 1;
        const ALT = 2;
        const CONTROL = 4;
        const SUPER = 8;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct KeyEvent {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

impl KeyEvent {
    pub const fn new(code: KeyCode, modifiers: KeyModifiers) -> Self {
        Self { code, modifiers }
    }
}

impl From<KeyCode> for KeyEvent {
    fn from(code: KeyCode) -> Self {
        Self::new(code, KeyModifiers::NONE)
    }
}

/// The character that a key types, if it types one.
pub fn typed(key: KeyEvent) -> Option<char> {
    character_with(key, KeyModifiers::NONE)
}

/// The character of a key that is held with Alt.
pub fn with_alt(key: KeyEvent) -> Option<char> {
    character_with(key, KeyModifiers::ALT)
}

/// The character of `key`, if just these `modifiers` are held. Shift does not count, as it only
/// chooses the character.
fn character_with(key: KeyEvent, modifiers: KeyModifiers) -> Option<char> {
    if key.modifiers - KeyModifiers::SHIFT == modifiers { key.code.as_char() } else { None }
}

/// Edits a line of input as a shell would, and says whether its text has changed.
pub fn edit_line(line: &mut Input, key: KeyEvent) -> bool {
    let change = line_request(key).and_then(|request| line.handle(request));
    change.is_some_and(|change| change.value)
}

fn line_request(key: KeyEvent) -> Option<InputRequest> {
    use KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};
    const NONE: KeyModifiers = KeyModifiers::NONE;
    const CONTROL: KeyModifiers = KeyModifiers::CONTROL;

    if let Some(character) = typed(key) {
        return Some(InputRequest::InsertChar(character));
    }
    // Caps Lock does not change what a key does with Ctrl.
    let code = key.code.as_char().map_or(key.code, |letter| Char(letter.to_ascii_lowercase()));
    Some(match (code, key.modifiers) {
        (Left, NONE) | (Char('b'), CONTROL) => InputRequest::GoToPrevChar,
        (Right, NONE) | (Char('f'), CONTROL) => InputRequest::GoToNextChar,
        (Left, CONTROL) => InputRequest::GoToPrevWord,
        (Right, CONTROL) => InputRequest::GoToNextWord,
        (Home, NONE) | (Char('a'), CONTROL) => InputRequest::GoToStart,
        (End, NONE) | (Char('e'), CONTROL) => InputRequest::GoToEnd,
        (Backspace, NONE) | (Char('h'), CONTROL) => InputRequest::DeletePrevChar,
        (Delete, NONE) => InputRequest::DeleteNextChar,
        (Backspace, KeyModifiers::ALT) | (Char('w'), CONTROL) => InputRequest::DeletePrevWord,
        (Delete, CONTROL) => InputRequest::DeleteNextWord,
        (Char('k'), CONTROL) => InputRequest::DeleteTillEnd,
        (Char('u'), CONTROL) => InputRequest::DeleteLine,
        (Char('y'), CONTROL) => InputRequest::Yank,
        _ => return None,
    })
}
