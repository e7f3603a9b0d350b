//! `abelian profile`

use abelian_periods::Profile;
use anyhow::{Result, ensure};

use super::output;
use super::row_args::RowArgs;
use crate::input::Limit;
use crate::prose::reasons::FINITE_PREFIX;
use crate::prose::{digits, grouped, parse_number};

pub const EXAMPLES: &str = "\
Examples:
  abelian profile abaababa
  abelian profile --generate tribonacci --length 10000 --max-length 15
  abelian profile --file genome.fa --max-length 100 --format csv";

const COLUMNS: &[&str] =
    &["length", "factors", "abelian", "balance", "classical_period", "abelian_border"];
/// The limit on the number of letters times the number of lengths. So much work takes from a minute
/// to an hour, depending on the alphabet.
const MOST_WORK: u64 = 1_000_000_000_000;

#[derive(clap::Args)]
pub struct Args {
    /// Stop at this length; the time is that of one pass over the word for each
    #[arg(long, value_name = "L", value_parser = parse_number)]
    max_length: Option<usize>,

    #[command(flatten)]
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<()> {
    args.table.write(Limit::COMMAND, COLUMNS, |word, out, progress| {
        let n = word.len();
        let longest = args.max_length.unwrap_or(usize::MAX).min(n);
        ensure!(
            n as u64 * longest as u64 <= MOST_WORK,
            "letters times lengths is past the limit of {}; --max-length {} is within it",
            grouped(MOST_WORK),
            MOST_WORK / n as u64
        );
        if args.table.input.is_generated() {
            output::note(FINITE_PREFIX);
        }
        out.widen(&[digits(n); 4]);
        for row in Profile::new(word).iter(1..=longest).watched(progress) {
            let row = row?;
            let period = usize::from(row.is_classical_period);
            let border = usize::from(row.is_abelian_border);
            let numbers = [row.length, row.factors, row.abelian, row.balance, period, border];
            out.row(&numbers.map(Into::into))?;
        }
        Ok(())
    })
}
