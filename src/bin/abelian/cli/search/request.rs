//! What a search is asked to print.

use std::ops::RangeInclusive;

use abelian_periods::search::{Language, Search};
use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use crate::flag::Flag;
use crate::prose::counted;
use crate::search_flags::SearchFlags;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// A row for each length.
    Summary,
    Histogram,
    /// Every word, or only those with the given value.
    List(Option<usize>),
    Longest,
}

impl Kind {
    pub fn is_list(self) -> bool {
        matches!(self, Self::List(_))
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// The search at the last length. The searches from the length `from` on differ from it only in
    /// their length.
    pub query: SearchFlags,
    pub from: usize,
    pub kind: Kind,
}

impl Request {
    pub fn check(&self) -> Result<()> {
        let language = self.query.language()?;
        let length = self.query.length;
        ensure!(
            self.query.measure.is_none() || length <= Search::LONGEST,
            "a search measures words of 1 to {} letters; --measure none counts longer ones",
            Search::LONGEST
        );
        ensure!(
            (1..=length).contains(&self.from),
            "--from must be from 1 to --length, which is {length}"
        );
        if let Some(prefix) = &self.query.begins {
            let letters = language.letters_of(prefix)?.len();
            ensure!(
                letters <= length,
                "--begins has {}, but no word is to have more than {length}",
                counted(letters, "letter")
            );
        }
        Ok(())
    }

    /// Whether the request asks only how many words have each length.
    pub fn is_count(&self) -> bool {
        self.kind == Kind::Summary && self.query.measure.is_none()
    }

    /// The command line that makes this request.
    pub fn command(&self) -> String {
        let length = self.query.length;
        let mut command = self.query.command();
        if self.from < length {
            command += &format!(" --from {}", self.from);
        }
        let longest = Flag::Switch("longest");
        match self.kind {
            Kind::Summary => command,
            Kind::Histogram => command + " --histogram",
            Kind::List(None) => command + " --list",
            Kind::List(Some(value)) => format!("{command} --list --value {value}"),
            Kind::Longest if length == Language::LONGEST => self.query.command_with(&[longest]),
            Kind::Longest => self.query.command_with(&[longest, Flag::valued("length", length)]),
        }
    }

    pub fn lengths(&self) -> RangeInclusive<usize> {
        self.from..=self.query.length
    }
}
