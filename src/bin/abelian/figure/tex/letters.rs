//! The Latin and Greek letters and the signs that pdflatex can set, or build from parts.

use unicode_normalization::UnicodeNormalization;

use super::foreign::as_codes;
use super::signs::{BUILT, COMMANDS};
use crate::prose::signs::{SUBSCRIPTS, SUPERSCRIPTS, greek, spelling};

/// The typewriter font lacks a few marks and strokes, which are taken from the sans-serif font.
pub(super) const OTHER_FONT: &str = r"\sffamily";

/// A mark above a letter, and its commands.
struct Accent {
    mark: char,
    in_text: &'static str,
    in_mathematics: Option<&'static str>,
}

#[rustfmt::skip]
const ABOVE: [Accent; 11] = [
    Accent { mark: '\u{300}', in_text: r"\`", in_mathematics: Some(r"\grave") },
    Accent { mark: '\u{301}', in_text: r"\'", in_mathematics: Some(r"\acute") },
    Accent { mark: '\u{302}', in_text: r"\^", in_mathematics: Some(r"\hat") },
    Accent { mark: '\u{303}', in_text: r"\~", in_mathematics: Some(r"\tilde") },
    Accent { mark: '\u{304}', in_text: r"\=", in_mathematics: Some(r"\bar") },
    Accent { mark: '\u{306}', in_text: r"\u", in_mathematics: Some(r"\breve") },
    Accent { mark: '\u{308}', in_text: "\\\"", in_mathematics: Some(r"\ddot") },
    Accent { mark: '\u{30a}', in_text: r"\r", in_mathematics: Some(r"\mathring") },
    Accent { mark: '\u{30c}', in_text: r"\v", in_mathematics: Some(r"\check") },
    Accent { mark: '\u{307}', in_text: r"\sffamily\.", in_mathematics: Some(r"\dot") },
    Accent { mark: '\u{30b}', in_text: r"\sffamily\H", in_mathematics: None },
];
const HOOK_ABOVE: char = '\u{309}';

/// A mark below or beside a letter, and its command.
struct OtherMark {
    mark: char,
    command: &'static str,
    is_in_every_engine: bool,
}

#[rustfmt::skip]
const ELSEWHERE: [OtherMark; 6] = [
    OtherMark { mark: '\u{327}', command: r"\c", is_in_every_engine: true },
    OtherMark { mark: '\u{323}', command: r"\d", is_in_every_engine: true },
    OtherMark { mark: '\u{331}', command: r"\b", is_in_every_engine: false },
    OtherMark { mark: '\u{326}', command: r"\abeliancomma", is_in_every_engine: false },
    OtherMark { mark: '\u{31b}', command: r"\abelianhorn", is_in_every_engine: false },
    OtherMark { mark: '\u{328}', command: r"\fontencoding{T1}\selectfont\k", is_in_every_engine: false },
];

fn accent_above(mark: char) -> Option<&'static Accent> {
    ABOVE.iter().find(|accent| accent.mark == mark)
}

/// The TeX for one grapheme cluster, or `None` if pdflatex can print nothing that looks like it.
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
            let accent = accent_above(mark)?.in_mathematics?;
            Some(format!("{{${accent}{{{}}}$}}", greek(base)?))
        }
        _ => None,
    }
}

fn without_accents(c: char) -> Option<String> {
    let find = |table: &'static [(char, &'static str)]| {
        table.iter().find(|&&(sign, _)| sign == c).map(|&(_, tex)| tex)
    };
    if c.is_ascii_alphanumeric() || " (),.:=+[]/".contains(c) {
        return Some(c.to_string());
    }
    // The typewriter font has all of ASCII in its places, in every encoding.
    if c.is_ascii_graphic() {
        return Some(format!(r"{{\ttfamily\char{}}}", u32::from(c)));
    }
    if let Some(formula) = spelling(c).or_else(|| raised_or_lowered(c)) {
        return Some(format!("{{${formula}$}}"));
    }
    if let Some(command) = find(COMMANDS) {
        return Some(format!("{{{command}}}"));
    }
    find(BUILT).map(|parts| built(&c.to_string(), parts))
}

/// A letter that pdflatex puts together from `parts`, and the other engines take from their fonts.
fn built(cluster: &str, parts: &str) -> String {
    format!(r"\abelianbuilt{{{}}}{{{parts}}}", as_codes(cluster))
}

/// Unicode orders the marks from the letter outwards, so each goes around what is there.
fn latin_with_marks(cluster: &str, base: char, marks: &[char]) -> Option<String> {
    let loses_its_dot =
        marks.iter().any(|&mark| accent_above(mark).is_some() || mark == HOOK_ABOVE);
    let mut tex = match base {
        'i' | 'j' if loses_its_dot => format!(r"\{base}"),
        _ => base.to_string(),
    };
    let mut has_one_command = marks.len() == 1;
    for (number, &mark) in marks.iter().enumerate() {
        if let Some(Accent { in_text: accent, .. }) = accent_above(mark) {
            tex = if number > 0 {
                // TeX's own accents stand only on a bare letter.
                format!(r"\abelianabove{{{accent}{{}}}}{{{tex}}}")
            } else if accent.starts_with(OTHER_FONT) {
                // The outer braces end the change of font.
                format!("{{{accent}{{{tex}}}}}")
            } else {
                format!("{accent}{{{tex}}}")
            };
        } else if mark == HOOK_ABOVE {
            has_one_command = false;
            tex = format!(r"\abelianabove{{\abelianhook}}{{{tex}}}");
        } else {
            let other = ELSEWHERE.iter().find(|known| known.mark == mark)?;
            tex = format!("{}{{{tex}}}", other.command);
            if !other.is_in_every_engine {
                has_one_command = false;
                tex = format!("{{{tex}}}");
            }
        }
    }
    Some(if has_one_command { tex } else { built(cluster, &tex) })
}

/// `₁` as `_{1}`, and `ⁿ` as `^{n}`.
fn raised_or_lowered(c: char) -> Option<String> {
    let mark = if SUBSCRIPTS.contains(c) {
        '_'
    } else if SUPERSCRIPTS.contains(c) {
        '^'
    } else {
        return None;
    };
    let plain: String = c.to_string().nfkd().collect();
    Some(format!("{mark}{{{}}}", plain.replace('−', "-")))
}
