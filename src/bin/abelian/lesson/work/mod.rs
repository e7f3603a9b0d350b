//! A student's work on one lesson: for each step an answer and a draft.
//!
//! What a student has typed stays theirs until they replace it. Two copies of their work meet whenever
//! a file is saved, opened or marked, and [`Work::merge`] is the one rule for all of those. Its result
//! does not depend on the order in which copies meet, or on how often.

mod file;
mod folder;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

pub use folder::Found;
use time::{Duration, OffsetDateTime};

use super::{Lesson, Step, Unreadable};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Work {
    /// The lesson's title.
    pub lesson: String,
    pub student: String,
    /// The name as the file has it, if that holds invisible characters.
    pub spelling: Option<String>,
    /// The [`Lesson::source`] of the sheet that it was saved for, if its file says.
    source: Option<u64>,
    /// By the number of the step, from 1.
    steps: BTreeMap<usize, StepWork>,
    /// The number of the step that the student last went to. It is 0 if they have gone to none.
    place: Dated<usize>,
    /// When its file was saved. A file that was written by hand may not say.
    saved: Option<OffsetDateTime>,
}

/// An empty text stands for none. It has a time too, so that a deleted draft stays deleted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct StepWork {
    /// What was entered, and is marked.
    answer: Dated<String>,
    /// What was typed but is not the answer.
    draft: Dated<String>,
    /// The fingerprint of the exercise when it was answered or, if it was not, when the file was saved.
    exercise: Option<u64>,
}

/// Of two of these, the later is the greater.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Dated<T> {
    time: Option<OffsetDateTime>,
    value: T,
}

/// An answer never replaces one of a higher standing, even if it is the later.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Missing,
    Unreadable,
    Readable,
    /// The student has been told that it is right. A sheet that gives no verdicts has no such answer.
    Confirmed,
}

impl Standing {
    fn of(answer: &str, exercise: Option<&Step>, lesson: &Lesson) -> Self {
        match exercise.map(|step| (step.judge(answer), lesson.gives_verdict(step))) {
            _ if answer.is_empty() => Self::Missing,
            Some((Ok(()), true)) => Self::Confirmed,
            Some((Err(why), _)) if why.is::<Unreadable>() => Self::Unreadable,
            _ => Self::Readable,
        }
    }
}

impl StepWork {
    /// `number` is that of the step in `lesson`.
    fn merge(&mut self, other: &Self, number: usize, lesson: &Lesson) {
        self.draft = self.draft.clone().max(other.draft.clone());
        if (&self.answer, self.exercise) == (&other.answer, other.exercise) {
            return;
        }
        let exercise = lesson.exercise(number);
        let present = exercise.map(Step::fingerprint);
        let rank = |work: &Self| {
            let standing = Standing::of(&work.answer.value, exercise, lesson);
            let is_for_this_exercise = work.exercise.is_none() || work.exercise == present;
            // Where there is no answer, only the fingerprint is at stake, and any is better than none.
            let fits =
                is_for_this_exercise && (standing > Standing::Missing || work.exercise.is_some());
            (standing, fits, work.answer.clone(), work.exercise)
        };
        if rank(other) > rank(self) {
            self.answer = other.answer.clone();
            self.exercise = other.exercise;
        }
    }
}

impl Work {
    pub fn none(lesson: &str, student: &str) -> Self {
        Self { lesson: lesson.to_owned(), student: student.to_owned(), ..Self::default() }
    }

    /// Takes in another copy of this student's work. `lesson` has this student's words.
    ///
    /// Of two drafts, the later stays. So it is with two answers, unless the later has a lower
    /// [`Standing`], or was given to an exercise that has changed since while the earlier was not.
    pub fn merge(&mut self, other: &Self, lesson: &Lesson) {
        for (&number, step) in &other.steps {
            self.steps.entry(number).or_default().merge(step, number, lesson);
        }
        self.place = self.place.clone().max(other.place.clone());
        self.saved = self.saved.max(other.saved);
    }

    /// Makes `text` the answer to a step, by the rule of [`merge`](Self::merge), and drops its draft.
    pub fn enter(&mut self, number: usize, text: &str, lesson: &Lesson) {
        let answer = self.dated(text.to_owned());
        let draft = Dated { time: answer.time, value: String::new() };
        let exercise = lesson.exercise(number).map(Step::fingerprint);
        let entered = StepWork { answer, draft, exercise };
        self.steps.entry(number).or_default().merge(&entered, number, lesson);
    }

    /// An empty `text` deletes the draft.
    pub fn set_draft(&mut self, number: usize, text: &str) {
        if self.draft(number).unwrap_or_default() != text {
            self.steps.entry(number).or_default().draft = self.dated(text.to_owned());
        }
    }

    pub fn set_place(&mut self, number: usize) {
        self.place = self.dated(number);
    }

    /// `value`, as of now. It is later than all that the work holds, even if some clock was wrong.
    fn dated<T>(&self, value: T) -> Dated<T> {
        let earliest = self.last_change().and_then(|last| last.checked_add(Duration::MICROSECOND));
        Dated { time: earliest.max(Some(OffsetDateTime::now_utc())), value }
    }

    /// When it was last changed or saved, if that is known.
    pub fn last_change(&self) -> Option<OffsetDateTime> {
        let of_steps = self.steps.values().flat_map(|step| [step.answer.time, step.draft.time]);
        of_steps.chain([self.place.time, self.saved]).max().flatten()
    }

    pub fn answer(&self, number: usize) -> Option<&str> {
        Some(self.steps.get(&number)?.answer.value.as_str()).filter(|text| !text.is_empty())
    }

    pub fn draft(&self, number: usize) -> Option<&str> {
        Some(self.steps.get(&number)?.draft.value.as_str()).filter(|text| !text.is_empty())
    }

    /// Each answer, after the number of its step.
    pub fn answers(&self) -> impl Iterator<Item = (usize, &str)> {
        self.steps.keys().filter_map(|&number| Some((number, self.answer(number)?)))
    }

    pub fn drafts(&self) -> impl Iterator<Item = (usize, &str)> {
        self.steps.keys().filter_map(|&number| Some((number, self.draft(number)?)))
    }

    pub fn place(&self) -> Option<usize> {
        Some(self.place.value).filter(|&number| number > 0)
    }

    /// Whether it has neither an answer nor a draft.
    pub fn is_blank(&self) -> bool {
        self.answers().chain(self.drafts()).next().is_none()
    }

    /// Whether the two have the same answers and drafts, whenever those were typed.
    pub fn reads_like(&self, other: &Self) -> bool {
        self.answers().eq(other.answers()) && self.drafts().eq(other.drafts())
    }

    /// A fingerprint of whose work it is, on which lesson, and of its answers and drafts.
    #[cfg(target_family = "wasm")]
    pub fn fingerprint(&self) -> u64 {
        let typed = |(number, text): (usize, &str)| format!("{number} {text}");
        let answers: Vec<String> = self.answers().map(typed).collect();
        let drafts: Vec<String> = self.drafts().map(typed).collect();
        super::fingerprint(&[
            &self.student,
            &self.lesson,
            &answers.join("\0"),
            "",
            &drafts.join("\0"),
        ])
    }

    /// The steps that the two answer differently, without saying which answer is the later.
    pub fn undated_differences(&self, other: &Self) -> Vec<usize> {
        let is_in_doubt = |&number: &usize| {
            let [one, another] = [self, other].map(|work| &work.steps[&number].answer);
            one.time.is_none() || another.time.is_none() || one.time == another.time
        };
        let differing = self
            .answers()
            .filter(|&(number, text)| other.answer(number).is_some_and(|it| it != text));
        differing.map(|(number, _)| number).filter(is_in_doubt).collect()
    }

    /// The fingerprints that it records, by the number of the step.
    fn exercises(&self) -> BTreeMap<usize, u64> {
        self.steps.iter().filter_map(|(&number, step)| Some((number, step.exercise?))).collect()
    }

    pub fn has_fingerprints(&self) -> bool {
        !self.exercises().is_empty()
    }

    /// The steps that are not the exercises which the work records. `lesson` has this student's words.
    pub fn changed_steps(&self, lesson: &Lesson) -> Vec<usize> {
        let recorded = self.exercises();
        if recorded.is_empty() {
            return Vec::new();
        }
        let present = lesson.fingerprints();
        let steps: BTreeSet<usize> = present.keys().chain(recorded.keys()).copied().collect();
        steps.into_iter().filter(|step| present.get(step) != recorded.get(step)).collect()
    }

    /// Those of the [`changed_steps`](Self::changed_steps) that were answered before they changed.
    pub fn outdated_answers(&self, lesson: &Lesson) -> Vec<usize> {
        let recorded = self.exercises();
        let mut steps = self.changed_steps(lesson);
        steps.retain(|step| self.answer(*step).is_some() && recorded.contains_key(step));
        steps
    }
}
