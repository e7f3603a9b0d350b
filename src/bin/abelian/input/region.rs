//! The value of `--range`: positions, perhaps after the name of a record, as samtools takes them.

use std::fmt;
use std::str::FromStr;

use anyhow::{Error, Result};

use super::range::Positions;
use crate::prose::parse_number;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Region {
    /// The record's name. It is never taken for a number, as a genome's record `2` need not be its
    /// second.
    pub record: Option<String>,
    pub positions: Positions,
}

impl FromStr for Region {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let Some((name, positions)) = split_name(text.trim()) else {
            return Ok(Self { record: None, positions: text.parse()? });
        };
        let positions = if positions.is_empty() || parse_number(positions).is_ok() {
            // The region runs to the end of the record. It starts at the number, if there is one.
            format!("{positions}:").parse()?
        } else {
            positions.parse()?
        };
        Ok(Self { record: Some(name.to_owned()), positions })
    }
}

/// The record's name and what follows it, unless `text` is only positions.
fn split_name(text: &str) -> Option<(&str, &str)> {
    // Braces protect a name that has a colon.
    if let Some((name, rest)) = text.strip_prefix('{').and_then(|text| text.rsplit_once('}')) {
        return Some((name, rest.strip_prefix(':').unwrap_or(rest)));
    }
    let is_name = |text: &str| text.contains(char::is_alphabetic);
    let Some((before, after)) = text.rsplit_once(':') else {
        return if is_name(text) { Some((text, "")) } else { None };
    };
    // `1:100` is from 1 to 100, but `1:100-200` is on the chromosome 1.
    let has_both_ends = after.contains(['-', '–']) || after.contains("..");
    let has_name = is_name(before) || (has_both_ends && !before.is_empty());
    if has_name { Some((before, after)) } else { None }
}

impl fmt::Display for Region {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(name) = &self.record else { return self.positions.fmt(out) };
        write!(out, "{name}:{}", self.positions.to_string().replace(':', "-"))
    }
}
