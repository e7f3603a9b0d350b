//! What a whole escape sequence means, as xterm's "Control Sequences", rxvt's reference and kitty's
//! keyboard protocol have it. We ask for none of their modes, but another program may leave one on.

use ratatui::layout::Position;

use crate::tui::event::{Event, MouseEventKind};
use crate::tui::keyboard::{KeyCode, KeyEvent, KeyModifiers};

/// The key or mouse event that `ESC [ parameters last` stands for.
pub fn control_sequence(parameters: &str, last: u8) -> Option<Event> {
    if let Some(report) = parameters.strip_prefix('<') {
        return new_mouse(report, last);
    }
    let parameters = Parameters::parse(parameters)?;
    if parameters.is_release() {
        return None;
    }
    let modifiers = parameters.modifiers();
    let key = match (last, parameters.get(0, 0)) {
        (b'u', Some(code)) => coded_key(code, parameters.get(0, 1), modifiers)?,
        // This is xterm's modifyOtherKeys.
        (b'~', Some(27)) => coded_key(parameters.get(2, 0)?, None, modifiers)?,
        // rxvt ends in `$` for Shift, `^` for Ctrl and `@` for both.
        (b'~' | b'$' | b'^' | b'@', Some(number)) => numbered_key(number)?.into(),
        (b'a'..=b'd', None) => lettered_key(last.to_ascii_uppercase(), KeyModifiers::SHIFT)?,
        _ => lettered_key(last, modifiers)?,
    };
    Some(Event::Key(key))
}

/// The key that `ESC O modifiers last` stands for. The arrows and the keypad send this form in
/// application mode.
pub fn application_key(modifiers: &str, last: u8) -> Option<Event> {
    let key = match last {
        b'a'..=b'd' => lettered_key(last.to_ascii_uppercase(), KeyModifiers::CONTROL)?,
        // The signs and digits of the keypad stand 64 places after themselves in ASCII.
        b'j'..=b'y' => KeyCode::Char(char::from(last - 64)).into(),
        b'X' => KeyCode::Char('=').into(),
        b'M' => KeyCode::Enter.into(),
        _ => {
            let last_field = modifiers.rsplit(';').next()?;
            lettered_key(last, modifiers_from(last_field.parse().ok()))?
        }
    };
    Some(Event::Key(key))
}

/// The fields between semicolons, each with its parts between colons. Any part may be left empty.
struct Parameters(Vec<Vec<Option<u32>>>);

impl Parameters {
    fn parse(text: &str) -> Option<Self> {
        if !text.bytes().all(|byte| byte.is_ascii_digit() || byte == b';' || byte == b':') {
            return None;
        }
        let parts = |field: &str| field.split(':').map(|part| part.parse().ok()).collect();
        Some(Self(text.split(';').map(parts).collect()))
    }

    fn get(&self, field: usize, part: usize) -> Option<u32> {
        *self.0.get(field)?.get(part)?
    }

    fn modifiers(&self) -> KeyModifiers {
        modifiers_from(self.get(1, 0))
    }

    fn is_release(&self) -> bool {
        self.get(1, 1) == Some(3)
    }
}

/// A terminal sends one more than the sum of the bits. The higher bits are Caps Lock and Num Lock.
fn modifiers_from(number: Option<u32>) -> KeyModifiers {
    let bits = number.unwrap_or(1).saturating_sub(1);
    let meanings =
        [KeyModifiers::SHIFT, KeyModifiers::ALT, KeyModifiers::CONTROL, KeyModifiers::SUPER];
    let mut modifiers = KeyModifiers::NONE;
    for (bit, meaning) in meanings.into_iter().enumerate() {
        modifiers.set(meaning, bits & (1 << bit) != 0);
    }
    modifiers
}

fn lettered_key(letter: u8, modifiers: KeyModifiers) -> Option<KeyEvent> {
    // Only the side arrows do something else with a modifier.
    let sideways = modifiers & (KeyModifiers::SHIFT | KeyModifiers::CONTROL);
    Some(match letter {
        b'A' => KeyCode::Up.into(),
        b'B' => KeyCode::Down.into(),
        b'C' => KeyEvent::new(KeyCode::Right, sideways),
        b'D' => KeyEvent::new(KeyCode::Left, sideways),
        b'H' => KeyCode::Home.into(),
        b'F' => KeyCode::End.into(),
        b'P' => KeyCode::F(1).into(),
        b'Q' => KeyCode::F(2).into(),
        b'Z' => KeyCode::BackTab.into(),
        _ => return None,
    })
}

fn numbered_key(number: u32) -> Option<KeyCode> {
    Some(match number {
        1 | 7 => KeyCode::Home,
        4 | 8 => KeyCode::End,
        3 => KeyCode::Delete,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        11 => KeyCode::F(1),
        12 => KeyCode::F(2),
        _ => return None,
    })
}

/// Where kitty's codes for the keypad begin, and the keys in their order.
const FIRST_OF_KEYPAD: u32 = 57399;
#[rustfmt::skip]
const KEYPAD: [KeyCode; 28] = {
    use KeyCode::*;
    [
        Char('0'), Char('1'), Char('2'), Char('3'), Char('4'), Char('5'), Char('6'), Char('7'),
        Char('8'), Char('9'), Char('.'), Char('/'), Char('*'), Char('-'), Char('+'), Enter,
        Char('='), Char(','), Left, Right, Up, Down, PageUp, PageDown, Home, End, Insert, Delete,
    ]
};

/// A key that is sent as its code point, and perhaps that of the character it gives with Shift.
fn coded_key(code: u32, shifted: Option<u32>, modifiers: KeyModifiers) -> Option<KeyEvent> {
    let has_shift = modifiers.contains(KeyModifiers::SHIFT);
    let code = match char::from_u32(code)? {
        '\x1b' => KeyCode::Esc,
        '\r' => KeyCode::Enter,
        '\t' if has_shift => KeyCode::BackTab,
        '\t' => KeyCode::Tab,
        '\x08' | '\x7f' => KeyCode::Backspace,
        // kitty numbers the keys that have no character in Unicode's area for private use.
        '\u{e000}'..='\u{f8ff}' => *KEYPAD.get(code.checked_sub(FIRST_OF_KEYPAD)? as usize)?,
        control if control.is_control() => return None,
        plain if has_shift => {
            KeyCode::Char(shifted.and_then(char::from_u32).or(plain.to_uppercase().next())?)
        }
        plain => KeyCode::Char(plain),
    };
    // What is held with ⌘ or the Windows key is meant for the desktop.
    if modifiers.contains(KeyModifiers::SUPER) {
        return None;
    }
    Some(KeyEvent::new(code, modifiers))
}

/// The mouse event that `ESC [ < report last` stands for.
fn new_mouse(report: &str, last: u8) -> Option<Event> {
    let numbers: Option<Vec<u16>> = report.split(';').map(|number| number.parse().ok()).collect();
    let [button, column, row] = numbers?[..] else { return None };
    mouse(if last == b'm' { RELEASE } else { button }, column, row)
}

/// The mouse event in the three bytes after `ESC [ M`, from a terminal without the newer form.
pub fn old_mouse(report: &[u8]) -> Option<Event> {
    let number = |index: usize| u16::from(report[index]).checked_sub(32);
    mouse(number(0)?, number(1)?, number(2)?)
}

const RELEASE: u16 = 3;

fn mouse(button: u16, column: u16, row: u16) -> Option<Event> {
    const MODIFIERS: u16 = 0b1_1100;
    let kind = match button & !MODIFIERS {
        0 => MouseEventKind::Down,
        RELEASE => MouseEventKind::Up,
        32 => MouseEventKind::Drag,
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let column = column.saturating_sub(1);
    let row = row.saturating_sub(1);
    Some(Event::Mouse(kind, Position::new(column, row)))
}
