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

    fn key(&mut self, key: KeyEvent) -> Option<KeyEvent> {
        if key.kind == KeyEventKind::Release {
            return self.release(key.code.as_char()?);
        }
        if let Some(c) = key.code.as_char()
            && !self.held.contains(&c)
        {
            self.held.push(c);
        }
        // The console reports AltGr, which only chooses the character, as Ctrl with Alt.
        let is_alt_gr = key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT);
        Some(KeyEvent::new(key.code, if is_alt_gr { KeyModifiers::NONE } else { key.modifiers }))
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
