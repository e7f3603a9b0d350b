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
    let (squares, avoided) = (counted(index.squares, "square"), power_name(index.most_blocks + 1));
    let inequivalent = grouped(index.inequivalent_squares);
    match index.squares {
        0 => vec!["no square".to_owned()],
        _ => vec![
            format!("{squares}, {inequivalent} inequivalent · no {avoided}"),
            format!("{squares} · no {avoided}"),
            squares,
        ],
    }
}

pub fn last_letter(index: &Index, theme: &Theme) -> Line<'static> {
    let (word, n) = (&index.word, index.word.len());
    let letter = format!("w[{n}] = {} ", excerpt(word, n.saturating_sub(1)..n, 14));
    let (text, style) = match index.final_square {
        _ if n == 0 => return Line::default(),
        Some(p) if p <= SPELLED_OUT => {
            let [first, second] =
                [n - 2 * p..n - p, n - p..n].map(|block| excerpt(word, block, 2 * SPELLED_OUT));
            (format!("completes the square {first}·{second}."), theme.warm.bold())
        }
        Some(p) => (
            format!("completes the square w[{}], with p = {p}.", positions(&(n - 2 * p..n))),
            theme.warm.bold(),
        ),
        None if index.squares == 0 => (
            format!("makes {} with no square. How far can you go?", counted(n, "letter")),
            theme.accent,
        ),
        None => ("completes no square.".to_owned(), theme.faint),
    };
    Line::from(vec![Span::raw(letter), Span::styled(text, style)])
}
