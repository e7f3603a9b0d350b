//! Cutting a typed answer into items, whichever keyboard or program it came from.

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;

use crate::lesson::name::without_invisible;

/// The signs that stand between items, in their [`plain`] form.
const SEPARATORS: &str = " ,;:()[]{}&|\"$\\";
const BRACKETS: [char; 6] = ['(', ')', '[', ']', '{', '}'];
/// How NumPy prints a number in a list.
const NUMPY_NUMBERS: [&str; 2] = ["np.int64(", "np.int32("];

/// A number, a letter or a word of an answer.
#[derive(Debug)]
pub struct Item {
    /// The item's text in its [`plain`] form, except for any letters of the question's word.
    pub text: String,
    /// The separators before the item. A colon stands for an equals sign or an arrow too.
    pub gap: String,
    /// Whether the item names what follows, as `h` does in `h = 0`.
    pub is_label: bool,
}

impl Item {
    pub fn follows_bracket(&self) -> bool {
        self.gap.contains(BRACKETS)
    }

    /// The item's text in lower case, for comparing with a keyword.
    pub fn keyword(&self) -> String {
        plain(&self.text).to_lowercase()
    }

    pub fn number(&self) -> Option<i64> {
        plain(&self.text).parse().ok()
    }
}

/// `text` without what cannot be seen, and with the ASCII form of each digit, dash, comma, bracket
/// and quotation mark.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    for character in without_invisible(text).chars() {
        // Unicode's plain form of 2² is 22, which is another number.
        if "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(character) {
            plain.push(character);
        } else {
            plain.extend(character.nfkc().map(plain_character));
        }
    }
    plain
}

fn plain_character(character: char) -> char {
    match (character, character.general_category()) {
        ('−' | '⁃' | '➖' | 'ー', _) | (_, GeneralCategory::DashPunctuation) => '-',
        ('、' | '،' | '٬' | '՝', _) => ',',
        ('؛', _) => ';',
        ('。' | '।' | '۔', _) => '.',
        ('\'' | '`' | '„' | '‚' | '「' | '」', _) => '"',
        (_, GeneralCategory::InitialPunctuation | GeneralCategory::FinalPunctuation) => '"',
        ('【' | '〔' | '⟨' | '〈', _) => '(',
        ('】' | '〕' | '⟩' | '〉', _) => ')',
        (_, GeneralCategory::DecimalNumber) => ascii_digit(character),
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// Unicode promises that the digits of each script stand together, from zero to nine.
fn ascii_digit(digit: char) -> char {
    let is_digit = |earlier: &char| earlier.general_category() == GeneralCategory::DecimalNumber;
    let value = ('\0'..digit).rev().take_while(is_digit).count() % 10;
    char::from(b'0' + value as u8)
}

/// A character of one of the `letters` stays as it is, and never separates items.
pub fn of(typed: &str, letters: &[String]) -> Vec<Item> {
    let is_kept = |cluster: &str| letters.iter().any(|letter| letter.contains(cluster));
    let mut text: String = without_numpy(typed).nfc().collect();
    if !is_kept(">") {
        text = text.replace("->", ":");
    }
    let mut marks = Vec::new();
    for cluster in text.graphemes(true) {
        let seen = without_invisible(cluster);
        match [cluster, &seen].into_iter().find(|it| !it.is_empty() && is_kept(it)) {
            Some(kept) => marks.push(Mark::Kept(kept.to_owned())),
            None => marks.extend(plain(cluster).chars().map(Mark::Plain)),
        }
    }
    while matches!(marks.last(), Some(Mark::Plain(' ' | '.' | '!'))) {
        marks.pop();
    }

    let mut items: Vec<Item> = Vec::new();
    let mut gap = String::new();
    for (index, mark) in marks.iter().enumerate() {
        if let Some(separator) = separator_at(index, &marks) {
            gap.push(separator);
            continue;
        }
        if let Some(last) = items.last_mut() {
            last.is_label = gap.contains(':');
        }
        if items.is_empty() || !gap.is_empty() {
            items.push(Item {
                text: String::new(),
                gap: std::mem::take(&mut gap),
                is_label: false,
            });
        }
        let text = &mut items.last_mut().expect("there is one by now").text;
        match mark {
            Mark::Kept(cluster) => text.push_str(cluster),
            Mark::Plain(character) => text.push(*character),
        }
    }
    items
}

#[derive(PartialEq)]
enum Mark {
    /// A character of a letter of the word.
    Kept(String),
    Plain(char),
}

fn separator_at(index: usize, marks: &[Mark]) -> Option<char> {
    let Mark::Plain(character) = marks[index] else { return None };
    match character {
        '=' | '→' | '↦' => Some(':'),
        '.' => {
            // The dots of 1.5 and of 1 ... 5 mean something, so they must not be passed over.
            let is_meant = matches!(marks.get(index + 1), Some(Mark::Plain('0'..='9' | '.')))
                || marks[..index].last() == Some(&Mark::Plain('.'));
            (!is_meant).then_some(' ')
        }
        _ => SEPARATORS.contains(character).then_some(character),
    }
}

/// `typed`, with 3 in place of `np.int64(3)`.
fn without_numpy(typed: &str) -> String {
    let mut text = typed.to_owned();
    for wrapper in NUMPY_NUMBERS {
        let mut parts = text.split(wrapper);
        let start = parts.next().unwrap_or_default().to_owned();
        text = parts.fold(start, |text, part| text + &part.replacen(')', "", 1));
    }
    text
}
