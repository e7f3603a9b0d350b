//! Reading the Windows console, which reports keys as they go down and come up.

use crossterm::event::{self as console, KeyEventKind, MouseButton};
use ratatui::layout::Position;

use crate::tui::event::{Event, MouseEventKind};
use crate::tui::keyboard::{KeyCode, KeyEvent, KeyModifiers};

#[cfg(windows)]
pub fn read_events(events: std::sync::mpsc::Sender<Event>) -> std::io::Result<()> {
    use std::time::Duration;

    use super::input::forward;
    use crate::tui::shell::escapes::Input;

    let mut keyboard = Keyboard::default();
    let read = move |timeout: Option<Duration>| {
        let mut inputs = Vec::new();
        loop {
            let wait = if inputs.is_empty() { timeout } else { Some(Duration::ZERO) };
            if !wait.map_or(Ok(true), console::poll)? {
                return Ok(inputs);
            }
            inputs.extend(keyboard.event(console::read()?).map(Input::Event));
        }
    };
    std::thread::spawn(move || forward(read, &events));
    Ok(())
}

#[derive(Default)]
struct Keyboard {
    /// The characters whose keys are down.
    held: Vec<char>,
}

impl Keyboard {
    fn event(&mut self, event: console::Event) -> Option<Event> {
        match event {
            console::Event::Key(key) => self.key(key).map(Event::Key),
            console::Event::Mouse(mouse) => {
                Some(Event::Mouse(own_kind(mouse.kind)?, Position::new(mouse.column, mouse.row)))
            }
            console::Event::Paste(text) => Some(Event::Paste(text)),
            console::Event::Resize(..) => Some(Event::Refresh),
            console::Event::FocusGained | console::Event::FocusLost => None,
        }
    }

    fn key(&mut self, key: console::KeyEvent) -> Option<KeyEvent> {
        if key.kind == KeyEventKind::Release {
            return self.release(key.code.as_char()?);
        }
        if let Some(c) = key.code.as_char()
            && !self.held.contains(&c)
        {
            self.held.push(c);
        }
        // The console reports AltGr, which only chooses the character, as Ctrl with Alt.
        let modifiers = own_modifiers(key.modifiers);
        let is_alt_gr = modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT);
        Some(KeyEvent::new(
            own_code(key.code)?,
            if is_alt_gr { KeyModifiers::NONE } else { modifiers },
        ))
    }

    /// A key that comes up types nothing, unless it ends an Alt code such as Alt+0233.
    fn release(&mut self, c: char) -> Option<KeyEvent> {
        if let Some(at) = self.held.iter().position(|&held| held == c) {
            self.held.remove(at);
            return None;
        }
        // Shift may have come up first, so a release need not have the character of its press.
        if self.held.pop().is_some() {
            return None;
        }
        // An Alt code is a release with no press. So is a letter of the command that started us.
        if c.is_ascii_alphanumeric() { None } else { Some(KeyCode::Char(c).into()) }
    }
}

fn own_code(code: console::KeyCode) -> Option<KeyCode> {
    Some(match code {
        console::KeyCode::Char(character) => KeyCode::Char(character),
        console::KeyCode::F(number) => KeyCode::F(number),
        console::KeyCode::Left => KeyCode::Left,
        console::KeyCode::Right => KeyCode::Right,
        console::KeyCode::Up => KeyCode::Up,
        console::KeyCode::Down => KeyCode::Down,
        console::KeyCode::PageUp => KeyCode::PageUp,
        console::KeyCode::PageDown => KeyCode::PageDown,
        console::KeyCode::Home => KeyCode::Home,
        console::KeyCode::End => KeyCode::End,
        console::KeyCode::Backspace => KeyCode::Backspace,
        console::KeyCode::Insert => KeyCode::Insert,
        console::KeyCode::Delete => KeyCode::Delete,
        console::KeyCode::Enter => KeyCode::Enter,
        console::KeyCode::Esc => KeyCode::Esc,
        console::KeyCode::Tab => KeyCode::Tab,
        console::KeyCode::BackTab => KeyCode::BackTab,
        _ => return None,
    })
}

fn own_modifiers(held: console::KeyModifiers) -> KeyModifiers {
    let mut modifiers = KeyModifiers::NONE;
    modifiers.set(KeyModifiers::SHIFT, held.contains(console::KeyModifiers::SHIFT));
    modifiers.set(KeyModifiers::ALT, held.contains(console::KeyModifiers::ALT));
    modifiers.set(KeyModifiers::CONTROL, held.contains(console::KeyModifiers::CONTROL));
    modifiers
}

fn own_kind(kind: console::MouseEventKind) -> Option<MouseEventKind> {
    Some(match kind {
        console::MouseEventKind::Down(MouseButton::Left) => MouseEventKind::Down,
        console::MouseEventKind::Drag(MouseButton::Left) => MouseEventKind::Drag,
        console::MouseEventKind::Up(_) => MouseEventKind::Up,
        console::MouseEventKind::ScrollUp => MouseEventKind::ScrollUp,
        console::MouseEventKind::ScrollDown => MouseEventKind::ScrollDown,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use KeyEventKind::{Press, Release};
    use console::{KeyCode, KeyEvent, KeyModifiers};

    use super::*;
    use crate::tui::keyboard::typed;

    #[test]
    fn releases_type_nothing_but_an_alt_code_and_alt_gr_types() {
        let none = KeyModifiers::NONE;
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        let keys = [
            ('n', none, Release),
            ('ü', none, Press),
            ('ü', none, Press),
            ('ü', none, Release),
            ('2', KeyModifiers::SHIFT, Press),
            ('é', none, Release),
            ('@', alt_gr, Press),
            ('q', none, Release),
            ('é', none, Release),
        ];
        let mut keyboard = Keyboard::default();
        let text = keys.into_iter().filter_map(|(c, modifiers, kind)| {
            match keyboard.event(console::Event::Key(KeyEvent::new_with_kind(
                KeyCode::Char(c),
                modifiers,
                kind,
            )))? {
                Event::Key(key) => typed(key),
                _ => None,
            }
        });
        assert_eq!(text.collect::<String>(), "üü2@é");
    }
}
