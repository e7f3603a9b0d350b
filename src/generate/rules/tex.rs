//! The commands of TeX that papers use in a morphism.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::cursor::RuleCursor;
use super::refusal;
use super::tokens::{Token, UNKNOWN};

const ARROWS: &str = "mapsto longmapsto to rightarrow longrightarrow Rightarrow Longrightarrow";
const SPACES: &str = "quad qquad enspace text mbox textrm hline , ; : ( ) [ ]";
/// The commands that only change how the rules look, and so are skipped.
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

/// Whether `text` is TeX. In TeX, a bare brace or dollar sign is never a letter.
pub(super) fn is_tex(text: &str) -> bool {
    let starts_command = |c: char| c.is_ascii_alphabetic() || r"\,; {".contains(c);
    let has_command =
        text.match_indices('\\').any(|(at, _)| text[at + 1..].starts_with(starts_command));
    // Many papers end a word with the letter $. So a $ is taken to open a formula only if it comes
    // before the first arrow.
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

impl RuleCursor<'_> {
    /// Reads the command whose backslash has just been taken, and gives its token. There is no
    /// token if the command only changes how the rules look.
    pub fn command(&mut self) -> Option<Token> {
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
            _ if is_among(SPACES) || name.trim().is_empty() => Token::Space,
            _ if is_among(ARROWS) => {
                self.has_arrow = true;
                Token::Arrow
            }
            "begin" => self.begin_environment(),
            "end" => {
                self.take_between('{', '}');
                Token::Space
            }
            "\\" | "cr" => {
                // A length in brackets may follow the end of a line, as in \\[2pt].
                if self.rest.split(']').next().is_some_and(|it| it.ends_with(char::is_alphabetic)) {
                    self.take_between('[', ']');
                }
                Token::Comma
            }
            "colon" => Token::Colon,
            "#" | "$" | "%" | "&" | "_" => Token::Letter(name.to_owned()),
            _ => {
                // The space in \sigma (a) only ends the command's name.
                if self.rest.starts_with(" (") {
                    self.take(1);
                }
                let unknown = || Token::Refused(refusal(format!(r"\{name}"), UNKNOWN));
                greek(name).map_or_else(unknown, |letter| Token::Letter(letter.to_string()))
            }
        })
    }

    fn accented_letter(&mut self, command: &str, mark: char) -> Token {
        self.take_while(char::is_whitespace);
        let base = self.take_between('{', '}').unwrap_or_else(|| self.take_cluster());
        if base.graphemes(true).count() != 1 || !base.starts_with(char::is_alphanumeric) {
            return Token::Refused(refusal(format!(r"\{command}{{{base}}}"), UNKNOWN));
        }
        Token::Letter(format!("{base}{mark}").nfc().collect())
    }

    /// Reads the name of an environment, after `\begin`. An environment may surround the rules.
    /// After the first arrow it would stand within a rule, as a vector or a table, so there it is
    /// refused.
    fn begin_environment(&mut self) -> Token {
        let name = self.take_between('{', '}').unwrap_or_default();
        if self.has_arrow {
            let why = "a letter cannot be a vector or a table";
            return Token::Refused(refusal(format!(r"\begin{{{name}}}"), why));
        }
        if ["array", "tabular", "alignat", "alignat*"].contains(&name) {
            self.skip_columns();
        }
        Token::Space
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
