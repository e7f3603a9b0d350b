//! `abelian powers`

use abelian_periods::{Powers, Repetitions};
use anyhow::{Result, ensure};

use super::breaks::BreakAt;
use super::row_args::RowArgs;
use super::values::BlockLengths;
use crate::input::Limit;
use crate::prose::{digits, parse_number};

pub const EXAMPLES: &str = "\
Examples:
  abelian powers abaababa
  abelian powers --count --generate keranen --length 100000
  abelian powers --exponent 3 --max-p 13 --generate fibonacci --length 1000";

const COLUMNS: &[&str] = &["p", "occurrences", "distinct", "inequivalent", "most_blocks"];

#[derive(clap::Args)]
pub struct Args {
    /// The number of blocks: 2 for Abelian squares, 3 for Abelian cubes
    #[arg(long, value_name = "K", default_value_t = 2, value_parser = parse_number)]
    exponent: usize,

    /// Print only the number of occurrences
    #[arg(long)]
    count: bool,

    #[command(flatten)]
    p: BlockLengths,

    #[command(flatten)]
    breaks: BreakAt,

    #[command(flatten)]
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<()> {
    ensure!(
        args.exponent >= 2,
        "--exponent must be 2 or more: an Abelian power has at least two blocks"
    );
    let p = args.p.range()?;
    let columns = if args.count { &["count"] } else { COLUMNS };
    args.table.write_records(Limit::COMMAND, columns, |record, out, progress| {
        let inside = Repetitions::new(&args.breaks.apply(record, &args.table.input)?.word);
        if args.count {
            return out.count(inside.count_powers(args.exponent, p.clone(), progress)?);
        }
        out.widen(&[digits(record.word.len())]);
        for powers in inside.iter_powers(args.exponent, p.clone()).watched(progress) {
            let Powers { p, occurrences, distinct, inequivalent, most_blocks, .. } = powers?;
            out.row(&[
                p.into(),
                occurrences.into(),
                distinct.into(),
                inequivalent.into(),
                most_blocks.into(),
            ])?;
        }
        Ok(())
    })
}
