//! Figures for papers and slides. Each is laid out once as a `Drawing`, then written in either format.

mod drawing;
mod factorization;
mod map;
mod runs;
mod svg;
mod tex;
mod tikz;

use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::Path;

use abelian_periods::{Factorization, Period, Progress, Run, Word};
use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::input::Limit;

/// A figure's file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Svg,
    Tikz,
}

impl Format {
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "tex" | "tikz" => Some(Self::Tikz),
            _ => None,
        }
    }
}

/// What a figure shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The word cut by a pair, with the piece at fault marked if it is no period.
    Factorization(Period),
    /// The period map, perhaps with one cell marked.
    Map(Option<Period>),
    /// The runs along the word, perhaps with one marked.
    Runs(Option<Run>),
}

impl Subject {
    pub fn limit(self) -> Limit {
        match self {
            Self::Factorization(_) => Limit { letters: 1_000, of: "a figure of a factorization" },
            Self::Map(_) => Limit { letters: 100_000, of: "a figure of the map" },
            Self::Runs(_) => Limit { letters: 10_000_000, of: "a figure of the runs" },
        }
    }

    pub fn name(self) -> String {
        match self {
            Self::Factorization(period) => format!("the factorization {period}"),
            Self::Map(_) => "the period map".to_owned(),
            Self::Runs(_) => "the figure of the runs".to_owned(),
        }
    }
}

pub fn render(
    word: &Word,
    subject: Subject,
    format: Format,
    progress: &Progress,
) -> Result<String> {
    anyhow::ensure!(!word.is_empty(), "the empty word has no periods, so there is nothing to draw");
    subject.limit().check(word.len())?;
    let cut =
        |period| Factorization::new(word, period).with_context(|| format!("cannot draw {period}"));
    let drawing = match subject {
        Subject::Factorization(period) => factorization::draw(&cut(period)?),
        Subject::Map(marked) => {
            marked.map(cut).transpose()?;
            map::draw(word, marked, progress)?
        }
        Subject::Runs(marked) => runs::draw(word, marked, progress)?,
    };
    match format {
        Format::Svg => Ok(svg::write(&drawing, word.has_tokens())),
        Format::Tikz => tikz::write(&drawing),
    }
}

/// Fails with [`io::ErrorKind::AlreadyExists`] rather than replace a file without leave.
pub fn save(path: &Path, figure: &str, may_overwrite: bool) -> io::Result<()> {
    let mut options = OpenOptions::new();
    options.write(true).create(true).truncate(true).create_new(!may_overwrite);
    options.open(path)?.write_all(figure.as_bytes())
}
