//! `abelian periods`

use std::ops::ControlFlow;

use abelian_periods::{Algorithm, Filter, Period};
use anyhow::Result;

use super::sheet::{Format, Sheet, Tabulated};
use super::values;
use crate::input::Limit;

pub const EXAMPLES: &str = "\
Examples:
  abelian periods abaababa
  abelian periods --count --only nontrivial --generate fibonacci --length 4181
  abelian periods --smallest --format csv --file reads.fa";

#[derive(clap::Args)]
pub struct Args {
    /// Print only how many there are
    #[arg(long, conflicts_with = "smallest")]
    count: bool,

    /// Print only the first, if there is one
    #[arg(long)]
    smallest: bool,

    /// Keep one kind of period
    #[arg(long, value_name = "KIND", value_parser = values::filter(), default_value = "all")]
    only: Filter,

    /// The fast engine, or an algorithm of the paper; the answer is the same
    #[arg(long, value_name = "NAME", value_parser = values::algorithm(Algorithm::ALL), default_value = "auto")]
    algorithm: Algorithm,

    #[command(flatten)]
    table: Tabulated,
}

pub fn run(args: &Args) -> Result<()> {
    let Args { algorithm, only, .. } = *args;
    if args.count {
        return args.table.write(Limit::COMMAND, &["count"], |word, sheet, progress| {
            let count = algorithm.count(word, only, progress)?;
            match sheet.format {
                Format::Text => sheet.line(format_args!("{count}")),
                _ => sheet.row(&[count.into()]),
            }
        });
    }
    args.table.write(Limit::COMMAND, &["h", "p", "blocks", "tail"], |word, sheet, progress| {
        if args.smallest {
            let smallest = algorithm.smallest(word, only, progress)?;
            return smallest.map_or(Ok(()), |period| write(sheet, period, word.len()));
        }
        let mut outcome = Ok(());
        algorithm.for_each(word, only, progress, |period| {
            outcome = write(sheet, period, word.len());
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        outcome
    })
}

fn write(sheet: &mut Sheet, period: Period, n: usize) -> Result<()> {
    let Period { h, p } = period;
    match sheet.format {
        Format::Text => sheet.line(format_args!("({h},{p})")),
        _ => sheet.row(&[h.into(), p.into(), period.blocks(n).into(), period.tail(n).into()]),
    }
}
