//! The question on a word's classical periods.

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

fn judge(word: &Word, reply: Reply) -> Result<()> {
    let mut given = Vec::new();
    for number in reply.numbers()? {
        let Ok(p @ 1..) = usize::try_from(number) else {
            bail!(unreadable("a period is at least 1"))
        };
        given.push(p);
    }
    for &p in &given {
        period_verdict(word, p)?;
    }
    ensure!(given.contains(&word.len()), "the length of the word is a period too");
    check_complete("period", &word.classical_periods(), &given)
}
