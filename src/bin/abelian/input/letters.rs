//! Text to letters: grapheme clusters or tokens.

use abelian_periods::Word;
use anyhow::Result;
use clap::ValueEnum;
use unicode_segmentation::UnicodeSegmentation;

use super::sniff::is_integer;
use super::{Limit, Record};

/// The third is the Greek question mark, which NFC turns into a semicolon.
const SEPARATORS: [char; 3] = [',', ';', '\u{37e}'];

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
pub struct Reading {
    pub letters: Letters,
    pub ignore_case: bool,
    pub limit: Limit,
}

impl Reading {
    /// The word in `text`, with a note if another reading is likely.
    pub fn split(self, text: &str) -> Result<Record> {
        self.check_limit(text)?;
        let is_list = self.is_list(text);
        let word = if is_list { Word::from_letters(tokens(text)) } else { Word::new(text) };
        let note = doubt(text, is_list).filter(|_| self.letters == Letters::Auto);
        let notes = note.map(str::to_owned).into_iter().collect();
        Ok(Record { name: String::new(), word: self.folded(word), notes })
    }

    pub fn folded(self, word: Word) -> Word {
        let foldings =
            |letter: &str| vec![caseless::default_case_fold_str(letter), letter.to_lowercase()];
        if self.ignore_case { renamed(word, foldings) } else { word }
    }

    fn is_list(self, text: &str) -> bool {
        let is_one_token = |field: &str| field.split_whitespace().nth(1).is_none();
        match self.letters {
            Letters::Tokens => true,
            Letters::Graphemes => false,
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

    /// Counts without building anything.
    fn check_limit(self, text: &str) -> Result<()> {
        let enough = self.limit.letters + 1;
        self.limit.check(if text.len() < enough {
            0
        } else if self.is_list(text) {
            tokens(text).take(enough).count()
        } else if text.is_ascii() {
            text.split_whitespace().map(str::len).sum()
        } else {
            text.split_whitespace().collect::<String>().graphemes(true).take(enough).count()
        })
    }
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
    [('[', ']'), ('(', ')'), ('{', '}')].into_iter().find_map(within).unwrap_or(text)
}

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let fields = unbracketed(text)
        .split(|c: char| c.is_whitespace() || c == '\u{feff}' || SEPARATORS.contains(&c));
    fields.filter(|field| !field.is_empty()).map(|field| {
        let within =
            |quote| field.strip_prefix(quote)?.strip_suffix(quote).filter(|s| !s.is_empty());
        within('"').or_else(|| within('\'')).unwrap_or(field)
    })
}

fn doubt(text: &str, is_list: bool) -> Option<&'static str> {
    let numbers = || tokens(text).filter(|token| is_integer(token));
    let is_all_numbers = || tokens(text).all(is_integer);
    if is_list && numbers().next().is_some() && !is_all_numbers() {
        Some("this list of numbers holds other text too, and that is read as letters as well")
    } else if is_list
        && unbracketed(text).split(SEPARATORS).rev().skip(1).any(|item| item.trim().is_empty())
    {
        Some("the list has an empty item, which is left out")
    } else if is_list {
        let has_long_token = || tokens(text).any(|token| token.graphemes(true).nth(1).is_some());
        (!is_all_numbers() && has_long_token())
            .then_some("each item of the list is one letter; --letters graphemes reads characters")
    } else if text.contains(SEPARATORS) {
        Some("commas and semicolons are read as letters; --letters tokens reads a list")
    } else if is_all_numbers() && numbers().nth(1).is_some() && numbers().any(|n| n.len() > 1) {
        Some("each digit is read as a letter; --letters tokens reads each number as one")
    } else if tokens(text).nth(1).is_some() && text.trim_start().starts_with('[') {
        Some("the brackets are read as letters; --letters tokens reads a list")
    } else {
        None
    }
}

/// The text of a word that is still being read. It is counted now and then as it grows.
#[derive(Default)]
pub(super) struct PartialText {
    text: String,
    counted_at: usize,
}

impl PartialText {
    pub fn push(&mut self, text: &str, starts_line: bool, reading: Reading) -> Result<()> {
        self.text.extend(starts_line.then_some('\n'));
        self.text.push_str(text);
        if self.text.len() > self.counted_at + self.counted_at / 2 {
            self.counted_at = self.text.len();
            reading.check_limit(&self.text)?;
        }
        Ok(())
    }

    pub fn text(&self) -> &str {
        &self.text
    }
}
