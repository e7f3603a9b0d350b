//! Reading the Windows console, which reports keys as they go down and come up.

use crossterm::event::{
    self as console, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind,
};

use crate::tui::event::Event;

#[cfg(windows)]
pub fn read_events(events: std::sync::mpsc::Sender<Event>) -> std::io::Result<()> {
    use std::time::Duration;

    use super::input::{Input, forward};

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
            console::Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved => None,
            console::Event::Mouse(mouse) => Some(Event::Mouse(mouse)),
            console::Event::Paste(text) => Some(Event::Paste(text)),
            console::Event::Resize(..) => Some(Event::Resize),
            console::Event::FocusGained | console::Event::FocusLost => None,
        }
    }

    fn key(&mut self, KeyEvent { code, modifiers, kind, .. }: KeyEvent) -> Option<KeyEvent> {
        if kind == KeyEventKind::Release {
            // Shift may have come up first, so a release need not have the character of its press.
            let c = code.as_char()?;
            let pressed =
                self.held.iter().position(|&held| held == c).or(self.held.len().checked_sub(1));
            // Alt+0233 is a release with no press. So is a letter of the command that started us.
            let is_alt_code =
                pressed.map(|at| self.held.remove(at)).is_none() && !c.is_ascii_alphanumeric();
            return is_alt_code.then(|| KeyCode::Char(c).into());
        }
        self.held.extend(code.as_char().filter(|c| !self.held.contains(c)));
        let is_alt_gr = modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT);
        Some(KeyEvent::new(code, if is_alt_gr { KeyModifiers::NONE } else { modifiers }))
    }
}

#[cfg(test)]
mod tests {
    use KeyEventKind::{Press, Release};

    use super::*;
    use crate::tui::event::typed;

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
