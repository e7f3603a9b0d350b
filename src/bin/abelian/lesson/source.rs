//! The text of a lesson or of a file of answers, read so that every error names its line.

use std::fmt::Display;
use std::ops::Range;

use anyhow::{Result, anyhow, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use crate::prose::visible_text;

/// Read first and alone, as the rest of a later version may mean nothing to this one.
#[derive(Deserialize)]
struct Versioned {
    version: Spanned<u32>,
}

pub(super) struct Source<'a>(pub &'a str);

impl Source<'_> {
    pub fn error(&self, span: Range<usize>, message: impl Display) -> anyhow::Error {
        let line = 1 + self.0.bytes().take(span.start).filter(|&byte| byte == b'\n').count();
        anyhow!("line {line}: {message:#}")
    }

    /// Of a file of `kind`, which must be at most `latest`.
    pub fn version(&self, kind: &str, latest: u32) -> Result<u32> {
        self.read(&self.deserialize::<Versioned>()?.version, |&version| {
            ensure!(
                (1..=latest).contains(&version),
                "this abelian reads {kind} up to version {latest}, not {version}"
            );
            Ok(version)
        })
    }

    /// At the top level. Text that is not TOML has none.
    pub fn has_key(&self, key: &str) -> bool {
        self.deserialize::<toml::Table>().is_ok_and(|table| table.contains_key(key))
    }

    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(self.0)
            .map_err(|error| self.error(error.span().unwrap_or(0..0), error.message()))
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

pub(super) fn as_title(text: &str) -> String {
    as_prose(text).replace('\n', " ")
}

/// The lines of a paragraph are joined, to be wrapped to the screen.
pub(super) fn as_prose(text: &str) -> String {
    let paragraphs =
        text.trim().split("\n\n").map(|text| text.split_whitespace().collect::<Vec<_>>());
    visible_text(&paragraphs.map(|words| words.join(" ")).collect::<Vec<_>>().join("\n"))
}
