//! A factorization to scale, on one line.

use abelian_periods::Period;
use ratatui::text::Span;

use crate::tui::theme::Theme;

/// A word of `n` letters cut by `period`, to scale: dots for head and tail, rules for blocks.
pub fn ribbon(theme: &Theme, period: Period, n: usize, width: usize) -> Vec<Span<'static>> {
    let last_cut = n - period.tail(n);
    let stroke = |column: usize| match (2 * column + 1) * n / (2 * width) {
        index if index < period.h || index >= last_cut => Span::styled("·", theme.warm),
        _ if period.p * width < n => Span::styled("┊", theme.accent),
        index if ((index - period.h) / period.p).is_multiple_of(2) => {
            Span::styled("━", theme.accent)
        }
        _ => Span::styled("─", theme.accent),
    };
    (0..width).map(stroke).collect()
}
