//! The Parikh vectors of the factors of one length, each with the first factor that has it.

use abelian_periods::Word;
use ratatui::text::{Line, Span};

use crate::prose::reasons::vector;
use crate::prose::{clipped, excerpt, grouped, label};
use crate::tui::theme::Theme;
use crate::tui::widgets::left_aligned;
use crate::tui::widgets::list::Rows;

/// A row of `room` columns for each vector. A vector is given by the start of its first factor, and
/// the number of places that have it.
pub fn rows(
    word: &Word,
    length: usize,
    found: &[(usize, usize)],
    room: u16,
    theme: &Theme,
) -> Rows {
    // A vector may take half of the row.
    let most = usize::from(room.saturating_sub(2) / 2);
    let vector_at = |start: usize| clipped(&vector(word.parikh(start..start + length)), most);
    let vectors: Vec<String> = found.iter().map(|&(start, _)| vector_at(start)).collect();
    let letters = clipped(&vector(word.alphabet().iter().take(most).map(|name| label(name))), most);
    let width =
        vectors.iter().chain([&letters]).map(|text| Span::raw(text).width()).max().unwrap_or(0);
    let padded = |text: &str| format!(" {}", left_aligned(text, width));

    let factor_width = usize::from(room).saturating_sub(width + 12);
    let mut lines = Vec::new();
    for (&(start, places), vector) in found.iter().zip(&vectors) {
        let factor = excerpt(word, start..start + length, factor_width);
        lines.push(Line::from_iter([
            Span::styled(padded(vector), theme.accent),
            Span::raw(format!(" {:>7}  {factor}", grouped(places))),
        ]));
    }
    Rows { heading: format!("{} {:>7}  first", padded(&letters), "places"), lines }
}
