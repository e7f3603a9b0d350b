//! Text to letters: grapheme clusters or tokens.

use abelian_periods::Word;
use anyhow::Result;
use clap::ValueEnum;
use unicode_segmentation::UnicodeSegmentation;

use super::decoration;
use super::record::{Limit, Note, Record};
use crate::prose::quoted_list;

/// The third is the Greek question mark, which NFC turns into a semicolon.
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
        let (text, dropped) =
            if self.is_verbatim { (text.into(), Vec::new()) } else { decoration::strip(text) };
        self.check_limit(&text, 0)?;
        let is_list = self.is_list(&text);
        let word = if is_list { Word::from_letters(tokens(&text)) } else { Word::new(&text) };
        let mut notes = Vec::from_iter(dropped_note(&dropped, is_list));
        if self.letters == Letters::Auto && self.saved_length != Some(word.len()) {
            notes.extend(doubt(&text, is_list, &word));
        }
        Ok(Record { word: self.folded(word), notes, is_list, ..Record::default() })
    }

    pub fn folded(self, word: Word) -> Word {
        let foldings =
            |letter: &str| vec![caseless::default_case_fold_str(letter), letter.to_lowercase()];
        if self.ignore_case { renamed(word, foldings) } else { word }
    }

    pub fn is_list(self, text: &str) -> bool {
        let is_one_token = |field: &str| field.split_whitespace().nth(1).is_none();
        match self.letters {
            Letters::Tokens => true,
            Letters::Graphemes => false,
            Letters::Auto if self.saved_length.is_some_and(|n| n == count_graphemes(text)) => false,
            Letters::Auto if self.saved_length.is_some_and(|n| n == tokens(text).count()) => true,
            Letters::Auto => {
                // The semicolon of an escape sequence does not make a list.
                text.contains(SEPARATORS)
                    && !text.contains('\x1b')
                    && tokens(text).nth(1).is_some()
                    && unbracketed(text)
                        .lines()
                        .flat_map(|line| line.split(SEPARATORS))
                        .all(is_one_token)
            }
        }
    }

    /// Counts without building anything. `spare` letters may yet turn out to be decoration.
    pub fn check_limit(self, text: &str, spare: usize) -> Result<()> {
        if text.len() <= self.limit.letters {
            return Ok(());
        }
        let count = if self.is_list(text) { tokens(text).count() } else { count_graphemes(text) };
        self.limit.check(count.saturating_sub(spare))
    }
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

pub(super) fn dropped_note(dropped: &[String], is_list: bool) -> Option<Note> {
    let letters = if is_list { "tokens" } else { "graphemes" };
    (!dropped.is_empty()).then(|| {
        let are_quotes =
            dropped.iter().all(|text| text.chars().all(|mark| "\"'“”‘’".contains(mark)));
        let (what, verb, them) = match dropped.len() {
            _ if are_quotes => ("the quotation marks".to_owned(), "are", "them"),
            1 => (quoted_list(dropped), "is", "it"),
            _ => (quoted_list(dropped), "are", "them"),
        };
        Note::new(
            format!("{what} {verb} left out of the word"),
            format!("--letters {letters} keeps {them}"),
        )
    })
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
    (
        format!("[{}]", word.spell(0..word.len()).map(item).collect::<Vec<_>>().join(",")),
        Letters::Tokens,
    )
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

/// A note, where another reading is likely.
fn doubt(text: &str, is_list: bool, word: &Word) -> Option<Note> {
    const AS_LIST: &str = "--letters tokens reads a list";
    let numbers = || tokens(text).filter(|token| is_integer(token));
    let is_all_numbers = || tokens(text).all(is_integer);
    Some(if is_list && numbers().next().is_some() && !is_all_numbers() {
        Note::plain(
            "this list of numbers holds other text too, and that is read as letters as well",
        )
    } else if is_list
        && unbracketed(text).split(SEPARATORS).rev().skip(1).any(|item| item.trim().is_empty())
    {
        Note::plain("the list has an empty item, which is left out")
    } else if is_list {
        (word.has_tokens() && !is_all_numbers()).then(|| {
            Note::new("each item of the list is one letter", "--letters graphemes reads characters")
        })?
    } else if word.alphabet().iter().any(|letter| letter.contains(char::is_control)) {
        Note::plain("control characters are read as letters")
    } else if text.contains(SEPARATORS) {
        Note::new("commas and semicolons are read as letters", AS_LIST)
    } else if is_all_numbers() && numbers().nth(1).is_some() && numbers().any(|n| n.len() > 1) {
        Note::new("each digit is read as a letter", "--letters tokens reads each number as one")
    } else if tokens(text).nth(1).is_some() && text.trim_start().starts_with('[') {
        Note::new("the brackets are read as letters", AS_LIST)
    } else {
        Note::plain(read_as_letters(&stray_marks(word)?))
    })
}

/// The punctuation of a word that is nearly all letters and digits. It may be decoration of a kind
/// that we do not know.
fn stray_marks(word: &Word) -> Option<Vec<&str>> {
    let counted = word.alphabet().iter().zip(word.parikh(0..word.len()));
    let (marks, counts): (Vec<&str>, Vec<usize>) = counted
        .filter(|(letter, _)| letter.starts_with(|c: char| c.is_ascii_punctuation()))
        .map(|(letter, count)| (letter.as_str(), count))
        .unzip();
    (!marks.is_empty() && 3 * counts.iter().sum::<usize>() <= word.len()).then_some(marks)
}

/// `“-” and “*” are read as letters`
pub(super) fn read_as_letters(letters: &[&str]) -> String {
    let verb = if letters.len() == 1 { "is read as a letter" } else { "are read as letters" };
    format!("{} {verb}", quoted_list(letters))
}
