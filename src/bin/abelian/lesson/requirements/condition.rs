//! One thing that a task asks of a word, and what a search for an answer may assume of it.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use abelian_periods::Word;
use anyhow::{Error, Result};

use crate::prose::listed;

type Judge = Arc<dyn Fn(&Word) -> Result<()> + Send + Sync>;
type PrefixTest = Arc<dyn Fn(&Word) -> bool + Send + Sync>;
type RoomTest = Arc<dyn Fn(&Word, usize) -> bool + Send + Sync>;

/// Only the wording and the judge are needed. The rest speeds up the search, but since that search
/// may call a task impossible, none of it may rule out a word that the judge would accept.
///
/// The tests of prefixes also steer the words that are drawn for students. So once a requirement is
/// released, its tests may be neither sharpened nor dropped.
#[derive(Clone)]
pub struct Condition {
    /// The condition's printed form, to follow "a word that".
    pub wording: String,
    judge: Judge,
    pub lengths: RangeInclusive<usize>,
    /// How many different letters the word has.
    pub sigma: Option<usize>,
    /// The letters that the condition names, each with the number of times that it must at least
    /// occur.
    pub letters: Vec<(String, usize)>,
    pub allows_other_letters: bool,
    pub sees: Sees,
    prefix_test: Option<PrefixTest>,
    room_test: Option<RoomTest>,
}

/// What matters about the letters that a condition does not name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sees {
    /// All that matters is which letters are equal.
    Pattern,
    Order,
    Values,
}

impl Condition {
    /// The error of `judge` says what is wrong with a word.
    pub fn new(
        wording: impl Into<String>,
        judge: impl Fn(&Word) -> Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self {
            wording: wording.into(),
            judge: Arc::new(judge),
            lengths: 1..=usize::MAX,
            sigma: None,
            letters: Vec::new(),
            allows_other_letters: true,
            sees: Sees::Pattern,
            prefix_test: None,
            room_test: None,
        }
    }

    /// Declares that no word shorter than `letters` meets the condition.
    pub fn at_least(self, letters: usize) -> Self {
        Self { lengths: letters..=*self.lengths.end(), ..self }
    }

    pub fn at_most(self, letters: usize) -> Self {
        Self { lengths: *self.lengths.start()..=letters, ..self }
    }

    /// Declares that a word which meets the condition has only letters that occur in `word`.
    pub fn over_letters_of(self, word: &Word) -> Self {
        let letters = word.alphabet().iter().map(|letter| (letter.clone(), 0)).collect();
        Self { letters, allows_other_letters: false, ..self }
    }

    /// Declares that every prefix of a word which meets the condition passes `test`.
    pub fn with_prefixes(self, test: impl Fn(&Word) -> bool + Send + Sync + 'static) -> Self {
        Self { prefix_test: Some(Arc::new(test)), ..self }
    }

    /// Declares that if a word meets the condition, so does each of its prefixes whose length is at
    /// least `letters`.
    pub fn held_by_prefixes_from(self, letters: usize) -> Self {
        let judge = self.judge.clone();
        self.with_prefixes(move |prefix| prefix.len() < letters || judge(prefix).is_ok())
    }

    /// As [`with_prefixes`](Self::with_prefixes), for a `test` that is told how many letters
    /// follow.
    pub fn with_room(self, test: impl Fn(&Word, usize) -> bool + Send + Sync + 'static) -> Self {
        Self { room_test: Some(Arc::new(test)), ..self }
    }

    pub fn judge(&self, word: &Word) -> Result<()> {
        (self.judge)(word)
    }

    /// Whether [`may_begin`](Self::may_begin) or [`has_room`](Self::has_room) can be false.
    pub fn tests_prefixes(&self) -> bool {
        self.prefix_test.is_some() || self.room_test.is_some()
    }

    /// False only if no word that begins with `prefix` meets the condition.
    pub fn may_begin(&self, prefix: &Word) -> bool {
        self.prefix_test.as_ref().is_none_or(|test| test(prefix))
    }

    /// False only if no word that is `prefix` and exactly `more` further letters meets the
    /// condition.
    pub fn has_room(&self, prefix: &Word, more: usize) -> bool {
        self.room_test.as_ref().is_none_or(|test| test(prefix, more))
    }
}

/// The first of the `conditions` that `word` does not meet, and why.
pub fn first_unmet<'a>(conditions: &'a [Condition], word: &Word) -> Option<(&'a Condition, Error)> {
    conditions.iter().find_map(|condition| Some((condition, condition.judge(word).err()?)))
}

/// All the `conditions`, to follow "a word that".
pub fn wording_of(conditions: &[Condition]) -> String {
    listed(conditions.iter().map(|condition| condition.wording.clone()).collect())
}

impl fmt::Debug for Condition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.wording)
    }
}
