//! Cutting notation into its pieces.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::cursor::Cursor;
use super::pieces::{BRACKETS, Piece, UNKNOWN, closing_of, spelled};
use super::{MorphismError, is_integer, refusal, tex};

/// Each arrow comes before any that it starts with.
#[rustfmt::skip]
const ARROWS: [&str; 13] =
    ["|-->", "|->", "-->", "->", "=>", ":>", r"\[Rule]", "→", "↦", "⟼", "⟶", "⇒", "⟹"];
const DASHES: [char; 7] = ['−', '–', '—', '‐', '‑', '‒', '－'];
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
/// No notation nests deeper, and each level takes room on the stack.
const DEEPEST: usize = 16;

pub(super) fn pieces(text: &str) -> Result<Vec<Piece>, MorphismError> {
    let text = text.replace(DASHES, "-");
    Cursor { rest: text.trim(), is_tex: tex::is_tex(&text), has_digits: false, has_arrow: false }
        .until(None, 0)
}

impl Cursor<'_> {
    /// The pieces up to the `closing` bracket, or to the end of the text.
    fn until(&mut self, closing: Option<char>, depth: usize) -> Result<Vec<Piece>, MorphismError> {
        if depth > DEEPEST {
            return Err(refusal("(((…", "the brackets are nested too deeply"));
        }
        let mut pieces = Vec::new();
        while let Some(first) = self.rest.chars().next() {
            if let Some(bracket) = self.take_bracket() {
                if Some(bracket) == closing {
                    return Ok(pieces);
                }
                let Some(its_closing) = closing_of(bracket) else {
                    return Err(refusal(bracket, "it closes no bracket"));
                };
                pieces.push(Piece::Group(bracket, self.until(Some(its_closing), depth + 1)?));
                continue;
            }
            if self.extend_letter(&mut pieces) {
                continue;
            }
            if let Some(&(_, end)) = QUOTES.iter().find(|(start, _)| *start == first) {
                self.take(first.len_utf8());
                pieces.push(self.quoted(end, depth)?);
            } else {
                let piece = self.piece_after(&pieces);
                pieces.extend(piece);
            }
        }
        // A brace that TeX sets before an array of rules has no partner.
        match closing {
            Some(closing) if !pieces.iter().any(|piece| piece.holds(&Piece::Arrow)) => {
                Err(refusal(spelled(&pieces) + &closing.to_string(), "its last bracket is missing"))
            }
            _ => Ok(pieces),
        }
    }

    /// In TeX, the only braces that a reader sees are those after a backslash.
    fn take_bracket(&mut self) -> Option<char> {
        let mut brackets = BRACKETS.iter().flat_map(|&(opening, closing)| [opening, closing]);
        brackets.find(|&bracket| {
            let backslash = if self.is_tex && "{}".contains(bracket) { "\\" } else { "" };
            self.skip(&format!("{backslash}{bracket}"))
        })
    }

    /// Adds a prime or a subscript to the last of the `pieces`, if that is a letter and one follows.
    fn extend_letter(&mut self, pieces: &mut [Piece]) -> bool {
        let Some(Piece::Letter(letter)) = pieces.last_mut() else { return false };
        if !letter.starts_with(char::is_alphanumeric) {
            return false;
        }
        let after_underscore = self.rest.strip_prefix('_').unwrap_or_default();
        if self.skip("'") || self.skip("′") {
            letter.push('\'');
        } else if self.rest.starts_with(|c| ('₀'..='₉').contains(&c)) {
            *letter += self.take_while(|c| ('₀'..='₉').contains(&c));
        } else if after_underscore.starts_with(|c: char| c == '{' || c.is_alphanumeric()) {
            *letter += self.take(1);
            let is_number = !self.is_tex && self.rest.starts_with(|c: char| c.is_ascii_digit());
            let index = match self.take_between('{', '}') {
                Some(index) => index,
                None if is_number => self.take_while(|c| c.is_ascii_digit()),
                None => self.take_cluster(),
            };
            letter.extend(index.split([' ', ',', ';']));
        } else {
            return false;
        }
        true
    }

    /// What stands before the quotation mark `end`. Unless that is the rules themselves,
    /// it is a program's string, in which every sign is a letter.
    fn quoted(&mut self, end: char, depth: usize) -> Result<Piece, MorphismError> {
        let (inside, rest) = self.rest.split_once(end).unwrap_or((self.rest, ""));
        let has_arrow = ARROWS.iter().any(|arrow| inside.contains(arrow)) || tex::has_arrow(inside);
        let is_dictionary = !self.has_arrow && inside.matches([':', '=']).count() > 1;
        if has_arrow || is_dictionary {
            self.rest = inside;
            let rules = self.until(None, depth + 1)?;
            self.rest = rest;
            return Ok(Piece::Group('"', rules));
        }
        if inside.len() == self.rest.len() {
            return Err(refusal(format!("{end}{inside}"), "its quotation mark is not closed"));
        }
        self.rest = rest;
        if inside.starts_with('-') && is_integer(inside) {
            return Ok(Piece::Group('"', vec![Piece::Letter(inside.to_owned())]));
        }
        let piece = |cluster: &str| match cluster {
            "," | ";" => Piece::Comma,
            _ if cluster.trim().is_empty() => Piece::Space,
            _ => Piece::Letter(cluster.to_owned()),
        };
        Ok(Piece::Group('"', inside.graphemes(true).map(piece).collect()))
    }

    /// The piece that follows those `before`. `None` if the next characters only change the looks.
    fn piece_after(&mut self, before: &[Piece]) -> Option<Piece> {
        if ARROWS.iter().any(|arrow| self.skip(arrow)) {
            self.has_arrow = true;
            return Some(Piece::Arrow);
        }
        if self.skip(":=") {
            return Some(Piece::Equals);
        }
        if self.skip_and(before) {
            return Some(Piece::Comma);
        }
        if let Some(piece) = self.number_after(before).or_else(|| self.operator_after(before)) {
            return Some(piece);
        }
        let cluster = self.take_cluster();
        Some(match cluster {
            "\\" if self.is_tex => return self.command(),
            "{" | "}" => return None,
            // Between two letters, a dot says that one follows the other.
            "·" | "⋅" if self.rest.trim_start().starts_with(char::is_alphanumeric) => {
                return None;
            }
            "$" | "~" if self.is_tex => Piece::Space,
            "%" if self.is_tex => {
                self.take_while(|c| c != '\n');
                Piece::Space
            }
            "&" => Piece::Space,
            "," | ";" | "，" | "；" => Piece::Comma,
            ":" => Piece::Colon,
            "=" => Piece::Equals,
            "…" | "⋯" => Piece::Refused(refusal(cluster, "write out all the letters")),
            _ if cluster.trim().is_empty() => Piece::Space,
            _ => {
                self.has_digits |= is_integer(cluster);
                Piece::Letter(cluster.to_owned())
            }
        })
    }

    /// Passes over the word "and", where it stands between two rules.
    fn skip_and(&mut self, before: &[Piece]) -> bool {
        let after = self.rest.strip_prefix("and").unwrap_or_default();
        let stands_alone = before.last().is_some_and(Piece::is_separator)
            && after.starts_with(|c: char| c.is_whitespace() || c == '}');
        stands_alone && self.skip("and")
    }

    /// A number with its sign, which is one letter, or an exponent.
    fn number_after(&mut self, before: &[Piece]) -> Option<Piece> {
        let follows_letters = matches!(before.last(), Some(Piece::Letter(_) | Piece::Group(..)));
        let after_sign =
            self.rest.strip_prefix(|c| c == '-' || (c == '+' && !follows_letters)).unwrap_or("");
        if after_sign.starts_with(|c| ('1'..='9').contains(&c)) {
            let sign = self.take(1).replace('+', "");
            return Some(Piece::Letter(sign + self.take_while(|c| c.is_ascii_digit())));
        }
        if follows_letters && self.rest.starts_with(is_superscript) {
            return Some(power(&self.take_while(is_superscript).nfkc().collect::<String>()));
        }
        (follows_letters && self.skip("^")).then(|| self.exponent())
    }

    /// What follows a `^`.
    fn exponent(&mut self) -> Piece {
        if let Some(written) = self.take_between('{', '}').or_else(|| self.take_between('(', ')')) {
            return power(written);
        }
        // Where digits are letters, TeX reads 0^21 as 0 0 1, and a person may mean twenty-one.
        let digits = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
        match digits {
            0 => power(self.rest.split([' ', ',', ';']).next().unwrap_or_default()),
            2.. if self.has_digits && self.is_tex => power(self.take(1)),
            2.. if self.has_digits => Piece::Refused(refusal(
                format!("^{}", self.take(digits)),
                "digits are letters here too, so put the exponent in braces, as in 0^{2}1",
            )),
            _ => power(self.take(digits)),
        }
    }

    /// A sign that is a letter elsewhere, but here is a program's operator, a comment or part of a number.
    fn operator_after(&mut self, before: &[Piece]) -> Option<Piece> {
        let sign = self.rest.chars().next().filter(|sign| "*+./|%#".contains(*sign))?;
        let after = self.rest[1..].trim_start_matches([' ', '*']);
        let is_operator = match (before.iter().rfind(|it| **it != Piece::Space)?, sign) {
            (Piece::Group(..), '*' | '+') => true,
            (Piece::Letter(last), '*' | '|') => {
                last.starts_with(char::is_alphanumeric)
                    && after.starts_with(|c: char| c.is_alphanumeric() || c == '(')
            }
            // This is how a comment starts.
            (_, '%' | '#') => {
                before.last() == Some(&Piece::Space)
                    && after.chars().take_while(|c| c.is_alphabetic()).count() > 2
            }
            (Piece::Letter(last), '.') if self.rest.starts_with("...") => {
                last.starts_with(char::is_alphanumeric)
            }
            (Piece::Letter(last), '.' | '/') => {
                is_integer(last) && self.rest[1..].starts_with(|c: char| c.is_ascii_digit())
            }
            _ => false,
        };
        is_operator.then(|| Piece::Refused(refusal(self.take_while(|c| c == sign), UNKNOWN)))
    }
}

fn power(exponent: &str) -> Piece {
    if exponent.starts_with('-') || !is_integer(exponent) {
        return Piece::Refused(refusal(format!("^{exponent}"), "an exponent is a whole number"));
    }
    // An exponent that overflows is refused later, like any other that is too large.
    Piece::Power(exponent.parse().unwrap_or(usize::MAX))
}

fn is_superscript(character: char) -> bool {
    matches!(character, '¹' | '²' | '³' | '⁰'..='ⁿ' | 'ʰ'..='ʸ' | 'ˡ'..='ˣ' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ')
}
