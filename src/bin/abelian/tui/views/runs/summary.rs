//! What the Runs view says in words.

use ratatui::text::{Line, Span};

use super::index::RunIndex;
use crate::prose::alike::is_usual;
use crate::prose::reasons::positions;
use crate::prose::{counted, excerpt, grouped, power_name};
use crate::tui::theme::Theme;

/// A longer block is not spelled out.
const SPELLED_OUT: usize = 12;

/// A note on the word's squares and powers, in several wordings from the fullest to the shortest.
pub fn powers(index: &RunIndex) -> Vec<String> {
    // The title of the list names any other equivalence, whose own number would run into the count.
    let kind = if is_usual(index.equivalence) { "Abelian " } else { "" };
    if index.squares == 0 {
        return vec![format!("no {kind}square")];
    }
    let squares = counted(index.squares, &format!("{kind}square"));
    let avoided = format!("{kind}{}", power_name(index.most_blocks + 1));
    let inequivalent = grouped(index.inequivalent_squares);
    vec![
        format!("{squares}, {inequivalent} inequivalent · no {avoided}"),
        format!("{squares} · no {avoided}"),
        squares,
    ]
}

/// Whether the last letter completes a square. A sequence with a gap gets a warning
/// instead, because the gap shows up as runs that mean nothing.
pub fn last_letter(index: &RunIndex, theme: &Theme) -> Line<'static> {
    let word = &index.word;
    let n = word.len();
    if n == 0 {
        return Line::default();
    }
    let letter = format!("w[{n}] = {} ", excerpt(word, n - 1..n, 14));
    if let Some(gap) = index.gap {
        let note = format!(
            "A gap of {gap} counts as repeats here; abelian runs --break-at {gap} leaves it out."
        );
        return Line::styled(note, theme.warm);
    }
    let kind = index.equivalence.adjective();
    let (text, style) = match index.final_square {
        Some(p) if p <= SPELLED_OUT => {
            let [first, second] =
                [n - 2 * p..n - p, n - p..n].map(|block| excerpt(word, block, 2 * SPELLED_OUT));
            (format!("completes the {kind} square {first}·{second}."), theme.warm.bold())
        }
        Some(p) => {
            let square = positions(&(n - 2 * p..n));
            (format!("completes the {kind} square w[{square}], with p = {p}."), theme.warm.bold())
        }
        None if index.squares == 0 => (
            format!("makes {} with no {kind} square. Can you go on?", counted(n, "letter")),
            theme.accent,
        ),
        None => (format!("completes no {kind} square."), theme.faint),
    };
    Line::from(vec![Span::raw(letter), Span::styled(text, style)])
}
