//! An answer that gives a count for each letter.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use unicode_segmentation::UnicodeSegmentation;

use super::items::{Item, plain};
use super::{Reply, is_filler_word, unreadable};
use crate::prose::{clipped, label};

const FORM: &str = "give each letter with its count, as in x:3 y:2";

impl Reply<'_> {
    /// Reads `a:3 b:2`, `{'a': 3, 'b': 2}` or `3a 2b`; or `[3,2]`, as the panes show a vector.
    pub fn counts(self) -> Result<BTreeMap<String, usize>> {
        let mut counts = BTreeMap::new();
        for (letter, count) in self.vector().map_or_else(|| self.letters_with_counts(), Ok)? {
            let twice = unreadable(format!("{} is counted twice", label(&letter)));
            ensure!(counts.insert(letter, count).is_none(), twice);
        }
        Ok(counts)
    }

    /// A count for every letter, in alphabetical order or, as in `(b,a) = (2,3)`, in the order
    /// given.
    fn vector(self) -> Option<Vec<(String, usize)>> {
        let alphabet = self.word.alphabet();
        let items = self.items();
        let (names, entries) = items.split_at(items.len().checked_sub(alphabet.len())?);
        // Without brackets, what stands before a number is the letter that it counts.
        let stands_apart = names.is_empty() || entries.first()?.follows_bracket();
        if !stands_apart || entries.iter().any(|entry| entry.is_label) {
            return None;
        }
        let mut letters: Vec<&String> =
            names.iter().filter_map(|it| self.letter(&it.text)).collect();
        if letters.is_empty() && names.iter().all(|name| name.number().is_none()) {
            letters = alphabet.iter().collect();
        } else if letters.len() != entries.len() || !names.last()?.is_label {
            return None;
        }
        let counted = letters.into_iter().zip(entries);
        counted.map(|(letter, entry)| Some((letter.clone(), count_in(&entry.text)?))).collect()
    }

    fn letters_with_counts(self) -> Result<Vec<(String, usize)>> {
        let mut items = self.items_with_letters();
        let is_filler = |item: &Item| {
            let is_a_title = item.is_label && self.counted_letter(&item.text).is_none();
            let is_said_in_passing = !item.is_label && is_filler_word(&item.keyword());
            let is_a_word = item.text.chars().all(char::is_alphabetic);
            self.letter(&item.text).is_none() && is_a_word && (is_a_title || is_said_in_passing)
        };
        items.retain(|item| !is_filler(item));
        ensure!(!items.is_empty(), unreadable(FORM));

        let mut counts = Vec::new();
        let mut rest = &items[..];
        while let [first, after @ ..] = rest {
            let with_next =
                after.first().and_then(|next| self.letter_and_count(&first.text, &next.text));
            let is_whole = self.letter(&first.text).is_none() && !first.is_label;
            match (self.both_in_one(&first.text).filter(|_| is_whole), with_next) {
                (Some(count), _) => {
                    counts.push(count);
                    rest = after;
                }
                (None, Some(count)) => {
                    counts.push(count);
                    rest = &after[1..];
                }
                (None, None) => {
                    bail!(unreadable(format!(
                        "“{}” has no count; {FORM}",
                        clipped(&first.text, 20)
                    )))
                }
            }
        }
        Ok(counts)
    }

    /// The letter and its count, in either order.
    fn letter_and_count(self, first: &str, second: &str) -> Option<(String, usize)> {
        let in_order = |letter, count| Some((self.counted_letter(letter)?, count_in(count)?));
        in_order(first, second).or_else(|| Some((self.letter(second)?.clone(), count_in(first)?)))
    }

    /// Reads `a3`, `a^3` or `3a`. It also reads `a:3` for a word that has a colon as a letter.
    fn both_in_one(self, text: &str) -> Option<(String, usize)> {
        let is_digit = |c: char| c.is_ascii_digit();
        let before_count = text.trim_end_matches(is_digit);
        if let Some(count) = count_in(&text[before_count.len()..]) {
            let letter = before_count.strip_suffix([':', '=', '^']).filter(|it| !it.is_empty());
            return Some((self.letter(letter.unwrap_or(before_count))?.clone(), count));
        }
        let letter = text.trim_start_matches(is_digit);
        Some((self.letter(letter)?.clone(), count_in(&text[..text.len() - letter.len()])?))
    }

    /// A letter of the word, also as in `|w|_a`, or one that the word could have had.
    fn counted_letter(self, text: &str) -> Option<String> {
        let own = self.letter(text).or_else(|| self.letter(text.strip_prefix('_')?));
        let is_one_letter = text.graphemes(true).count() == 1 || self.word.has_tokens();
        own.cloned().or_else(|| is_one_letter.then(|| text.to_owned()))
    }
}

fn count_in(text: &str) -> Option<usize> {
    plain(text).parse().ok()
}
