//! The commands of TeX that papers use in a morphism.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::cursor::Cursor;
use super::pieces::{Piece, UNKNOWN};
use super::refusal;

const ARROWS: &str = "mapsto longmapsto to rightarrow longrightarrow Rightarrow Longrightarrow";
const SPACES: &str = "quad qquad enspace text mbox textrm hline , ; : ( ) [ ]";
/// These commands only change how things look.
const LOOKS: &str = "mathtt texttt tt mathbf textbf bf mathrm rm mathit textit it mathsf textsf sf \
    boldsymbol displaystyle left right big Big bigl bigr nonumber notag cdot !";
/// Each accent, with the combining mark that stands for it.
const ACCENTS: [(&str, char); 6] = [
    ("bar", '\u{304}'),
    ("overline", '\u{304}'),
    ("tilde", '\u{303}'),
    ("widetilde", '\u{303}'),
    ("hat", '\u{302}'),
    ("widehat", '\u{302}'),
];
/// The names of the Greek letters, in the order of Unicode from α.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
    omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/// Whether `text` is TeX, in which braces and dollar signs are never letters.
pub(super) fn is_tex(text: &str) -> bool {
    let starts_command = |c: char| c.is_ascii_alphabetic() || r"\,; {".contains(c);
    let has_command =
        text.match_indices('\\').any(|(at, _)| text[at + 1..].starts_with(starts_command));
    // Many papers end a word with the letter $, so only one before the first arrow opens a formula.
    let opens_formula = text.split(['>', '→', '↦']).next().is_some_and(|start| start.contains('$'));
    has_command || opens_formula
}

pub(super) fn has_arrow(text: &str) -> bool {
    ARROWS.split_whitespace().any(|name| text.contains(&format!(r"\{name}")))
}

fn greek(name: &str) -> Option<char> {
    let named = |name: &str| ('α'..='ω').zip(GREEK.split_whitespace()).find(|(_, it)| *it == name);
    if let Some((letter, _)) = named(name).or_else(|| named(name.strip_prefix("var")?)) {
        return Some(letter);
    }
    named(&name.to_lowercase())?.0.to_uppercase().next()
}

impl Cursor<'_> {
    /// The piece for the command whose backslash has just been taken. `None` if it only changes looks.
    pub fn command(&mut self) -> Option<Piece> {
        // A command's name is some letters, or one other character.
        let name = match self.take_while(|c| c.is_ascii_alphabetic()) {
            "" => self.take_cluster(),
            letters => letters,
        };
        let is_among = |names: &str| names.split_whitespace().any(|known| known == name);
        if let Some(&(_, mark)) = ACCENTS.iter().find(|(known, _)| *known == name) {
            return Some(self.accented_letter(name, mark));
        }
        Some(match name {
            "right" if self.skip(".") => return None,
            _ if is_among(LOOKS) => return None,
            _ if is_among(SPACES) || name.trim().is_empty() => Piece::Space,
            _ if is_among(ARROWS) => {
                self.has_arrow = true;
                Piece::Arrow
            }
            "begin" => self.begin_environment(),
            "end" => {
                self.take_between('{', '}');
                Piece::Space
            }
            "\\" | "cr" => {
                // A length in brackets may follow the end of a line, as in \\[2pt].
                if self.rest.split(']').next().is_some_and(|it| it.ends_with(char::is_alphabetic)) {
                    self.take_between('[', ']');
                }
                Piece::Comma
            }
            "colon" => Piece::Colon,
            "#" | "$" | "%" | "&" | "_" => Piece::Letter(name.to_owned()),
            _ => {
                // The space in \sigma (a) only ends the command's name.
                if self.rest.starts_with(" (") {
                    self.take(1);
                }
                let unknown = || Piece::Refused(refusal(format!(r"\{name}"), UNKNOWN));
                greek(name).map_or_else(unknown, |letter| Piece::Letter(letter.to_string()))
            }
        })
    }

    fn accented_letter(&mut self, command: &str, mark: char) -> Piece {
        self.take_while(char::is_whitespace);
        let base = self.take_between('{', '}').unwrap_or_else(|| self.take_cluster());
        if base.graphemes(true).count() != 1 || !base.starts_with(char::is_alphanumeric) {
            return Piece::Refused(refusal(format!(r"\{command}{{{base}}}"), UNKNOWN));
        }
        Piece::Letter(format!("{base}{mark}").nfc().collect())
    }

    /// An environment may hold the rules, but it cannot stand within one.
    fn begin_environment(&mut self) -> Piece {
        let name = self.take_between('{', '}').unwrap_or_default();
        if self.has_arrow {
            let why = "a letter cannot be a vector or a table";
            return Piece::Refused(refusal(format!(r"\begin{{{name}}}"), why));
        }
        if ["array", "tabular", "alignat", "alignat*"].contains(&name) {
            self.skip_columns();
        }
        Piece::Space
    }

    /// Passes over the description of an array's columns, such as `{r@{\;}l}`.
    fn skip_columns(&mut self) {
        self.take_between('[', ']');
        let mut open = 0usize;
        while open > 0 || self.rest.starts_with('{') {
            match self.take_cluster() {
                "{" => open += 1,
                "}" if open > 1 => open -= 1,
                "}" | "" => return,
                _ => {}
            }
        }
    }
}
