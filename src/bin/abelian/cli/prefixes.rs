//! `abelian prefixes`

use abelian_periods::OnlineList;
use anyhow::Result;

use super::row_args::RowArgs;
use crate::input::Limit;
use crate::prose::digits;

const COLUMNS: &[&str] = &["length", "count", "born", "died", "smallest_h", "smallest_p"];

pub fn run(args: &RowArgs) -> Result<()> {
    args.write(Limit::COMMAND, COLUMNS, |word, out, progress| {
        let n = word.len();
        let length = digits(n);
        let count = digits(n.saturating_mul(n + 2) / 4);
        out.widen(&[length, count, length, count]);
        progress.begin(n.saturating_mul(n) / 2);
        let mut list = OnlineList::new();
        for (length, &letter) in (1usize..).zip(word.letters()) {
            let change = list.push(letter);
            let smallest = list.smallest().expect("a word has the period (0,n)");
            out.row(&[
                length.into(),
                list.count().into(),
                change.born.into(),
                change.died.into(),
                smallest.h.into(),
                smallest.p.into(),
            ])?;
            progress.advance(length)?;
        }
        Ok(())
    })
}
