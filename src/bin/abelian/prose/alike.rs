//! Naming runs and powers under an equivalence, and saying why blocks cannot be compared.

use abelian_periods::{Equivalence, EquivalenceError, Run, Word};
use anyhow::{Result, bail};

use super::numbers::{counted, power_name};
use super::reasons::{capitalised, positions};

/// Why whatever is about periods takes no equivalence.
pub const PERIODS_STAY_ABELIAN: &str =
    "periods are always Abelian, as only for anagrams is it agreed when a head fits in a block";

/// For up to this many letters, an error spells out the rules that would number them.
const LETTERS_IN_ADVICE: usize = 6;

/// Whether `equivalence` can compare the blocks of `word`. If a morphism would help, the error says so.
pub fn check(equivalence: Equivalence, word: &Word) -> Result<()> {
    match equivalence.check(word) {
        Err(error @ EquivalenceError::NotAnInteger(_)) => {
            bail!("{error}; --apply '{}' gives the letters values", numbering_rules(word))
        }
        outcome => Ok(outcome?),
    }
}

/// Rules such as `a->0,b->1` for the letters of `word`, or else for an example.
pub fn numbering_rules(word: &Word) -> String {
    let is_plain =
        |name: &String| name.chars().count() == 1 && name.chars().all(char::is_alphanumeric);
    let alphabet = word.alphabet();
    if alphabet.len() > LETTERS_IN_ADVICE || !alphabet.iter().all(is_plain) {
        return "a->0,b->1".to_owned();
    }
    let rules = alphabet.iter().enumerate().map(|(number, name)| format!("{name}->{number}"));
    rules.collect::<Vec<_>>().join(",")
}

/// `Abelian`, `2-Abelian`, `Equal`.
pub fn title(equivalence: Equivalence) -> String {
    capitalised(&equivalence.to_string().replace("abelian", "Abelian"))
}

/// Whether `equivalence` is the one that is meant where a flag, a title or a file names none.
pub fn is_usual(equivalence: Equivalence) -> bool {
    equivalence == Equivalence::default()
}

/// `Search` under the usual equivalence, and `Search (2-abelian)` under another.
pub fn qualified(title: &str, equivalence: Equivalence) -> String {
    if is_usual(equivalence) { title.to_owned() } else { format!("{title} ({equivalence})") }
}

/// `3 Abelian runs`, but `3 runs (2-abelian)`, where two numbers would otherwise meet.
pub fn counted_runs(count: u64, equivalence: Equivalence) -> String {
    let noun = if is_usual(equivalence) { "Abelian run" } else { "run" };
    qualified(&counted(count, noun), equivalence)
}

/// `w[3..9] has the period (1,2)`, or what takes its place where a run has no Abelian period to show.
pub fn about_run(run: Run, equivalence: Equivalence) -> String {
    let factor = format!("w[{}]", positions(&run.range()));
    let adjective = equivalence.adjective();
    let p = run.period.p;
    if equivalence.has_heads() {
        format!("{factor} has the period {}", run.period)
    } else if equivalence.has_tails() {
        format!("{factor} has the {adjective} period {p}")
    } else {
        format!("{factor}: {adjective} {}, p = {p}", power_name(run.blocks()))
    }
}
