//! Requirements that tie an answer to another word, which is usually the step's own.

use abelian_periods::Word;
use anyhow::{Result, bail, ensure};
use toml::Value;

use super::letters::{counts_of, first_difference, with_counts};
use super::{Condition, Written};
use crate::prose::reasons::factor;
use crate::prose::{counted, excerpt, one_of};

/// What an answer must be of the word that is given.
#[derive(Clone, Copy, Debug)]
pub enum Given {
    Conjugate,
    Anagram,
    Factor,
    Extension,
}

/// A task takes this key out of its table before the table is read, so it is only met elsewhere.
pub(super) fn outside_a_task(_: &Written) -> Result<Vec<Condition>> {
    bail!("given goes only with a task, where it ties the answer to the step's word")
}

impl Given {
    pub const KEY: &str = "given";

    pub fn read(value: &Value) -> Result<Self> {
        let names = [
            ("conjugate", Self::Conjugate),
            ("anagram", Self::Anagram),
            ("factor", Self::Factor),
            ("extension", Self::Extension),
        ];
        one_of(&value.as_str().map_or_else(|| value.to_string(), str::to_owned), names)
    }

    /// The condition that a word is so related to `model`. The model itself meets it.
    pub fn condition(self, model: &Word) -> Condition {
        let name = excerpt(model, 0..model.len(), 30);
        match self {
            Self::Conjugate => conjugate(model, name),
            Self::Anagram => anagram(model, name),
            Self::Factor => factor_of(model, name),
            Self::Extension => extension(model, name),
        }
    }
}

fn conjugate(model: &Word, name: String) -> Condition {
    let n = model.len();
    // The conjugates of a word are the factors of its length in its square.
    let square = Factors::of(&model.splice(n..n, model));
    let beginnings = square.clone();
    Condition::new(format!("is a conjugate of {name}"), move |word| {
        let has = counted(word.len(), "letter");
        ensure!(word.len() == n, "the word has {has}, and a conjugate of {name} has {n}");
        if let Some(prefix) = square.first_absent_prefix(word) {
            bail!("no conjugate of {name} begins with {prefix}");
        }
        Ok(())
    })
    .at_least(n)
    .at_most(n)
    .over_letters_of(model)
    .with_prefixes(move |prefix| beginnings.contains(prefix))
}

fn anagram(model: &Word, name: String) -> Condition {
    let n = model.len();
    let has_counts = with_counts(counts_of(model));
    let beginnings = has_counts.clone();
    Condition::new(format!("is an anagram of {name}"), move |word| {
        let has = counted(word.len(), "letter");
        ensure!(word.len() == n, "the word has {has}, and an anagram of {name} has {n}");
        has_counts.judge(word).or_else(|why| bail!("this is no anagram of {name}: {why}"))
    })
    .at_least(n)
    .at_most(n)
    .over_letters_of(model)
    .with_prefixes(move |prefix| beginnings.may_begin(prefix))
}

fn factor_of(model: &Word, name: String) -> Condition {
    let factors = Factors::of(model);
    let beginnings = factors.clone();
    Condition::new(format!("is a factor of {name}"), move |word| {
        if let Some(prefix) = factors.first_absent_prefix(word) {
            bail!("no factor of {name} begins with {prefix}");
        }
        Ok(())
    })
    .at_most(model.len())
    .over_letters_of(model)
    .with_prefixes(move |prefix| beginnings.contains(prefix))
}

fn extension(model: &Word, name: String) -> Condition {
    let n = model.len();
    let [start, beginning] = [model.clone(), model.clone()];
    let mut condition = Condition::new(format!("begins with {name}"), move |word| {
        if let Some(index) = first_difference(word, &start) {
            bail!("the word does not begin with {name}: they differ at letter {}", index + 1);
        }
        ensure!(word.len() >= n, "the word is too short to begin with {name}");
        Ok(())
    })
    .at_least(n)
    .with_prefixes(move |prefix| first_difference(prefix, &beginning).is_none());
    condition.letters = counts_of(model);
    condition
}

/// The factors of a word. Each letter stands between two spaces, so that a search of the text finds
/// only whole letters.
#[derive(Clone)]
struct Factors(String);

impl Factors {
    fn of(word: &Word) -> Self {
        Self(format!(" {} ", word.spell(0..word.len()).collect::<Vec<_>>().join(" ")))
    }

    fn contains(&self, word: &Word) -> bool {
        self.0.contains(&Self::of(word).0)
    }

    /// The shortest prefix of `word` that is none of the factors, as a message shows it.
    fn first_absent_prefix(&self, word: &Word) -> Option<String> {
        if self.contains(word) {
            return None;
        }
        let lengths: Vec<usize> = (1..=word.len()).collect();
        let present = lengths.partition_point(|&length| self.contains(&word.factor(0..length)));
        Some(factor(word, 0..present + 1))
    }
}
