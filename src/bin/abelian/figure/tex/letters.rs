//! The Latin and Greek letters and the signs that pdflatex can set, or build from parts.

use unicode_normalization::UnicodeNormalization;

use super::foreign::as_codes;
use super::signs::{BUILT, COMMANDS, MATHEMATICS, SUBSCRIPTS, SUPERSCRIPTS};

/// From α and from Α, in the order of Unicode. Capitals that look Latin have no command.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi \mathit{o} \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const GREEK_CAPITALS: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P P \Sigma T \Upsilon \Phi X \Psi \Omega";

/// The typewriter font lacks a few marks and strokes, which are taken from this one.
pub(super) const OTHER_FONT: &str = r"\sffamily";

/// A mark above a letter, its command in text, and its command in mathematics if it has one.
#[rustfmt::skip]
const ABOVE: [(char, &str, &str); 11] = [
    ('\u{300}', r"\`", r"\grave"), ('\u{301}', r"\'", r"\acute"), ('\u{302}', r"\^", r"\hat"),
    ('\u{303}', r"\~", r"\tilde"), ('\u{304}', r"\=", r"\bar"), ('\u{306}', r"\u", r"\breve"),
    ('\u{308}', "\\\"", r"\ddot"), ('\u{30a}', r"\r", r"\mathring"), ('\u{30c}', r"\v", r"\check"),
    ('\u{307}', r"\sffamily\.", r"\dot"), ('\u{30b}', r"\sffamily\H", ""),
];
const HOOK_ABOVE: char = '\u{309}';

/// The other marks, and whether every engine has the command.
#[rustfmt::skip]
const ELSEWHERE: [(char, &str, bool); 6] = [
    ('\u{327}', r"\c", true), ('\u{323}', r"\d", true), ('\u{331}', r"\b", false),
    ('\u{326}', r"\abeliancomma", false), ('\u{31b}', r"\abelianhorn", false),
    ('\u{328}', r"\fontencoding{T1}\selectfont\k", false),
];

/// `None` if pdflatex can print nothing that looks like it.
pub(super) fn typeset(cluster: &str) -> Option<String> {
    if let [single] = cluster.nfc().collect::<Vec<_>>()[..]
        && let Some(tex) = without_accents(single)
    {
        return Some(tex);
    }
    let parts: Vec<char> = cluster.nfd().collect();
    match parts[..] {
        [base, ref marks @ ..] if base.is_ascii_alphabetic() && marks.len() <= 3 => {
            latin_with_marks(cluster, base, marks)
        }
        [base, mark] => {
            let accent = ABOVE.iter().find(|accent| accent.0 == mark && !accent.2.is_empty())?.2;
            Some(format!("{{${accent}{{{}}}$}}", greek(base)?))
        }
        _ => None,
    }
}

fn without_accents(c: char) -> Option<String> {
    let find = |table: &'static [(char, &'static str)]| {
        table.iter().find(|entry| entry.0 == c).map(|entry| entry.1)
    };
    if c.is_ascii_alphanumeric() || " (),.:=+[]/".contains(c) {
        return Some(c.to_string());
    }
    // The typewriter font has all of ASCII in its places, in every encoding.
    if c.is_ascii_graphic() {
        return Some(format!(r"{{\ttfamily\char{}}}", u32::from(c)));
    }
    if let Some(formula) =
        greek(c).or(find(MATHEMATICS).map(str::to_owned)).or_else(|| raised_or_lowered(c))
    {
        return Some(format!("{{${formula}$}}"));
    }
    if let Some(command) = find(COMMANDS) {
        return Some(format!("{{{command}}}"));
    }
    find(BUILT).map(|parts| built(&c.to_string(), parts))
}

fn built(cluster: &str, parts: &str) -> String {
    format!(r"\abelianbuilt{{{}}}{{{parts}}}", as_codes(cluster))
}

/// Unicode orders the marks from the letter outwards, so each goes around what is there.
fn latin_with_marks(cluster: &str, base: char, marks: &[char]) -> Option<String> {
    let above = |mark: char| ABOVE.iter().find(|accent| accent.0 == mark).map(|accent| accent.1);
    let loses_its_dot = marks.iter().any(|&mark| above(mark).is_some() || mark == HOOK_ABOVE);
    let mut tex = match base {
        'i' | 'j' if loses_its_dot => format!(r"\{base}"),
        _ => base.to_string(),
    };
    let mut has_one_command = marks.len() == 1;
    for (number, &mark) in marks.iter().enumerate() {
        tex = match above(mark) {
            Some(accent) if number == 0 && accent.len() == 2 => format!("{accent}{{{tex}}}"),
            Some(accent) if number == 0 => format!("{{{accent}{{{tex}}}}}"),
            // TeX's own accents stand only on a bare letter.
            Some(accent) => format!(r"\abelianabove{{{accent}{{}}}}{{{tex}}}"),
            None if mark == HOOK_ABOVE => {
                has_one_command = false;
                format!(r"\abelianabove{{\abelianhook}}{{{tex}}}")
            }
            None => {
                let &(_, command, is_everywhere) =
                    ELSEWHERE.iter().find(|known| known.0 == mark)?;
                has_one_command &= is_everywhere;
                if is_everywhere {
                    format!("{command}{{{tex}}}")
                } else {
                    format!("{{{command}{{{tex}}}}}")
                }
            }
        };
    }
    Some(if has_one_command { tex } else { built(cluster, &tex) })
}

fn greek(letter: char) -> Option<String> {
    let nth =
        |list: &'static str, first: char| list.split(' ').nth(letter as usize - first as usize);
    match letter {
        'α'..='ω' => nth(GREEK, 'α').map(str::to_owned),
        'Α'..='Ω' => nth(GREEK_CAPITALS, 'Α').map(|name| format!(r"\mathrm{{{name}}}")),
        _ => None,
    }
}

/// `₁` as `_{1}`, and `ⁿ` as `^{n}`.
fn raised_or_lowered(c: char) -> Option<String> {
    let mark = match c {
        _ if SUBSCRIPTS.contains(c) => '_',
        _ if SUPERSCRIPTS.contains(c) => '^',
        _ => return None,
    };
    let plain: String = c.to_string().nfkd().collect();
    Some(format!("{mark}{{{}}}", plain.replace('−', "-")))
}
