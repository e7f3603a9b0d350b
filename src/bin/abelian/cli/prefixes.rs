//! `abelian prefixes`

use abelian_periods::PrefixPeriods;
use anyhow::Result;

use super::row_args::RowArgs;
use crate::input::Limit;
use crate::prose::digits;

const COLUMNS: &[&str] = &["length", "count", "born", "died", "smallest_h", "smallest_p"];

pub fn run(args: &RowArgs) -> Result<()> {
    args.write(Limit::COMMAND, COLUMNS, |word, out, progress| {
        let n = word.len();
        let most_periods = n.saturating_mul(n + 2) / 4;
        let length_width = digits(n);
        let count_width = digits(most_periods);
        out.widen(&[length_width, count_width, length_width, count_width]);
        for prefix in word.prefix_periods().watched(progress) {
            let PrefixPeriods { length, count, change, smallest, .. } = prefix?;
            out.row(&[
                length.into(),
                count.into(),
                change.born.into(),
                change.died.into(),
                smallest.h.into(),
                smallest.p.into(),
            ])?;
        }
        Ok(())
    })
}
