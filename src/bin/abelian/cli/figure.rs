//! `abelian figure`

use std::io::ErrorKind;
use std::path::PathBuf;

use abelian_periods::{Filter, Period};
use anyhow::{Context, Result, bail, ensure};
use clap::{ArgGroup, ValueEnum};

use super::output;
use super::values::Alike;
use crate::figure::{self, Figure, Format};
use crate::host::{Host, ThisHost};
use crate::input::{InputArgs, Limit, gap_letter};
use crate::pictures::alignment::Aligned;
use crate::prose::alike::{self, PERIODS_STAY_ABELIAN};
use crate::prose::{parse_number, parse_period, parse_pin};

pub const EXAMPLES: &str = "\
Examples:
  abelian figure abaababa --period 1,2 --format svg > factorization.svg
  abelian figure abaababaaba --only classical --period 0,5 --pin 0,8 --no-caption --output slide.tex
  abelian figure --map --generate fibonacci --length 4181 --output map.tex";

#[derive(clap::Args)]
#[command(group(ArgGroup::new("subject").args(["period", "map", "show"]).required(true).multiple(true)))]
pub struct Args {
    /// The pair to cut the word by; with --map, a cell to mark; with --show path, the cuts to mark
    #[arg(long, value_name = "H,P", value_parser = parse_period)]
    period: Option<Period>,

    /// A second period, to draw under the first
    #[arg(long, value_name = "H,P", value_parser = parse_pin, conflicts_with_all = ["map", "show"])]
    pin: Option<Period>,

    /// The kind of period: classical draws --period 0,P as a shift, and --show arrays as the border
    /// array
    #[arg(long, value_enum, value_name = "KIND", default_value = "all")]
    only: Kind,

    /// Draw the period map
    #[arg(long)]
    map: bool,

    /// What else to draw
    #[arg(long, value_enum, value_name = "FIGURE", conflicts_with = "map")]
    show: Option<Show>,

    /// With --show profile, the last length [default: all of them, up to 10,000 letters]
    #[arg(long, value_name = "L", value_parser = parse_number)]
    max_length: Option<usize>,

    #[command(flatten)]
    alike: Alike,

    /// Leave out the sentences under the picture, as for a slide
    #[arg(long)]
    no_caption: bool,

    /// The format [default: by the extension of --output, or svg]
    #[arg(long, value_enum)]
    format: Option<Format>,

    /// Write to a new file, not to standard output
    #[arg(long, value_name = "PATH")]
    output: Option<PathBuf>,

    /// Let --output replace a file
    #[arg(long, requires = "output")]
    force: bool,

    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Show {
    Runs,
    Profile,
    Path,
    Growth,
    Factors,
    Arrays,
}

/// The kinds of period that are drawn differently. The other filters only shorten a list.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    All,
    Classical,
}

impl Args {
    fn format(&self) -> Result<Format> {
        if let Some(format) = self.format {
            return Ok(format);
        }
        let Some(path) = &self.output else { return Ok(Format::Svg) };
        Format::of_path(path).context("--output must end in .svg or .tex, unless --format is given")
    }

    fn subject(&self) -> Result<Figure> {
        let is_classical = self.only == Kind::Classical;
        ensure!(
            !is_classical || (!self.map && matches!(self.show, None | Some(Show::Arrays))),
            "--only classical goes with --period or --show arrays"
        );
        let Some(show) = self.show else {
            return Ok(match self.period {
                Some(period) if is_classical || self.pin.is_some() => {
                    let only = if is_classical { Filter::Classical } else { Filter::All };
                    Figure::Alignment(Aligned { period, pin: self.pin, only })
                }
                Some(period) if !self.map => Figure::Factorization(period),
                marked => Figure::Map(marked),
            });
        };
        ensure!(
            self.period.is_none() || matches!(show, Show::Path),
            "with --show, only path takes a --period"
        );
        Ok(match show {
            Show::Runs => Figure::Runs(self.alike.get(), None),
            Show::Profile => Figure::Profile {
                equivalence: self.alike.get(),
                longest: self.max_length,
                is_generated: self.input.is_generated(),
            },
            Show::Path => Figure::Path { period: self.period, choice: 0 },
            Show::Growth => Figure::Prefixes,
            Show::Factors => Figure::Factors,
            Show::Arrays if is_classical => Figure::Borders,
            Show::Arrays => Figure::Arrays,
        })
    }
}

pub fn run(args: &Args) -> Result<()> {
    let format = args.format()?;
    ensure!(
        args.max_length.is_none() || matches!(args.show, Some(Show::Profile)),
        "--max-length goes with --show profile"
    );
    ensure!(
        args.alike.get().has_heads() || matches!(args.show, Some(Show::Runs | Show::Profile)),
        "--equivalence goes with --show runs or --show profile: {PERIODS_STAY_ABELIAN}"
    );
    let record = output::first_word(&args.input, Limit::COMMAND)?;
    for note in &record.notes {
        output::note(note);
    }
    alike::check(args.alike.get(), &record.word)?;
    let subject = args.subject()?;

    if let Figure::Runs(..) = subject
        && let Some(gap) = gap_letter(&record.word)
    {
        output::note(format!(
            "a stretch of {gap} is drawn as repeats; --range takes a part without it"
        ));
    }

    let render = if args.no_caption { figure::render_without_caption } else { figure::render };
    let text = output::watched(|progress| render(&record.word, subject, format, progress))?;
    if format == Format::Tikz
        && let Some(note) = figure::note_on_fonts(&text)
    {
        output::note(note);
    }

    let Some(path) = &args.output else { return output::print(text.as_bytes()) };
    match ThisHost::hand_over(path, &text, args.force) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            bail!("{} exists; --force replaces it", path.display())
        }
        outcome => outcome.with_context(|| format!("cannot write {}", path.display())),
    }
}
