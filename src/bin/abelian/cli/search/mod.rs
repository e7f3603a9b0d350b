//! `abelian search`

mod merge;
mod part;
mod report;

use std::path::PathBuf;

use abelian_periods::search::{Forecast, Measure};
use abelian_periods::{Equivalence, Progress};
use anyhow::{Result, ensure};
use part::{Part, PartWriter};
use report::{Kind, Report, Request, Table};

use super::cell::Format;
use super::output;
use super::values::{self, Alike};
use crate::prose::alike::PERIODS_STAY_ABELIAN;
use crate::prose::{about_time, parse_number};
use crate::search_flags::SearchFlags;

pub const EXAMPLES: &str = "\
Examples:
  abelian search --sigma 2 --from 2 --length 16 --all-letters
  abelian search --sigma 3 --from 1 --length 8 --avoid 2
  abelian search --sigma 3 --from 1 --length 12 --avoid 2 --equivalence equal
  abelian search --sigma 2 --length 12 --measure distinct-squares --histogram
  abelian search --sigma 2 --length 30 --shard 1/16 > part-1.jsonl
  abelian search --merge part-*.jsonl";

/// A search that will take longer says so.
const LONG_SECONDS: f64 = 600.0;
/// A search that would print nothing for a century is refused.
const HOPELESS_SECONDS: f64 = 100.0 * 365.25 * 86_400.0;

#[derive(clap::Args)]
pub struct Args {
    /// How many letters, of a, b, c, … or, if they are added, of 0, 1, 2, …
    #[arg(long, value_name = "S", value_parser = parse_number, required_unless_present = "merge")]
    sigma: Option<usize>,

    /// The length of the words
    #[arg(long, value_name = "N", value_parser = parse_number, required_unless_present = "merge")]
    length: Option<usize>,

    /// Search each length from this one on
    #[arg(long, value_name = "M", value_parser = parse_number)]
    from: Option<usize>,

    /// What to measure in each word; periods are Abelian, and runs and squares follow --equivalence
    #[arg(long, value_name = "NAME", value_parser = values::measure(), default_value = "periods")]
    measure: Measure,

    #[command(flatten)]
    alike: Alike,

    /// Only words with no power of K blocks
    #[arg(long, value_name = "K", value_parser = parse_number)]
    avoid: Option<usize>,

    /// Only balanced words
    #[arg(long)]
    balanced: bool,

    /// Only words that use all the letters
    #[arg(long)]
    all_letters: bool,

    /// Print how many words have each value
    #[arg(long, conflicts_with = "list")]
    histogram: bool,

    /// Print each word with its value
    #[arg(long)]
    list: bool,

    /// With --list, only the words with this value
    #[arg(long, value_name = "V", value_parser = parse_number, requires = "list", conflicts_with = "histogram")]
    value: Option<usize>,

    /// Do part I of K, and print it for --merge
    #[arg(long, value_name = "I/K")]
    shard: Option<Part>,

    /// Join the parts in these files (- is standard input) into what one run would print
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with_all = [
        "sigma", "length", "from", "measure", "equivalence", "avoid", "balanced", "all_letters", "histogram", "list", "value", "shard",
    ])]
    merge: Vec<PathBuf>,

    /// Aligned text, CSV with a header, or JSON Lines [default: text, or what the parts asked for]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

pub fn run(args: &Args) -> Result<()> {
    let Args { measure, avoid, balanced, all_letters, .. } = *args;
    // clap lets these two be left out only with `--merge`.
    let Some((sigma, length)) = args.sigma.zip(args.length) else {
        return merge::run(&args.merge, args.format);
    };
    let kind = if args.list {
        Kind::List(args.value)
    } else if args.histogram {
        Kind::Histogram
    } else {
        Kind::Summary
    };
    let equivalence = args.alike.get();
    ensure!(
        equivalence == Equivalence::ABELIAN || avoid.is_some() || !measure.is_of_periods(),
        "--equivalence goes with --avoid, or a --measure of runs or squares: {PERIODS_STAY_ABELIAN}"
    );
    let query = SearchFlags { sigma, length, measure, avoid, balanced, all_letters, equivalence };
    let request = Request { query, from: args.from.unwrap_or(length), kind };
    request.check()?;
    let shard = args.shard.unwrap_or(Part::WHOLE);
    let format = args.format.unwrap_or_default();
    let nodes = forecast(request, shard)?.nodes as usize;
    output::watched_to_the_end(|progress| {
        progress.begin(nodes);
        if args.shard.is_some() {
            search(request, shard, PartWriter::new(request, shard, format)?, progress)
        } else {
            search(request, shard, Table::new(request, format), progress)
        }
    })
}

/// Estimates the work. It warns of a long search, and refuses a hopeless one.
fn forecast(request: Request, shard: Part) -> Result<Forecast> {
    let is_list = request.kind.is_list();
    let search = request.query.search()?.shard(shard.shard()?);
    let forecast = if is_list {
        Forecast::of_words(search, request.from)
    } else {
        Forecast::of_histograms(search, request.from)
    };
    let subject = if shard.of > 1 { "this shard" } else { "this search" };
    let time = about_time(forecast.seconds);
    let advice = "--shard I/K splits it among K machines";
    let prints_early = is_list || request.from < request.query.length;
    ensure!(
        prints_early || forecast.seconds < HOPELESS_SECONDS,
        "{subject} would take {time} here; {advice}, and --from 1 prints the lengths within reach"
    );
    if forecast.seconds > LONG_SECONDS {
        output::note(format!("{subject} will take {time} here; {advice}"));
    }
    Ok(forecast)
}

/// Each length is printed as soon as it is done, so Ctrl-C loses only the one in hand.
fn search(
    request: Request,
    shard: Part,
    mut report: impl Report,
    progress: &Progress,
) -> Result<()> {
    for length in request.lengths() {
        let search = SearchFlags { length, ..request.query }.search()?.shard(shard.shard()?);
        if let Kind::List(wanted) = request.kind {
            let words = match wanted {
                Some(value) => search.words_with(value),
                None => search.words(),
            };
            for found in words.watched(progress) {
                let found = found?;
                report.word(length, found.value, &found.word)?;
            }
        } else {
            report.histogram(length, &search.compute_histogram(progress)?)?;
        }
        report.flush()?;
    }
    report.finish()
}
