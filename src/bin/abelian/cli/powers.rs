//! `abelian powers`

use abelian_periods::{Powers, Repetitions};
use anyhow::{Result, ensure};

use super::breaks::BreakAt;
use super::cell::Cell;
use super::output;
use super::row_args::RowArgs;
use super::values::{Alike, BlockLengths};
use crate::input::Limit;
use crate::prose::{digits, infinite, parse_number, power_name};

pub const EXAMPLES: &str = "\
Examples:
  abelian powers abaababa
  abelian powers --count --generate keranen --length 100000
  abelian powers --exponent 3 --max-p 13 --generate fibonacci
  abelian powers --equivalence additive 0,3,1,2,-1,4";

const COLUMNS: &[&str] = &["p", "occurrences", "distinct", "inequivalent", "most_blocks"];

#[derive(clap::Args)]
pub struct Args {
    /// The number of blocks: 2 for squares, 3 for cubes
    #[arg(long, value_name = "K", default_value_t = 2, value_parser = parse_number)]
    exponent: usize,

    /// Print only the number of occurrences
    #[arg(long)]
    count: bool,

    #[command(flatten)]
    alike: Alike,

    #[command(flatten)]
    p: BlockLengths,

    #[command(flatten)]
    breaks: BreakAt,

    #[command(flatten)]
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<()> {
    ensure!(args.exponent >= 2, "--exponent must be 2 or more: a power has at least two blocks");
    let p = args.p.range()?;
    let is_infinite = args.table.input.is_infinite();
    ensure!(
        !(is_infinite && args.count),
        "--count counts occurrences, which a prefix does not settle for the infinite word; give --length"
    );
    let longest = args.p.max_p.map(|p| p.saturating_mul(args.exponent));
    let table = args.table.with_every_factor(longest, "--max-p")?.if_empty(none_found(args));
    let columns = if args.count { &["count"] } else { COLUMNS };
    table.write_records(Limit::COMMAND, columns, |record, out, progress| {
        let n = record.word.len();
        let broken = args.breaks.apply(record, &table.input, args.alike.get())?;
        let inside = Repetitions::under(args.alike.get(), &broken.word)?;
        if args.count {
            return out.count(inside.count_powers(args.exponent, p.clone(), progress)?);
        }
        let longest = longest.unwrap_or(n - n % args.exponent);
        if let Some(coverage) = table.input.coverage(record.part(), longest, progress)?
            && let Some(note) = infinite::about_powers(&coverage, args.exponent)
        {
            output::note(note);
        }
        out.widen(&[digits(n)]);
        for powers in inside.iter_powers(args.exponent, p.clone()).watched(progress) {
            let Powers { p, occurrences, distinct, inequivalent, most_blocks, .. } = powers?;
            let of_prefix = |cell| if is_infinite { Cell::Missing } else { cell };
            out.row(&[
                p.into(),
                of_prefix(occurrences.into()),
                distinct.into(),
                inequivalent.into(),
                of_prefix(most_blocks.into()),
            ])?;
        }
        Ok(())
    })
}

/// The note for a word that has none of the powers that were asked for.
fn none_found(args: &Args) -> String {
    let word = if args.table.input.is_infinite() { "the infinite word" } else { "the word" };
    let power = format!("{} {}", args.alike.get().adjective(), power_name(args.exponent));
    let lengths = match (args.p.min_p.unwrap_or(1), args.p.max_p) {
        (..=1, None) => String::new(),
        (..=1, Some(most)) => format!(" with p up to {most}"),
        (least, None) => format!(" with p of {least} or more"),
        (least, Some(most)) => format!(" with p from {least} to {most}"),
    };
    let between = if args.breaks.break_at.is_empty() { "" } else { " between its breaks" };
    format!("{word} has no {power}{lengths}{between}")
}
