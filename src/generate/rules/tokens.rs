//! The tokens that notation is made of: letters, signs, exponents and groups in brackets.

use super::MorphismError;

pub(super) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

pub(super) const UNKNOWN: &str =
    "it is no notation that is known here; if it is letters, put that image in double quotes";

/// One unit of the notation in which a morphism is written.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Letter(String),
    Space,
    /// A comma, a semicolon, the word "and", or the end of a line of TeX.
    Comma,
    Arrow,
    Colon,
    Equals,
    /// An exponent, which applies to the token before it.
    Power(usize),
    /// A group in brackets or quotation marks: its opening character, and the tokens inside it.
    /// Every kind of quotation mark is recorded as `"`.
    Group(char, Vec<Token>),
    /// Notation that cannot be read. It does no harm in a label before the rules, which is skipped.
    /// Within a rule, it causes this error.
    Refused(MorphismError),
}

impl Token {
    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Space | Self::Comma)
    }

    /// Whether this token is `sign`, or is a group that contains `sign` at any depth.
    pub fn holds(&self, sign: &Self) -> bool {
        match self {
            Self::Group(_, inside) => inside.iter().any(|token| token.holds(sign)),
            _ => self == sign,
        }
    }
}

/// The tokens as text, much as they were written.
pub(super) fn spelled(tokens: &[Token]) -> String {
    let spell = |token: &Token| match token {
        Token::Letter(text) | Token::Refused(MorphismError::Notation { text, .. }) => text.clone(),
        Token::Space | Token::Refused(_) => " ".to_owned(),
        Token::Comma => ",".to_owned(),
        Token::Arrow => "->".to_owned(),
        Token::Colon => ":".to_owned(),
        Token::Equals => "=".to_owned(),
        Token::Power(exponent) => format!("^{exponent}"),
        Token::Group(opening, inside) => {
            let closing = closing_of(*opening).unwrap_or('"');
            format!("{opening}{}{closing}", spelled(inside))
        }
    };
    tokens.iter().map(spell).collect()
}

pub(super) fn closing_of(opening: char) -> Option<char> {
    BRACKETS.iter().find(|(known, _)| *known == opening).map(|&(_, closing)| closing)
}

/// The text of `tokens`, if they are letters and nothing else.
pub(super) fn joined(tokens: &[Token]) -> Option<String> {
    let are_letters = tokens.iter().all(|token| matches!(token, Token::Letter(_)));
    (are_letters && !tokens.is_empty()).then(|| spelled(tokens))
}

/// The items of a list: the non-empty stretches of `tokens` between spaces and commas.
pub(super) fn items(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.split(Token::is_separator).filter(|item| !item.is_empty())
}

/// The tokens of an image, or `None` if the whole image is one group in brackets. Quotation marks
/// do not count as brackets: for a quoted image, this gives the tokens inside the marks.
pub(super) fn unbracketed(image: &[Token]) -> Option<&[Token]> {
    match image {
        [Token::Group('"', inside)] => Some(inside),
        [Token::Group(..)] => None,
        _ => Some(image),
    }
}
