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

fn stand_in(cluster: &str) -> Cow<'_, str> {
    let code = |c: char| match c {
        '\0'..='\x1f' => {
            char::from_u32(0x2400 + u32::from(c)).map(String::from).unwrap_or_default()
        }
        '\x7f' => "␡".to_owned(),
        _ => format!("‹{:04X}›", u32::from(c)),
    };
    let is_blank = |c: char| {
        c.is_control() || c.width() == Some(0) || matches!(c, '\u{2028}' | '\u{2029}' | '\u{2800}')
    };
    let mut chars = cluster.chars();
    match chars.next() {
        Some(first) if is_combining_mark(first) && !is_selector(first) => {
            format!("◌{cluster}").into()
        }
        Some(first) if is_blank(first) => cluster.chars().map(code).collect::<String>().into(),
        // `a` and a joiner is not the letter `a`, though it draws as one.
        Some(first) if first.is_alphabetic() && chars.clone().all(is_selector) => {
            std::iter::once(first.to_string()).chain(chars.map(code)).collect::<String>().into()
        }
        // A terminal would join whatever is drawn next to this, wherever on the screen that is.
        _ if cluster.ends_with('\u{200d}') => {
            (cluster.trim_end_matches('\u{200d}').to_owned() + &code('\u{200d}')).into()
        }
        _ => cluster.into(),
    }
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
    fn letters(text: &str) -> impl Iterator<Item = &str> {
        text.graphemes(true).chain([""])
    }
    let mut pairs = letters(first).zip(letters(second)).enumerate();
    let (place, (one, other)) = pairs.find(|(_, (one, other))| one != other)?;
    let [shown, other_shown] =
        [first, second].map(|text| clipped(text, width).nfc().collect::<String>());
    let is_plain_to_see = one.is_ascii() && other.is_ascii()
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
    let mut used = 0;
    let fitting = text.graphemes(true).take_while(|cluster| {
        used += cluster.width();
        used < width
    });
    fitting.chain((width > 0).then_some("…")).collect()
}

/// `“a”, “b” and “c”`, or the first few of many.
pub fn quoted_list(items: &[impl AsRef<str>]) -> String {
    const MOST: usize = 6;
    let mut quoted: Vec<String> =
        items.iter().take(MOST).map(|item| format!("“{}”", clipped(item.as_ref(), 20))).collect();
    let last = if items.len() > MOST { Some("others".to_owned()) } else { quoted.pop() };
    let others = if quoted.is_empty() { String::new() } else { quoted.join(", ") + " and " };
    others + &last.unwrap_or_default()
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
