//! Requirements from the classical theory, where factors must be equal.

use abelian_periods::Word;
use anyhow::{Result, ensure};

use super::{Condition, Given, Sees, Written};
use crate::prose::classical::{first_mismatch, letter_at, period_verdict};
use crate::prose::counted;
use crate::prose::reasons::factor;

pub fn conjugate_of(written: &Written) -> Result<Vec<Condition>> {
    let model = written.word()?;
    ensure!(!model.is_empty(), "conjugate_of needs a word");
    Ok(vec![Given::Conjugate.condition(&model)])
}

pub fn has_classical(written: &Written) -> Result<Vec<Condition>> {
    let mut conditions = Vec::new();
    for p in written.get::<Vec<usize>>()? {
        ensure!(p > 0, "a period is at least 1");
        let condition = Condition::new(format!("has the classical period {p}"), move |word| {
            period_verdict(word, p)
        });
        conditions.push(condition.at_least(p).held_by_prefixes_from(p));
    }
    Ok(conditions)
}

pub fn lacks_classical(written: &Written) -> Result<Vec<Condition>> {
    let lacks = |p: usize| {
        let condition = Condition::new(format!("lacks the classical period {p}"), move |word| {
            ensure!(
                word.len() >= p,
                "the word is too short to show that {p} is no classical period"
            );
            ensure!(
                first_mismatch(word, p).is_some(),
                "{p} is a classical period: each letter comes again {p} places later"
            );
            Ok(())
        });
        condition.at_least(p.saturating_add(1))
    };
    Ok(written.get::<Vec<usize>>()?.into_iter().map(lacks).collect())
}

pub fn palindrome(written: &Written) -> Result<Vec<Condition>> {
    let mut condition =
        written.switch("a palindrome", |word| match unmirrored(word, word.len()) {
            Some((left, right)) => {
                Err(format!("{}, but {}", letter_at(word, left), letter_at(word, right)))
            }
            None => Ok("it reads the same backwards".to_owned()),
        })?;
    if written.is_true() {
        condition =
            condition.with_room(|prefix, more| unmirrored(prefix, prefix.len() + more).is_none());
    }
    Ok(vec![condition])
}

/// Two indices of `prefix` that face each other in a word of `n` letters, and hold different ones.
fn unmirrored(prefix: &Word, n: usize) -> Option<(usize, usize)> {
    let letters = prefix.letters();
    let mut facing = (0..n / 2).map(|left| (left, n - 1 - left));
    facing.find(|&(left, right)| right < letters.len() && letters[left] != letters[right])
}

pub fn primitive(written: &Written) -> Result<Vec<Condition>> {
    Ok(vec![written.switch("primitive", primitivity)?])
}

fn primitivity(word: &Word) -> Result<String, String> {
    let n = word.len();
    let least = word.classical_periods()[0];
    if least < n && n.is_multiple_of(least) {
        return Err(format!("it is {}, written {} times", factor(word, 0..least), n / least));
    }
    Ok("it is no power of a shorter word".to_owned())
}

pub fn unbordered(written: &Written) -> Result<Vec<Condition>> {
    let condition =
        written.switch("unbordered", |word| match word.len() - word.classical_periods()[0] {
            0 => Ok("no shorter prefix is also a suffix".to_owned()),
            border => Err(format!("it begins and ends with {}", factor(word, 0..border))),
        })?;
    Ok(vec![condition])
}

pub fn min_borders(written: &Written) -> Result<Vec<Condition>> {
    let least: usize = written.get()?;
    let condition =
        Condition::new(format!("has at least {}", counted(least, "border")), move |word| {
            // Each classical period but the length of the word goes with one border.
            let count = word.classical_periods().len() - 1;
            ensure!(
                count >= least,
                "the word has {}, fewer than {least}",
                counted(count, "border")
            );
            Ok(())
        });
    Ok(vec![condition.at_least(least.saturating_add(1))])
}

pub fn lyndon(written: &Written) -> Result<Vec<Condition>> {
    let mut condition = written.switch("a Lyndon word", |word| {
        primitivity(word)?;
        let n = word.len();
        let square = word.splice(n..n, word);
        let letters = square.letters();
        match (1..n).find(|&start| letters[start..start + n] < letters[..n]) {
            // The conjugate is not spelled out, since it may be the very word that is asked for.
            Some(start) => {
                let shared = (0..n).take_while(|&at| letters[start + at] == letters[at]).count();
                Err(format!(
                    "another of its conjugates comes before it in alphabetical order, and first \
                     differs from it at letter {}",
                    shared + 1
                ))
            }
            None => Ok("it comes before its other conjugates in alphabetical order".to_owned()),
        }
    })?;
    condition.sees = Sees::Order;
    if written.is_true() {
        condition = condition.with_prefixes(|prefix| {
            let letters = prefix.letters();
            (1..letters.len()).all(|start| letters[start..] >= letters[..letters.len() - start])
        });
    }
    Ok(vec![condition])
}
