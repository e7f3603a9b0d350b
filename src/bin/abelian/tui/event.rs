//! Everything that can happen to the explorer, with the terminals' differences ironed out.

use std::collections::VecDeque;

use crossterm::event::{
    self as terminal, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

/// No one types this many letters between two frames.
const BURST: usize = 24;

pub enum Event {
    Key(KeyEvent),
    Mouse(MouseEvent),
    Paste(String),
    /// Part of a paste that came as keys. It may start and end anywhere in the text.
    Burst(String),
    /// The next frame finds out the new size.
    Resize,
    /// Time for the next step of what is playing.
    Tick,
    /// A job has a result, which its owner will collect.
    JobDone,
    Request(Request),
}

/// What only the terminal's owner can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Copy(String),
    Redraw,
    Suspend,
    End(Exit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Quit,
    Crash,
    HangUp,
    #[cfg_attr(not(unix), allow(dead_code))]
    Signal(u8),
}

/// A gesture, as a pane sees it.
#[derive(Clone, Copy)]
pub enum Mouse {
    Click(Position),
    /// With the place where the button went down, which says what is being dragged.
    Drag {
        from: Position,
        to: Position,
    },
    /// 1 is down, and −1 up.
    Wheel(Position, i64),
}

impl Mouse {
    /// Whether the gesture belongs to `area`.
    pub fn is_in(self, area: Rect) -> bool {
        let (Self::Click(at) | Self::Drag { from: at, .. } | Self::Wheel(at, _)) = self;
        area.contains(at)
    }

    /// Where the button is held, if it went down in `area`.
    pub fn held_from(self, area: Rect) -> Option<Position> {
        match self {
            Self::Click(at) | Self::Drag { to: at, .. } if self.is_in(area) => Some(at),
            _ => None,
        }
    }
}

impl Event {
    pub fn from_terminal(event: terminal::Event) -> Option<Self> {
        match event {
            // Windows reports releases, and AltGr as Ctrl with Alt.
            terminal::Event::Key(key) if key.kind == KeyEventKind::Release => None,
            terminal::Event::Key(mut key) => {
                if key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) {
                    key.modifiers = KeyModifiers::NONE;
                }
                Some(Self::Key(key))
            }
            terminal::Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved => None,
            terminal::Event::Mouse(mouse) => Some(Self::Mouse(mouse)),
            terminal::Event::Paste(text) => Some(Self::Paste(text)),
            terminal::Event::Resize(..) => Some(Self::Resize),
            terminal::Event::FocusGained | terminal::Event::FocusLost => None,
        }
    }
}

/// The character that a key types, if it types one.
pub fn typed(key: KeyEvent) -> Option<char> {
    key.code.as_char().filter(|_| (key.modifiers - KeyModifiers::SHIFT).is_empty())
}

/// Takes a paste that came without brackets, as a burst of keys, off the front of the queue.
/// As one edit it costs one copy of the word, and a tab within it cannot move the focus.
/// The rest of one that `is_under_way` may be of any length.
pub fn take_burst(queue: &mut VecDeque<Event>, is_under_way: bool) -> Option<String> {
    let as_text = |event: &Event| match event {
        Event::Key(key) if key.code == KeyCode::Tab => Some('\t'),
        Event::Key(key) if key.code == KeyCode::Enter => Some('\n'),
        Event::Key(key) if *key == KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL) => {
            Some('\n')
        }
        Event::Key(key) => typed(*key),
        _ => None,
    };
    let text: String = queue.iter().map_while(as_text).collect();
    // A tab or a return at the very end is more likely a key of its own.
    let text = text.trim_end_matches(['\t', '\n']);
    let length = text.chars().count();
    let starts_one = length >= BURST && !text.starts_with(['\t', '\n']);
    if !(starts_one || is_under_way && length > 0) {
        return None;
    }
    queue.drain(..length);
    Some(text.to_owned())
}
