//! `abelian factors`

use abelian_periods::FactorPeriod;
use anyhow::Result;

use super::row_args::RowArgs;
use crate::input::Limit;

/// The work is cubic; docs/performance.md has the time at this length.
const LIMIT: Limit = Limit { letters: 12_000, of: "factors" };

pub fn run(args: &RowArgs) -> Result<()> {
    args.write(LIMIT, &["start", "length", "smallest_h", "smallest_p"], |word, out, progress| {
        for factor in word.factor_periods().watched(progress) {
            let FactorPeriod { start, length, smallest, .. } = factor?;
            out.row(&[(start + 1).into(), length.into(), smallest.h.into(), smallest.p.into()])?;
        }
        Ok(())
    })
}
