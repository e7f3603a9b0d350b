//! `abelian periods`

use std::ops::ControlFlow;

use abelian_periods::{Algorithm, Filter, Period};
use anyhow::Result;

use super::cell::Format;
use super::row_args::RowArgs;
use super::rows::RowWriter;
use super::values;
use crate::input::Limit;
use crate::prose::FilterNames;

pub const EXAMPLES: &str = "\
Examples:
  abelian periods abaababa
  abelian periods --only classical abaababa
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
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let Args { algorithm, only, .. } = *args;
    if args.count {
        return args.table.write(Limit::COMMAND, &["count"], |word, out, progress| {
            out.count(algorithm.count(word, only, progress)?)
        });
    }
    let table = args.table.if_empty(format!("there is no {}", FilterNames::of(only).noun()));
    table.write(Limit::COMMAND, &["h", "p", "blocks", "tail"], |word, out, progress| {
        if args.smallest {
            if let Some(period) = algorithm.smallest(word, only, progress)? {
                write(out, period, word.len())?;
            }
            return Ok(());
        }
        let mut outcome = Ok(());
        algorithm.for_each(word, only, progress, |period| {
            outcome = write(out, period, word.len());
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        outcome
    })
}

fn write(out: &mut RowWriter, period: Period, n: usize) -> Result<()> {
    let Period { h, p } = period;
    match out.format {
        Format::Text => out.line(format_args!("({h},{p})")),
        _ => out.row(&[h.into(), p.into(), period.blocks(n).into(), period.tail(n).into()]),
    }
}
