//! The rows of all the parts of one search, gathered.

use std::collections::BTreeMap;

use abelian_periods::search::{Histogram, Language, Longest};
use anyhow::Result;

use super::part::Line;
use super::report::{Report, TableReport};
use super::request::{Kind, Request};
use crate::cli::cell::Format;

pub struct Findings {
    request: Request,
    language: Language,
    /// The histogram of each length of word.
    histograms: BTreeMap<usize, Histogram>,
    counts: Histogram,
    /// The listed words by their length, each with its value.
    words: BTreeMap<usize, Vec<(String, usize)>>,
    longest: Longest,
}

impl Findings {
    pub fn new(request: &Request) -> Result<Self> {
        Ok(Self {
            request: request.clone(),
            language: request.query.language()?,
            histograms: BTreeMap::new(),
            counts: Histogram::default(),
            words: BTreeMap::new(),
            longest: Longest::default(),
        })
    }

    /// Adds a row of a part. Returns `None` if the search could not have printed this row.
    pub fn add(&mut self, row: Line) -> Option<()> {
        match (row, self.request.kind) {
            (Line::Bar(value, words, first_word), Kind::Summary | Kind::Histogram) => {
                let length = self.length_of(&first_word)?;
                let words = words.parse().ok()?;
                if self.request.is_count() {
                    self.counts.add(length, words, first_word);
                } else {
                    self.histograms.entry(length).or_default().add(value, words, first_word);
                }
            }
            (Line::Word(value, word), Kind::List(_)) => {
                let length = self.length_of(&word)?;
                self.words.entry(length).or_default().push((word, value));
            }
            (Line::Longest(words, first_word), Kind::Longest) => {
                let length = if first_word.is_empty() { 0 } else { self.length_of(&first_word)? };
                let words = words.map(|words| words.parse()).transpose().ok()?;
                self.longest.merge(Longest { length, words, first_word });
            }
            _ => return None,
        }
        Some(())
    }

    fn length_of(&self, word: &str) -> Option<usize> {
        let length = self.language.letters_of(word).ok()?.len();
        if self.request.lengths().contains(&length) { Some(length) } else { None }
    }

    pub fn print(mut self, format: Format) -> Result<()> {
        let mut table = TableReport::new(&self.request, format);
        match self.request.kind {
            Kind::Longest => table.longest(&self.longest)?,
            Kind::List(_) => {
                for (length, mut words) in self.words {
                    words.sort_by_cached_key(|(word, _)| self.language.letters_of(word).ok());
                    for (word, value) in &words {
                        table.word(length, *value, word)?;
                    }
                }
            }
            _ if self.request.is_count() => table.counts(self.request.lengths(), &self.counts)?,
            _ => {
                for length in self.request.lengths() {
                    table.histogram(length, self.histograms.entry(length).or_default())?;
                }
            }
        }
        table.finish()
    }
}
