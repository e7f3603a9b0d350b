//! An answer that lists factors of the word, each by its letters or by its length.

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};
use unicode_segmentation::UnicodeSegmentation;

use super::items::{Item, plain};
use super::{Reply, is_filler, squeezed, unreadable};
use crate::prose::clipped;

pub enum Factor {
    Length(usize),
    Spelled(Word),
}

impl Reply<'_> {
    /// The ways to read the list, with the likeliest first. There is at least one.
    ///
    /// Over the letters 0 and 1, `10` is a length or a factor. Over 0, 1 and 10, `0,1` is two
    /// factors or one. Over n and o, `no` is a factor or says that there is none.
    pub fn readings_as_factors(self) -> Result<Vec<Vec<Factor>>> {
        let mut items = self.items_with_letters();
        let is_over_letters = |item: &Item| self.word_of([&*item.text], str::eq).is_some();
        items.retain(|item| is_over_letters(item) || !is_filler(item));

        let mut readings = Vec::new();
        if self.word.has_tokens() || squeezed(self.typed).starts_with("[[") {
            // A factor's letters stand together in brackets, or have only a comma between them.
            let starts_in_brackets = |item: &Item| item.follows_bracket() || item.gap.contains(';');
            readings.extend(self.as_lists_of_letters(&items, starts_in_brackets));
            readings.extend(self.as_lists_of_letters(&items, |item| item.gap != ","));
        }
        let likely = self.as_lengths_or_words(&items);
        let words = self.as_words(&items);
        // Beside a factor that is spelled out, digits are more likely letters than a length.
        let has_a_word =
            |factors: &Vec<Factor>| factors.iter().any(|it| matches!(it, Factor::Spelled(_)));
        match likely {
            _ if self.is_nothing() => readings.extend([Vec::new()].into_iter().chain(words)),
            Ok(likely) if has_a_word(&likely) && words.is_some() => readings.extend(words),
            Ok(likely) => readings.extend([likely].into_iter().chain(words)),
            Err(why) if readings.is_empty() => return Err(why),
            Err(_) => {}
        }
        Ok(readings)
    }

    /// The word that these pieces of text spell, if each is a letter of the question's word, or
    /// several. `will_do` says whether a typed letter may stand for the word's own.
    fn word_of<'t>(
        self,
        texts: impl IntoIterator<Item = &'t str>,
        will_do: fn(&str, &str) -> bool,
    ) -> Option<Word> {
        let letter = |text: &str| self.letter(text).filter(|letter| will_do(text, letter));
        let mut letters = Vec::new();
        for text in texts {
            match letter(text) {
                Some(letter) => letters.push(letter),
                None => {
                    letters.extend(text.graphemes(true).map(letter).collect::<Option<Vec<_>>>()?)
                }
            }
        }
        Some(Word::from_letters(letters))
    }

    fn factor_of(self, items: &[Item]) -> Option<Factor> {
        self.word_of(items.iter().map(|item| &*item.text), |_, _| true).map(Factor::Spelled)
    }

    fn as_words(self, items: &[Item]) -> Option<Vec<Factor>> {
        self.as_lists_of_letters(items, |_| true)
    }

    /// Reads the items as letters, and groups them into factors. A new factor begins at each item
    /// for which `starts_factor` is true.
    fn as_lists_of_letters(
        self,
        items: &[Item],
        starts_factor: impl Fn(&Item) -> bool,
    ) -> Option<Vec<Factor>> {
        let lists = items.chunk_by(|_, next| !starts_factor(next));
        lists
            .map(|list| self.factor_of(list))
            .collect::<Option<Vec<_>>>()
            .filter(|it| !it.is_empty())
    }

    /// An item is a length wherever it could be one.
    fn as_lengths_or_words(self, items: &[Item]) -> Result<Vec<Factor>> {
        let n = self.word.len();
        let has_digits =
            self.word.alphabet().iter().any(|it| it.contains(|c: char| c.is_ascii_digit()));
        let mut factors = Vec::new();
        // A list of lengths has no fractions, so a dot in it separates two.
        let texts = items.iter().flat_map(|item| match self.word_of([&*item.text], str::eq) {
            None if !item.text.contains("..") => item.text.split('.').collect(),
            _ => vec![&*item.text],
        });
        for text in texts {
            let digits = plain(text);
            let spelled = self.word_of([text], |_, _| true);
            factors.push(match (digits.parse(), spelled) {
                (Ok(length), None) if !(has_digits && digits.starts_with('0')) => {
                    Factor::Length(length)
                }
                (Ok(length), Some(_)) if !digits.starts_with('0') && length < n => {
                    Factor::Length(length)
                }
                (_, Some(word)) if !word.is_empty() => Factor::Spelled(word),
                _ if text == "ε" => Factor::Length(0),
                _ => bail!(unreadable(format!(
                    "“{}” is neither a length nor made of this word's letters",
                    clipped(text, 20)
                ))),
            });
        }
        ensure!(!factors.is_empty(), unreadable("the answer is some words or lengths, or none"));
        Ok(factors)
    }
}
