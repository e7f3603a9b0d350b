//! Simple mathematics in TeX's spelling: scripts, Greek letters, fractions and the usual signs.
//! docs/formulas.md lists all that is taken.
//!
//! Only what is listed is read, and whatever is printed is spelled afresh from the atoms. So no
//! command of an author's ever reaches TeX.

mod shown;
#[cfg(test)]
mod tests;

use anyhow::{Context, Result, bail, ensure};
pub use shown::shown;

use super::signs::{sign_of, spelling};
use super::visible::clipped;

const LONGEST: usize = 500;
const DEEPEST: usize = 8;
const ASCII_SIGNS: &str = "+=<>()[]|,.;:!?/'*";
const FUNCTIONS: [&str; 10] = ["gcd", "lcm", "min", "max", "inf", "sup", "lim", "log", "ln", "mod"];
const GAPS: [&str; 7] = [r"\ ", r"\,", r"\:", r"\;", r"\quad", r"\qquad", "~"];
/// The commands that take one argument.
const DRESSES: [(&str, Dress); 8] = [
    (r"\overline", Dress::Overline),
    (r"\bar", Dress::Overline),
    (r"\tilde", Dress::Tilde),
    (r"\widetilde", Dress::Tilde),
    (r"\sqrt", Dress::Root),
    (r"\pmod", Dress::Modulus),
    (r"\mathrm", Dress::Upright),
    (r"\mathcal", Dress::Calligraphic),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Atom {
    /// A letter, a digit or a sign.
    Sign(char),
    /// A name that is set upright, such as gcd.
    Function(&'static str),
    /// A space of the author's, which TeX would ignore but a terminal needs.
    Space,
    /// A space that is asked for by a command.
    Gap,
    Group(Vec<Atom>),
    Raised(Vec<Atom>),
    Lowered(Vec<Atom>),
    Dressed(Dress, Vec<Atom>),
    Fraction(Vec<Atom>, Vec<Atom>),
    Binomial(Vec<Atom>, Vec<Atom>),
}

/// What a command puts over or around its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dress {
    Overline,
    Tilde,
    Root,
    Modulus,
    Upright,
    Calligraphic,
}

/// Reads what stands between two dollar signs.
pub fn parse(text: &str) -> Result<Vec<Atom>> {
    ensure!(!text.trim().is_empty(), "it is empty; mathematics stands between single dollar signs");
    ensure!(text.len() <= LONGEST, "it is past the limit of {LONGEST} characters");
    let mut reader = Reader { rest: text.trim_start() };
    let atoms = reader.atoms(0)?;
    ensure!(reader.rest.is_empty(), r"a }} closes nothing; \}} is the sign itself");
    Ok(atoms)
}

struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }

    /// A command, or else one character.
    fn token(&mut self) -> Option<&'a str> {
        let first = self.rest.chars().next()?;
        if first != '\\' {
            return Some(self.take(first.len_utf8()));
        }
        let name = &self.rest[1..];
        let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = if letters == 0 {
            name.chars().next().map_or(0, char::len_utf8)
        } else if name.starts_with("mathbb{") {
            name.find('}').map_or(letters, |brace| brace + 1)
        } else {
            letters
        };
        Some(self.take(1 + length))
    }

    /// Reads atoms up to the end of the text, or up to a closing brace, which is left unread.
    fn atoms(&mut self, depth: usize) -> Result<Vec<Atom>> {
        let mut atoms = Vec::new();
        while !self.rest.is_empty() && !self.rest.starts_with('}') {
            let is_command = self.rest.starts_with('\\');
            let atom = self.atom(depth)?;
            if is_command && self.only_ends_command(&atom, atoms.last()) {
                self.rest = self.rest.trim_start();
            }
            if matches!(atom, Atom::Sign('⌋' | '⌉' | '⟩')) && atoms.last() == Some(&Atom::Space)
            {
                atoms.pop();
            }
            atoms.push(atom);
        }
        Ok(atoms)
    }

    /// Whether a space after the command just read is there only to end its name, as in `2\cdot n`.
    /// In `a \le b` it is meant to be seen.
    fn only_ends_command(&self, command: &Atom, before: Option<&Atom>) -> bool {
        let Atom::Sign(sign) = *command else { return false };
        let clings_to_next = sign.is_alphabetic() || "⌊⌈⟨".contains(sign);
        let has_space_before = before == Some(&Atom::Space);
        let is_before_letter = self.rest.trim_start().starts_with(char::is_alphanumeric);
        is_before_letter && (clings_to_next || !has_space_before)
    }

    fn atom(&mut self, depth: usize) -> Result<Atom> {
        ensure!(depth <= DEEPEST, "its braces and scripts are nested more than {DEEPEST} deep");
        let token = self.token().context("it ends too soon")?;
        if let Some(&(_, dress)) = DRESSES.iter().find(|&&(command, _)| command == token) {
            return dressed(dress, self.argument(token, depth)?);
        }
        Ok(match token {
            " " => Atom::Space,
            // A word processor makes an en dash of a minus.
            "-" | "–" => Atom::Sign('−'),
            r"\frac" => Atom::Fraction(self.argument(token, depth)?, self.argument(token, depth)?),
            r"\binom" => Atom::Binomial(self.argument(token, depth)?, self.argument(token, depth)?),
            "^" => Atom::Raised(self.argument(token, depth)?),
            "_" => Atom::Lowered(self.argument(token, depth)?),
            "{" => {
                let atoms = self.atoms(depth + 1)?;
                ensure!(self.token().is_some(), r"a {{ is not closed; \{{ is the sign itself");
                Atom::Group(atoms)
            }
            _ => simple_atom(token)?,
        })
    }

    /// What a command or the `mark` of a script applies to.
    fn argument(&mut self, mark: &str, depth: usize) -> Result<Vec<Atom>> {
        self.rest = self.rest.trim_start();
        if self.rest.is_empty() || self.rest.starts_with(['}', '^', '_']) {
            bail!("{mark} needs a letter, a sign or {{…}} after it");
        }
        Ok(match self.atom(depth + 1)? {
            Atom::Group(atoms) => atoms,
            single => vec![single],
        })
    }
}

fn dressed(dress: Dress, argument: Vec<Atom>) -> Result<Atom> {
    let is_capital = |atom: &Atom| matches!(atom, Atom::Sign('A'..='Z'));
    ensure!(
        dress != Dress::Calligraphic || argument.iter().all(is_capital),
        r"\mathcal takes only the capitals A to Z"
    );
    ensure!(
        dress != Dress::Root || argument != [Atom::Sign('[')],
        r"\sqrt takes no index; write a cube root as x^{{1/3}}"
    );
    Ok(Atom::Dressed(dress, argument))
}

fn simple_atom(token: &str) -> Result<Atom> {
    if GAPS.contains(&token) {
        return Ok(Atom::Gap);
    }
    if let Some(name) = token.strip_prefix('\\') {
        let name = if name == "bmod" { "mod" } else { name };
        if let Some(function) = FUNCTIONS.iter().find(|&&function| function == name) {
            return Ok(Atom::Function(function));
        }
        if let Some(sign) = sign_of(token) {
            return Ok(Atom::Sign(sign));
        }
    } else if let Some(sign) = token.chars().next()
        && (sign.is_ascii_alphanumeric()
            || ASCII_SIGNS.contains(sign)
            || sign == '…'
            || spelling(sign).is_some())
    {
        return Ok(Atom::Sign(sign));
    }
    bail!(
        "{} is no subscript, superscript, Greek letter or usual sign; the manual's page on formulas lists all that is taken",
        clipped(token, 30)
    )
}
