//! Questions on a word's Abelian periods.

use std::collections::BTreeSet;

use abelian_periods::{Factorization, Filter, Period, PeriodSet, Progress, Role, Word};
use anyhow::{Result, anyhow, bail, ensure};

use super::kind::{Kind, NeededKey, Question, Room, as_yes_or_no, check_not_empty, spaced};
use super::reply::{Reply, unreadable};
use crate::prose::FilterNames;
use crate::prose::reasons::{cause_of_death, in_words, role_name, sentence, verdict};

/// Longer words have lines to write on, in place of a table of pairs.
const LONGEST_TABLE: usize = 16;

/// What the questions on all the periods of some kind share.
const OF_A_KIND: Kind = Kind {
    since: 2,
    is_abelian: true,
    is_rich: |question, word| periods(word, question.only).count() > 0,
    ..Kind::USUAL
};

pub const ALL: Kind = Kind {
    name: "periods",
    longest_word: 40,
    is_list: true,
    prompt: |question, _| format!("List all the {}s.", noun(question)),
    form: |_, _| "pairs (h,p), in any order".to_owned(),
    solution: |question, word| spaced(periods(word, question.only).iter_from(0)),
    judge: Some(|question, word, reply| {
        let given = reply.periods()?;
        check_each(word, question.only, &given)?;
        judge_all(&periods(word, question.only), &given)
    }),
    room: |_, word| if word.len() <= LONGEST_TABLE { Room::Pairs } else { Room::Lines(6) },
    ..OF_A_KIND
};

pub const SMALLEST: Kind = Kind {
    name: "smallest",
    prompt: |question, _| format!("Which is the smallest {}?", noun(question)),
    form: |_, _| "one pair (h,p): the least p, and then the least h".to_owned(),
    solution: |question, word| spaced(periods(word, question.only).nth(0)),
    judge: Some(|question, word, reply| judge_smallest(word, question.only, reply)),
    ..OF_A_KIND
};

pub const COUNT: Kind = Kind {
    name: "count",
    prompt: |question, _| format!("How many {}s are there?", noun(question)),
    form: |_, _| "one number".to_owned(),
    solution: |question, word| Some(periods(word, question.only).count().to_string()),
    judge: Some(|question, word, reply| {
        let given = if reply.is_nothing() { 0 } else { reply.number()? };
        let count = periods(word, question.only).count() as i64;
        let side = if given < count { "more" } else { "fewer" };
        ensure!(given == count, "there are {side} than {given}");
        Ok(())
    }),
    ..OF_A_KIND
};

/// What the questions on one pair share.
const OF_A_PAIR: Kind = Kind {
    since: 2,
    is_abelian: true,
    needs: &[NeededKey::Pair],
    room: |question, _| Room::Pieces(question.pair),
    ..Kind::USUAL
};

pub const IS_PERIOD: Kind = Kind {
    name: "is-period",
    prompt: |question, _| format!("Is {} an Abelian period?", question.pair),
    form: |_, _| "yes or no".to_owned(),
    solution: |question, word| Some(as_yes_or_no(verdict(word, question.pair).is_ok())),
    judge: Some(|question, word, reply| judge_is_period(word, question.pair, reply)),
    explanation: |question, word| {
        Some(sentence(&verdict(word, question.pair).unwrap_or_else(|why| why)))
    },
    ..OF_A_PAIR
};

pub const DIES_AT: Kind = Kind {
    name: "dies-at",
    prompt: |question, _| format!("At which letter does {} die?", question.pair),
    form: |_, _| "its position, or never".to_owned(),
    solution: |question, word| match lifetime(word, question.pair) {
        Some(last) if last < word.len() => Some((last + 1).to_string()),
        _ => Some("never".to_owned()),
    },
    judge: Some(|question, word, reply| judge_death(word, question.pair, reply)),
    explanation: |question, word| cause_of_death(word, question.pair),
    check: |question, word| {
        check_not_empty(word)?;
        let is_born = lifetime(word, question.pair).is_some();
        ensure!(is_born, "this has no answer: the pair is never born");
        Ok(())
    },
    ..OF_A_PAIR
};

/// The kind of period that is asked for.
fn noun(question: &Question) -> String {
    FilterNames::of(question.only).noun()
}

fn periods(word: &Word, filter: Filter) -> PeriodSet {
    PeriodSet::of(word).only(filter, &Progress::new()).expect("no one can cancel it")
}

/// The length of the longest prefix that has `period`, if any has it.
fn lifetime(word: &Word, period: Period) -> Option<usize> {
    Factorization::new(word, period).ok()?.longest_prefix()
}

/// Whether all the `given` pairs are periods of the kind asked for.
fn check_each(word: &Word, filter: Filter, given: &BTreeSet<Period>) -> Result<()> {
    let all = periods(word, filter);
    let names = FilterNames::of(filter);
    for &period in given {
        verdict(word, period).map_err(|why| anyhow!("{period} is no period: {why}"))?;
        ensure!(
            all.contains(period),
            "{period} is a period, but not {}; those are {}",
            names.title,
            names.meaning
        );
    }
    Ok(())
}

fn judge_smallest(word: &Word, filter: Filter, reply: Reply) -> Result<()> {
    let given = reply.periods()?;
    ensure!(given.len() <= 1, unreadable("the answer is one period"));
    check_each(word, filter, &given)?;
    let smallest = periods(word, filter).nth(0);
    match given.first() {
        None => ensure!(smallest.is_none(), "there is one"),
        Some(&only) => {
            ensure!(smallest == Some(only), "{only} is a period, but there is a smaller one")
        }
    }
    Ok(())
}

fn judge_all(all: &PeriodSet, given: &BTreeSet<Period>) -> Result<()> {
    let missing: Vec<Period> = all.iter_from(0).filter(|period| !given.contains(period)).collect();
    match missing[..] {
        [] => Ok(()),
        [only] => bail!("one period is missing, with p = {}", only.p),
        [first, .., last] => {
            let which = if first.p < last.p {
                "the smallest"
            } else if missing.len() == 2 {
                "both"
            } else {
                "all"
            };
            bail!("{} periods are missing, {which} with p = {}", in_words(missing.len()), first.p)
        }
    }
}

/// The reason says where to look. What is to be found there is the solution.
fn judge_is_period(word: &Word, period: Period, reply: Reply) -> Result<()> {
    let is_claimed = reply.yes_or_no()?;
    let Ok(cut) = Factorization::new(word, period) else {
        ensure!(!is_claimed, "see first whether {period} can cut a word of this length at all");
        return Ok(());
    };
    match cut.excess() {
        Some(excess) if is_claimed => {
            let piece = match excess.piece.role {
                Role::Block(_) => role_name(excess.piece.role),
                role => format!("the {}", role_name(role)),
            };
            bail!("count the letters of {piece} again, and those of block 1")
        }
        None if !is_claimed => {
            bail!(
                "cut the word by {period} again, and hold the letters of each piece against block 1"
            )
        }
        _ => Ok(()),
    }
}

fn judge_death(word: &Word, period: Period, reply: Reply) -> Result<()> {
    let n = word.len() as i64;
    let last = lifetime(word, period).unwrap_or(0) as i64;
    if reply.is_nothing() {
        ensure!(
            last == n,
            "the whole word does not have the period {period}, so some letter kills it"
        );
        return Ok(());
    }
    let given = reply.number().map_err(|_| unreadable("the answer is one position, or never"))?;
    ensure!((1..=n).contains(&given), unreadable(format!("the positions go from 1 to {n}")));
    ensure!(given >= (period.h + period.p) as i64, "{period} is not yet born at letter {given}");
    ensure!(given > last, "{period} is still alive after letter {given}");
    ensure!(given == last + 1, "{period} is dead before letter {given}");
    Ok(())
}
