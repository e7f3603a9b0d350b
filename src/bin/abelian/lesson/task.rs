//! A task: the conditions that a word must meet, and a word that does.

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, bail, ensure};
use toml::{Spanned, Value};

use super::requirements::{self, Condition, Given, LIMIT, RequireTable, first_unmet, wording_of};
use super::solver::{self, Effort, Finding};
use super::source::TomlText;
use crate::host::{Host, ThisHost};
use crate::input::{self, Limit, Note};
use crate::prose::clipped;

/// A given word stays in sight, and this many letters take three rows of the lesson's pane.
const LONGEST_GIVEN: usize = 200;

#[derive(Clone, Debug)]
pub struct Task {
    /// What the answer must be of the step's word. If there is such a tie, it is the first of the
    /// `conditions`.
    given: Option<Given>,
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
    /// A task on a given word has none, as each student's word needs a search of its own.
    found: Option<Word>,
}

/// What reading the steps of one lesson uses up and leaves behind.
pub(super) struct Reading {
    work_left: usize,
    /// The work that is left for checking tasks against the words that they are given.
    pub work_for_given: usize,
    /// How many more letters may be generated only to be left out by a `range`.
    pub letters_to_skip: usize,
    pub notes: Vec<Note>,
}

impl Reading {
    pub fn new(effort: Effort) -> Self {
        let letters_to_skip = ThisHost::LIMITS.farthest_generated;
        let work_for_given = solver::WORK_FOR_A_PASS;
        Self { work_left: effort.work(), work_for_given, letters_to_skip, notes: Vec::new() }
    }
}

impl Task {
    pub const LIMIT: Limit = LIMIT;

    /// `word` is the shown word of the step.
    pub(super) fn read(
        source: &TomlText,
        require: &Spanned<RequireTable>,
        answer: Option<&Spanned<Value>>,
        word: &Word,
        equivalence: Equivalence,
        reading: &mut Reading,
    ) -> Result<Self> {
        let mut table = require.get_ref().clone();
        let given = requirements::take_given(source, &mut table)?;
        let mut conditions = Vec::from_iter(given.map(|given| given.condition(word)));
        conditions.extend(requirements::conditions(source, &table, equivalence)?);
        if conditions.is_empty() {
            bail!(source.error(require.span(), "this task requires nothing"));
        }
        if source.version < 3 && table.get("balanced") == Some(&Value::Boolean(false)) {
            table.remove("balanced");
        }
        let mut task = Self {
            given,
            conditions,
            conditions_for_drawing: requirements::conditions(source, &table, equivalence)?,
            spelled: requirements::spelled(require.get_ref(), equivalence)?,
            is_about_a_death: table.contains_key("dies_at"),
            answer: None,
            found: None,
        };
        match answer {
            Some(answer) => task.take_answer(source, answer, reading)?,
            None if given.is_none() => task.find_answer(source, require, reading)?,
            None => {}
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
            if source.version >= 3 || self.is_worth_setting(&answer) {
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
                let error = source.error(require.span(), self.impossibility());
                ensure!(source.version < 3, error);
                reading.notes.push(Note::plain(error.to_string()));
            }
        }
        Ok(())
    }

    fn impossibility(&self) -> String {
        format!("this task is impossible: no word {}", clipped(&self.wording(), 300))
    }

    pub(super) fn has_given_word(&self) -> bool {
        self.given.is_some()
    }

    /// Makes `word` the given word, if the task has one.
    pub(super) fn give(&mut self, word: &Word) {
        if let Some(given) = self.given {
            self.conditions[0] = given.condition(word);
        }
    }

    /// An error says why the task cannot be set on the `word` that it has been given.
    pub(super) fn check_given(&self, word: &Word, work_left: &mut usize) -> Result<()> {
        if self.given.is_none() {
            return Ok(());
        }
        ensure!(!word.is_empty(), "given needs a word, and this step has none");
        ensure!(
            word.len() <= LONGEST_GIVEN,
            "a given word stays in sight, so it may have up to {LONGEST_GIVEN} letters"
        );
        let is_impossible = self.answer.is_none()
            && solver::solve_briefly(&self.conditions, work_left) == Finding::Impossible;
        ensure!(!is_impossible, self.impossibility());
        Ok(())
    }

    /// Whether a brief search finds an answer if the task is given `word`.
    pub(super) fn can_be_done_on(&self, word: &Word, work_left: &mut usize) -> bool {
        if self.given.is_none() {
            return true;
        }
        let mut task = self.clone();
        task.give(word);
        solver::solve_briefly(&task.conditions, work_left).answer().is_some()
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

    /// Whether a drawn word leaves something to do. If the task asks for nothing but a conjugate
    /// or the like, every word solves it, and so none is passed over for that.
    pub(super) fn is_worth_setting(&self, word: &Word) -> bool {
        (self.given.is_some() && self.conditions.len() == 1)
            || judge_all(&self.conditions_for_drawing, word).is_err()
    }

    /// The lesson's own answer, or else one that a search finds.
    pub fn solution(&self) -> Option<Word> {
        let known = self.answer.clone().or_else(|| self.found.clone());
        if known.is_some() || self.given.is_none() {
            return known;
        }
        let mut work_left = solver::WORK_FOR_A_PASS;
        solver::solve(&self.conditions, &mut work_left).answer()
    }

    /// How many letters an answer must have.
    pub fn length(&self) -> Option<usize> {
        let mut ranges = self.conditions.iter().map(|condition| &condition.lengths);
        ranges.find(|range| range.start() == range.end()).map(|range| *range.start())
    }

    /// What the task requires, to follow "a word that".
    pub fn wording(&self) -> String {
        wording_of(&self.conditions)
    }

    /// An error says what the word lacks.
    pub fn judge(&self, word: &Word) -> Result<()> {
        judge_all(&self.conditions, word)
    }
}

fn judge_all(conditions: &[Condition], word: &Word) -> Result<()> {
    LIMIT.check(word.len())?;
    ensure!(!word.is_empty(), "the word is empty");
    first_unmet(conditions, word).map_or(Ok(()), |(_, why)| Err(why))
}
