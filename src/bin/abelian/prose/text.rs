//! A lesson's text, in which mathematics may stand between dollar signs.

use std::fmt;

use anyhow::anyhow;

use super::formula::{self, Atom};
use super::visible::clipped;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Words(String),
    Formula(Vec<Atom>),
}

/// Why some mathematics cannot be read.
#[derive(Debug)]
pub struct BadFormula {
    /// How many dollar signs come before the one that opens it.
    pub dollars_before: usize,
    pub why: anyhow::Error,
}

impl Text {
    /// Text in which a dollar sign means itself.
    pub fn plain(words: impl Into<String>) -> Self {
        Self { parts: vec![Part::Words(words.into())] }
    }

    /// Text in which a dollar sign opens or closes a formula, and `\$` is the sign itself.
    pub fn with_formulas(text: &str) -> Result<Self, BadFormula> {
        let mut parts = Vec::new();
        let mut rest = text;
        while let Some((words, after)) = rest.split_once('$') {
            if let Some(words) = words.strip_suffix('\\') {
                parts.push(Part::Words(format!("{words}$")));
                rest = after;
                continue;
            }
            let before = &text[..text.len() - after.len() - 1];
            let blame = |why| BadFormula { dollars_before: before.matches('$').count(), why };
            let closed = after.split_once('$').filter(|(inside, _)| !inside.contains('\n'));
            let Some((inside, after)) = closed else {
                return Err(blame(anyhow!(r"a $ is not closed; \$ is the sign itself")));
            };
            let atoms = formula::parse(inside)
                .map_err(|why| blame(anyhow!("in ${}$: {why}", clipped(inside, 30))))?;
            parts.extend([Part::Words(words.to_owned()), Part::Formula(atoms)]);
            rest = after;
        }
        parts.push(Part::Words(rest.to_owned()));
        Ok(Self { parts })
    }

    /// The text as a terminal shows it. With `is_ascii`, its formulas are spelled out.
    pub fn shown(&self, is_ascii: bool) -> String {
        let mut text = String::new();
        for part in &self.parts {
            match part {
                Part::Words(words) => text += words,
                Part::Formula(atoms) => text += formula::shown(atoms, is_ascii).trim_end(),
            }
        }
        text
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.shown(false))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_shown_in_unicode_or_spelled_out() {
        let cases = [
            (r"$\varphi^{n+1}(a)$", "φⁿ⁺¹(a)", "phi^(n+1)(a)"),
            (r"$w_1 \dots w_{n-1}$", "w₁ … wₙ₋₁", "w_1 ... w_(n-1)"),
            (
                r"$|w|_b \leq p + q - \gcd(p,q)$",
                "|w|_b ≤ p + q − gcd(p,q)",
                "|w|_b <= p + q - gcd(p,q)",
            ),
            (r"$u \in \Sigma^*, u^\omega$", "u ∈ Σ*, u^ω", "u in Sigma*, u^omega"),
            (r"$\lfloor n/2 \rfloor = 2\cdot k$", "⌊n/2⌋ = 2·k", "floor(n/2) = 2*k"),
            (r"$\{a,b\}^{2^k} \subset \mathbb{N}$", "{a,b}^(2ᵏ) ⊂ ℕ", "{a,b}^(2^k) subset N"),
            (r"\$5 or $μ ≠ \nu$", "$5 or μ ≠ ν", "$5 or mu != nu"),
        ];
        for (written, unicode, ascii) in cases {
            let text = Text::with_formulas(written).unwrap();
            assert_eq!([text.shown(false), text.shown(true)], [unicode, ascii]);
        }
    }

    #[test]
    fn anything_else_between_dollars_is_refused() {
        let deep = format!("${}$", "{".repeat(100));
        let cases = [
            (r"$a$ $\input{x}$", 2, r"\input is no subscript"),
            (r"\$ $a % b$", 1, "% is no subscript"),
            ("$^^5cinput$", 0, "^ needs a letter"),
            (r"$\mathbb{\def}$", 0, r"\mathbb{\def} is no"),
            (r"$a\$", 0, r"\ is no"),
            ("$a^{b$", 0, "not closed"),
            ("$a}$", 0, "closes nothing"),
            ("$$a$$", 0, "single dollar"),
            ("costs $5\nor $6", 0, "a $ is not closed"),
            (&deep, 0, "nested"),
        ];
        for (written, dollars_before, why) in cases {
            let error = Text::with_formulas(written).unwrap_err();
            assert!(error.why.to_string().contains(why), "{written}: {}", error.why);
            assert_eq!(error.dollars_before, dollars_before, "{written}");
        }
    }
}
