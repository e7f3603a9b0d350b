//! One `[[step]]` of a lesson file, as it is written. Its keys are its own, and those of the screen.

use std::fmt;
use std::sync::LazyLock;

use serde::de::{Error, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::Spanned;

use super::drawing::Drawing;
use super::task::Requirements;
use crate::screen::settings::{self, Form, Setting};

/// In the order in which an error lists them.
static KEYS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let of_screen = settings::ALL.iter().filter(|setting| setting.is_lesson_key);
    let mut keys = vec!["text", "word", "generate", "length"];
    keys.extend(of_screen.map(|setting| setting.name));
    keys.extend(["arrays", "answer", "random", "ask", "require"]);
    keys
});

#[derive(Default)]
pub(super) struct StepEntry {
    pub text: String,
    pub word: Option<Spanned<String>>,
    pub generate: Option<Spanned<String>>,
    pub length: Option<usize>,
    pub arrays: bool,
    pub answer: Option<Spanned<String>>,
    pub random: Option<Spanned<Drawing>>,
    pub ask: Option<Spanned<String>>,
    pub require: Option<Spanned<Requirements>>,
    /// The name of each setting that the step has, and its text as a flag would take it.
    settings: Vec<(&'static str, Spanned<String>)>,
}

impl StepEntry {
    pub fn text_of(&self, setting: &Setting) -> Option<&Spanned<String>> {
        self.settings.iter().find(|(name, _)| *name == setting.name).map(|(_, text)| text)
    }
}

/// One of [`KEYS`]. An unknown one is refused while it is read, so that the error has its line.
struct Key(&'static str);

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let name = String::deserialize(input)?;
        match KEYS.iter().find(|&&key| key == name) {
            Some(key) => Ok(Self(key)),
            None => Err(D::Error::unknown_field(&name, &KEYS)),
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

    fn visit_map<Table: MapAccess<'de>>(self, mut table: Table) -> Result<StepEntry, Table::Error> {
        let mut entry = StepEntry::default();
        let mut text = None;
        while let Some(Key(key)) = table.next_key()? {
            match key {
                "text" => text = table.next_value()?,
                "word" => entry.word = table.next_value()?,
                "generate" => entry.generate = table.next_value()?,
                "length" => entry.length = table.next_value()?,
                "arrays" => entry.arrays = table.next_value()?,
                "answer" => entry.answer = table.next_value()?,
                "random" => entry.random = table.next_value()?,
                "ask" => entry.ask = table.next_value()?,
                "require" => entry.require = table.next_value()?,
                _ => {
                    let setting = settings::ALL.iter().find(|setting| setting.name == key);
                    let form = setting.expect("every other key is a setting").form;
                    if let Some(text) = next_as_text(&mut table, form)? {
                        entry.settings.push((key, text));
                    }
                }
            }
        }
        entry.text = text.ok_or_else(|| Error::missing_field("text"))?;
        Ok(entry)
    }
}

/// TOML has numbers and lists where a flag has text. A switch that is off gives `None`.
fn next_as_text<'de, Table: MapAccess<'de>>(
    table: &mut Table,
    form: Form,
) -> Result<Option<Spanned<String>>, Table::Error> {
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
