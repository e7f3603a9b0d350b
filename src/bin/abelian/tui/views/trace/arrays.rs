//! Select's arrays as far as they are built, each under its indices.

use abelian_periods::Word;
use abelian_periods::trace::{Line as Step, TraceStep};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::{digits, label, widest_label};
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
            Some(now.arrays[&('C', look_up.letter as usize + 1)] as usize + look_up.nth - 1)
        }
        ('M' | 'G', None) if now.line != Step::SelectForM => now.snapshot.get("h"),
        _ => None,
    }
}

/// Two lines for each of the arrays `names`.
pub fn draw(canvas: &mut Canvas, area: Rect, word: &Word, now: &TraceStep, names: &str) {
    let theme = canvas.theme;
    let n = word.len();
    let sigma = word.alphabet().len();
    let lines = |array: char| {
        let is_by_letter = "PHT".contains(array);
        let (first, count) = match array {
            'C' => (1, sigma + 1),
            'S' => (1, n),
            'M' => (0, n.div_ceil(2)),
            'G' => (0, n + 1),
            _ => (0, sigma),
        };
        let width = digits(n + 1).max(if is_by_letter { widest_label(word) } else { 0 }).max(2) + 1;
        let focus = in_use(array, now);
        let room = usize::from(area.width).saturating_sub(2) / width;
        let shown = around(focus.unwrap_or(0).saturating_sub(first), room, count);
        let more = Span::styled(if shown.end < count { "…" } else { "" }, theme.faint);
        let cell = |text: String, style: Style| {
            [
                Span::raw(" ".repeat(width.saturating_sub(Span::raw(&text).width()))),
                Span::styled(text, style),
            ]
        };
        let indices = shown.clone().flat_map(|at| {
            cell(
                if is_by_letter {
                    label(&word.alphabet()[at]).into_owned()
                } else {
                    (first + at).to_string()
                },
                theme.faint,
            )
        });
        let values =
            shown.map(|at| first + at).flat_map(|index| match now.arrays.get(&(array, index)) {
                Some(value) if focus == Some(index) => {
                    let text = format!("▸{value}");
                    cell(
                        if text.chars().count() <= width { text } else { value.to_string() },
                        theme.selected,
                    )
                }
                Some(value) => cell(value.to_string(), Style::new()),
                None => cell("·".to_owned(), theme.faint),
            });
        [
            Line::from_iter([Span::raw(" ")].into_iter().chain(indices).chain([more])),
            Line::from_iter(
                [Span::styled(array.to_string(), theme.accent.bold())].into_iter().chain(values),
            ),
        ]
    };
    // Where not all fit, the one that this step sets must.
    let (mut names, room): (Vec<char>, _) = (names.chars().collect(), usize::from(area.height / 2));
    if let Some(at) = names
        .iter()
        .position(|&name| now.written.is_some_and(|(written, _)| written == name))
        .filter(|&at| at >= room)
    {
        names.swap(at, room.saturating_sub(1));
    }
    canvas.lines(area, names.into_iter().take(room).flat_map(lines));
}
