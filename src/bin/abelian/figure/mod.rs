//! Figures for papers and slides. Each is laid out once as a `Drawing`, then written in either
//! format.

mod alignment;
mod arrays;
mod chart;
mod drawing;
mod factorization;
mod factors;
mod histogram;
mod map;
mod path;
mod prefixes;
mod profile;
mod runs;
mod svg;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;
pub mod worksheet;

use std::path::Path;

use abelian_periods::search::Search;
use abelian_periods::{Equivalence, Factorization, Period, Progress, Run, Word};
use anyhow::{Context, Result};
use clap::ValueEnum;

pub use tex::note_on_fonts;

use self::drawing::Drawing;
use crate::input::Limit;
use crate::pictures::alignment::Aligned;
use crate::pictures::{factor_map, profile_data};
use crate::prose::FilterNames;
use crate::search_flags::SearchFlags;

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
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Figure {
    /// The word cut by a pair, with the piece at fault marked if it is no period.
    Factorization(Period),
    /// A classical period, or any two periods, under the word.
    Alignment(Aligned),
    /// The period map, perhaps with one cell marked.
    Map(Option<Period>),
    /// The runs along the word, perhaps with one marked.
    Runs(Equivalence, Option<Run>),
    /// The profile up to the length `longest`, or with none given, as far as is quick to compute.
    Profile {
        equivalence: Equivalence,
        longest: Option<usize>,
        is_generated: bool,
    },
    /// The lattice path, with the cuts of a pair, or else the line from its start to its end.
    /// `choice` picks the letter that goes up.
    Path {
        period: Option<Period>,
        choice: usize,
    },
    /// Charts over the prefixes.
    Prefixes,
    Factors,
    Arrays,
    Borders,
    /// The histogram of a search, with one value marked. The search must be known to be quick.
    Histogram(SearchFlags, usize),
}

impl Figure {
    pub fn limit(&self) -> Limit {
        match self {
            Self::Factorization(_) => Limit { letters: 1_000, of: "a figure of a factorization" },
            Self::Alignment(_) => Limit { letters: 1_000, of: "a figure of aligned periods" },
            Self::Map(_) => Limit { letters: 100_000, of: "a figure of the map" },
            Self::Runs(..) => Limit { letters: 10_000_000, of: "a figure of the runs" },
            Self::Profile { .. } | Self::Path { .. } => {
                Limit { letters: 1_000_000, of: "this figure" }
            }
            Self::Prefixes => Limit { letters: 100_000, of: "a figure of the prefixes" },
            Self::Factors => Limit { letters: factor_map::LIMIT, of: "a figure of the factors" },
            Self::Histogram(..) => Limit { letters: Search::LONGEST, of: "a search" },
            Self::Arrays | Self::Borders => Limit { letters: 300, of: "a figure of the arrays" },
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Factorization(period) => format!("the factorization {period}"),
            Self::Alignment(Aligned { period, pin, only }) => {
                let name = |pair: &Period| FilterNames::of(*only).name(*pair);
                match pin.filter(|pin| pin != period) {
                    Some(pin) => format!("the figure of {} and {}", name(period), name(&pin)),
                    None => format!("the figure of {}", name(period)),
                }
            }
            Self::Map(_) => "the period map".to_owned(),
            Self::Runs(equivalence, _) => {
                format!("the figure of the {} runs", equivalence.adjective())
            }
            Self::Profile { .. } => "the profile".to_owned(),
            Self::Path { .. } => "the lattice path".to_owned(),
            Self::Prefixes => "the charts".to_owned(),
            Self::Factors => "the picture of factors".to_owned(),
            Self::Arrays => "the arrays".to_owned(),
            Self::Borders => "the border array".to_owned(),
            Self::Histogram(..) => "the histogram".to_owned(),
        }
    }
}

pub fn render(word: &Word, figure: Figure, format: Format, progress: &Progress) -> Result<String> {
    write(&draw(word, figure, progress)?, word, format)
}

/// As [`render`], but without the sentences under the picture.
pub fn render_without_caption(
    word: &Word,
    figure: Figure,
    format: Format,
    progress: &Progress,
) -> Result<String> {
    write(&draw(word, figure, progress)?.without_caption(), word, format)
}

fn write(drawing: &Drawing, word: &Word, format: Format) -> Result<String> {
    match format {
        Format::Svg => Ok(svg::write(drawing, word.has_tokens())),
        Format::Tikz => tikz::write(drawing),
    }
}

fn draw(word: &Word, figure: Figure, progress: &Progress) -> Result<Drawing> {
    anyhow::ensure!(!word.is_empty(), "the empty word has no periods, so there is nothing to draw");
    figure.limit().check(word.len())?;
    let cut =
        |period| Factorization::new(word, period).with_context(|| format!("cannot draw {period}"));
    Ok(match figure {
        Figure::Factorization(period) => factorization::draw(&cut(period)?),
        Figure::Alignment(aligned) => {
            cut(aligned.period)?;
            aligned.pin.map(cut).transpose()?;
            alignment::draw(word, aligned)
        }
        Figure::Map(marked) => {
            // A pair that does not cut the word has no cell to mark.
            if let Some(period) = marked {
                cut(period)?;
            }
            map::draw(word, marked, progress)?
        }
        Figure::Runs(equivalence, marked) => runs::draw(word, equivalence, marked, progress)?,
        Figure::Profile { equivalence, longest, is_generated } => {
            let longest = longest.unwrap_or(profile_data::longest_pictured(word.len()));
            profile::draw(word, equivalence, longest.max(1), is_generated, progress)?
        }
        Figure::Path { period, choice } => {
            // A pair that does not cut the word has no cuts to mark.
            period.map(cut).transpose()?;
            path::draw(word, period, choice)
        }
        Figure::Prefixes => prefixes::draw(word, progress)?,
        Figure::Factors => factors::draw(word, progress)?,
        Figure::Histogram(query, marked) => histogram::draw(&query, marked, progress)?,
        Figure::Arrays => arrays::draw(word),
        Figure::Borders => arrays::draw_borders(word),
    })
}
