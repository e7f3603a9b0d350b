//! What every kind of question provides, and one question as a step asks it.

use std::fmt;

use abelian_periods::{Equivalence, Filter, Period, Word};
use anyhow::{Result, bail, ensure};

use super::reply::Reply;
use crate::lesson::requirements::{Condition, first_unmet};
use crate::prose::FilterNames;
use crate::prose::reasons::in_words;
use crate::prose::text::Text;
use crate::screen::TraceScreen;

/// One kind of question. Each function is given the question and the word that it is about.
pub(super) struct Kind {
    /// The value of `ask`.
    pub name: &'static str,
    /// The first version of lesson files that has this kind of question.
    pub since: u32,
    /// The keys that the step must have.
    pub needs: &'static [NeededKey],
    /// The most letters for which the answer can be worked out and typed.
    pub longest_word: usize,
    /// Whether the answer is a list, which is better put right than typed afresh.
    pub is_list: bool,
    /// Whether the question is about Abelian periods, whatever the equivalence.
    pub is_abelian: bool,
    pub prompt: fn(&Question, &Word) -> String,
    /// How to type the answer, to follow "Type".
    pub form: fn(&Question, &Word) -> String,
    pub solution: fn(&Question, &Word) -> Option<String>,
    /// An error says what is wrong with the answer, and leaves the student something to do. Without
    /// a judge, the lecturer marks it.
    pub judge: Option<Judge>,
    /// What is printed beside the solution.
    pub explanation: fn(&Question, &Word) -> Option<String>,
    pub room: fn(&Question, &Word) -> Room,
    /// An error says why the question makes no sense for the word.
    pub check: fn(&Question, &Word) -> Result<()>,
    /// Whether a drawn word gives the student something to find. Students' words depend on this, so
    /// it can never change.
    pub is_rich: fn(&Question, &Word) -> bool,
    /// For a question about a trace, the step whose outcome it asks for, from 0.
    pub traced_step: fn(&Question, &Word) -> Option<usize>,
}

pub(super) type Judge = fn(&Question, &Word, Reply) -> Result<()>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NeededKey {
    Pair,
    MaxLength,
    Choices,
    Require,
    Trace,
}

/// A question, worded for the student's own word.
pub struct Prompt {
    /// The question. It is empty if the text of the step is the question.
    pub text: String,
    pub choices: Vec<Text>,
    /// A sentence that says how to type the answer.
    pub how: String,
    pub room: Room,
    pub is_about_a_trace: bool,
}

/// The room for an answer on paper.
pub enum Room {
    Lines(usize),
    /// A box for each of `count` numbers. The boxes are numbered from `first`.
    Boxes {
        first: usize,
        count: usize,
    },
    /// A box for each pair (h,p).
    Pairs,
    /// The word cut by this pair, and a line.
    Pieces(Period),
}

impl Kind {
    /// What an entry has, unless it says otherwise.
    pub const USUAL: Self = Self {
        name: "",
        since: 3,
        needs: &[],
        longest_word: usize::MAX,
        is_list: false,
        is_abelian: false,
        prompt: |_, _| String::new(),
        form: |_, _| "your answer".to_owned(),
        solution: |_, _| None,
        judge: None,
        explanation: |_, _| None,
        room: |_, _| Room::Lines(2),
        check: |_, word| check_not_empty(word),
        is_rich: |_, _| true,
        traced_step: |_, _| None,
    };

    pub fn check_length(&self, letters: usize) -> Result<()> {
        let longest = self.longest_word;
        ensure!(
            letters <= longest,
            "the answer would be too long to type; this question takes up to {longest} letters"
        );
        Ok(())
    }
}

pub(super) fn check_not_empty(word: &Word) -> Result<()> {
    ensure!(!word.is_empty(), "this has no answer: the word is empty");
    Ok(())
}

/// Checks that `word` has letters, and that the question's equivalence can compare its factors.
pub(super) fn check_comparable(question: &Question, word: &Word) -> Result<()> {
    check_not_empty(word)?;
    Ok(question.equivalence.check(word)?)
}

/// What a step asks. A field that the kind of question does not need has its default.
#[derive(Clone)]
pub struct Question {
    pub(super) kind: &'static Kind,
    pub(super) only: Filter,
    pub(super) pair: Period,
    pub(super) equivalence: Equivalence,
    pub(super) max_length: usize,
    pub choices: Vec<Text>,
    /// For each choice why it is right or wrong, if the lesson says.
    pub(super) reasons: Vec<Text>,
    /// The right choice, from 1.
    pub(super) right_choice: usize,
    pub(super) trace: TraceScreen,
    /// What the word is to be held against, and its `require` table spelled in one way.
    pub(super) conditions: Vec<Condition>,
    pub(super) spelled_table: String,
}

impl Question {
    pub(super) fn of(kind: &'static Kind) -> Self {
        Self {
            kind,
            only: Filter::All,
            pair: Period::new(0, 1),
            equivalence: Equivalence::EQUAL,
            max_length: 0,
            choices: Vec::new(),
            reasons: Vec::new(),
            right_choice: 0,
            trace: TraceScreen::default(),
            conditions: Vec::new(),
            spelled_table: String::new(),
        }
    }

    pub fn name(&self) -> &'static str {
        self.kind.name
    }

    pub(in crate::lesson) fn put_for(&self, word: &Word) -> Prompt {
        Prompt {
            text: (self.kind.prompt)(self, word),
            choices: self.choices.clone(),
            how: format!("Type {}.", (self.kind.form)(self, word)),
            room: (self.kind.room)(self, word),
            is_about_a_trace: self.is_about_a_trace(),
        }
    }

    /// Whether the question has no prompt of its own, so that the step's text is the question.
    pub(in crate::lesson) fn is_asked_by_the_step(&self, word: &Word) -> bool {
        (self.kind.prompt)(self, word).is_empty()
    }

    pub fn solution(&self, word: &Word) -> Option<String> {
        (self.kind.solution)(self, word)
    }

    pub fn explanation(&self, word: &Word) -> Option<Text> {
        match self.reasons.get(self.right_choice.wrapping_sub(1)) {
            Some(reason) => Some(reason.clone()),
            None => (self.kind.explanation)(self, word).map(Text::plain),
        }
    }

    pub fn is_about_a_trace(&self) -> bool {
        self.kind.needs.contains(&NeededKey::Trace)
    }

    /// The step of the trace whose outcome is asked for, from 0. It is never the first.
    pub fn traced_step(&self, word: &Word) -> Option<usize> {
        (self.kind.traced_step)(self, word)
    }

    pub fn has_judge(&self) -> bool {
        self.kind.judge.is_some()
    }

    /// Without a judge, no answer is found wrong.
    pub fn judge(&self, word: &Word, answer: &str) -> Result<()> {
        self.kind.judge.map_or(Ok(()), |judge| judge(self, word, Reply::new(answer, word)))
    }

    /// The choice that `answer` picks, from 1.
    pub fn choice_in(&self, answer: &str) -> Option<usize> {
        Reply::new(answer, &Word::default()).choice(&self.choices).ok()
    }

    /// Whether an `answer` is better typed afresh than put right. A list or a text is not, unless
    /// the list is `none`.
    pub fn is_short(&self, answer: &str) -> bool {
        self.has_judge() && (!self.kind.is_list || answer.eq_ignore_ascii_case("none"))
    }

    pub(in crate::lesson) fn check(&self, word: &Word) -> Result<()> {
        self.kind.check_length(word.len())?;
        (self.kind.check)(self, word)
    }

    /// If the question is whether a word meets requirements, the answer for `word`.
    pub(in crate::lesson) fn holds_for(&self, word: &Word) -> Option<bool> {
        (!self.conditions.is_empty()).then(|| first_unmet(&self.conditions, word).is_none())
    }

    pub(in crate::lesson) fn is_worth_asking(&self, word: &Word) -> bool {
        word.alphabet().len() > 1 && self.check(word).is_ok() && (self.kind.is_rich)(self, word)
    }

    /// All that is asked, but for the word. Files of answers hold a fingerprint of it, so it must
    /// stay the same when prompts are reworded.
    pub(in crate::lesson) fn spelled(&self) -> String {
        let Self { kind, only, pair, equivalence, max_length, right_choice, trace, .. } = self;
        let only = FilterNames::of(*only).flag;
        let sought = trace.sought.map(|pair| pair.to_string()).unwrap_or_default();
        let trace = format!("{} {} {sought}", trace.algorithm, trace.step);
        format!("{} {only} {pair} {equivalence} {max_length} {right_choice} {trace}", kind.name)
            + &self.spelled_table
    }
}

impl fmt::Debug for Question {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.spelled())
    }
}

/// The items with spaces between them, or `none`.
pub(super) fn spaced(items: impl IntoIterator<Item = impl ToString>) -> Option<String> {
    let text = items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ");
    Some(if text.is_empty() { "none".to_owned() } else { text })
}

pub(super) fn as_yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.to_owned()
}

/// What a list of lengths lacks, if anything. It says where to look, and not what is there.
pub(super) fn check_complete(noun: &str, right: &[usize], given: &[usize]) -> Result<()> {
    let missing: Vec<usize> = right.iter().copied().filter(|n| !given.contains(n)).collect();
    let Some(&least) = missing.iter().min() else { return Ok(()) };
    let below = given.iter().filter(|&&length| length < least).max();
    let above = given.iter().filter(|&&length| length > least).min();
    let place = match (below, above) {
        (Some(below), Some(above)) => format!("of a length between {below} and {above}"),
        (Some(below), None) => format!("longer than {below}"),
        (None, Some(above)) => format!("shorter than {above}"),
        (None, None) => bail!("there is at least one {noun}"),
    };
    match missing.len() {
        1 => bail!("one {noun} is missing, {place}"),
        count => bail!("{} {noun}s are missing, the first of them {place}", in_words(count)),
    }
}
