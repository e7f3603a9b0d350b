//! Everything that can happen to the explorer, with the terminals' differences ironed out.

use ratatui::layout::{Position, Rect};

use super::keyboard::KeyEvent;

#[derive(Debug, PartialEq)]
pub enum Event {
    Key(KeyEvent),
    Mouse(MouseEventKind, Position),
    Paste(String),
    /// The page's script asks for the command of this name, with what would be typed after it.
    #[cfg_attr(not(target_family = "wasm"), allow(dead_code))]
    Command {
        name: String,
        argument: String,
    },
    /// Text that came faster than anyone types: a paste without brackets, or keys that a slow link
    /// has held up. `lead` is its first character, if that has been sent on as a key already.
    Burst {
        lead: Option<char>,
        text: String,
    },
    /// Something has changed from outside, such as the size of the window or a message of the
    /// page's script, so the views must catch up before the next frame.
    Refresh,
    /// Time for the next step of what is playing.
    Tick,
    /// A job has a result, which its owner will collect.
    JobDone,
    Request(Request),
}

/// What the wheel or the left button has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MouseEventKind {
    Down,
    Drag,
    Up,
    ScrollUp,
    ScrollDown,
}

/// What only the terminal's owner can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Copy(String),
    Redraw,
    /// The user has asked to go to the shell.
    Suspend,
    /// Another process has asked this one to stop.
    #[cfg_attr(not(unix), allow(dead_code))]
    Stop,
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
    /// `from` is where the button went down, which says what is being dragged.
    Drag {
        from: Position,
        to: Position,
    },
    /// A turn of the wheel at a place: 1 is down, and −1 is up.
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
