//! `abelian search`

mod args;
mod findings;
mod longest;
mod merge;
mod part;
mod report;
mod request;
mod stages;

use std::process::ExitCode;

use abelian_periods::Progress;
use abelian_periods::search::{Forecast, Language};
use anyhow::{Result, ensure};
pub use args::Args;
use part::{Part, PartWriter};
use report::{Report, TableReport};
use request::{Kind, Request};

use super::output;
use crate::prose::about_time;

pub const EXAMPLES: &str = "\
Examples:
  abelian search --sigma 2 --from 2 --length 16 --all-letters
  abelian search --sigma 2 --length 12 --measure distinct-squares --histogram
  abelian search --sigma 4 --from 1 --length 30 --avoid 2 --measure none
  abelian search --sigma 3 --avoid 7/4 --equivalence equal --longest
  abelian search --sigma 2 --length 30 --shard 1/16 > part-1.jsonl
  abelian search --merge part-*.jsonl";

/// A search that will take longer than this warns the user first.
const LONG_SECONDS: f64 = 600.0;
/// A search that would print nothing for a century is refused.
const HOPELESS_SECONDS: f64 = 100.0 * 365.25 * 86_400.0;

pub fn run(args: &Args) -> Result<ExitCode> {
    if !args.merge.is_empty() {
        merge::run(&args.merge, args.format)?;
        return Ok(ExitCode::SUCCESS);
    }
    let request = args.request()?;
    let part = args.shard.unwrap_or(Part::WHOLE);
    let format = args.format.unwrap_or_default();
    let language = request.query.language()?.shard(part.shard()?);
    // The longest word may come at any moment, or never.
    let is_longest = request.kind == Kind::Longest;
    let forecast = (!is_longest).then(|| forecast(&request, &language, part)).transpose()?;
    if args.shard.is_some() {
        answer(&request, &language, forecast, part, PartWriter::new(&request, part, format)?)
    } else {
        answer(&request, &language, forecast, part, TableReport::new(&request, format))
    }
}

/// Whether the shorter lengths are printed before the last is done. A shard of a count cannot do
/// that, as its share of the words depends on the last length.
fn has_early_lengths(request: &Request, part: Part) -> bool {
    request.from < request.query.length && (!request.is_count() || part == Part::WHOLE)
}

/// Estimates the work. It warns of a long search, and refuses a hopeless one.
fn forecast(request: &Request, language: &Language, part: Part) -> Result<Forecast> {
    let search = language.clone().search(request.query.measure)?;
    let forecast = if request.is_count() {
        Forecast::of_counts(language)
    } else if request.kind.is_list() {
        Forecast::of_words(&search, request.from)
    } else {
        Forecast::of_histograms(&search, request.from)
    };
    let subject = if part.of > 1 { "this shard" } else { "this search" };
    let time = about_time(forecast.seconds);
    let advice = "--shard I/K splits it among K machines";
    let within_reach = if request.is_count() {
        "--longest finds one word of that length"
    } else {
        "--from 1 prints the lengths within reach"
    };
    ensure!(
        request.kind.is_list()
            || has_early_lengths(request, part)
            || forecast.seconds < HOPELESS_SECONDS,
        "{subject} would take {time} here; {advice}, and {within_reach}"
    );
    if forecast.seconds > LONG_SECONDS {
        output::note(format!("{subject} will take {time} here; {advice}"));
    }
    Ok(forecast)
}

/// Runs the search, and gives its results to `report`. Only `--longest` has no `forecast`.
fn answer(
    request: &Request,
    language: &Language,
    forecast: Option<Forecast>,
    part: Part,
    mut report: impl Report,
) -> Result<ExitCode> {
    let Some(forecast) = forecast else { return longest::run(language, report) };
    output::watched_to_the_end(|progress| {
        if !request.is_count() {
            progress.begin(forecast.nodes as usize);
            return search_each_length(request, language, &mut report, progress);
        }
        if has_early_lengths(request, part) {
            return stages::count(request, language, &mut report, progress);
        }
        report.counts(request.lengths(), &language.compute_counts(request.from, progress)?)
    })?;
    report.finish()?;
    Ok(ExitCode::SUCCESS)
}

/// Each length is printed as soon as it is done, so Ctrl-C loses only the one in hand.
fn search_each_length(
    request: &Request,
    language: &Language,
    report: &mut impl Report,
    progress: &Progress,
) -> Result<()> {
    for length in request.lengths() {
        let search = language.clone().up_to(length)?.search(request.query.measure)?;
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
    Ok(())
}
