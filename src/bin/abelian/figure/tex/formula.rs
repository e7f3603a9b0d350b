//! A lesson's text with its mathematics, typeset.

use super::prose::prose;
use crate::prose::formula::{Atom, Dress};
use crate::prose::signs::spelling;
use crate::prose::text::{Part, Text};

pub fn with_formulas(text: &Text) -> String {
    let mut tex = String::new();
    for part in &text.parts {
        match part {
            Part::Words(words) => tex += &prose(words),
            // TeX's lines must stay short, and the braces keep a space that follows.
            Part::Formula(atoms) => tex += &format!("$\\relax {}$%\n{{}}", typeset(atoms)),
        }
    }
    tex
}

fn typeset(atoms: &[Atom]) -> String {
    let mut tex = String::new();
    // The scripts that the last letter has. TeX stops at a second one of the same kind.
    let mut marks = String::new();
    for atom in atoms {
        let (mark, inner) = match atom {
            Atom::Raised(inner) => ('^', inner),
            Atom::Lowered(inner) => ('_', inner),
            Atom::Space => continue,
            _ => {
                marks.clear();
                tex += &nucleus(atom);
                continue;
            }
        };
        if marks.contains(mark) {
            marks.clear();
            tex += "{}";
        }
        marks.push(mark);
        tex += &format!("{mark}{{{}}}", typeset(inner));
    }
    tex
}

/// An atom that can take scripts.
fn nucleus(atom: &Atom) -> String {
    match atom {
        Atom::Sign(sign) => typeset_sign(*sign),
        Atom::Function("mod") => r"\bmod ".to_owned(),
        Atom::Function(name) => format!(r"\mathop{{\mathrm{{{name}}}}}\nolimits "),
        Atom::Group(inner) => format!("{{{}}}", typeset(inner)),
        Atom::Dressed(dress, inner) => format!("{}{{{}}}", command(*dress, inner), typeset(inner)),
        Atom::Fraction(above, below) => {
            format!(r"\frac{{{}}}{{{}}}", typeset(above), typeset(below))
        }
        // LaTeX has `\binom` only with a package.
        Atom::Binomial(above, below) => {
            format!(r"{{{{{}}}\choose{{{}}}}}", typeset(above), typeset(below))
        }
        _ => r"\ {}".to_owned(),
    }
}

fn command(dress: Dress, argument: &[Atom]) -> &'static str {
    match dress {
        Dress::Overline => r"\overline",
        Dress::Tilde if argument.len() == 1 => r"\tilde",
        Dress::Tilde => r"\widetilde",
        Dress::Root => r"\sqrt",
        Dress::Modulus => r"\pmod",
        Dress::Upright => r"\mathrm",
        Dress::Calligraphic => r"\mathcal",
    }
}

fn typeset_sign(sign: char) -> String {
    let tex = match sign {
        '…' => r"\ldots".to_owned(),
        '{' | '}' | '#' | '%' => format!(r"\{sign}"),
        _ => spelling(sign).unwrap_or_else(|| sign.to_string()),
    };
    // A prime and a degree are superscripts to TeX, so they get a letter of their own to stand on.
    if tex.starts_with(['\'', '^']) { format!("{{{tex}}}") } else { tex + " " }
}
