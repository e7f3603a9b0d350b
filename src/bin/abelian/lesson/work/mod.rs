//! A student's work on one lesson: for each step an answer and its drafts.
//!
//! What a student has typed stays theirs until they replace it. Two copies of their work meet
//! whenever a file is saved, opened or marked, and [`Work::merge`] is the one rule for all of
//! those. Its result does not depend on the order in which copies meet, or on how often.

mod drafts;
mod file;
mod folder;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use drafts::Drafts;
pub use drafts::Sitting;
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
    /// The work on each step, by the number of the step, from 1.
    steps: BTreeMap<usize, StepWork>,
    /// The number of the step that the student last went to. It is 0 if they have gone to none.
    place: Dated<usize>,
    /// When the file of this work was saved. A file that was written by hand may not say.
    saved: Option<OffsetDateTime>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct StepWork {
    /// What was entered, and is marked. An empty text stands for none.
    answer: Dated<String>,
    drafts: Drafts,
    /// The fingerprint of the exercise when it was answered or, if it was not, when the file was
    /// saved.
    exercise: Option<u64>,
}

/// A value with the time at which it was set. Of two dated values, the later is the greater.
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
    /// The student has been told that it is right. A sheet that gives no verdicts has no such
    /// answer.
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
    /// Takes in another copy of the work on the step that has this `number` in `lesson`.
    fn merge(&mut self, other: &Self, number: usize, lesson: &Lesson) {
        self.drafts.merge(&other.drafts);
        if (&self.answer, self.exercise) == (&other.answer, other.exercise) {
            return;
        }
        let exercise = lesson.exercise(number);
        let present = exercise.map(Step::fingerprint);
        let rank = |work: &Self| {
            let standing = Standing::of(&work.answer.value, exercise, lesson);
            let is_for_this_exercise = work.exercise.is_none() || work.exercise == present;
            // Where there is no answer, only the fingerprint is at stake, and any is better than
            // none.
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
    /// Of two answers, the later stays, unless it has a lower [`Standing`], or was given to an
    /// exercise that has changed since while the earlier was not. A draft stays unless either has
    /// deleted it.
    pub fn merge(&mut self, other: &Self, lesson: &Lesson) {
        for (&number, step) in &other.steps {
            self.steps.entry(number).or_default().merge(step, number, lesson);
        }
        self.place = self.place.clone().max(other.place.clone());
        self.saved = self.saved.max(other.saved);
    }

    /// Begins a sitting at the step with this `number`.
    pub fn sit_at(&self, number: usize) -> Sitting {
        let found = self.steps.get(&number).map(|step| step.drafts.clone()).unwrap_or_default();
        let is_a_draft = |draft: &Dated<String>| Some(&*draft.value) != self.answer(number);
        let shown =
            found.standing().into_iter().rfind(|(_, it)| is_a_draft(it)).map(|(begun, _)| begun);
        Sitting { step: number, begun: self.now(), found, shown }
    }

    /// Makes `text` the step's answer, by the rule of [`merge`](Self::merge). It takes the place of
    /// all the drafts that the student has had before them.
    pub fn enter(&mut self, sitting: &Sitting, text: &str, lesson: &Lesson) {
        self.set_draft(sitting, "");
        let mut entered = StepWork {
            answer: self.dated(text.to_owned()),
            drafts: Drafts::default(),
            exercise: lesson.exercise(sitting.step).map(Step::fingerprint),
        };
        for (begun, seen) in sitting.found.standing() {
            entered.drafts.delete(begun, seen);
        }
        self.steps.entry(sitting.step).or_default().merge(&entered, sitting.step, lesson);
    }

    /// Puts `text`, which may be empty, in place of the draft that the student has before them.
    pub fn set_draft(&mut self, sitting: &Sitting, text: &str) {
        let typed = self.dated(text.to_owned());
        let drafts = &mut self.steps.entry(sitting.step).or_default().drafts;
        if let Some(begun) = sitting.shown {
            drafts.delete(begun, &sitting.found.0[&begun]);
        }
        if drafts.0.get(&sitting.begun).map_or("", |own| &own.value) != text {
            drafts.keep_later(sitting.begun, typed);
        }
    }

    pub fn set_place(&mut self, number: usize) {
        self.place = self.dated(number);
    }

    fn dated<T>(&self, value: T) -> Dated<T> {
        Dated { time: Some(self.now()), value }
    }

    /// The present time. It is later than all that the work holds, even if some clock was wrong.
    fn now(&self) -> OffsetDateTime {
        let now = OffsetDateTime::now_utc();
        self.last_change().map_or(now, |last| now.max(last.saturating_add(Duration::MICROSECOND)))
    }

    /// When the work was last changed or saved, if that is known.
    pub fn last_change(&self) -> Option<OffsetDateTime> {
        let answers = self.steps.values().map(|step| &step.answer);
        let drafts = self.steps.values().flat_map(|step| step.drafts.0.values());
        let times = answers.chain(drafts).map(|typed| typed.time);
        times.chain([self.place.time, self.saved]).max().flatten()
    }

    pub fn answer(&self, number: usize) -> Option<&str> {
        Some(self.steps.get(&number)?.answer.value.as_str()).filter(|text| !text.is_empty())
    }

    /// The latest draft of a step.
    pub fn draft(&self, number: usize) -> Option<&str> {
        self.drafts_of(number).pop()
    }

    /// All the drafts of a step that differ from its answer, with the latest last.
    pub fn drafts_of(&self, number: usize) -> Vec<&str> {
        let drafts = self.steps.get(&number).map(|step| step.drafts.standing()).unwrap_or_default();
        let texts = drafts.into_iter().map(|(_, draft)| draft.value.as_str());
        texts.filter(|&text| Some(text) != self.answer(number)).collect()
    }

    /// Each answer, after the number of its step.
    pub fn answers(&self) -> impl Iterator<Item = (usize, &str)> {
        self.steps.keys().filter_map(|&number| Some((number, self.answer(number)?)))
    }

    pub fn drafts(&self) -> impl Iterator<Item = (usize, &str)> {
        let of_step =
            |&number: &usize| self.drafts_of(number).into_iter().map(move |it| (number, it));
        self.steps.keys().flat_map(of_step)
    }

    pub fn place(&self) -> Option<usize> {
        Some(self.place.value).filter(|&number| number > 0)
    }

    /// Whether the work has neither an answer nor a draft.
    pub fn is_blank(&self) -> bool {
        self.answers().chain(self.drafts()).next().is_none()
    }

    /// Whether the two have the same answers and drafts, typed at the same times.
    pub fn has_same_typing(&self, other: &Self) -> bool {
        self.typing().eq(other.typing())
    }

    /// The answer and the drafts of each step that has ever had any.
    fn typing(&self) -> impl Iterator<Item = (usize, &Dated<String>, &Drafts)> {
        let steps = self.steps.iter().map(|(&number, step)| (number, &step.answer, &step.drafts));
        steps.filter(|(_, answer, drafts)| !answer.value.is_empty() || !drafts.0.is_empty())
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

    /// The fingerprints that the work records, by the number of the step.
    fn exercises(&self) -> BTreeMap<usize, u64> {
        self.steps.iter().filter_map(|(&number, step)| Some((number, step.exercise?))).collect()
    }

    pub fn has_fingerprints(&self) -> bool {
        !self.exercises().is_empty()
    }

    /// The steps that are not the exercises which the work records. `lesson` has this student's
    /// words.
    pub fn changed_steps(&self, lesson: &Lesson) -> Vec<usize> {
        let recorded = self.exercises();
        if recorded.is_empty() {
            return Vec::new();
        }
        let present = lesson.fingerprints();
        let steps: BTreeSet<usize> = present.keys().chain(recorded.keys()).copied().collect();
        steps.into_iter().filter(|step| present.get(step) != recorded.get(step)).collect()
    }

    /// The [`changed_steps`](Self::changed_steps) that were answered before they changed.
    pub fn outdated_answers(&self, lesson: &Lesson) -> Vec<usize> {
        let recorded = self.exercises();
        let mut steps = self.changed_steps(lesson);
        steps.retain(|step| self.answer(*step).is_some() && recorded.contains_key(step));
        steps
    }
}
