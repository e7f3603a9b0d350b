//! Requirements on all the factors of a word: the powers that it avoids, and its balance.

use std::collections::BTreeSet;
use std::ops::Range;

use abelian_periods::search::{Exponent, Language};
use abelian_periods::{Equivalence, Letter, Period, Repetitions, Run, RunFilter, Word};
use anyhow::{Result, bail, ensure};
use toml::Value;

use super::{Condition, Sees, Written};
use crate::prose::reasons::positions;
use crate::prose::{excerpt, power_name};

pub fn avoids(written: &Written) -> Result<Vec<Condition>> {
    let exponent = exponent(written)?;
    let equivalence = written.equivalence;
    let mut condition = match exponent.blocks() {
        Some(blocks) => {
            let name = format!("{} {}", equivalence.adjective(), power_name(blocks));
            Condition::new(format!("has no {name}"), move |word| {
                let Some((power, p)) = whole_power(word, blocks, equivalence)? else {
                    return Ok(());
                };
                let article = if name.starts_with(['A', 'a', '8']) { "an" } else { "a" };
                bail!("{} is {article} {name}, with blocks of {p}", quoted(word, power))
            })
        }
        None => Condition::new(format!("avoids the exponent {exponent}"), move |word| {
            let Some((power, p)) = fractional_power(word, exponent) else { return Ok(()) };
            let length = power.len();
            let reached =
                if length % p == 0 { (length / p).to_string() } else { format!("{length}/{p}") };
            bail!("{} has the period {p}, and so the exponent {reached}", quoted(word, power))
        }),
    };
    if equivalence.adds_letters() {
        condition.sees = Sees::Values;
    }
    Ok(vec![condition.held_by_prefixes_from(1)])
}

fn exponent(written: &Written) -> Result<Exponent> {
    if written.version < 3 || written.value.is_integer() {
        ensure!(!written.value.is_str(), "an exponent in quotes needs version = 3");
        let blocks: usize = written.get()?;
        ensure!(blocks >= 2, "avoids must be at least 2");
        return Ok(Exponent::of_blocks(blocks)?);
    }
    let Value::String(text) = written.value else {
        bail!(r#"avoids takes a whole number, or an exponent in quotes, such as "7/4" or "2+""#)
    };
    let exponent: Exponent = text.parse()?;
    // The search knows which exponents go with which equivalence.
    if let Err(error) = Language::under(written.equivalence, 1)?.avoid(exponent) {
        bail!(r#"{error}; give this step equivalence = "equal""#);
    }
    Ok(exponent)
}

fn quoted(word: &Word, range: Range<usize>) -> String {
    format!("w[{}] = {}", positions(&range), excerpt(word, range.clone(), 20))
}

/// A factor that consists of `blocks` alike blocks, and the length of one block.
fn whole_power(
    word: &Word,
    blocks: usize,
    equivalence: Equivalence,
) -> Result<Option<(Range<usize>, usize)>> {
    let mut filter = RunFilter::default();
    filter.min_blocks = blocks;
    filter.anchored = true;
    let first_run = Repetitions::under(equivalence, word)?.iter_runs(&filter).next();
    let power = |Run { start, period: Period { h, p }, .. }| (start + h..start + h + blocks * p, p);
    Ok(first_run.map(power))
}

/// A factor whose exponent is to be avoided, and its period. Below 2, no run would show it.
fn fractional_power(word: &Word, exponent: Exponent) -> Option<(Range<usize>, usize)> {
    let letters = word.letters();
    for p in 1..letters.len() {
        let length = exponent.shortest_power(p);
        if length > letters.len() {
            break;
        }
        // The factor from `start` on has the period p so far.
        let mut start = 0;
        for index in p..letters.len() {
            if letters[index] != letters[index - p] {
                start = index + 1 - p;
            } else if index + 1 - start == length {
                return Some((start..index + 1, p));
            }
        }
    }
    None
}

pub fn balanced(written: &Written) -> Result<Vec<Condition>> {
    let mut condition =
        written.switch("balanced", |word| match word.profile().find(|row| row.balance > 1) {
            Some(row) => Err(format!(
                "two factors of length {} differ by {} of one letter",
                row.length, row.balance
            )),
            None => Ok("no two factors of one length differ by more than 1 of a letter".to_owned()),
        })?;
    if written.is_true() {
        condition = condition.with_prefixes(is_balanced);
    }
    Ok(vec![condition])
}

/// A search tests thousands of short prefixes, and for those a profile would spend its time on
/// waking threads.
fn is_balanced(prefix: &Word) -> bool {
    let letters = prefix.letters();
    let is_even = |letter: &Letter| {
        let mut counts = vec![0usize];
        for (index, other) in letters.iter().enumerate() {
            counts.push(counts[index] + usize::from(other == letter));
        }
        (1..letters.len()).all(|length| {
            let in_factors =
                || counts[length..].iter().zip(&counts).map(|(end, start)| end - start);
            in_factors().max() <= in_factors().min().map(|least| least + 1)
        })
    };
    BTreeSet::from_iter(letters).into_iter().all(is_even)
}
