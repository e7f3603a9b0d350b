//! Frames as the escape sequences that the page's terminal reads.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};

/// Each attribute that a theme uses, and its code.
const ATTRIBUTES: [(Modifier, u8); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::ITALIC, 3),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
];

#[derive(Default)]
pub struct Painter {
    shown: Buffer,
}

impl Painter {
    /// What turns the last frame into this one.
    pub fn paint(&mut self, frame: Buffer, cursor: Option<Position>) -> String {
        let mut output = String::new();
        if self.shown.area != frame.area {
            output += "\x1b[0m\x1b[2J";
            self.shown = Buffer::empty(frame.area);
        }
        let mut pen = String::new();
        let mut next = None;
        for (x, y, cell) in self.shown.diff(&frame) {
            if next != Some(Position::new(x, y)) {
                output += &move_to(Position::new(x, y));
            }
            let style = style_of(cell);
            if style != pen {
                output += &style;
                pen = style;
            }
            // No user's text may act on the terminal, whatever a widget has let through.
            output.extend(cell.symbol().chars().filter(|character| !character.is_control()));
            // The terminal may disagree about the width of other letters, so it is told again.
            next = if cell.symbol().is_ascii() { Some(Position::new(x + 1, y)) } else { None };
        }
        self.shown = frame;
        match cursor {
            Some(cursor) => output + &move_to(cursor) + "\x1b[?25h",
            None => output + "\x1b[?25l",
        }
    }
}

fn move_to(Position { x, y }: Position) -> String {
    format!("\x1b[{};{}H", y + 1, x + 1)
}

/// The themes use only indexed colours.
fn style_of(cell: &Cell) -> String {
    let mut codes = "\x1b[0".to_owned();
    for (attribute, code) in ATTRIBUTES {
        if cell.modifier.contains(attribute) {
            codes += &format!(";{code}");
        }
    }
    if let Color::Indexed(colour) = cell.fg {
        codes += &format!(";38;5;{colour}");
    }
    if let Color::Indexed(colour) = cell.bg {
        codes += &format!(";48;5;{colour}");
    }
    codes + "m"
}
