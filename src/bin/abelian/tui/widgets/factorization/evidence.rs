//! What is written beside each piece, to show why the blocks are alike.

use abelian_periods::{Equivalence, Factorization, Piece, Role, Word};

use crate::prose::reasons::vector;
use crate::prose::{grouped, visible};

/// The factors of a longer block are not counted, as that could take longer than a frame.
const LONGEST_TALLIED: usize = 2000;

pub enum Evidence {
    /// Each piece has its own Parikh vector.
    Vectors,
    /// All blocks have this text, and a tail has none.
    Shared(String),
}

impl Evidence {
    /// The evidence for a run under an equivalence other than the Abelian one, and a phrase that
    /// says why its blocks are alike.
    pub fn of_run(cut: &Factorization, equivalence: Equivalence) -> (Self, String) {
        let word = cut.word();
        let p = cut.period().p;
        let blocks = format!("the {} blocks", grouped(cut.period().blocks(word.len())));
        let is_sum = equivalence.adds_letters();
        let are_equal = word.letters().starts_with(&word.letters()[p..]);
        if are_equal && !is_sum {
            let has_tail = cut.period().tail(word.len()) > 0;
            let tail = if has_tail { ", and the tail is a prefix of u" } else { "" };
            return (Self::Shared("u".to_owned()), format!("{blocks} are one word u{tail}"));
        }
        let mut entries = Vec::new();
        if is_sum || p <= LONGEST_TALLIED {
            let between = if is_sum { " " } else { ":" };
            for (name, number) in equivalence.tally(word, 0..p).unwrap_or_default() {
                entries.push(format!("{}{between}{number}", visible(&name)));
            }
        }
        let why_alike = format!("{blocks} have the same {}", equivalence.shared());
        (Self::Shared(entries.join(" ")), why_alike)
    }

    pub fn of_piece(&self, word: &Word, piece: &Piece) -> String {
        match self {
            Self::Vectors => vector(word.parikh(piece.range.clone())),
            Self::Shared(text) if matches!(piece.role, Role::Block(_)) => text.clone(),
            Self::Shared(_) => String::new(),
        }
    }
}
