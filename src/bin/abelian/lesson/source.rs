//! The text of a lesson or of a file of answers, read so that every error names its line.

use std::fmt::Display;
use std::ops::Range;

use anyhow::{Result, anyhow, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use super::name::without_invisible;
use crate::prose::text::{BadFormula, Text};
use crate::prose::visible_text;

const SINGLE_QUOTES: &str = "text with a backslash goes between 'single quotes'";

/// Read first and alone, as the rest of a later version may mean nothing to this one.
#[derive(Deserialize)]
struct Versioned {
    version: Spanned<u32>,
}

pub(super) struct TomlText<'a> {
    text: &'a str,
    pub version: u32,
}

impl<'a> TomlText<'a> {
    /// A file of this `kind`, whose version must be at most `latest`.
    pub fn new(text: &'a str, kind: &str, latest: u32) -> Result<Self> {
        let unread = Self { text, version: 0 };
        let version = unread.read(&unread.deserialize::<Versioned>()?.version, |&version| {
            ensure!(
                (1..=latest).contains(&version),
                "this abelian reads {kind} up to version {latest}, not {version}"
            );
            Ok(version)
        })?;
        Ok(Self { text, version })
    }

    pub fn error(&self, span: Range<usize>, message: impl Display) -> anyhow::Error {
        let line = 1 + self.text.bytes().take(span.start).filter(|&byte| byte == b'\n').count();
        anyhow!("line {line}: {message:#}")
    }

    /// Refuses a `feature` that came with a later version.
    pub fn allows(&self, feature: &str, since: u32) -> Result<()> {
        ensure!(self.version >= since, "{feature} needs version = {since}");
        Ok(())
    }

    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(self.text).map_err(|error| {
            let mut message = error.message().to_owned();
            if message.contains("escape") || message.contains("unicode value") {
                message += &format!("; {SINGLE_QUOTES}");
            }
            self.error(error.span().unwrap_or(0..0), message)
        })
    }

    /// Paragraphs, with mathematics in them from version 3 on.
    pub fn text(&self, written: &Spanned<String>) -> Result<Text> {
        self.with_formulas(written, &as_prose(written.get_ref()))
    }

    /// As [`text`](Self::text), in one paragraph.
    pub fn line_of_text(&self, written: &Spanned<String>) -> Result<Text> {
        self.with_formulas(written, &as_title(written.get_ref()))
    }

    /// Reads `prose`, which has been made of what is `written`.
    pub fn with_formulas(&self, written: &Spanned<String>, prose: &str) -> Result<Text> {
        if self.version < 3 {
            return Ok(Text::plain(prose));
        }
        let spelling = self.text.get(written.span()).unwrap_or_default();
        let blame = |BadFormula { dollars_before, why }| {
            let offset = spelling.match_indices('$').nth(dollars_before).map_or(0, |(at, _)| at);
            let place = written.span().start + offset;
            self.error(place..place, why)
        };
        if let Some(swallowed) = swallowed_command(spelling) {
            return Err(blame(swallowed));
        }
        Text::with_formulas(prose).map_err(blame)
    }

    /// Interprets a value, and blames its line if that fails.
    pub fn read<T, U>(&self, value: &Spanned<T>, read: impl FnOnce(&T) -> Result<U>) -> Result<U> {
        read(value.get_ref()).map_err(|error| self.error(value.span(), error))
    }

    pub fn read_if<T, U>(
        &self,
        value: &Option<Spanned<T>>,
        read: impl FnOnce(&T) -> Result<U>,
    ) -> Result<Option<U>> {
        value.as_ref().map(|value| self.read(value, read)).transpose()
    }
}

/// Whether the top level of `text` has this key. Text that is not TOML has none.
pub(super) fn has_key(text: &str, key: &str) -> bool {
    toml::from_str::<toml::Table>(text).is_ok_and(|table| table.contains_key(key))
}

/// Between double quotes, TOML makes a tab and an `o` of `\to`, which would pass for mathematics.
fn swallowed_command(spelling: &str) -> Option<BadFormula> {
    if !spelling.starts_with('"') {
        return None;
    }
    let mut is_in_formula = false;
    for (number, stretch) in spelling.split('$').enumerate() {
        let unpaired = stretch.replace(r"\\", "");
        let has_escape = |letter: char| unpaired.contains(&format!(r"\{letter}"));
        if is_in_formula && let Some(letter) = "btnfre".chars().find(|&letter| has_escape(letter)) {
            let why = anyhow!(r"TOML takes \{letter} for a control character; {SINGLE_QUOTES}");
            return Some(BadFormula { dollars_before: number - 1, why });
        }
        if is_in_formula || !stretch.ends_with('\\') {
            is_in_formula = !is_in_formula;
        }
    }
    None
}

pub(super) fn as_title(text: &str) -> String {
    as_prose(text).replace('\n', " ")
}

/// The lines of a paragraph are joined, to be wrapped to the screen.
fn as_prose(text: &str) -> String {
    let paragraphs =
        text.trim().split("\n\n").map(|text| text.split_whitespace().collect::<Vec<_>>());
    visible_text(&paragraphs.map(|words| words.join(" ")).collect::<Vec<_>>().join("\n"))
}

/// A title as a lesson of this `version` keeps it. Drawn words depend on it, so an older lesson's
/// stays as it is encoded.
pub(super) fn title_of(written: &str, version: u32) -> String {
    if version < 3 { as_title(written) } else { as_title(&without_invisible(written)) }
}
