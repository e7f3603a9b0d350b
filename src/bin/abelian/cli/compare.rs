//! `abelian compare`: the experiment of the paper's section 5.

use std::io::{self, IsTerminal};
use std::time::Instant;

use abelian_periods::{Algorithm, Filter, Progress, Word};
use anyhow::{Result, ensure};
use clap::value_parser;

use super::cell::{Cell, Format};
use super::rows::RowWriter;
use super::{output, values};
use crate::input::Limit;
use crate::prose::{FilterNames, counted, grouped};

pub const EXAMPLES: &str = "\
Examples:
  abelian compare --only nontrivial
  abelian compare --algorithms array,list,heap --lengths 100,200,400 --format csv";

const COLUMNS: &[&str] = &["sigma", "length", "algorithm", "mean_periods", "mean_ms"];
const DEFAULT_LENGTHS: [usize; 4] = [100, 1_000, 3_000, 10_000];
/// The cubic algorithms would take hours on the other default lengths.
const DEFAULT_CUBIC_LENGTHS: [usize; 3] = [100, 200, 400];
const CUBIC_LIMIT: Limit = Limit { letters: Algorithm::CUBIC_LIMIT, of: "array, list and heap" };
const BAR_WIDTH: f64 = 48.0;

#[derive(clap::Args)]
pub struct Args {
    /// The algorithms to time
    #[arg(
        long,
        alias = "algorithm",
        value_name = "NAMES",
        value_delimiter = ',',
        value_parser = values::algorithm(Algorithm::ALL),
        default_value = "brute,select,auto",
    )]
    algorithms: Vec<Algorithm>,

    /// The word lengths [default: 100,1000,3000,10000; with array, list or heap, 100,200,400]
    #[arg(long, value_name = "NS", value_delimiter = ',', value_parser = value_parser!(u32).range(1..))]
    lengths: Vec<u32>,

    /// The alphabet sizes
    #[arg(
        long,
        value_name = "NS",
        value_delimiter = ',',
        value_parser = value_parser!(u32).range(1..),
        default_value = "2,3,4,8,16",
    )]
    sigmas: Vec<u32>,

    /// Count one kind of period
    #[arg(long, value_name = "KIND", value_parser = values::filter(), default_value = "all")]
    only: Filter,

    /// Random words for each length and alphabet size (the paper has 3000)
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = value_parser!(u32).range(1..))]
    words: u32,

    /// The seed of the first word
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// Aligned text, with a chart on a terminal; CSV; or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// One algorithm's means over the words of one length and alphabet size.
struct Timing {
    sigma: u32,
    algorithm: Algorithm,
    periods: f64,
    milliseconds: f64,
}

pub fn run(args: &Args) -> Result<()> {
    let is_cubic =
        |a: &Algorithm| matches!(a, Algorithm::Array | Algorithm::List | Algorithm::Heap);
    let has_cubic = args.algorithms.iter().any(is_cubic);
    let lengths: Vec<usize> = if !args.lengths.is_empty() {
        args.lengths.iter().map(|&length| length as usize).collect()
    } else if has_cubic {
        DEFAULT_CUBIC_LENGTHS.to_vec()
    } else {
        DEFAULT_LENGTHS.to_vec()
    };
    let longest = lengths.iter().copied().max().unwrap_or_default();
    let Limit { letters, of } = if has_cubic { CUBIC_LIMIT } else { Limit::COMMAND };
    let most = grouped(letters);
    ensure!(longest <= letters, "--lengths is past the limit of {most} letters for {of}");

    let mut out = RowWriter::new(args.format, COLUMNS);
    out.widen(&[0, 0, 0, 15, 11]);
    let mut at_longest = Vec::new();
    output::watched(|progress| {
        progress.begin(args.sigmas.len() * args.words as usize * lengths.iter().sum::<usize>());
        for &sigma in &args.sigmas {
            for &length in &lengths {
                let timings = measure(args, sigma, length, progress)?;
                for timing in &timings {
                    out.row(&[
                        Cell::Integer(sigma.into()),
                        length.into(),
                        Cell::Text(timing.algorithm.name()),
                        Cell::Decimal(timing.periods),
                        Cell::Decimal(timing.milliseconds),
                    ])?;
                }
                if length == longest {
                    at_longest.extend(timings);
                }
            }
        }
        out.finish()
    })?;
    if args.format == Format::Text && io::stdout().is_terminal() {
        let kind = FilterNames::of(args.only).title;
        let length = counted(longest, "letter");
        let title = format!("\nMean time to count {kind} periods of {length}\n");
        output::print((title + &chart(&at_longest)).as_bytes())?;
    }
    Ok(())
}

/// Every algorithm gets the same words, and must find the same number of periods in each.
fn measure(args: &Args, sigma: u32, length: usize, progress: &Progress) -> Result<Vec<Timing>> {
    let blank = |&algorithm| Timing { sigma, algorithm, periods: 0.0, milliseconds: 0.0 };
    let mut timings: Vec<Timing> = args.algorithms.iter().map(blank).collect();
    for number in 0..args.words {
        let word = Word::random(sigma, length, args.seed.wrapping_add(number.into()));
        let mut first_count = None;
        for timing in &mut timings {
            let part = progress.part();
            let start = Instant::now();
            let count = timing.algorithm.count(&word, args.only, &part)?;
            timing.milliseconds += 1e3 * start.elapsed().as_secs_f64() / f64::from(args.words);
            timing.periods += count as f64 / f64::from(args.words);
            let expected = *first_count.get_or_insert(count);
            ensure!(count == expected, "{} disagrees: a bug", timing.algorithm);
        }
        progress.advance(length)?;
    }
    Ok(timings)
}

fn chart(timings: &[Timing]) -> String {
    const EIGHTHS: [&str; 8] = ["▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"];
    let slowest =
        timings.iter().map(|timing| timing.milliseconds).fold(f64::MIN_POSITIVE, f64::max);
    let mut chart = String::new();
    let has_unicode = crate::environment::has_unicode();
    let sigma_sign = if has_unicode { "σ" } else { "s" };
    for group in timings.chunk_by(|a, b| a.sigma == b.sigma) {
        chart.push('\n');
        for (index, Timing { sigma, algorithm, milliseconds, .. }) in group.iter().enumerate() {
            let heading =
                if index == 0 { format!("{sigma_sign} = {sigma}") } else { String::new() };
            let eighths = (8.0 * BAR_WIDTH * milliseconds / slowest) as usize;
            let bar = if has_unicode {
                "█".repeat(eighths / 8) + EIGHTHS[eighths % 8]
            } else {
                "#".repeat(eighths / 8 + 1)
            };
            chart += &format!("{heading:8}{algorithm:7}{bar} {milliseconds:.2} ms\n");
        }
    }
    chart
}
