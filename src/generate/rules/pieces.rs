//! The pieces that notation is made of: letters, signs, exponents and groups in brackets.

use super::MorphismError;

pub(super) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

pub(super) const UNKNOWN: &str =
    "it is no notation that is known here; if it is letters, put that image in double quotes";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Piece {
    Letter(String),
    Space,
    /// A comma, a semicolon, the word "and", or the end of a line of TeX.
    Comma,
    Arrow,
    Colon,
    Equals,
    /// The exponent of the piece before.
    Power(usize),
    /// What stands between two brackets, with the first of them. All quotation marks count as `"`.
    Group(char, Vec<Piece>),
    /// Notation that cannot be read. It may stand in a label, but in a rule it is this error.
    Refused(MorphismError),
}

impl Piece {
    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Space | Self::Comma)
    }

    /// Whether it is `sign`, or a group with that somewhere inside.
    pub fn holds(&self, sign: &Self) -> bool {
        match self {
            Self::Group(_, inside) => inside.iter().any(|piece| piece.holds(sign)),
            _ => self == sign,
        }
    }
}

/// The pieces as text, much as they were written.
pub(super) fn spelled(pieces: &[Piece]) -> String {
    let spell = |piece: &Piece| match piece {
        Piece::Letter(text) | Piece::Refused(MorphismError::Notation { text, .. }) => text.clone(),
        Piece::Space | Piece::Refused(_) => " ".to_owned(),
        Piece::Comma => ",".to_owned(),
        Piece::Arrow => "->".to_owned(),
        Piece::Colon => ":".to_owned(),
        Piece::Equals => "=".to_owned(),
        Piece::Power(exponent) => format!("^{exponent}"),
        Piece::Group(opening, inside) => {
            let closing = closing_of(*opening).unwrap_or('"');
            format!("{opening}{}{closing}", spelled(inside))
        }
    };
    pieces.iter().map(spell).collect()
}

pub(super) fn closing_of(opening: char) -> Option<char> {
    BRACKETS.iter().find(|(known, _)| *known == opening).map(|&(_, closing)| closing)
}

/// The text of `pieces`, if they are letters and nothing else.
pub(super) fn joined(pieces: &[Piece]) -> Option<String> {
    let are_letters = pieces.iter().all(|piece| matches!(piece, Piece::Letter(_)));
    (are_letters && !pieces.is_empty()).then(|| spelled(pieces))
}

/// The stretches between spaces and commas.
pub(super) fn items(pieces: &[Piece]) -> impl Iterator<Item = &[Piece]> {
    pieces.split(Piece::is_separator).filter(|item| !item.is_empty())
}

/// What an image holds, unless it is all in brackets. Quotation marks do not count as such.
pub(super) fn unbracketed(image: &[Piece]) -> Option<&[Piece]> {
    match image {
        [Piece::Group('"', inside)] => Some(inside),
        [Piece::Group(..)] => None,
        _ => Some(image),
    }
}
