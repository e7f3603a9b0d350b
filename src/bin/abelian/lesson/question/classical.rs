//! The questions on a word's classical periods.

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};

use super::kind::{Kind, check_complete, spaced};
use super::reply::{Reply, unreadable};
use crate::prose::classical::period_verdict;

pub const PERIODS: Kind = Kind {
    name: "classical-periods",
    longest_word: 200,
    is_list: true,
    prompt: |_, _| "List all the classical periods.".to_owned(),
    form: |_, _| "numbers, in any order, with the length of the word among them".to_owned(),
    solution: |_, word| spaced(word.classical_periods()),
    judge: Some(|_, word, reply| judge(word, reply)),
    is_rich: |_, word| word.classical_periods().len() > 1,
    ..Kind::USUAL
};

/// What `ask = "smallest"` becomes where the classical periods are listed.
pub const SMALLEST: Kind = Kind {
    name: "smallest",
    prompt: |_, _| "Which is the smallest classical period?".to_owned(),
    form: |_, _| "one number".to_owned(),
    solution: |_, word| spaced(word.classical_periods().first()),
    judge: Some(|_, word, reply| {
        let p = as_period(reply.number()?)?;
        period_verdict(word, p)?;
        ensure!(word.classical_periods()[0] == p, "{p} is a period, but there is a smaller one");
        Ok(())
    }),
    is_rich: PERIODS.is_rich,
    ..Kind::USUAL
};

fn as_period(number: i64) -> Result<usize> {
    let Ok(p @ 1..) = usize::try_from(number) else { bail!(unreadable("a period is at least 1")) };
    Ok(p)
}

fn judge(word: &Word, reply: Reply) -> Result<()> {
    let given = reply.numbers()?.into_iter().map(as_period).collect::<Result<Vec<_>>>()?;
    for &p in &given {
        period_verdict(word, p)?;
    }
    ensure!(given.contains(&word.len()), "the length of the word is a period too");
    check_complete("period", &word.classical_periods(), &given)
}
