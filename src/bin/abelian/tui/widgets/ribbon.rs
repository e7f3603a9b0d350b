//! A factorization to scale, on one line.

use abelian_periods::Period;
use ratatui::text::Span;

use crate::tui::theme::Theme;

/// A word of `n` letters cut by `period`, in at most `width` columns: dots for head and tail, and
/// rules of one length for the blocks.
pub fn ribbon(theme: &Theme, period: Period, n: usize, width: usize) -> Vec<Span<'static>> {
    let Period { h, p } = period;
    let blocks = period.blocks(n);
    let tail_letters = period.tail(n);
    // All widths are in columns. If a block gets none, the blocks are drawn as one hatched stretch.
    let block = p * width / n;
    let to_scale =
        |letters: usize| if block > 0 { letters * block / p } else { letters * width / n };
    let mut head = to_scale(h);
    let mut tail = to_scale(tail_letters);
    // What is left over goes to an end that would not show at all.
    let mut spare = (width - head - tail).saturating_sub((blocks * block).max(1));
    if head == 0 && h > 0 && spare > 0 {
        head = 1;
        spare -= 1;
    }
    if tail == 0 && tail_letters > 0 && spare > 0 {
        tail = 1;
    }

    let dots = |columns| Span::styled("·".repeat(columns), theme.warm);
    let middle = match block {
        0 => "┊".repeat(width - head - tail),
        _ => (0..blocks).map(|number| ["━", "─"][number % 2].repeat(block)).collect(),
    };
    vec![dots(head), Span::styled(middle, theme.accent), dots(tail)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::ThemeName;

    #[test]
    fn blocks_are_equally_wide_and_all_fits() {
        for (n, width) in (1..60).flat_map(|n| [0, 1, 2, 8, 28, 51].map(|width| (n, width))) {
            for period in
                (1..=n).flat_map(|p| (0..p.min(n - p + 1)).map(move |h| Period::new(h, p)))
            {
                let spans = ribbon(&ThemeName::Mono.styles(), period, n, width);
                assert!(spans.iter().map(Span::width).sum::<usize>() <= width);
                let rules: Vec<char> = spans[1].content.chars().filter(|&c| c != '┊').collect();
                let widths: Vec<usize> = rules.chunk_by(|a, b| a == b).map(<[char]>::len).collect();
                assert!(
                    widths.is_empty() || widths == vec![widths[0]; period.blocks(n)],
                    "{period} of {n}"
                );
            }
        }
    }
}
