//! Select's arrays as far as they are built, each under its indices.

use std::ops::Range;

use abelian_periods::Word;
use abelian_periods::trace::{Line as Step, TraceStep};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::{digits, label, widest_label};
use crate::tui::theme::Theme;
use crate::tui::widgets::{Canvas, around};

/// The entry of `array` that the step reads or sets.
fn in_use(array: char, now: &TraceStep) -> Option<usize> {
    let look_up = now.snapshot.look_up;
    match (array, now.written) {
        (_, Some((written, index))) if written == array => Some(index),
        ('C', _) => look_up.map(|look_up| look_up.letter as usize + 1),
        ('S', _) => {
            let look_up =
                look_up.filter(|look_up| look_up.position.is_some_and(|position| position > 0))?;
            let start_of_letter = now.arrays[&('C', look_up.letter as usize + 1)] as usize;
            Some(start_of_letter + look_up.nth - 1)
        }
        ('M' | 'G', None) if now.line != Step::SelectForM => now.snapshot.get("h"),
        _ => None,
    }
}

/// Draws the arrays whose one-letter names are in `names`.
pub fn draw(canvas: &mut Canvas, area: Rect, word: &Word, now: &TraceStep, names: &str) {
    let theme = canvas.theme;
    let mut names: Vec<char> = names.chars().collect();
    let room = usize::from(area.height / 2);
    // Where not all fit, the one that this step sets takes the last place in sight.
    if let Some((written, _)) = now.written
        && let Some(at) = names.iter().position(|&name| name == written)
        && at >= room
    {
        names.swap(at, room.saturating_sub(1));
    }
    let lines = names
        .into_iter()
        .take(room)
        .flat_map(|array| lines_of(array, word, now, area.width, &theme));
    canvas.lines(area, lines);
}

fn indices_of(array: char, word: &Word) -> Range<usize> {
    let n = word.len();
    let sigma = word.alphabet().len();
    match array {
        'C' => 1..sigma + 2,
        'S' => 1..n + 1,
        'M' => 0..n.div_ceil(2),
        'G' => 0..n + 1,
        _ => 0..sigma,
    }
}

/// A line of indices and a line of values, for the entries around the one in use.
fn lines_of(
    array: char,
    word: &Word,
    now: &TraceStep,
    line_width: u16,
    theme: &Theme,
) -> [Line<'static>; 2] {
    let is_by_letter = "PHT".contains(array);
    let all = indices_of(array, word);
    let label_width = if is_by_letter { widest_label(word) } else { 0 };
    let width = digits(word.len() + 1).max(label_width).max(2) + 1;
    let focus = in_use(array, now);
    let room = usize::from(line_width).saturating_sub(2) / width;
    let shown = around(focus.unwrap_or(0).saturating_sub(all.start), room, all.len());
    let right_aligned = |text: String, style: Style| {
        let padding = " ".repeat(width.saturating_sub(Span::raw(&text).width()));
        [Span::raw(padding), Span::styled(text, style)]
    };

    let mut indices = vec![Span::raw(" ")];
    let mut values = vec![Span::styled(array.to_string(), theme.accent.bold())];
    for index in all.start + shown.start..all.start + shown.end {
        let name = if is_by_letter {
            label(&word.alphabet()[index]).into_owned()
        } else {
            index.to_string()
        };
        indices.extend(right_aligned(name, theme.faint));
        let (text, style) = match now.arrays.get(&(array, index)) {
            Some(value) if focus == Some(index) => {
                let marked = format!("▸{value}");
                let fits = marked.chars().count() <= width;
                (if fits { marked } else { value.to_string() }, theme.selected)
            }
            Some(value) => (value.to_string(), Style::new()),
            None => ("·".to_owned(), theme.faint),
        };
        values.extend(right_aligned(text, style));
    }
    if shown.end < all.len() {
        indices.push(Span::styled("…", theme.faint));
    }
    [Line::from(indices), Line::from(values)]
}
