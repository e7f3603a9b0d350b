//! `abelian profile`

use abelian_periods::Profile;
use anyhow::{Result, ensure};

use super::cell::Cell;
use super::output;
use super::row_args::RowArgs;
use super::values::Alike;
use crate::input::Limit;
use crate::prose::{alike, digits, grouped, infinite, parse_number};

pub const EXAMPLES: &str = "\
Examples:
  abelian profile abaababa
  abelian profile --generate tribonacci --max-length 15
  abelian profile --generate thue-morse --length 1000 --equivalence 2-abelian
  abelian profile --file genome.fa --max-length 100 --format csv";

/// The last column, `classes`, is printed only with `--equivalence`.
const COLUMNS: &[&str] =
    &["length", "factors", "abelian", "balance", "classical_period", "abelian_border", "classes"];
/// The limit on the number of letters times the number of lengths. Work at this limit takes from a
/// minute to an hour, depending on the alphabet.
const MOST_WORK: u64 = 1_000_000_000_000;

#[derive(clap::Args)]
pub struct Args {
    /// Stop at this length; the time is that of one pass over the word for each. Without --length, the
    /// rows of a generated word are those of the infinite word
    #[arg(long, value_name = "L", value_parser = parse_number)]
    max_length: Option<usize>,

    #[command(flatten)]
    alike: Alike,

    #[command(flatten)]
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let is_infinite = args.table.input.is_infinite();
    let table = args.table.with_every_factor(args.max_length, "--max-length")?;
    let columns = if args.alike.is_given() { COLUMNS } else { &COLUMNS[..COLUMNS.len() - 1] };
    table.write_records(Limit::COMMAND, columns, |record, out, progress| {
        let word = &record.word;
        alike::check(args.alike.get(), word)?;
        let n = word.len();
        let longest = args.max_length.unwrap_or(usize::MAX).min(n);
        ensure!(
            n as u64 * longest as u64 <= MOST_WORK,
            "letters times lengths is past the limit of {}; --max-length {} is within it",
            grouped(MOST_WORK),
            MOST_WORK / n as u64
        );
        if let Some(coverage) = table.input.coverage(record.part(), longest, progress)?
            && let Some(note) = infinite::about_profile(&coverage)
        {
            output::note(note);
        }
        out.widen(&[digits(n); 4]);
        for row in Profile::under(args.alike.get(), word)?.iter(1..=longest).watched(progress) {
            let row = row?;
            // An infinite word has no end, on which these two would depend.
            let mark =
                |holds: bool| if is_infinite { Cell::Missing } else { usize::from(holds).into() };
            let cells = [
                row.length.into(),
                row.factors.into(),
                row.abelian.into(),
                row.balance.into(),
                mark(row.is_classical_period),
                mark(row.is_abelian_border),
                row.classes.into(),
            ];
            out.row(&cells[..columns.len()])?;
        }
        Ok(())
    })
}
