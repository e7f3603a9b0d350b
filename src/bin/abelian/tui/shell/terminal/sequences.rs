//! What a whole escape sequence means, as xterm's "Control Sequences" has it.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use crate::tui::event::Event;

/// For `ESC [ parameters last` and `ESC O last`.
pub fn event(parameters: &str, last: u8) -> Option<Event> {
    let numbers = |text: &str| {
        text.split(';').map(|number| number.parse().ok()).collect::<Option<Vec<u16>>>()
    };
    if let Some(report) = parameters.strip_prefix('<') {
        let [button, column, row] = numbers(report)?[..] else { return None };
        return mouse(if last == b'm' { RELEASE } else { button }, column, row);
    }
    let numbers = if parameters.is_empty() { Vec::new() } else { numbers(parameters)? };
    let code = match (last, numbers.first()) {
        (b'A' | b'a', _) => KeyCode::Up,
        (b'B' | b'b', _) => KeyCode::Down,
        (b'C' | b'c', _) => KeyCode::Right,
        (b'D' | b'd', _) => KeyCode::Left,
        (b'H', _) | (b'~', Some(1 | 7)) => KeyCode::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => KeyCode::End,
        (b'P', _) | (b'~', Some(11)) => KeyCode::F(1),
        (b'M', None) => KeyCode::Enter,
        (b'Z', _) => KeyCode::BackTab,
        (b'~', Some(3)) => KeyCode::Delete,
        (b'~', Some(5)) => KeyCode::PageUp,
        (b'~', Some(6)) => KeyCode::PageDown,
        _ => return None,
    };
    // The second number is one more than the bits of the modifiers. rxvt has small letters instead.
    let has_shift = numbers.get(1).is_some_and(|bits| bits % 2 == 0) || last.is_ascii_lowercase();
    Some(Event::Key(KeyEvent::new(
        code,
        if has_shift { KeyModifiers::SHIFT } else { KeyModifiers::NONE },
    )))
}

/// For the three bytes after `ESC [ M`, from a terminal without the newer form.
pub fn old_mouse(report: &[u8]) -> Option<Event> {
    let number = |index: usize| u16::from(report[index]).checked_sub(32);
    mouse(number(0)?, number(1)?, number(2)?)
}

const RELEASE: u16 = 3;

fn mouse(button: u16, column: u16, row: u16) -> Option<Event> {
    const MODIFIERS: u16 = 0b1_1100;
    let kind = match button & !MODIFIERS {
        0 => MouseEventKind::Down(MouseButton::Left),
        RELEASE => MouseEventKind::Up(MouseButton::Left),
        32 => MouseEventKind::Drag(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        _ => return None,
    };
    let (column, row) = (column.saturating_sub(1), row.saturating_sub(1));
    Some(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
}
