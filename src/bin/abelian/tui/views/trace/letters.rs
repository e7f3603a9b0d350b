//! The word under its positions, with the step's block, piece and look-up marked below it.

use std::ops::Range;

use abelian_periods::Word;
use abelian_periods::trace::{Line as Step, Stage, TraceStep};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;

use crate::prose::{digits, label, widest_label};
use crate::tui::widgets::{Canvas, around, left_aligned};

/// The letters that a step is about. Either range may be empty.
struct Pieces {
    block: Range<usize>,
    /// The piece that is held against the block.
    part: Range<usize>,
}

fn pieces(now: &TraceStep) -> Pieces {
    if let Some(test) = &now.comparison {
        return Pieces { block: test.block.clone(), part: test.part.clone() };
    }
    let get = |name| now.snapshot.get(name);
    let (Some(h), Some(p)) = (get("h"), get("p")) else {
        // While M is being built, there is a head but no block yet.
        let head = if now.stage == Stage::Array(1) { get("h").unwrap_or(0) } else { 0 };
        return Pieces { block: 0..0, part: 0..head };
    };
    let first_block = h..h + p;
    let Some(i) = get("i") else { return Pieces { block: first_block, part: 0..0 } };
    if matches!(now.stage, Stage::Letter(_)) {
        // An on-line algorithm has read i letters. It tests the head of a pair that is being born,
        // and of any other the tail, which may just have become as long as a block.
        if h + p == i {
            return Pieces { block: first_block, part: 0..h };
        }
        let tail_length = (i - h - 1) % p + 1;
        let cut = i - tail_length;
        return Pieces { block: cut - p..cut, part: cut..i };
    }
    // Off-line, i is where the next block starts, but Shift's first and last steps test none.
    let tests_a_block = !matches!(now.line, Step::ShiftVectors | Step::Shifted);
    Pieces { block: first_block, part: if tests_a_block { i..i + p } else { 0..0 } }
}

/// The position that a look-up found, or that the step reads.
fn pointed_at(now: &TraceStep) -> Option<usize> {
    match (now.snapshot.look_up, now.line) {
        (Some(look_up), _) => look_up.position,
        (_, Step::PlaceInS | Step::CountInP | Step::NextLetter) => now.snapshot.get("i"),
        (_, Step::CountInH | Step::FirstSeen | Step::SameG | Step::Gap | Step::WiderG) => {
            now.snapshot.get("h")
        }
        _ => None,
    }
}

/// Draws three rows: the positions, the letters and the marks.
pub fn draw(canvas: &mut Canvas, area: Rect, word: &Word, now: &TraceStep) {
    let theme = canvas.theme;
    let n = word.len();
    let Pieces { block, part } = pieces(now);
    let pointer = pointed_at(now);
    let read = if let Stage::Letter(i) = now.stage { i } else { n };
    let narrow = widest_label(word).max(1) + usize::from(word.has_tokens());
    let wide = widest_label(word).max(digits(n)) + 1;
    // Where the word does not fit with a position over each letter, only every fifth is numbered.
    let (width, every) = if n * wide <= area.width.into() { (wide, 1) } else { (narrow, 5) };
    let centre = pointer.unwrap_or(part.start.max(block.start));
    for (column, index) in around(centre, usize::from(area.width) / width, n).enumerate() {
        let (style, mark, ink) = if block.contains(&index) {
            (theme.blocks[0], "━", theme.accent)
        } else if part.contains(&index) {
            (theme.end, "^", theme.warm)
        } else if index < read {
            (Style::new(), " ", Style::new())
        } else {
            (theme.faint, " ", Style::new())
        };
        let mark = if pointer == Some(index + 1) {
            Span::styled("▲", Style::new().bold())
        } else {
            Span::styled(mark.repeat(width), ink)
        };
        let number =
            if (index + 1).is_multiple_of(every) { (index + 1).to_string() } else { String::new() };
        let letter = label(&word.alphabet()[word.letters()[index] as usize]);
        let letter = left_aligned(&letter, width);
        let cell = Rect {
            x: area.x + (column * width) as u16,
            width: width.max(number.len()) as u16,
            ..area
        };
        canvas.lines(
            cell.intersection(area),
            [Span::styled(number, theme.faint), Span::styled(letter, style), mark],
        );
    }
}
