//! A formula on one line of a terminal.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::{Atom, Dress};
use crate::prose::signs::{SUBSCRIPTS, SUPERSCRIPTS, spelling};

/// Beside these signs, a fraction on one line cannot be misread, and needs no brackets.
const SETS_APART: &str = "=<>≤≥≠≈≡∈→↦+−±,.:;";
const OPENS: &str = "([{⌊⌈⟨";
const CLOSES: &str = ")]}⌋⌉⟩";

/// The formula for a terminal: in Unicode or, with `is_ascii`, spelled out.
pub fn shown(atoms: &[Atom], is_ascii: bool) -> String {
    let mut text = String::new();
    for (index, atom) in atoms.iter().enumerate() {
        let own = shown_atom(atom, is_ascii);
        if needs_brackets(atom, &atoms[..index], &atoms[index + 1..]) {
            text += &format!("({own})");
            continue;
        }
        if matches!(atom, Atom::Dressed(Dress::Modulus, _)) && index > 0 && !text.ends_with(' ') {
            text.push(' ');
        }
        text += &own;
    }
    text
}

fn shown_atom(atom: &Atom, is_ascii: bool) -> String {
    match atom {
        Atom::Sign(sign) if is_ascii => in_ascii(*sign),
        Atom::Sign(sign) => sign.to_string(),
        Atom::Function(name) => (*name).to_owned(),
        Atom::Space | Atom::Gap => " ".to_owned(),
        Atom::Group(inner) => shown(inner, is_ascii),
        Atom::Raised(inner) => script('^', SUPERSCRIPTS, inner, is_ascii),
        Atom::Lowered(inner) => script('_', SUBSCRIPTS, inner, is_ascii),
        Atom::Dressed(dress, inner) => dressed(*dress, inner, is_ascii),
        Atom::Fraction(above, below) => {
            format!("{}/{}", operand(above, is_ascii), operand(below, is_ascii))
        }
        Atom::Binomial(above, below) => {
            format!("({} choose {})", shown(above, is_ascii).trim(), shown(below, is_ascii).trim())
        }
    }
}

/// Whether an `atom` would run together with its neighbours, as 2 and 1/2 would in 21/2.
fn needs_brackets(atom: &Atom, before: &[Atom], after: &[Atom]) -> bool {
    let is_seen = |atom: &&Atom| **atom != Atom::Space;
    let sets_apart = |neighbour: Option<&Atom>, brackets: &str| match neighbour {
        Some(Atom::Sign(sign)) => SETS_APART.contains(*sign) || brackets.contains(*sign),
        Some(Atom::Gap | Atom::Dressed(Dress::Modulus, _)) | None => true,
        Some(_) => false,
    };
    let runs_on = || !sets_apart(after.iter().find(is_seen), CLOSES);
    match atom {
        Atom::Dressed(Dress::Root, _) => runs_on(),
        _ => is_loose(atom) && (runs_on() || !sets_apart(before.iter().rfind(is_seen), OPENS)),
    }
}

/// Whether an `atom` is written with no sign of where it ends.
fn is_loose(atom: &Atom) -> bool {
    match atom {
        Atom::Fraction(..) | Atom::Dressed(Dress::Root, _) => true,
        Atom::Group(inner) | Atom::Dressed(Dress::Upright, inner) => inner.iter().any(is_loose),
        _ => false,
    }
}

/// `atoms` as a part of a fraction or a root. They get brackets unless they are one number, or one
/// letter with its scripts.
fn operand(atoms: &[Atom], is_ascii: bool) -> String {
    let text = shown(atoms, is_ascii).trim().to_owned();
    let is_script = |atom: &Atom| matches!(atom, Atom::Raised(_) | Atom::Lowered(_));
    let is_one_letter = matches!(atoms, [Atom::Sign(_), rest @ ..] if rest.iter().all(is_script));
    let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
    if is_one_letter || is_number { text } else { format!("({text})") }
}

fn dressed(dress: Dress, atoms: &[Atom], is_ascii: bool) -> String {
    let text = shown(atoms, is_ascii);
    let text = text.trim();
    match dress {
        Dress::Modulus => format!("(mod {text})"),
        Dress::Upright => text.to_owned(),
        Dress::Calligraphic if is_ascii => text.to_owned(),
        Dress::Calligraphic => text.chars().map(calligraphic).collect(),
        Dress::Root if is_ascii => format!("sqrt({text})"),
        Dress::Root => format!("√{}", operand(atoms, is_ascii)),
        Dress::Overline if is_ascii => format!("bar({text})"),
        Dress::Overline => text.graphemes(true).map(|sign| format!("{sign}\u{305}")).collect(),
        Dress::Tilde if is_ascii => format!("tilde({text})"),
        Dress::Tilde if text.graphemes(true).count() == 1 => {
            format!("{text}\u{303}").nfc().collect()
        }
        Dress::Tilde => format!("({text})~"),
    }
}

fn calligraphic(capital: char) -> char {
    const CAPITALS: &str = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵";
    CAPITALS.chars().find(|known| known.nfkd().eq([capital])).unwrap_or(capital)
}

/// A script in the `small` letters that Unicode has for it or, if it lacks any, after its `mark`.
fn script(mark: char, small: &str, atoms: &[Atom], is_ascii: bool) -> String {
    let plain = shown(atoms, is_ascii);
    let small_form = |sign: char| small.chars().find(|known| known.nfkd().eq([sign]));
    let all_small: Option<String> = plain.replace(' ', "").chars().map(small_form).collect();
    if !is_ascii && let Some(all_small) = all_small {
        return all_small;
    }
    match atoms {
        // Stars and primes stand above the line as they are.
        [Atom::Sign('*' | '∗' | '′')] if mark == '^' => plain,
        [single] if !is_loose(single) => format!("{mark}{plain}"),
        _ => format!("{mark}({plain})"),
    }
}

fn in_ascii(sign: char) -> String {
    #[rustfmt::skip]
    const LIKENESSES: [(char, &str); 13] = [
        ('≤', "<="), ('≥', ">="), ('≠', "!="), ('→', "->"), ('↦', "->"), ('…', "..."), ('⋯', "..."),
        ('·', "*"), ('×', "x"), ('⌊', "floor("), ('⌋', ")"), ('⌈', "ceil("), ('⌉', ")"),
    ];
    if let Some((_, likeness)) = LIKENESSES.iter().find(|&&(known, _)| known == sign) {
        return (*likeness).to_owned();
    }
    let Some(tex) = spelling(sign) else { return sign.to_string() };
    let name = tex.trim_start_matches(r"\mathrm").trim_start_matches(r"\mathbf");
    name.replace(r"\var", "").replace(['\\', '{', '}'], "")
}
