//! The tables that a search prints.

use std::ops::RangeInclusive;

use abelian_periods::search::{Bar, Histogram, Longest};
use anyhow::Result;

use super::request::{Kind, Request};
use crate::cli::cell::{Cell, Format};
use crate::cli::output;
use crate::cli::rows::RowWriter;
use crate::prose::{counted, digits};
use crate::search_flags::SearchFlags;

const COUNT_COLUMNS: &[&str] = &["length", "words", "first_word"];

/// Where the results go: a table, or a part to be merged.
pub trait Report {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()>;
    fn word(&mut self, length: usize, value: usize, word: &str) -> Result<()>;
    /// `counts` has a bar for each of the `lengths` that has a word, and may have others.
    fn counts(&mut self, lengths: RangeInclusive<usize>, counts: &Histogram) -> Result<()>;
    fn longest(&mut self, longest: &Longest) -> Result<()>;
    fn flush(&mut self) -> Result<()>;
    /// Ends a search that was interrupted.
    fn break_off(self) -> Result<()>;
    fn finish(self) -> Result<()>;
}

pub struct TableReport<'a> {
    request: &'a Request,
    out: RowWriter,
}

impl<'a> TableReport<'a> {
    pub fn new(request: &'a Request, format: Format) -> Self {
        let SearchFlags { sigma, length, .. } = request.query;
        // There are at most sigma^length words. Where that is huge, only restrictions make the
        // search possible, and they leave far fewer.
        let digits_of_power = (length as f64 * (sigma as f64).log10()) as usize + 1;
        let words_width = digits_of_power.min(16);
        let value_width = digits((length + 1).saturating_pow(2) / 4);
        let total_width = words_width + value_width;
        let (columns, widths): (&[&str], &[usize]) = match request.kind {
            Kind::Longest => (COUNT_COLUMNS, &[]),
            Kind::Summary if request.is_count() => (COUNT_COLUMNS, &[0, words_width]),
            Kind::Summary => (
                &["length", "words", "min", "max", "total", "min_word", "max_word"],
                &[0, words_width, value_width, value_width, total_width, length],
            ),
            Kind::Histogram => {
                (&["length", "value", "words", "first_word"], &[0, value_width, words_width])
            }
            Kind::List(_) => (&["length", "value", "word"], &[0, value_width]),
        };
        let mut out = RowWriter::new(format, columns);
        out.widen(widths);
        Self { request, out }
    }

    fn write_bars(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        for (&value, bar) in histogram.bars() {
            self.out.row(&[
                length.into(),
                value.into(),
                Cell::Digits(&bar.words.to_string()),
                Cell::Text(&bar.first_word),
            ])?;
        }
        Ok(())
    }

    fn write_summary(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        let bars = histogram.bars();
        let words = histogram.words().to_string();
        let total = histogram.total().to_string();
        let mut cells = vec![length.into(), Cell::Digits(&words)];
        if let Some((&min, min_bar)) = bars.first_key_value()
            && let Some((&max, max_bar)) = bars.last_key_value()
        {
            cells.extend([
                min.into(),
                max.into(),
                Cell::Digits(&total),
                Cell::Text(&min_bar.first_word),
                Cell::Text(&max_bar.first_word),
            ]);
        } else {
            // The restrictions leave no word of this length.
            cells.extend([Cell::Missing; 5]);
        }
        self.out.row(&cells)
    }
}

impl Report for TableReport<'_> {
    fn histogram(&mut self, length: usize, histogram: &Histogram) -> Result<()> {
        if self.request.kind == Kind::Histogram {
            self.write_bars(length, histogram)
        } else {
            self.write_summary(length, histogram)
        }
    }

    fn word(&mut self, length: usize, value: usize, word: &str) -> Result<()> {
        let value = if self.request.query.measure.is_some() { value.into() } else { Cell::Missing };
        self.out.row(&[length.into(), value, Cell::Text(word)])
    }

    fn counts(&mut self, lengths: RangeInclusive<usize>, counts: &Histogram) -> Result<()> {
        for length in lengths {
            match counts.bars().get(&length) {
                Some(Bar { words, first_word, .. }) => {
                    let words = words.to_string();
                    self.out.row(&[length.into(), Cell::Digits(&words), Cell::Text(first_word)])?;
                }
                None => self.out.row(&[length.into(), Cell::Digits("0"), Cell::Missing])?,
            }
        }
        Ok(())
    }

    fn longest(&mut self, longest: &Longest) -> Result<()> {
        let Longest { length, words, first_word } = longest;
        let words = words.as_ref().map(ToString::to_string);
        self.out.widen(&[0, words.as_ref().map_or(0, String::len)]);
        self.out.row(&[
            (*length).into(),
            words.as_deref().map_or(Cell::Missing, Cell::Digits),
            if *length == 0 { Cell::Missing } else { Cell::Text(first_word) },
        ])?;
        // A note comes last, or a long word would push it off the screen.
        self.out.flush()?;
        if *length == self.request.query.length {
            let letters = counted(*length, "letter");
            output::note(format!(
                "a lower bound: the search stopped at the first word of {letters}"
            ));
        } else if *length == 0 && words.is_some() {
            output::note("no word meets these restrictions");
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        self.out.flush()
    }

    fn break_off(self) -> Result<()> {
        self.finish()
    }

    fn finish(self) -> Result<()> {
        self.out.finish()
    }
}
