//! The word of a step: spelled out, generated, or drawn for each student.

use abelian_periods::Word;
use anyhow::{Context, Result, bail, ensure};
use toml::{Spanned, Value};

use super::entry::{RandomTable, StepEntry};
use super::source::Source;
use super::task::Task;
use crate::input::{self, InputArgs};

/// Each try of a word is judged, so this keeps a lesson quick to open.
const LONGEST_DRAWN: usize = 200;

/// `None` if the step keeps the word of the one before.
pub(super) fn read(source: &Source, step: &Spanned<StepEntry>) -> Result<Option<Word>> {
    let entry = step.get_ref();
    let generators: Vec<_> = entry.generate.iter().chain(&entry.morphism).collect();
    if generators.is_empty() {
        for key in ["start", "seed", "range"] {
            entry.refuse(key, source, format!("{key} goes with generate or morphism"))?;
        }
        if entry.word.is_none() {
            entry.refuse("apply", source, "apply goes with word, generate or morphism")?;
        }
    }
    if let Some(random) = &entry.random {
        let is_alone = entry.word.is_none() && generators.is_empty() && entry.length.is_none();
        return source.read(random, |random| {
            ensure!(is_alone, "a step takes one of word, generate and random");
            stand_in(random).map(Some)
        });
    }
    let apply = source.read_if(&entry.apply, morphisms)?.unwrap_or_default();
    match (&entry.word, &generators[..], entry.length) {
        (word, [], None) => source.read_if(word, |text| {
            let mut word = Task::word_of(text)?;
            for rules in &apply {
                word = input::image(rules, &word, Task::LIMIT)?;
            }
            Ok(word)
        }),
        (None, [generator], Some(_)) => {
            let text_of = |key: &Option<Spanned<String>>| Some(key.as_ref()?.get_ref().clone());
            let input = InputArgs {
                generate: text_of(&entry.generate),
                morphism: text_of(&entry.morphism),
                length: entry.length,
                apply,
                start: entry.start.clone(),
                seed: entry.seed,
                range: source.read_if(&entry.range, |range| range.parse())?,
                ..InputArgs::default()
            };
            source
                .read(generator, |_| Ok(Some(input.first_word(Task::LIMIT, &|_, _| Ok(()))?.word)))
        }
        _ => {
            let why = "a step takes either word, or generate with length, or morphism with length";
            bail!(source.error(step.span(), why))
        }
    }
}

/// Only the length of a drawn word counts until it is drawn.
fn stand_in(&RandomTable { sigma, length }: &RandomTable) -> Result<Word> {
    ensure!((2..=26).contains(&sigma), "a drawn word has from 2 to 26 letters to choose from");
    ensure!(
        (2..=LONGEST_DRAWN).contains(&length),
        "a drawn word has a length from 2 to {LONGEST_DRAWN}"
    );
    Ok(Word::new(&"a".repeat(length)))
}

/// The rules of one morphism, or a list of several.
fn morphisms(value: &Value) -> Result<Vec<String>> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    let rules: Option<Vec<String>> =
        items.iter().map(|item| Some(item.as_str()?.to_owned())).collect();
    rules.context("apply takes rules in quotes, as in 'a->0,b->1', or a list of them")
}
