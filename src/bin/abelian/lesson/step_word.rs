//! The word of a step: spelled out, generated, or drawn for each student.

use abelian_periods::{Equivalence, Word};
use anyhow::{Context, Error, Result, bail, ensure};
use toml::{Spanned, Value};

use super::drawing::{Drawing, RandomWord};
use super::entry::{RandomTable, StepEntry};
use super::requirements;
use super::source::TomlText;
use super::task::Task;
use crate::host::{Host, ThisHost};
use crate::input::{self, InputArgs, Region};
use crate::prose::grouped;

/// Each try of a word is judged, so this keeps a lesson quick to open.
const LONGEST_DRAWN: usize = 200;
const MOST_LISTED: usize = 1_000;

/// The word that a step sets.
pub(super) struct OwnWord {
    /// If the word is drawn, this stands in for it. It is as short as any word that may be drawn.
    pub word: Word,
    pub drawing: Option<Drawing>,
}

/// `None` if the step keeps the word of the one before. The letters before its `range` are taken
/// from `letters_to_skip`.
pub(super) fn read(
    source: &TomlText,
    step: &Spanned<StepEntry>,
    equivalence: Equivalence,
    letters_to_skip: &mut usize,
) -> Result<Option<OwnWord>> {
    let entry = step.get_ref();
    let generators: Vec<_> = entry.generate.iter().chain(&entry.morphism).collect();
    if entry.morphism.is_none() {
        entry.refuse(
            "start",
            source,
            "start goes with morphism: it is the fixed point's first letter",
        )?;
    }
    if entry.generate.is_none() {
        entry.refuse("seed", source, r#"seed goes with generate, as in generate = "random:2""#)?;
    }
    if generators.is_empty() {
        entry.refuse("range", source, "range goes with generate or morphism")?;
        if entry.word.is_none() {
            entry.refuse("apply", source, "apply goes with word, generate or morphism")?;
        }
    }
    let has_fixed_word = entry.word.is_some() || !generators.is_empty() || entry.length.is_some();
    if has_fixed_word {
        entry.refuse("random", source, "a step takes one of word, generate and random")?;
    }
    if has_fixed_word || entry.random.is_some() {
        entry.refuse("words", source, "a step takes one of word, words, generate and random")?;
    }
    if let Some(table) = &entry.random {
        return random(source, table, equivalence).map(Some);
    }
    if let Some(list) = &entry.words {
        return listed(source, list).map(Some);
    }
    let fixed = |word: Word| Some(OwnWord { word, drawing: None });
    match (&entry.word, &generators[..], entry.length) {
        (word, [], None) => {
            let Some(mut word) = source.read_if(word, |text| Task::word_of(text))? else {
                return Ok(None);
            };
            source.read_if(&entry.apply, |written| {
                for rules in morphisms(written)? {
                    word = input::image(&rules, &word, Task::LIMIT).map_err(about_keys)?;
                }
                Ok(())
            })?;
            Ok(fixed(word))
        }
        (None, [generator], Some(length)) => {
            generated(source, entry, generator, length, letters_to_skip).map(fixed)
        }
        _ => {
            let why = "a step takes either word, or generate with length, or morphism with length";
            bail!(source.error(step.span(), why))
        }
    }
}

/// The keys are tried one by one, so that an error names the line of the key at fault.
fn generated(
    source: &TomlText,
    entry: &StepEntry,
    generator: &Spanned<String>,
    length: usize,
    letters_to_skip: &mut usize,
) -> Result<Word> {
    let text_of = |key: &Option<Spanned<String>>| Some(key.as_ref()?.get_ref().clone());
    let mut input = InputArgs {
        generate: text_of(&entry.generate),
        morphism: text_of(&entry.morphism),
        length: Some(length),
        start: entry.start.clone(),
        seed: entry.seed,
        ..InputArgs::default()
    };
    source.read(generator, |_| input.infinite_word().map_err(about_keys))?;
    source.read_if(&entry.apply, |written| {
        input.apply = morphisms(written)?;
        input.infinite_word().map_err(about_keys)
    })?;
    source.read_if(&entry.range, |written| {
        let region: Region = written.parse()?;
        region.positions.check(length).map_err(about_keys)?;
        let skipped = region.positions.within(0, length).start;
        *letters_to_skip = letters_to_skip.checked_sub(skipped).with_context(|| {
            let most = grouped(ThisHost::LIMITS.farthest_generated);
            format!(
                "the ranges of one lesson may skip {most} letters in all{}",
                ThisHost::LIMITS.advice
            )
        })?;
        input.range = Some(region);
        Ok(())
    })?;
    let record = source
        .read(generator, |_| input.first_word(Task::LIMIT, &|_, _| Ok(())).map_err(about_keys));
    Ok(record?.word)
}

/// `error`, with a lesson's keys in place of the flags of the same names.
fn about_keys(error: Error) -> Error {
    let mut message = format!("{error:#}");
    for key in ["apply", "length", "range", "start"] {
        message = message.replace(&format!("--{key}"), key);
    }
    Error::msg(message)
}

fn random(
    source: &TomlText,
    table: &Spanned<RandomTable>,
    equivalence: Equivalence,
) -> Result<OwnWord> {
    let RandomTable { sigma, length, ref require } = *table.get_ref();
    source.read(table, |_| {
        ensure!((2..=26).contains(&sigma), "a drawn word has from 2 to 26 letters to choose from");
        ensure!(
            (2..=LONGEST_DRAWN).contains(&length),
            "a drawn word has a length from 2 to {LONGEST_DRAWN}"
        );
        Ok(())
    })?;
    let mut conditions = Vec::new();
    if let Some(require) = require {
        source.read(require, |_| source.allows("require in random", 4))?;
        conditions = requirements::some_conditions(source, require, equivalence)?;
    }
    let random = RandomWord { sigma, length, has_digits: equivalence.adds_letters(), conditions };
    Ok(OwnWord { word: Word::new(&"a".repeat(length)), drawing: Some(Drawing::Random(random)) })
}

fn listed(source: &TomlText, list: &Spanned<Vec<Spanned<String>>>) -> Result<OwnWord> {
    if !(1..=MOST_LISTED).contains(&list.get_ref().len()) {
        bail!(source.error(list.span(), format!("give from 1 to {} words", grouped(MOST_LISTED))));
    }
    let mut words = Vec::new();
    for written in list.get_ref() {
        words.push(source.read(written, |text| {
            let word = Task::word_of(text)?;
            ensure!(!word.is_empty(), "one of the words is empty");
            Ok(word)
        })?);
    }
    let shortest = words.iter().min_by_key(|word| word.len()).cloned().unwrap_or_default();
    Ok(OwnWord { word: shortest, drawing: Some(Drawing::Listed(words.into())) })
}

/// The rules of one morphism, or a list of several.
fn morphisms(value: &Value) -> Result<Vec<String>> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    let rules: Option<Vec<String>> =
        items.iter().map(|item| Some(item.as_str()?.to_owned())).collect();
    rules.context("apply takes rules in quotes, as in 'a->0,b->1', or a list of them")
}
