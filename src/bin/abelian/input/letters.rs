//! Text to letters: grapheme clusters or tokens.

use abelian_periods::Word;
use anyhow::Result;
use clap::ValueEnum;
use unicode_segmentation::UnicodeSegmentation;

use super::decoration::{self, Stripped};
use super::record::{Limit, Note, Record};
use crate::prose::quoted_list;

/// The marks between the items of a list. The third is the Greek question mark, which NFC turns
/// into a semicolon.
const SEPARATORS: [char; 3] = [',', ';', '\u{37e}'];
pub(super) const BRACKETS: [(char, char); 3] = [('[', ']'), ('(', ')'), ('{', '}')];

/// What a letter is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Letters {
    #[default]
    Auto,
    Graphemes,
    Tokens,
}

/// How to turn text into a word.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub letters: Letters,
    /// Whether every character is meant, so that none may be dropped as decoration.
    pub is_verbatim: bool,
    /// The length that a saved word gives for itself, which shows what its letters are.
    pub saved_length: Option<usize>,
    pub ignore_case: bool,
    pub limit: Limit,
}

impl Reading {
    pub const fn new(limit: Limit) -> Self {
        Self {
            letters: Letters::Auto,
            is_verbatim: false,
            saved_length: None,
            ignore_case: false,
            limit,
        }
    }

    /// The word in `text`, with a note on what was dropped, and one if another reading is likely.
    pub fn split(self, text: &str) -> Result<Record> {
        let Stripped { text, dropped } = if self.is_verbatim {
            Stripped { text: text.to_owned(), dropped: Vec::new() }
        } else {
            decoration::strip(text)
        };
        self.check_limit(&text, 0)?;
        let is_list = self.is_list(&text);
        let word = if is_list { Word::from_letters(tokens(&text)) } else { Word::new(&text) };
        let mut notes = Vec::from_iter(dropped_note(&dropped, is_list));
        if self.letters == Letters::Auto && self.saved_length != Some(word.len()) {
            let doubt = if is_list {
                doubt_about_list(&text, &word)
            } else {
                doubt_about_characters(&text, &word)
            };
            notes.extend(doubt);
        }
        Ok(Record { word: self.folded(word), notes, is_list, ..Record::default() })
    }

    /// `word` with upper and lower case made one, if that was asked for.
    pub fn folded(self, word: Word) -> Word {
        let foldings =
            |letter: &str| vec![caseless::default_case_fold_str(letter), letter.to_lowercase()];
        if self.ignore_case { renamed(word, foldings) } else { word }
    }

    /// Whether the letters of `text` are the items of a list, and not its characters.
    pub fn is_list(self, text: &str) -> bool {
        match self.letters {
            Letters::Tokens => true,
            Letters::Graphemes => false,
            Letters::Auto => match self.saved_length {
                Some(length) if length == count_graphemes(text) => false,
                Some(length) if length == tokens(text).count() => true,
                _ => looks_like_a_list(text),
            },
        }
    }

    /// Refuses a text of too many letters, without making a word of it. `spare` more are allowed, as
    /// they may yet turn out to be decoration.
    pub fn check_limit(self, text: &str, spare: usize) -> Result<()> {
        if text.len() <= self.limit.letters {
            return Ok(());
        }
        let count = if self.is_list(text) { tokens(text).count() } else { count_graphemes(text) };
        self.limit.check(count.saturating_sub(spare))
    }
}

/// A list has several items between commas or semicolons. Prose has commas too, but it also has
/// spaces between one comma and the next.
fn looks_like_a_list(text: &str) -> bool {
    // The semicolon of an escape sequence does not make a list.
    if !text.contains(SEPARATORS) || text.contains('\x1b') || !has_several_tokens(text) {
        return false;
    }
    let mut fields = unbracketed(text).lines().flat_map(|line| line.split(SEPARATORS));
    fields.all(|field| field.split_whitespace().nth(1).is_none())
}

fn has_several_tokens(text: &str) -> bool {
    tokens(text).nth(1).is_some()
}

pub(super) fn count_graphemes(text: &str) -> usize {
    if text.is_ascii() {
        return text.bytes().filter(|&byte| !matches!(byte, 9..=13 | b' ')).count();
    }
    text.split(is_blank).collect::<String>().graphemes(true).count()
}

pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

pub(super) fn is_separator(c: char) -> bool {
    is_blank(c) || SEPARATORS.contains(&c)
}

pub(super) fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// The note on the decoration that was `dropped`, if any was.
pub(super) fn dropped_note(dropped: &[String], is_list: bool) -> Option<Note> {
    if dropped.is_empty() {
        return None;
    }
    let are_quotes = dropped.iter().all(|text| text.chars().all(|mark| "\"'“”‘’".contains(mark)));
    let what = if are_quotes { "the quotation marks".to_owned() } else { quoted_list(dropped) };
    let is_plural = are_quotes || dropped.len() > 1;
    let verb = if is_plural { "are" } else { "is" };
    let them = if is_plural { "them" } else { "it" };
    let letters = if is_list { "tokens" } else { "graphemes" };
    Some(Note::new(
        format!("{what} {verb} left out of the word"),
        format!("--letters {letters} keeps {them}"),
    ))
}

/// `word` with each letter under the first of its `names` that is no longer than it: ß is not ss.
pub(super) fn renamed(word: Word, names: impl Fn(&str) -> Vec<String>) -> Word {
    let rename = |letter: &String| {
        let is_no_longer =
            |name: &String| name.graphemes(true).count() <= letter.graphemes(true).count();
        names(letter).into_iter().find(is_no_longer).unwrap_or_else(|| letter.clone())
    };
    let alphabet: Vec<String> = word.alphabet().iter().map(rename).collect();
    if alphabet == word.alphabet() {
        return word;
    }
    Word::from_letters(word.letters().iter().map(|&letter| &alphabet[letter as usize]))
}

/// A text that is read back as exactly `word`, and the way to read it.
pub fn exact_text(word: &Word) -> (String, Letters) {
    let text = word.to_string();
    if Word::new(&text) == *word {
        return (text, Letters::Graphemes);
    }
    // Reading drops one pair of brackets, and one pair of quotes from each item.
    let item = |letter: &str| {
        if letter.starts_with(['"', '\'']) { format!("'{letter}'") } else { letter.to_owned() }
    };
    let items: Vec<String> = word.spell(0..word.len()).map(item).collect();
    (format!("[{}]", items.join(",")), Letters::Tokens)
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    let within = |(open, close)| text.trim_end_matches(';').strip_prefix(open)?.strip_suffix(close);
    BRACKETS.into_iter().find_map(within).unwrap_or(text)
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    items(unbracketed(text))
}

/// The items of a list that has no brackets.
pub(super) fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_separator).filter(|field| !field.is_empty()).map(unquoted)
}

pub(super) fn unquoted(field: &str) -> &str {
    let within = |quote| field.strip_prefix(quote)?.strip_suffix(quote).filter(|s| !s.is_empty());
    within('"').or_else(|| within('\'')).unwrap_or(field)
}

/// A note for a `text` that was read as a list, if the user may have meant something else.
fn doubt_about_list(text: &str, word: &Word) -> Option<Note> {
    let is_all_numbers = tokens(text).all(is_integer);
    if !is_all_numbers && tokens(text).any(is_integer) {
        let what = "this list of numbers holds other text too, and that is read as letters as well";
        return Some(Note::plain(what));
    }
    // A list may end in a comma, so its last item does not count.
    let mut all_but_last = unbracketed(text).split(SEPARATORS).rev().skip(1);
    if all_but_last.any(|item| item.trim().is_empty()) {
        return Some(Note::plain("the list has an empty item, which is left out"));
    }
    if word.has_tokens() && !is_all_numbers {
        let what = "each item of the list is one letter";
        return Some(Note::new(what, "--letters graphemes reads characters"));
    }
    None
}

/// A note for a `text` that was read as characters, if the user may have meant something else.
fn doubt_about_characters(text: &str, word: &Word) -> Option<Note> {
    const AS_LIST: &str = "--letters tokens reads a list";
    if word.alphabet().iter().any(|letter| letter.contains(char::is_control)) {
        return Some(Note::plain("control characters are read as letters"));
    }
    if text.contains(SEPARATORS) {
        return Some(Note::new("commas and semicolons are read as letters", AS_LIST));
    }
    let is_spaced_numbers = tokens(text).all(is_integer) && has_several_tokens(text);
    if is_spaced_numbers && tokens(text).any(|number| number.len() > 1) {
        let advice = "--letters tokens reads each number as one";
        return Some(Note::new("each digit is read as a letter", advice));
    }
    if text.trim_start().starts_with('[') && has_several_tokens(text) {
        return Some(Note::new("the brackets are read as letters", AS_LIST));
    }
    let marks = stray_marks(word)?;
    Some(Note::plain(read_as_letters(&marks)))
}

/// The punctuation of a word that is nearly all letters and digits. It may be decoration of a kind
/// that we do not know.
fn stray_marks(word: &Word) -> Option<Vec<&str>> {
    let mut marks = Vec::new();
    let mut occurrences = 0;
    for (letter, count) in word.alphabet().iter().zip(word.parikh(0..word.len())) {
        if letter.starts_with(|c: char| c.is_ascii_punctuation()) {
            marks.push(letter.as_str());
            occurrences += count;
        }
    }
    let are_rare = 3 * occurrences <= word.len();
    if are_rare && !marks.is_empty() { Some(marks) } else { None }
}

/// `“-” and “*” are read as letters`
pub(super) fn read_as_letters(letters: &[&str]) -> String {
    let verb = if letters.len() == 1 { "is read as a letter" } else { "are read as letters" };
    format!("{} {verb}", quoted_list(letters))
}
