//! The shown prefix with its positions, and nothing that is worked out from it.
//!
//! ```text
//! 1 2 3 4
//! a b b a
//! ```

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Canvas;
use super::layout::left_aligned;
use crate::prose::{digits, label, widest_label};
use crate::tui::model::Model;

/// How the letters are set out.
struct LetterRows {
    /// The columns of one letter.
    width: usize,
    per_row: usize,
    /// The number of rows of letters. Each row takes two lines of the screen.
    rows: usize,
}

impl LetterRows {
    fn of(model: &Model, room: Rect) -> Self {
        let n = model.prefix();
        let width = widest_label(model.word()).max(digits(n)) + 1;
        let per_row = (usize::from(room.width.saturating_sub(1)) / width).max(1);
        Self { width, per_row, rows: n.div_ceil(per_row).min(usize::from(room.height / 2)) }
    }
}

/// How many lines of `room` the numbered letters take.
pub fn height(model: &Model, room: Rect) -> u16 {
    2 * LetterRows::of(model, room).rows as u16
}

pub fn draw(canvas: &mut Canvas, room: Rect) {
    let word = canvas.model.word();
    let n = canvas.model.prefix();
    let LetterRows { width, per_row, rows } = LetterRows::of(canvas.model, room);
    let mut lines = Vec::new();
    for row in 0..rows {
        let places = row * per_row..n.min((row + 1) * per_row);
        let positions: String =
            places.clone().map(|index| left_aligned(&(index + 1).to_string(), width)).collect();
        let mut letters: String =
            word.spell(places.clone()).map(|letter| left_aligned(&label(letter), width)).collect();
        if row + 1 == rows && places.end < n {
            letters.push('…');
        }
        lines.extend([Line::styled(positions, canvas.theme.faint), Line::raw(letters)]);
    }
    canvas.lines(room, lines);
}
