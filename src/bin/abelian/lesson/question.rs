//! A question about a word, which the engine answers, and why a typed answer is wrong.

use abelian_periods::{Bounds, Factorization, Filter, Period, PeriodSet, Progress, Word};
use anyhow::{Result, anyhow, bail, ensure};

use super::reply;
use crate::prose::reasons::{in_words, verdict};
use crate::prose::{FilterNames, counted, or_minus_one};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Periods(Filter),
    Smallest(Filter),
    Count(Filter),
    M,
    G,
    IsPeriod(Period),
    DiesAt(Period),
}

fn periods(word: &Word, filter: Filter) -> PeriodSet {
    PeriodSet::of(word).only(filter, &Progress::new()).expect("no one can cancel it")
}

/// The length of the longest prefix that has `period`, if any has it.
fn lifetime(word: &Word, period: Period) -> Option<usize> {
    Factorization::new(word, period).ok()?.longest_prefix()
}

/// The items with spaces between them, or `none`.
fn spaced(items: impl Iterator<Item = impl ToString>) -> String {
    let text = items.map(|item| item.to_string()).collect::<Vec<_>>().join(" ");
    if text.is_empty() { "none".to_owned() } else { text }
}

impl Question {
    /// The most letters for which its answer can be typed, if that is a limit.
    pub(super) fn longest_word(self) -> Option<usize> {
        match self {
            Self::Periods(_) => Some(40),
            Self::M | Self::G => Some(200),
            _ => None,
        }
    }

    /// Whether a wrong `reply` is better typed afresh than put right. A list of numbers is not.
    pub fn is_short(self, reply: &str) -> bool {
        let is_list = matches!(self, Self::Periods(_) | Self::M | Self::G);
        !is_list || !reply.contains(char::is_numeric)
    }

    pub fn prompt(self) -> String {
        let kind = |filter| {
            if filter == Filter::All {
                String::new()
            } else {
                format!("{} ", FilterNames::of(filter).title)
            }
        };
        match self {
            Self::Periods(filter) => format!("List all the {}Abelian periods.", kind(filter)),
            Self::Smallest(filter) => {
                format!("Which is the smallest {}Abelian period?", kind(filter))
            }
            Self::Count(filter) => format!("How many {}Abelian periods are there?", kind(filter)),
            Self::M => "Give M[h] for each head, from h = 0.".to_owned(),
            Self::G => "Give G[h] for each head, from h = 0.".to_owned(),
            Self::IsPeriod(period) => format!("Is {period} an Abelian period?"),
            Self::DiesAt(period) => format!("At which letter does {period} die?"),
        }
    }

    /// How to type the answer for a word of `n` letters.
    pub fn form(self, n: usize) -> String {
        match self {
            Self::Periods(_) => "pairs (h,p), in any order".to_owned(),
            Self::Smallest(_) => "one pair (h,p): the least p, and then the least h".to_owned(),
            Self::Count(_) => "one number".to_owned(),
            Self::M | Self::G => {
                format!("{}, with spaces between", counted(n.div_ceil(2), "number"))
            }
            Self::IsPeriod(_) => "yes or no".to_owned(),
            Self::DiesAt(_) => "its position, or never".to_owned(),
        }
    }

    fn array(self, word: &Word) -> Vec<i64> {
        let bounds = Bounds::new(word);
        (0..bounds.heads())
            .map(|h| if self == Self::M { or_minus_one(bounds.m(h)) } else { bounds.g(h) as i64 })
            .collect()
    }

    pub fn solution(self, word: &Word) -> String {
        match self {
            Self::Periods(filter) => spaced(periods(word, filter).iter_from(0)),
            Self::Smallest(filter) => spaced(periods(word, filter).nth(0).into_iter()),
            Self::Count(filter) => periods(word, filter).count().to_string(),
            Self::M | Self::G => spaced(self.array(word).into_iter()),
            Self::IsPeriod(period) => {
                if verdict(word, period).is_ok() { "yes" } else { "no" }.to_owned()
            }
            Self::DiesAt(period) => match lifetime(word, period) {
                Some(last) if last < word.len() => (last + 1).to_string(),
                _ => "never".to_owned(),
            },
        }
    }

    /// Whether the question makes sense for `word`. A pair that is never born cannot die.
    pub(super) fn has_answer(self, word: &Word) -> bool {
        if word.is_empty() {
            return false;
        }
        match self {
            Self::DiesAt(period) => lifetime(word, period).is_some(),
            _ => true,
        }
    }

    pub(super) fn is_worth_asking(self, word: &Word) -> bool {
        let has_periods = match self {
            Self::Periods(filter) | Self::Smallest(filter) | Self::Count(filter) => {
                periods(word, filter).count() > 0
            }
            _ => true,
        };
        word.alphabet().len() > 1 && self.has_answer(word) && has_periods
    }

    /// An error says what is wrong with `text`, and gives away as little as it can.
    pub fn judge(self, word: &Word, text: &str) -> Result<()> {
        match self {
            Self::Periods(filter) => {
                judge_all(&periods(word, filter), &true_periods(word, filter, text)?)
            }
            Self::Smallest(filter) => judge_smallest(word, filter, text),
            Self::Count(filter) => {
                let given = if reply::is_nothing(text) { 0 } else { reply::number(text)? };
                let count = periods(word, filter).count() as i64;
                ensure!(
                    given == count,
                    "there are {} than {given}",
                    if given < count { "more" } else { "fewer" }
                );
                Ok(())
            }
            Self::M | Self::G => self.judge_array(word, &reply::numbers(text)?),
            Self::IsPeriod(period) => match (reply::yes_or_no(text)?, verdict(word, period)) {
                (true, Err(why)) => bail!("{period} is no period: {why}"),
                (false, Ok(why)) => bail!("{period} is a period: {why}"),
                _ => Ok(()),
            },
            Self::DiesAt(period) => judge_death(word, period, text),
        }
    }

    fn judge_array(self, word: &Word, given: &[i64]) -> Result<()> {
        let right = self.array(word);
        let name = if self == Self::M { "M" } else { "G" };
        ensure!(
            given.len() == right.len(),
            "{name} has {}, for h from 0 to {}",
            counted(right.len(), "number"),
            right.len() - 1
        );
        let Some(h) = (0..right.len()).find(|&h| given[h] != right[h]) else { return Ok(()) };
        let why = if self == Self::M {
            hint_for_m(h, given[h], right[h])
        } else {
            hint_for_g(given[h], right[h])
        };
        bail!("{name}[{h}] is not {}: {why}", given[h])
    }
}

/// Why `M[h]` is not `given`, without saying what is `right`. Either is −1 for "no block fits".
fn hint_for_m(h: usize, given: i64, right: i64) -> &'static str {
    if given == -1 {
        "some block does fit the head"
    } else if given <= h as i64 {
        "a block must be longer than the head"
    } else if right == -1 || given < right {
        "the head does not fit in such a block"
    } else {
        "a shorter block fits the head"
    }
}

fn hint_for_g(given: i64, right: i64) -> &'static str {
    if given < right {
        "there is a wider gap after the head"
    } else {
        "no gap after the head is that wide"
    }
}

/// The pairs in `text`, once each, if all are periods of the kind asked for.
fn true_periods(word: &Word, filter: Filter, text: &str) -> Result<Vec<Period>> {
    let mut given = reply::periods(text)?;
    let all = periods(word, filter);
    let names = FilterNames::of(filter);
    given.sort();
    given.dedup();
    for &period in &given {
        verdict(word, period).map_err(|why| anyhow!("{period} is no period: {why}"))?;
        ensure!(
            all.contains(period),
            "{period} is a period, but not {}; those are {}",
            names.title,
            names.meaning
        );
    }
    Ok(given)
}

fn judge_smallest(word: &Word, filter: Filter, text: &str) -> Result<()> {
    let given = true_periods(word, filter, text)?;
    let smallest = periods(word, filter).nth(0);
    match given[..] {
        [] => ensure!(smallest.is_none(), "there is one"),
        [only] => ensure!(smallest == Some(only), "{only} is a period, but there is a smaller one"),
        _ => bail!("the answer is one period"),
    }
    Ok(())
}

fn judge_all(all: &PeriodSet, given: &[Period]) -> Result<()> {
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

fn judge_death(word: &Word, period: Period, text: &str) -> Result<()> {
    let n = word.len() as i64;
    let last = lifetime(word, period).unwrap_or(0) as i64;
    if reply::is_nothing(text) {
        ensure!(
            last == n,
            "the whole word does not have the period {period}, so some letter kills it"
        );
        return Ok(());
    }
    let given = reply::number(text).map_err(|_| anyhow!("the answer is one position, or never"))?;
    ensure!((1..=n).contains(&given), "the positions go from 1 to {n}");
    ensure!(given >= (period.h + period.p) as i64, "{period} is not yet born at letter {given}");
    ensure!(given > last, "{period} is still alive after letter {given}");
    ensure!(given == last + 1, "{period} is dead before letter {given}");
    Ok(())
}
