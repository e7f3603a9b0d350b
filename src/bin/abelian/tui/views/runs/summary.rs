//! What the Runs view says in words.

use ratatui::text::{Line, Span};

use super::index::Index;
use crate::prose::reasons::positions;
use crate::prose::{counted, excerpt, grouped, power_name};
use crate::tui::theme::Theme;

/// A longer block is not spelled out.
const SPELLED_OUT: usize = 12;

/// From the fullest to the shortest.
pub fn powers(index: &Index) -> Vec<String> {
    let squares = counted(index.squares, "Abelian square");
    let avoided = power_name(index.most_blocks + 1);
    let inequivalent = grouped(index.inequivalent_squares);
    match index.squares {
        0 => vec!["no Abelian square".to_owned()],
        _ => vec![
            format!("{squares}, {inequivalent} inequivalent · no {avoided}"),
            format!("{squares} · no {avoided}"),
            squares,
        ],
    }
}

/// In a sequence with a gap, that matters more.
pub fn last_letter(index: &Index, theme: &Theme) -> Line<'static> {
    let word = &index.word;
    let n = index.word.len();
    let letter = format!("w[{n}] = {} ", excerpt(word, n.saturating_sub(1)..n, 14));
    if let Some(gap) = index.gap {
        let note = format!(
            "A gap of {gap} counts as repeats here; abelian runs --break-at {gap} leaves it out."
        );
        return Line::styled(note, theme.warm);
    }
    let (text, style) = match index.final_square {
        _ if n == 0 => return Line::default(),
        Some(p) if p <= SPELLED_OUT => {
            let [first, second] =
                [n - 2 * p..n - p, n - p..n].map(|block| excerpt(word, block, 2 * SPELLED_OUT));
            (format!("completes the Abelian square {first}·{second}."), theme.warm.bold())
        }
        Some(p) => (
            format!(
                "completes the Abelian square w[{}], with p = {p}.",
                positions(&(n - 2 * p..n))
            ),
            theme.warm.bold(),
        ),
        None if index.squares == 0 => (
            format!("makes {} with no Abelian square. Can you go on?", counted(n, "letter")),
            theme.accent,
        ),
        None => ("completes no Abelian square.".to_owned(), theme.faint),
    };
    Line::from(vec![Span::raw(letter), Span::styled(text, style)])
}
