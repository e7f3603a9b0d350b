//! Which words a search visits, and which part of it one run does.

use std::str::FromStr;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};

use super::measures::Measure;
use crate::prose::{grouped, parse_number};

pub const MOST_LETTERS: usize = 26;
/// A count of letters is one byte.
pub const LONGEST: usize = u8::MAX as usize;
const MOST_SHARDS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query {
    pub sigma: usize,
    pub length: usize,
    pub measure: Measure,
    /// The exponent of the powers that no word may hold.
    pub avoid: Option<usize>,
    pub balanced: bool,
    pub all_letters: bool,
}

impl Query {
    pub fn check(&self) -> Result<()> {
        ensure!(
            (1..=MOST_LETTERS).contains(&self.sigma),
            "a search takes from 1 to {MOST_LETTERS} letters, a to z"
        );
        ensure!((1..=LONGEST).contains(&self.length), "a search takes lengths from 1 to {LONGEST}");
        ensure!(
            self.avoid.is_none_or(|exponent| exponent >= 2),
            "--avoid must be at least 2, which avoids Abelian squares"
        );
        Ok(())
    }

    /// The command that asks for it.
    pub fn command(&self) -> String {
        let flags = [
            (self.measure != Measure::default())
                .then(|| format!(" --measure {}", self.measure.name())),
            self.avoid.map(|exponent| format!(" --avoid {exponent}")),
            self.balanced.then(|| " --balanced".to_owned()),
            self.all_letters.then(|| " --all-letters".to_owned()),
        ];
        let flags: String = flags.into_iter().flatten().collect();
        format!("abelian search --sigma {} --length {}{flags}", self.sigma, self.length)
    }
}

/// Part `number` of `of`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub number: usize,
    pub of: usize,
}

impl Shard {
    pub const WHOLE: Self = Self { number: 1, of: 1 };

    pub fn check(self) -> Result<Self> {
        ensure!(
            (1..=MOST_SHARDS).contains(&self.of),
            "there can be from 1 to {} shards",
            grouped(MOST_SHARDS)
        );
        ensure!(
            (1..=self.of).contains(&self.number),
            "the shards are numbered from 1 to {}",
            self.of
        );
        Ok(self)
    }

    /// Subtrees are dealt out in rounds. Each round starts at another shard, or one would always get
    /// the words with the same ending, whose subtrees are alike in size.
    pub(super) fn has(self, subtree: usize) -> bool {
        let round = (subtree / self.of) as u64;
        let of = self.of as u64;
        let start = round.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        (subtree as u64 + start) % of + 1 == self.number as u64
    }
}

impl FromStr for Shard {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (number, of) = text.split_once('/').context("a shard is written I/K, as in 3/16")?;
        Self { number: parse_number(number)?, of: parse_number(of)? }.check()
    }
}
