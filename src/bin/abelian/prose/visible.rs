//! Users' text, made safe and visible. Whatever came from outside passes through here to be shown.

use std::borrow::Cow;
use std::ops::Range;

use abelian_periods::Word;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A longer token is cut short where letters are set side by side.
const LABEL_WIDTH: usize = 14;
const JOINER: &str = "\u{200d}";

/// `text` with a stand-in for each control character and each letter that would draw as nothing.
pub fn visible(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte.is_ascii_graphic() || byte == b' ') {
        return text.into();
    }
    text.graphemes(true).map(stand_in).collect::<String>().into()
}

/// As [`visible`], but line breaks stay.
pub fn visible_text(text: &str) -> String {
    text.split('\n').map(visible).collect::<Vec<_>>().join("\n")
}

/// What is drawn for one grapheme cluster. Nearly always it is the cluster itself.
fn stand_in(cluster: &str) -> Cow<'_, str> {
    let Some(first) = cluster.chars().next() else { return cluster.into() };
    let rest = &cluster[first.len_utf8()..];
    if is_combining_mark(first) && !is_selector(first) {
        // An accent needs something to stand on.
        format!("◌{cluster}").into()
    } else if draws_as_nothing(first) {
        as_codes(cluster).into()
    } else if first.is_alphabetic() && rest.chars().all(is_selector) {
        // `a` and a joiner is not the letter `a`, though it draws as one.
        format!("{first}{}", as_codes(rest)).into()
    } else if cluster.ends_with(JOINER) {
        // A terminal would join whatever is drawn next to this, wherever on the screen that is.
        format!("{}{}", cluster.trim_end_matches(JOINER), as_codes(JOINER)).into()
    } else {
        cluster.into()
    }
}

fn draws_as_nothing(c: char) -> bool {
    c.is_control() || c.width() == Some(0) || matches!(c, '\u{2028}' | '\u{2029}' | '\u{2800}')
}

/// ASCII's control characters as Unicode's pictures of them, such as `␛`, and others as `‹200B›`.
fn as_codes(text: &str) -> String {
    let code = |c: char| match c {
        '\0'..='\x1f' => {
            char::from_u32(0x2400 + u32::from(c)).map(String::from).unwrap_or_default()
        }
        '\x7f' => "␡".to_owned(),
        _ => format!("‹{:04X}›", u32::from(c)),
    };
    text.chars().map(code).collect()
}

/// Joiners and variation selectors: they change how a neighbour looks, if anything.
fn is_selector(c: char) -> bool {
    matches!(c, '\u{34f}' | '\u{200c}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..='\u{e01ef}')
}

/// `U+0055 U+0308`, for text that the eye cannot tell from other text.
pub fn code_points(text: &str) -> String {
    text.chars().map(|c| format!("U+{:04X}", u32::from(c))).collect::<Vec<_>>().join(" ")
}

/// Where two texts first differ, if the eye could miss it when they are shown in `width` columns.
pub fn hidden_difference(first: &str, second: &str, width: usize) -> Option<String> {
    // The empty letter at the end is where a text differs from a longer one that starts with it.
    fn letters(text: &str) -> impl Iterator<Item = &str> {
        text.graphemes(true).chain([""])
    }
    let mut pairs = letters(first).zip(letters(second)).enumerate();
    let (place, (one, other)) = pairs.find(|(_, (one, other))| one != other)?;
    let shown: String = clipped(first, width).nfc().collect();
    let other_shown: String = clipped(second, width).nfc().collect();
    let is_plain_to_see = (one.is_ascii() && other.is_ascii())
        || strsim::normalized_levenshtein(&shown, &other_shown) < 0.5;
    if is_plain_to_see && shown != other_shown {
        return None;
    }
    let spelled = |letter: &str| match letter {
        "" => "nothing".to_owned(),
        _ => format!("{letter} ({})", code_points(letter)),
    };
    let how = if one.nfc().eq(other.nfc()) {
        "their accents are encoded differently, one composed and one decomposed"
    } else {
        "they differ"
    };
    Some(format!(
        "{how}; character {} is {} in the first and {} in the second",
        place + 1,
        spelled(one),
        spelled(other)
    ))
}

/// One letter, visible and not too wide.
pub fn label(letter: &str) -> Cow<'_, str> {
    let shown = visible(letter);
    if shown.width() <= LABEL_WIDTH { shown } else { clipped(&shown, LABEL_WIDTH).into() }
}

/// The columns that the widest [`label`] of `word` takes.
pub fn widest_label(word: &Word) -> usize {
    word.alphabet().iter().map(|letter| label(letter).width()).max().unwrap_or(0)
}

/// `text` in at most `width` columns, with `…` if it is cut.
pub fn clipped(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    if width == 0 {
        return String::new();
    }
    let mut kept = String::new();
    let mut used = 0;
    for cluster in text.graphemes(true) {
        used += cluster.width();
        // The last column is for the ellipsis.
        if used >= width {
            break;
        }
        kept += cluster;
    }
    kept + "…"
}

/// An argument as a shell needs it.
pub fn shell_quoted(argument: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_,.:/".contains(c);
    if !argument.is_empty() && argument.chars().all(is_plain) {
        return argument.to_owned();
    }
    shlex::try_quote(argument).map(String::from).unwrap_or_default()
}

/// `“a”, “b” and “c”`, or the first few of many.
pub fn quoted_list(items: &[impl AsRef<str>]) -> String {
    const MOST: usize = 6;
    let mut quoted: Vec<String> =
        items.iter().take(MOST).map(|item| format!("“{}”", clipped(item.as_ref(), 20))).collect();
    if items.len() > MOST {
        quoted.push("others".to_owned());
    }
    listed(quoted)
}

/// `a, b and c`.
pub fn listed(items: Vec<String>) -> String {
    match &items[..] {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

/// The letters of `range` in about `width` columns.
pub fn excerpt(word: &Word, range: Range<usize>, width: usize) -> String {
    let letters: Vec<_> = word.spell(range).take(width + 1).map(label).collect();
    let has_tokens = letters.iter().any(|letter| letter.graphemes(true).nth(1).is_some());
    clipped(&letters.join(if has_tokens { " " } else { "" }), width)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_would_draw_as_nothing_gets_a_stand_in() {
        let cases = [
            ("\x1b[31m", "␛[31m"),
            ("\u{9b}\x7f\r\n", "‹009B›␡␍␊"),
            ("a\u{200b}\u{202e}b", "a‹200B›‹202E›b"),
            ("\u{301}", "◌\u{301}"),
            ("a\u{fe0f}", "a‹FE0F›"),
            ("👩\u{200d}", "👩‹200D›"),
            ("é你👩‍🔬♻️", "é你👩‍🔬♻️"),
        ];
        for (text, shown) in cases {
            assert_eq!(visible(text), shown);
        }
    }

    #[test]
    fn clipping_counts_columns() {
        assert_eq!(clipped("你好你好", 6), "你好…");
        assert_eq!(clipped("abc", 3), "abc");
    }
}
