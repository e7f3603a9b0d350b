//! A task: the conditions that a word must meet, and a word that does.

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, bail, ensure};
use toml::{Spanned, Value};

use super::requirements::{self, Condition, LIMIT, RequireTable};
use super::solver::{self, Effort, Finding};
use super::source::TomlText;
use crate::host::{Host, ThisHost};
use crate::input::{self, Limit, Note};
use crate::prose::{clipped, listed};

#[derive(Clone, Debug)]
pub struct Task {
    conditions: Vec<Condition>,
    /// What a drawn word must fail, so that it leaves something to do. Before version 3 that leaves
    /// out `balanced = false`: heeding it would change a student's words, which must never change.
    conditions_for_drawing: Vec<Condition>,
    /// The requirements, spelled in one way.
    pub(super) spelled: String,
    pub is_about_a_death: bool,
    /// One word that meets the requirements, if the lesson gives one.
    pub answer: Option<Word>,
    /// If the lesson gives no answer, a word that a search has found. It is for the lecturer alone.
    pub found: Option<Word>,
}

/// What reading the steps of one lesson uses up and leaves behind.
pub(super) struct Reading {
    work_left: usize,
    /// How many more letters may be generated only to be left out by a `range`.
    pub letters_to_skip: usize,
    pub notes: Vec<Note>,
}

impl Reading {
    pub fn new(effort: Effort) -> Self {
        let letters_to_skip = ThisHost::LIMITS.farthest_generated;
        Self { work_left: effort.work(), letters_to_skip, notes: Vec::new() }
    }
}

impl Task {
    pub const LIMIT: Limit = LIMIT;

    pub(super) fn read(
        source: &TomlText,
        require: &Spanned<RequireTable>,
        answer: Option<&Spanned<Value>>,
        equivalence: Equivalence,
        reading: &mut Reading,
    ) -> Result<Self> {
        let table = require.get_ref();
        let conditions = requirements::conditions(source, table, equivalence)?;
        if conditions.is_empty() {
            bail!(source.error(require.span(), "this task requires nothing"));
        }
        let mut heeded = table.clone();
        if source.version < 3 && table.get("balanced") == Some(&Value::Boolean(false)) {
            heeded.remove("balanced");
        }
        let mut spelled = serde_json::to_string(table)?;
        if table.contains_key("avoids") {
            spelled += &equivalence.to_string();
        }
        let mut task = Self {
            conditions,
            conditions_for_drawing: requirements::conditions(source, &heeded, equivalence)?,
            spelled,
            is_about_a_death: table.contains_key("dies_at"),
            answer: None,
            found: None,
        };
        match answer {
            Some(answer) => task.take_answer(source, answer, reading)?,
            None => task.find_answer(source, require, reading)?,
        }
        Ok(task)
    }

    fn take_answer(
        &mut self,
        source: &TomlText,
        written: &Spanned<Value>,
        reading: &mut Reading,
    ) -> Result<()> {
        let answer = source.read(written, |value| match value {
            Value::String(text) => Self::word_of(text),
            _ => bail!("a task's answer is a word, in quotes"),
        })?;
        if let Err(why) = self.judge(&answer) {
            if self.is_worth_setting(&answer) {
                bail!(
                    source.error(written.span(), format!("the answer fails its own task: {why}"))
                );
            }
            // A released lesson must open, and its author's answer shows that `false` meant "need
            // not be".
            self.conditions = self.conditions_for_drawing.clone();
            let what = "balanced = false is left out, as the task's own answer is balanced";
            reading.notes.push(Note::new(
                source.error(written.span(), what).to_string(),
                "with an unbalanced answer, the word must be unbalanced",
            ));
        }
        self.answer = Some(answer);
        Ok(())
    }

    fn find_answer(
        &mut self,
        source: &TomlText,
        require: &Spanned<RequireTable>,
        reading: &mut Reading,
    ) -> Result<()> {
        match solver::solve(&self.conditions, &mut reading.work_left) {
            Finding::Answer(word) => self.found = Some(word),
            Finding::Unknown => {}
            Finding::Impossible => {
                let why =
                    format!("this task is impossible: no word {}", clipped(&self.wording(), 300));
                let error = source.error(require.span(), why);
                ensure!(source.version < 3, error);
                reading.notes.push(Note::plain(error.to_string()));
            }
        }
        Ok(())
    }

    pub fn word_of(text: &str) -> Result<Word> {
        input::verbatim(text, LIMIT)
    }

    /// The text under which `word` is saved and marked. It is the word as it is written, unless
    /// that would be read back as another, as `a,b` of three letters would. Then it is a JSON list.
    pub fn answer_of(word: &Word) -> String {
        let written = word.to_string();
        if Self::word_of_answer(&written).is_ok_and(|read| read == *word) {
            return written;
        }
        serde_json::Value::from_iter(word.spell(0..word.len())).to_string()
    }

    pub fn word_of_answer(text: &str) -> Result<Word> {
        let is_letter = |item: &String| !item.is_empty() && !item.contains(char::is_whitespace);
        match serde_json::from_str::<Vec<String>>(text) {
            Ok(items) if !items.is_empty() && items.iter().all(is_letter) => {
                LIMIT.check(items.len())?;
                Ok(Word::from_letters(items))
            }
            _ => Self::word_of(text),
        }
    }

    /// Whether a drawn word leaves something to do.
    pub(super) fn is_worth_setting(&self, word: &Word) -> bool {
        judge_all(&self.conditions_for_drawing, word).is_err()
    }

    /// The lesson's own answer, or else the one that was found.
    pub fn solution(&self) -> Option<&Word> {
        self.answer.as_ref().or(self.found.as_ref())
    }

    /// How many letters an answer must have.
    pub fn length(&self) -> Option<usize> {
        let mut ranges = self.conditions.iter().map(|condition| &condition.lengths);
        ranges.find(|range| range.start() == range.end()).map(|range| *range.start())
    }

    /// What the task requires, to follow "a word that".
    pub fn wording(&self) -> String {
        listed(self.conditions.iter().map(|condition| condition.wording.clone()).collect())
    }

    /// An error says what the word lacks.
    pub fn judge(&self, word: &Word) -> Result<()> {
        judge_all(&self.conditions, word)
    }
}

fn judge_all(conditions: &[Condition], word: &Word) -> Result<()> {
    LIMIT.check(word.len())?;
    ensure!(!word.is_empty(), "the word is empty");
    for condition in conditions {
        condition.judge(word)?;
    }
    Ok(())
}
