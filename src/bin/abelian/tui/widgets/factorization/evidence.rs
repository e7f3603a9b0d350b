//! What is written beside each piece, to show why the blocks are alike.

use abelian_periods::{Equivalence, Factorization, Piece, Role, Word};

use crate::prose::reasons::vector;
use crate::prose::{grouped, label};

/// The factors of a longer block are not listed, as that could take longer than a frame.
const LONGEST_TALLIED: usize = 2000;
/// No pane is wide enough for more names than this.
const MOST_NAMES: usize = 100;

pub enum Evidence {
    /// Each piece has its own Parikh vector.
    Vectors,
    /// All blocks have this text, and a tail has none. The key says what it stands for.
    Shared { text: String, keys: Vec<String> },
}

impl Evidence {
    /// For a run under an equivalence other than the Abelian one, and the reason in words.
    pub fn of_run(cut: &Factorization, equivalence: Equivalence) -> (Self, String) {
        let word = cut.word();
        let p = cut.period().p;
        let blocks = format!("the {} blocks", grouped(cut.period().blocks(word.len())));
        let reason = format!("{blocks} have the same {}", equivalence.shared());
        let shared = |text: String| Self::Shared { text, keys: Vec::new() };
        let tally = || equivalence.tally(word, 0..p).unwrap_or_default();
        if equivalence == Equivalence::ADDITIVE {
            let sums = tally().into_iter().map(|(name, sum)| format!("{name} {sum}"));
            return (shared(sums.collect()), reason);
        }
        if word.letters()[p..].iter().eq(&word.letters()[..word.len() - p]) {
            let has_tail = cut.period().tail(word.len()) > 0;
            let tail = if has_tail { ", which the tail begins" } else { "" };
            return (shared("u".to_owned()), format!("{blocks} are the same word u{tail}"));
        }
        if p > LONGEST_TALLIED {
            return (shared(String::new()), reason);
        }
        let (names, counts): (Vec<String>, Vec<i128>) = tally().into_iter().unzip();
        (Self::Shared { text: vector(counts), keys: keys_of_vectors(&names) }, reason)
    }

    pub fn of_piece(&self, word: &Word, piece: &Piece) -> String {
        match self {
            Self::Vectors => vector(word.parikh(piece.range.clone())),
            Self::Shared { text, .. } if matches!(piece.role, Role::Block(_)) => text.clone(),
            Self::Shared { .. } => String::new(),
        }
    }

    /// What the evidence stands for, in full and in short.
    pub fn keys(&self, word: &Word) -> Vec<String> {
        match self {
            Self::Vectors => keys_of_vectors(word.alphabet()),
            Self::Shared { keys, .. } => keys.clone(),
        }
    }
}

fn keys_of_vectors(names: &[String]) -> Vec<String> {
    let names = vector(names.iter().take(MOST_NAMES).map(|name| label(name)));
    vec![format!("vectors count {names}"), names]
}
