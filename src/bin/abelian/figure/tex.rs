//! Any text in plain ASCII that pdflatex sets with its default fonts, never as a user's command.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// From α and from Α, in the order of Unicode. Capitals that look Latin have no command.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi \mathit{o} \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const GREEK_CAPITALS: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P P \Sigma T \Upsilon \Phi X \Psi \Omega";

#[rustfmt::skip]
const SYMBOLS: [(char, &str); 27] = [
    ('⊂', r"$\subset$"), ('⊃', r"$\supset$"), ('−', "$-$"), ('×', r"$\times$"), ('…', r"\dots"),
    ('‹', r"$\langle$"), ('›', r"$\rangle$"), ('ϕ', r"$\phi$"), ('ϵ', r"$\epsilon$"),
    ('ϑ', r"$\vartheta$"), ('∞', r"$\infty$"), ('→', r"$\to$"), ('←', r"$\gets$"),
    ('↑', r"$\uparrow$"), ('↓', r"$\downarrow$"), ('·', r"$\cdot$"), ('µ', r"$\mu$"),
    ('ß', r"\ss"), ('æ', r"\ae"), ('Æ', r"\AE"), ('œ', r"\oe"), ('Œ', r"\OE"), ('ø', r"\o"),
    ('Ø', r"\O"), ('ı', r"\i"),
    // The typewriter font lacks the stroke.
    ('ł', r"\sffamily\l"), ('Ł', r"\sffamily\L"),
];

/// A mark, its command in text, and its command in mathematics if it has one.
#[rustfmt::skip]
const ACCENTS: [(char, &str, &str); 14] = [
    ('\u{300}', r"\`", r"\grave"), ('\u{301}', r"\'", r"\acute"), ('\u{302}', r"\^", r"\hat"),
    ('\u{303}', r"\~", r"\tilde"), ('\u{304}', r"\=", r"\bar"), ('\u{306}', r"\u", r"\breve"),
    ('\u{308}', "\\\"", r"\ddot"), ('\u{30a}', r"\r", r"\mathring"), ('\u{30c}', r"\v", r"\check"),
    ('\u{327}', r"\c", ""), ('\u{323}', r"\d", ""),
    ('\u{307}', r"\sffamily\.", r"\dot"), ('\u{30b}', r"\sffamily\H", ""),
    ('\u{328}', r"\fontencoding{T1}\selectfont\k", ""),
];

pub fn escaped(text: &str) -> String {
    text.graphemes(true)
        .map(|cluster| typeset(cluster).unwrap_or_else(|| code_points(cluster)))
        .collect()
}

/// As [`escaped`], with punctuation in the font of the text. Braces keep TeX from joining two signs.
pub fn prose(text: &str) -> String {
    let sign = |cluster: &str| match cluster {
        "?" | "!" | ";" | "-" | "'" | "*" | "@" | "[" => format!("{{{cluster}}}"),
        "%" | "&" | "#" => format!(r"\{cluster}"),
        "<" | ">" => format!("${cluster}$"),
        "’" => "{'}".to_owned(),
        "‘" => "{`}".to_owned(),
        "“" => "{``}".to_owned(),
        "”" => "{''}".to_owned(),
        "–" => "{--}".to_owned(),
        "—" => "{---}".to_owned(),
        "²" => "$^2$".to_owned(),
        "≤" => r"$\le$".to_owned(),
        "≥" => r"$\ge$".to_owned(),
        "⌊" => r"$\lfloor$".to_owned(),
        "⌋" => r"$\rfloor$".to_owned(),
        "\n" => "\\par\n".to_owned(),
        _ => escaped(cluster),
    };
    // TeX reads a line into a buffer of limited size.
    let lines = textwrap::Options::new(100)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&text.graphemes(true).map(sign).collect::<String>(), lines)
}

fn typeset(cluster: &str) -> Option<String> {
    let accent = |mark| ACCENTS.iter().find(|accent| accent.0 == mark);
    Some(match cluster.nfd().collect::<Vec<_>>()[..] {
        [c] if c.is_ascii_alphanumeric() || " (),.:=+[]/".contains(c) => c.to_string(),
        // The typewriter font has all of ASCII in its places, in every encoding.
        [c] if c.is_ascii_graphic() => format!(r"{{\ttfamily\char{}}}", u32::from(c)),
        [c] => match greek(c) {
            Some(letter) => format!("{{${letter}$}}"),
            None => format!("{{{}}}", SYMBOLS.iter().find(|symbol| symbol.0 == c)?.1),
        },
        [base, mark] if base.is_ascii_alphabetic() => match accent(mark)?.1 {
            simple if simple.len() == 2 => format!("{simple}{{{base}}}"),
            with_font => format!("{{{with_font}{{{base}}}}}"),
        },
        [base, mark] => {
            let accent = accent(mark).filter(|accent| !accent.2.is_empty())?.2;
            format!("{{${accent}{{{}}}$}}", greek(base)?)
        }
        _ => return None,
    })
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

/// For a letter that the fonts lack. It is no wider than the letter would be.
fn code_points(cluster: &str) -> String {
    let codes: Vec<String> = cluster.chars().map(|c| format!("{:04X}", u32::from(c))).collect();
    format!(r"\resizebox{{1.1em}}{{1.2ex}}{{{}}}", codes.join("+"))
}
