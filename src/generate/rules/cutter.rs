//! Cutting notation into its tokens.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::cursor::RuleCursor;
use super::tokens::{BRACKETS, Token, UNKNOWN, closing_of, spelled};
use super::{MorphismError, is_integer, refusal, tex};

/// The ways to write the arrow of a rule, apart from the commands of TeX.
#[rustfmt::skip]
const ARROWS: [&str; 13] =
    ["|-->", "|->", "-->", "->", "=>", ":>", r"\[Rule]", "→", "↦", "⟼", "⟶", "⇒", "⟹"];
const DASHES: [char; 7] = ['−', '–', '—', '‐', '‑', '‒', '－'];
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
/// How deeply brackets may be nested. No real notation goes deeper, and without a limit a text
/// could overflow the stack.
const DEEPEST: usize = 16;

pub(super) fn tokens(text: &str) -> Result<Vec<Token>, MorphismError> {
    let text = text.replace(DASHES, "-");
    let is_tex = tex::is_tex(&text);
    RuleCursor { rest: text.trim(), is_tex, has_digits: false, has_arrow: false }.until(None, 0)
}

impl RuleCursor<'_> {
    /// The tokens up to the `closing` bracket, or to the end of the text.
    fn until(&mut self, closing: Option<char>, depth: usize) -> Result<Vec<Token>, MorphismError> {
        if depth > DEEPEST {
            return Err(refusal("(((…", "the brackets are nested too deeply"));
        }
        let mut tokens = Vec::new();
        while let Some(first) = self.rest.chars().next() {
            if let Some(bracket) = self.take_bracket() {
                if Some(bracket) == closing {
                    return Ok(tokens);
                }
                let Some(its_closing) = closing_of(bracket) else {
                    return Err(refusal(bracket, "it closes no bracket"));
                };
                tokens.push(Token::Group(bracket, self.until(Some(its_closing), depth + 1)?));
                continue;
            }
            if self.extend_letter(&mut tokens) {
                continue;
            }
            if let Some(&(_, end)) = QUOTES.iter().find(|(start, _)| *start == first) {
                self.take(first.len_utf8());
                tokens.push(self.quoted(end, depth)?);
            } else {
                let token = self.token_after(&tokens);
                tokens.extend(token);
            }
        }
        // The text has ended. A bracket that is still open is allowed if it holds rules, since TeX
        // often sets a brace with no partner before an array of rules.
        match closing {
            Some(closing) if !tokens.iter().any(|token| token.holds(&Token::Arrow)) => {
                Err(refusal(spelled(&tokens) + &closing.to_string(), "its last bracket is missing"))
            }
            _ => Ok(tokens),
        }
    }

    /// Takes the bracket that comes next, if one does. In TeX a brace counts only after a
    /// backslash, since bare braces are not printed.
    fn take_bracket(&mut self) -> Option<char> {
        let mut brackets = BRACKETS.iter().flat_map(|&(opening, closing)| [opening, closing]);
        brackets.find(|&bracket| {
            let backslash = if self.is_tex && "{}".contains(bracket) { "\\" } else { "" };
            self.skip(&format!("{backslash}{bracket}"))
        })
    }

    /// If the last of the `tokens` is a letter, and a prime or a subscript comes next, this makes
    /// it part of that letter's name, as in `a'` or `a_1`. Returns whether it did so.
    fn extend_letter(&mut self, tokens: &mut [Token]) -> bool {
        let Some(Token::Letter(letter)) = tokens.last_mut() else { return false };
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

    /// Reads a quotation, up to its closing mark `end`. If the quotation holds the rules
    /// themselves, it is read as notation. Otherwise it is a program's string, in which every
    /// character is a letter, apart from separators. A quoted negative number is one letter.
    fn quoted(&mut self, end: char, depth: usize) -> Result<Token, MorphismError> {
        let (inside, rest) = self.rest.split_once(end).unwrap_or((self.rest, ""));
        let has_arrow = ARROWS.iter().any(|arrow| inside.contains(arrow)) || tex::has_arrow(inside);
        let is_dictionary = !self.has_arrow && inside.matches([':', '=']).count() > 1;
        if has_arrow || is_dictionary {
            self.rest = inside;
            let rules = self.until(None, depth + 1)?;
            self.rest = rest;
            return Ok(Token::Group('"', rules));
        }
        if inside.len() == self.rest.len() {
            return Err(refusal(format!("{end}{inside}"), "its quotation mark is not closed"));
        }
        self.rest = rest;
        if inside.starts_with('-') && is_integer(inside) {
            return Ok(Token::Group('"', vec![Token::Letter(inside.to_owned())]));
        }
        let token = |cluster: &str| match cluster {
            "," | ";" => Token::Comma,
            _ if cluster.trim().is_empty() => Token::Space,
            _ => Token::Letter(cluster.to_owned()),
        };
        Ok(Token::Group('"', inside.graphemes(true).map(token).collect()))
    }

    /// Reads the next token, given the tokens `before` it. There is no token if the characters that
    /// were read only change how the rules look.
    fn token_after(&mut self, before: &[Token]) -> Option<Token> {
        if ARROWS.iter().any(|arrow| self.skip(arrow)) {
            self.has_arrow = true;
            return Some(Token::Arrow);
        }
        if self.skip(":=") {
            return Some(Token::Equals);
        }
        if self.skip_and(before) {
            return Some(Token::Comma);
        }
        if let Some(token) = self.number_after(before).or_else(|| self.operator_after(before)) {
            return Some(token);
        }
        let cluster = self.take_cluster();
        Some(match cluster {
            "\\" if self.is_tex => return self.command(),
            "{" | "}" => return None,
            // Between two letters, a dot says that one follows the other.
            "·" | "⋅" if self.rest.trim_start().starts_with(char::is_alphanumeric) => {
                return None;
            }
            "$" | "~" if self.is_tex => Token::Space,
            "%" if self.is_tex => {
                self.take_while(|c| c != '\n');
                Token::Space
            }
            "&" => Token::Space,
            "," | ";" | "，" | "；" => Token::Comma,
            ":" => Token::Colon,
            "=" => Token::Equals,
            "…" | "⋯" => Token::Refused(refusal(cluster, "write out all the letters")),
            _ if cluster.trim().is_empty() => Token::Space,
            _ => {
                self.has_digits |= is_integer(cluster);
                Token::Letter(cluster.to_owned())
            }
        })
    }

    /// Passes over the word "and", where it stands between two rules.
    fn skip_and(&mut self, before: &[Token]) -> bool {
        let after = self.rest.strip_prefix("and").unwrap_or_default();
        let stands_alone = before.last().is_some_and(Token::is_separator)
            && after.starts_with(|c: char| c.is_whitespace() || c == '}');
        stands_alone && self.skip("and")
    }

    /// Reads a signed number such as `-1`, which is one letter, or an exponent such as `^2` or `²`.
    /// Gives `None` if neither comes next.
    fn number_after(&mut self, before: &[Token]) -> Option<Token> {
        let follows_letters = matches!(before.last(), Some(Token::Letter(_) | Token::Group(..)));
        let after_sign =
            self.rest.strip_prefix(|c| c == '-' || (c == '+' && !follows_letters)).unwrap_or("");
        if after_sign.starts_with(|c| ('1'..='9').contains(&c)) {
            let sign = self.take(1).replace('+', "");
            return Some(Token::Letter(sign + self.take_while(|c| c.is_ascii_digit())));
        }
        if follows_letters && self.rest.starts_with(is_superscript) {
            return Some(power(&self.take_while(is_superscript).nfkc().collect::<String>()));
        }
        (follows_letters && self.skip("^")).then(|| self.exponent())
    }

    /// Reads the exponent after a `^` that has just been taken.
    fn exponent(&mut self) -> Token {
        if let Some(written) = self.take_between('{', '}').or_else(|| self.take_between('(', ')')) {
            return power(written);
        }
        // Where digits are letters, 0^21 is ambiguous. TeX takes only the 2 as the exponent, which
        // gives 0 0 1, but a person writing plain text may mean twenty-one.
        let digits = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
        match digits {
            0 => power(self.rest.split([' ', ',', ';']).next().unwrap_or_default()),
            2.. if self.has_digits && self.is_tex => power(self.take(1)),
            2.. if self.has_digits => Token::Refused(refusal(
                format!("^{}", self.take(digits)),
                "digits are letters here too, so put the exponent in braces, as in 0^{2}1",
            )),
            _ => power(self.take(digits)),
        }
    }

    /// Refuses a sign such as `*` or `#` where it seems to be a program's operator, the start of a
    /// comment, an ellipsis or part of a number. Anywhere else such a sign is a letter, and this
    /// gives `None`.
    fn operator_after(&mut self, before: &[Token]) -> Option<Token> {
        let sign = self.rest.chars().next().filter(|sign| "*+./|%#".contains(*sign))?;
        let after = self.rest[1..].trim_start_matches([' ', '*']);
        let is_operator = match (before.iter().rfind(|it| **it != Token::Space)?, sign) {
            (Token::Group(..), '*' | '+') => true,
            (Token::Letter(last), '*' | '|') => {
                last.starts_with(char::is_alphanumeric)
                    && after.starts_with(|c: char| c.is_alphanumeric() || c == '(')
            }
            // A comment starts with a space, then the sign, and then a word of three or more
            // letters.
            (_, '%' | '#') => {
                before.last() == Some(&Token::Space)
                    && after.chars().take_while(|c| c.is_alphabetic()).count() > 2
            }
            (Token::Letter(last), '.') if self.rest.starts_with("...") => {
                last.starts_with(char::is_alphanumeric)
            }
            (Token::Letter(last), '.' | '/') => {
                is_integer(last) && self.rest[1..].starts_with(|c: char| c.is_ascii_digit())
            }
            _ => false,
        };
        is_operator.then(|| Token::Refused(refusal(self.take_while(|c| c == sign), UNKNOWN)))
    }
}

fn power(exponent: &str) -> Token {
    if exponent.starts_with('-') || !is_integer(exponent) {
        return Token::Refused(refusal(format!("^{exponent}"), "an exponent is a whole number"));
    }
    // An exponent that overflows is refused later, like any other that is too large.
    Token::Power(exponent.parse().unwrap_or(usize::MAX))
}

fn is_superscript(character: char) -> bool {
    matches!(character, '¹' | '²' | '³' | '⁰'..='ⁿ' | 'ʰ'..='ʸ' | 'ˡ'..='ˣ' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ')
}
