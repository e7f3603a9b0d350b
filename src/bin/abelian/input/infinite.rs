//! The infinite word that `--generate` or `--morphism` stands for, and what a prefix tells of it.

use std::ops::Range;

use abelian_periods::{Cancelled, Coverage, InfiniteWord, Progress};
use anyhow::{Context, Result, anyhow, ensure};

use super::args::InputArgs;
use super::generate::{self, parse_morphism};
use super::record::{Limit, Note};
use crate::prose::{counted, grouped};

impl InputArgs {
    /// The generated word after each `--apply`, with a note if it is the fixed point of a power.
    pub fn infinite_word(&self) -> Result<(InfiniteWord, Option<Note>)> {
        let (mut word, note) = match &self.generate {
            Some(recipe) => {
                let seed = self.seed.unwrap_or_default();
                (generate::word(recipe, seed, self.reading(Limit::COMMAND))?, None)
            }
            None => {
                let rules = self.morphism.as_ref().context("there is nothing to generate")?;
                generate::fixed_point(rules, self.start.as_deref())?
            }
        };
        for rules in &self.apply {
            let image = parse_morphism(rules).and_then(|morphism| Ok(word.image(morphism)?));
            word = image.with_context(|| self.title_of_apply(rules))?;
        }
        Ok((word, note))
    }

    /// Whether the flags name a generated word, and no prefix of it.
    pub fn is_infinite(&self) -> bool {
        self.is_generated() && self.length.is_none()
    }

    /// This input, with a length that is proven to give every factor of up to `longest` letters.
    pub fn with_every_factor(&self, longest: usize) -> Result<Self> {
        ensure!(self.range.is_none(), "--range takes part of a prefix, so it needs --length");
        let (word, _) = self.infinite_word()?;
        let length = word.proven_length(longest).map_err(|reason| {
            anyhow!(
                "nothing can be proved of this infinite word, as {reason}; --length takes a prefix"
            )
        })?;
        ensure!(
            length <= Limit::COMMAND.letters,
            "the prefix that is proven to have every factor of {} is past the limit of {} letters; \
             ask for shorter ones, or take a prefix with --length",
            counted(longest, "letter"),
            grouped(Limit::COMMAND.letters)
        );
        Ok(Self { length: Some(length), ..self.clone() })
    }

    /// Up to which length `part` of a generated word has every factor of the infinite word. Lengths
    /// past `longest` are not tested. The answer is `None` if the word is not generated.
    pub fn coverage(
        &self,
        part: Range<usize>,
        longest: usize,
        progress: &Progress,
    ) -> Result<Option<Coverage>, Cancelled> {
        let Ok((word, _)) = self.infinite_word() else { return Ok(None) };
        Ok(Some(match word.coverage(part, longest, progress)? {
            // The factor that is missing may differ only in case from one that is there.
            Coverage::UpTo(length) if self.ignore_case => Coverage::AtLeast(length),
            coverage => coverage,
        }))
    }
}
