//! Requirements on a word's length and letters.

use std::collections::BTreeMap;

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};

use super::{Condition, LIMIT, Written};
use crate::input::generate;
use crate::prose::{counted, parse_letter};

pub fn prefix_of(written: &Written) -> Result<Vec<Condition>> {
    let name: String = written.get()?;
    let longest = generate::named(&name, LIMIT.letters)?;
    let letters = longest.clone();
    let condition = Condition::new(format!("is a prefix of the {name} word"), move |word| {
        if let Some(index) = first_difference(word, &longest) {
            bail!("this is not a prefix of the {name} word: they differ at letter {}", index + 1);
        }
        Ok(())
    });
    Ok(vec![condition.over_letters_of(&letters).held_by_prefixes_from(1)])
}

/// The first index at which both words have a letter, and not the same one.
pub(super) fn first_difference(one: &Word, other: &Word) -> Option<usize> {
    let mut pairs = one.spell(0..one.len()).zip(other.spell(0..other.len()));
    pairs.position(|(letter, other_letter)| letter != other_letter)
}

pub fn length(written: &Written) -> Result<Vec<Condition>> {
    let length: usize = written.get()?;
    let condition = Condition::new(format!("has {}", counted(length, "letter")), move |word| {
        let n = word.len();
        ensure!(n == length, "the word has {}, not {length}", counted(n, "letter"));
        Ok(())
    });
    Ok(vec![condition.at_least(length).at_most(length)])
}

pub fn max_length(written: &Written) -> Result<Vec<Condition>> {
    let most: usize = written.get()?;
    let condition =
        Condition::new(format!("has at most {}", counted(most, "letter")), move |word| {
            let n = word.len();
            ensure!(n <= most, "it can be done with fewer than {}", counted(n, "letter"));
            Ok(())
        });
    Ok(vec![condition.at_most(most)])
}

pub fn distinct_letters(written: &Written) -> Result<Vec<Condition>> {
    let wanted: usize = written.get()?;
    let different = |sigma: usize| counted(sigma, "different letter");
    let mut condition = Condition::new(format!("has {}", different(wanted)), move |word| {
        let sigma = word.alphabet().len();
        ensure!(sigma == wanted, "the word has {}, not {wanted}", different(sigma));
        Ok(())
    })
    .at_least(wanted)
    .with_prefixes(move |prefix| prefix.alphabet().len() <= wanted)
    .with_room(move |prefix, more| prefix.alphabet().len() + more >= wanted);
    condition.sigma = Some(wanted);
    Ok(vec![condition])
}

pub fn parikh(written: &Written) -> Result<Vec<Condition>> {
    let table: BTreeMap<String, usize> = written.get()?;
    if table.is_empty() {
        return Ok(Vec::new());
    }
    let counts: Vec<(String, usize)> =
        table.iter().map(|(letter, &count)| (parse_letter(letter), count)).collect();
    Ok(vec![with_counts(counts)])
}

/// The condition that each of these letters occurs so many times.
pub(super) fn with_counts(counts: Vec<(String, usize)>) -> Condition {
    let listed: Vec<String> = counts.iter().map(|(letter, n)| format!("{letter}:{n}")).collect();
    let judged = counts.clone();
    let mut condition = Condition::new(format!("has {}", listed.join(" ")), move |word| {
        for (letter, wanted) in &judged {
            let count = count_of(letter, word);
            ensure!(count == *wanted, "{letter} occurs {}, not {wanted}", counted(count, "time"));
        }
        Ok(())
    });
    // Two keys may spell one letter, which must be counted once.
    let counts: BTreeMap<String, usize> = counts.into_iter().collect();
    condition.letters = counts.clone().into_iter().collect();
    let least = missing(&counts, &Word::default());
    let limits = counts.clone();
    let has_no_excess =
        move |prefix: &Word| limits.iter().all(|(letter, &most)| count_of(letter, prefix) <= most);
    condition
        .at_least(least)
        .with_prefixes(has_no_excess)
        .with_room(move |prefix, more| missing(&counts, prefix) <= more)
}

/// Each letter of `word`, with how often it occurs.
pub fn counts_of(word: &Word) -> Vec<(String, usize)> {
    word.alphabet().iter().cloned().zip(word.parikh(0..word.len())).collect()
}

fn count_of(letter: &str, word: &Word) -> usize {
    word.spell(0..word.len()).filter(|&other| other == letter).count()
}

/// How many letters `word` lacks to have the `counts`.
fn missing(counts: &BTreeMap<String, usize>, word: &Word) -> usize {
    let lacking = counts.iter().map(|(letter, n)| n.saturating_sub(count_of(letter, word)));
    lacking.fold(0, usize::saturating_add)
}
