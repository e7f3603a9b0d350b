//! Requirements on a word's Abelian periods, and on its arrays M and G.

use abelian_periods::{Bounds, Factorization, Filter, Period, PeriodSet, Word};
use anyhow::{Result, bail, ensure};

use super::{Condition, Written};
use crate::prose::reasons::{about_g, about_m, cause_of_death, verdict};
use crate::prose::{counted, grouped, or_minus_one};

/// A condition for each pair of a list.
fn for_each_pair(written: &Written, condition: fn(Period) -> Condition) -> Result<Vec<Condition>> {
    let pairs: Vec<[usize; 2]> = written.get()?;
    Ok(pairs.into_iter().map(|[h, p]| condition(Period::new(h, p))).collect())
}

/// The length of the first prefix that can have `period`.
fn birth(period: Period) -> usize {
    period.h.saturating_add(period.p)
}

pub fn has(written: &Written) -> Result<Vec<Condition>> {
    for_each_pair(written, |period| {
        let condition = Condition::new(format!("has the period {period}"), move |word| {
            if let Err(why) = verdict(word, period) {
                bail!("{period} is not a period: {why}");
            }
            Ok(())
        });
        condition.at_least(birth(period)).held_by_prefixes_from(birth(period))
    })
}

pub fn lacks(written: &Written) -> Result<Vec<Condition>> {
    for_each_pair(written, |period| {
        Condition::new(format!("lacks the period {period}"), move |word| {
            if let Ok(why) = verdict(word, period) {
                bail!("{period} is a period: {why}");
            }
            Ok(())
        })
    })
}

pub fn nondeducible(written: &Written) -> Result<Vec<Condition>> {
    for_each_pair(written, |period| {
        Condition::new(format!("has no period from which {period} is deducible"), move |word| {
            let is_kept = PeriodSet::of(word).filtered(Filter::NonDeducible).contains(period);
            ensure!(is_kept, "{period} is deducible: a smaller period has all its cuts");
            Ok(())
        })
    })
}

pub fn dies_at(written: &Written) -> Result<Vec<Condition>> {
    let [h, p, position] = written.get()?;
    let period = Period::new(h, p);
    let lifetime = move |word: &Word| Factorization::new(word, period).ok()?.longest_prefix();
    let condition = Condition::new(format!("loses {period} at letter {position}"), move |word| {
        let Some(story) = cause_of_death(word, period) else { bail!("{period} is still alive") };
        let dies_there = lifetime(word).is_some_and(|lived| lived + 1 == position);
        ensure!(dies_there, "{}", story.trim_end_matches('.'));
        Ok(())
    });
    let lives_as_long = move |prefix: &Word| {
        let due = prefix.len().min(position.saturating_sub(1));
        prefix.len() < birth(period) || lifetime(prefix) == Some(due)
    };
    Ok(vec![condition.at_least(position).with_prefixes(lives_as_long)])
}

/// M and G have entries only for the heads that leave room for a longer block.
pub fn room_for_head(written: &Written) -> Result<Vec<Condition>> {
    let (h, _): (usize, i64) = written.get()?;
    let least = h.saturating_mul(2).saturating_add(1);
    let condition = Condition::new(format!("has room for a head of {h}"), move |word| {
        ensure!(word.len() >= least, "a head of {h} needs at least {least} letters");
        Ok(())
    });
    Ok(vec![condition.at_least(least)])
}

pub fn m(written: &Written) -> Result<Vec<Condition>> {
    let (h, m): (usize, i64) = written.get()?;
    Ok(vec![Condition::new(format!("has M[{h}] = {m}"), move |word| {
        let bounds = Bounds::new(word);
        if or_minus_one(bounds.m(h)) != m {
            bail!("M[{h}] should be {m}. {}", about_m(word, &bounds, h).trim_end_matches('.'));
        }
        Ok(())
    })])
}

pub fn g(written: &Written) -> Result<Vec<Condition>> {
    let [h, g]: [usize; 2] = written.get()?;
    Ok(vec![Condition::new(format!("has G[{h}] = {g}"), move |word| {
        let bounds = Bounds::new(word);
        if bounds.g(h) != g {
            bail!("G[{h}] should be {g}. {}", about_g(word, &bounds, h).trim_end_matches('.'));
        }
        Ok(())
    })])
}

pub fn smallest_p(written: &Written) -> Result<Vec<Condition>> {
    let p: usize = written.get()?;
    let condition = Condition::new(format!("has a smallest period with p = {p}"), move |word| {
        if let Some(smallest) = PeriodSet::of(word).nth(0) {
            ensure!(smallest.p == p, "the smallest period is {smallest}, and its p is not {p}");
        }
        Ok(())
    });
    Ok(vec![condition.at_least(p)])
}

pub fn min_periods(written: &Written) -> Result<Vec<Condition>> {
    let least: u64 = written.get()?;
    Ok(vec![Condition::new(format!("has at least {}", counted(least, "period")), move |word| {
        let count = PeriodSet::of(word).count();
        let has = counted(count, "period");
        ensure!(count >= least, "the word has {has}, fewer than {}", grouped(least));
        Ok(())
    })])
}

pub fn max_periods(written: &Written) -> Result<Vec<Condition>> {
    let most: u64 = written.get()?;
    Ok(vec![Condition::new(format!("has at most {}", counted(most, "period")), move |word| {
        let count = PeriodSet::of(word).count();
        let has = counted(count, "period");
        ensure!(count <= most, "the word has {has}, more than {}", grouped(most));
        Ok(())
    })])
}
