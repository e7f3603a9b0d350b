//! Requirements from the classical theory, where factors must be equal.

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};

use super::{Condition, Sees, Written};
use crate::prose::classical::{first_mismatch, letter_at, period_verdict};
use crate::prose::reasons::factor;
use crate::prose::{counted, excerpt};

pub fn conjugate_of(written: &Written) -> Result<Vec<Condition>> {
    let model = written.word()?;
    let n = model.len();
    ensure!(n > 0, "conjugate_of needs a word");
    let name = excerpt(&model, 0..n, 30);
    // The conjugates of a word are the factors of its length in its square.
    let square = spaced(&model.splice(n..n, &model));
    let in_square = move |word: &Word| square.contains(&spaced(word));
    let may_begin = in_square.clone();
    let condition = Condition::new(format!("is a conjugate of {name}"), move |word| {
        let has = counted(word.len(), "letter");
        ensure!(word.len() == n, "the word has {has}, and a conjugate of {name} has {n}");
        if let Some(end) = first_failure(n, |end| in_square(&word.factor(0..end))) {
            bail!("no conjugate of {name} begins with {}", factor(word, 0..end));
        }
        Ok(())
    });
    Ok(vec![condition.at_least(n).at_most(n).over_letters_of(&model).with_prefixes(may_begin)])
}

/// Each letter between two spaces, so that a search of the text finds only whole letters.
fn spaced(word: &Word) -> String {
    format!(" {} ", word.spell(0..word.len()).collect::<Vec<_>>().join(" "))
}

/// The least length up to `n` that fails a test which, once failed, fails for all longer ones.
fn first_failure(n: usize, passes: impl Fn(usize) -> bool) -> Option<usize> {
    if passes(n) {
        return None;
    }
    let lengths: Vec<usize> = (1..=n).collect();
    Some(lengths.partition_point(|&length| passes(length)) + 1)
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
