//! One `[[step]]` of a lesson file, as it is written. A step has keys of its own, and a key for
//! each setting of the screen.

use std::fmt::{self, Display};
use std::sync::LazyLock;

use anyhow::bail;
use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::{Spanned, Value};

use super::requirements::RequireTable;
use super::source::TomlText;
use crate::screen::settings::{self, Form, Setting};

/// A step's own keys, each with the first version that has it.
#[rustfmt::skip]
const OWN_KEYS: &[(&str, u32)] = &[
    ("text", 1), ("word", 1), ("generate", 1), ("length", 1), ("arrays", 1), ("answer", 1),
    ("require", 1), ("random", 2), ("ask", 2), ("morphism", 3), ("apply", 3), ("start", 3),
    ("seed", 3), ("range", 3), ("panes", 3), ("max_length", 3), ("choices", 3), ("reasons", 3),
    ("points", 3), ("hint", 3), ("solution", 3), ("words", 4),
];

/// A step's own keys and the keys of the screen's settings, each with the first version that has
/// it.
fn all_keys() -> impl Iterator<Item = (&'static str, u32)> {
    let of_screen = settings::ALL.iter().map(|setting| (setting.name, setting.in_lessons_since));
    OWN_KEYS.iter().copied().chain(of_screen)
}

#[derive(Default)]
pub(super) struct StepEntry {
    pub text: Option<Spanned<String>>,
    pub word: Option<Spanned<String>>,
    pub words: Option<Spanned<Vec<Spanned<String>>>>,
    pub generate: Option<Spanned<String>>,
    pub morphism: Option<Spanned<String>>,
    pub length: Option<usize>,
    pub apply: Option<Spanned<Value>>,
    pub start: Option<String>,
    pub seed: Option<u64>,
    pub range: Option<Spanned<String>>,
    pub random: Option<Spanned<RandomTable>>,
    pub arrays: bool,
    pub panes: Option<Spanned<Vec<String>>>,
    pub ask: Option<Spanned<String>>,
    pub max_length: Option<Spanned<usize>>,
    pub choices: Option<Spanned<Vec<Spanned<String>>>>,
    pub reasons: Option<Spanned<Vec<Spanned<String>>>>,
    pub require: Option<Spanned<RequireTable>>,
    pub answer: Option<Spanned<Value>>,
    pub points: Option<Spanned<Value>>,
    pub hint: Option<Spanned<String>>,
    pub solution: Option<Spanned<String>>,
    /// The name of each setting that the step has, and its text as a flag would take it.
    settings: Vec<(&'static str, Spanned<String>)>,
    keys: Vec<Spanned<Key>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RandomTable {
    pub sigma: u32,
    pub length: usize,
    pub require: Option<Spanned<RequireTable>>,
}

impl StepEntry {
    pub fn text_of(&self, setting: &Setting) -> Option<&Spanned<String>> {
        self.settings.iter().find(|(name, _)| *name == setting.name).map(|(_, text)| text)
    }

    /// Refuses the keys that came with a later version than the file's.
    pub fn check_version(&self, source: &TomlText) -> anyhow::Result<()> {
        let mut keys: Vec<_> = self.keys.iter().collect();
        keys.sort_by_key(|key| key.span().start);
        for key in keys {
            source.read(key, |key| source.allows(key.name, key.since))?;
        }
        Ok(())
    }

    /// If the step has the key of this `name`, blames its line and says `why` it may not.
    pub fn refuse(&self, name: &str, source: &TomlText, why: impl Display) -> anyhow::Result<()> {
        if let Some(key) = self.keys.iter().find(|key| key.get_ref().name == name) {
            bail!(source.error(key.span(), why));
        }
        Ok(())
    }
}

/// One of [`all_keys`]. An unknown one is refused while it is read, so that the error has its line.
struct Key {
    name: &'static str,
    since: u32,
}

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        static NAMES: LazyLock<Vec<&str>> =
            LazyLock::new(|| all_keys().map(|(name, _)| name).collect());
        let written = String::deserialize(input)?;
        // Flags have hyphens and the other keys underscores, and no one should have to remember
        // that.
        let is_meant = |name: &str| name.replace('-', "_") == written.replace('-', "_");
        match all_keys().find(|(name, _)| is_meant(name)) {
            Some((name, since)) => Ok(Self { name, since }),
            None if written == "feedback" => {
                Err(D::Error::custom("feedback goes under the title, before the first step"))
            }
            None => Err(D::Error::unknown_field(&written, &NAMES)),
        }
    }
}

impl<'de> Deserialize<'de> for StepEntry {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(EntryReader)
    }
}

struct EntryReader;

impl<'de> Visitor<'de> for EntryReader {
    type Value = StepEntry;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a step")
    }

    fn visit_map<Map: MapAccess<'de>>(self, mut table: Map) -> Result<StepEntry, Map::Error> {
        let mut entry = StepEntry::default();
        while let Some(written) = table.next_key::<Spanned<Key>>()? {
            let key = written.get_ref().name;
            entry.keys.push(written);
            match key {
                "text" => entry.text = table.next_value()?,
                "word" => entry.word = table.next_value()?,
                "words" => entry.words = table.next_value()?,
                "generate" => entry.generate = table.next_value()?,
                "morphism" => entry.morphism = table.next_value()?,
                "length" => entry.length = table.next_value()?,
                "apply" => entry.apply = table.next_value()?,
                "start" => entry.start = table.next_value()?,
                "seed" => entry.seed = table.next_value()?,
                "range" => entry.range = table.next_value()?,
                "random" => entry.random = table.next_value()?,
                "arrays" => entry.arrays = table.next_value()?,
                "panes" => entry.panes = table.next_value()?,
                "ask" => entry.ask = table.next_value()?,
                "max_length" => entry.max_length = table.next_value()?,
                "choices" => entry.choices = table.next_value()?,
                "reasons" => entry.reasons = table.next_value()?,
                "require" => entry.require = table.next_value()?,
                "answer" => entry.answer = table.next_value()?,
                "points" => entry.points = table.next_value()?,
                "hint" => entry.hint = table.next_value()?,
                "solution" => entry.solution = table.next_value()?,
                _ => {
                    let setting = settings::ALL.iter().find(|setting| setting.name == key);
                    let form = setting.expect("every other key is a setting").form;
                    if let Some(text) = next_as_text(&mut table, form)? {
                        entry.settings.push((key, text));
                    }
                }
            }
        }
        if entry.text.is_none() {
            return Err(Error::missing_field("text"));
        }
        Ok(entry)
    }
}

/// TOML has numbers and lists where a flag has text. A switch that is off gives `None`.
fn next_as_text<'de, Map: MapAccess<'de>>(
    table: &mut Map,
    form: Form,
) -> Result<Option<Spanned<String>>, Map::Error> {
    Ok(match form {
        Form::Choice(..) | Form::Name | Form::Letter => Some(table.next_value()?),
        Form::Number | Form::SmallNumber(_) => {
            let number: Spanned<usize> = table.next_value()?;
            Some(Spanned::new(number.span(), number.get_ref().to_string()))
        }
        Form::Pair => {
            let pair: Spanned<[usize; 2]> = table.next_value()?;
            let [h, p] = pair.get_ref();
            Some(Spanned::new(pair.span(), format!("{h},{p}")))
        }
        Form::Switch => {
            let is_on: Spanned<bool> = table.next_value()?;
            is_on.get_ref().then(|| Spanned::new(is_on.span(), String::new()))
        }
    })
}
