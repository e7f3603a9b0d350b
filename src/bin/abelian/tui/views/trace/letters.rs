//! The word under its positions, with the step's block, piece and look-up marked below it.

use std::ops::Range;

use abelian_periods::Word;
use abelian_periods::trace::{Line as Step, Stage, TraceStep};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;

use crate::prose::{digits, label, widest_label};
use crate::tui::widgets::{Canvas, around};

/// The block, and the piece that is held against it.
fn pieces(now: &TraceStep) -> [Range<usize>; 2] {
    let get = |name| now.snapshot.get(name);
    match (&now.comparison, get("h").zip(get("p")), get("i")) {
        (Some(test), ..) => [test.block.clone(), test.part.clone()],
        (_, Some((h, p)), Some(i)) if matches!(now.stage, Stage::Letter(_)) => {
            match i - ((i - h - 1) % p + 1) {
                _ if h + p == i => [h..i, 0..h],
                cut => [cut - p..cut, cut..i],
            }
        }
        (_, Some((h, p)), Some(i)) if !matches!(now.line, Step::ShiftVectors | Step::Shifted) => {
            [h..h + p, i..i + p]
        }
        (_, Some((h, p)), _) => [h..h + p, 0..0],
        (_, None, _) if now.stage == Stage::Array(1) => [0..0, 0..get("h").unwrap_or(0)],
        _ => [0..0, 0..0],
    }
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

/// In three rows.
pub fn draw(canvas: &mut Canvas, area: Rect, word: &Word, now: &TraceStep) {
    let theme = canvas.theme;
    let n = word.len();
    let [block, part] = pieces(now);
    let pointer = pointed_at(now);
    let read = if let Stage::Letter(i) = now.stage { i } else { n };
    let narrow = widest_label(word).max(1) + usize::from(word.has_tokens());
    let wide = widest_label(word).max(digits(n)) + 1;
    let (width, every) = if n * wide <= area.width.into() { (wide, 1) } else { (narrow, 5) };
    let centre = pointer.unwrap_or(if part.start > block.start { part.start } else { block.start });
    for (column, index) in around(centre, usize::from(area.width) / width, n).enumerate() {
        let (style, mark, ink) = match index {
            _ if block.contains(&index) => (theme.blocks[0], "━", theme.accent),
            _ if part.contains(&index) => (theme.end, "^", theme.warm),
            _ => (if index < read { Style::new() } else { theme.faint }, " ", Style::new()),
        };
        let mark = if pointer == Some(index + 1) {
            Span::styled("▲", Style::new().bold())
        } else {
            Span::styled(mark.repeat(width), ink)
        };
        let number =
            if (index + 1).is_multiple_of(every) { (index + 1).to_string() } else { String::new() };
        let letter = label(&word.alphabet()[word.letters()[index] as usize]);
        let letter = format!("{letter}{}", " ".repeat(width - Span::raw(&*letter).width()));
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
