//! The marks of one student.

use super::files::HandIn;
use crate::gradebook::{OwnMarks, Points};
use crate::lesson::{Lesson, Step};

pub struct MarkedStudent {
    pub name: String,
    pub hand_in: Option<HandIn>,
    pub changed_steps: Vec<usize>,
    /// A mark for each exercise, in order.
    pub marks: Vec<Mark>,
}

pub struct Mark {
    /// The number of the step, from 1.
    pub step: usize,
    pub answer: String,
    /// The points that the exercise adds to those that are possible. It is `None` for one that the
    /// lecturer marks, until they have marked it for some student.
    pub possible: Option<Points>,
    pub verdict: Verdict,
    /// Whether the lecturer has given other points than the program would.
    pub overrules: bool,
    /// Why the answer does not get all the points.
    pub reason: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// The program has found the answer right or wrong.
    Judged(bool),
    /// The lecturer has given these points.
    Own(Points),
    /// The exercise is the lecturer's to mark, and they have not done so for this student.
    Open,
}

impl MarkedStudent {
    pub fn new(name: String, mut hand_in: Option<HandIn>, lesson: &Lesson, own: &OwnMarks) -> Self {
        let as_answered = hand_in.as_mut().map(|hand_in| lesson.as_answered(&mut hand_in.work));
        let lesson = as_answered.as_ref().unwrap_or(lesson);
        let changed_steps =
            hand_in.as_ref().map(|hand_in| hand_in.work.changed_steps(lesson)).unwrap_or_default();
        let mut student = Self { name, hand_in, changed_steps, marks: Vec::new() };
        let marks = lesson.exercises().map(|(number, step)| student.mark(number, step, own));
        student.marks = marks.collect();
        student
    }

    fn mark(&self, number: usize, step: &Step, own: &OwnMarks) -> Mark {
        let work = self.hand_in.as_ref().map(|hand_in| &hand_in.work);
        let answer = work.and_then(|work| work.answer(number)).unwrap_or_default().to_owned();
        let worth = Points::from(step.points);
        let fault = self.fault(number, step, &answer);
        let own_points = own.get(&self.name, number);
        let judged_points = if fault.is_none() { worth } else { Points::default() };
        let overrules =
            !step.is_marked_by_lecturer() && own_points.is_some_and(|it| it != judged_points);
        let (verdict, reason) = match (own_points, fault) {
            (Some(points), _) => {
                (Verdict::Own(points), (points < worth).then(|| "the lecturer's mark".to_owned()))
            }
            (None, fault) if step.is_marked_by_lecturer() => (Verdict::Open, fault),
            (None, fault) => (Verdict::Judged(fault.is_none()), fault),
        };
        let counts = !step.is_marked_by_lecturer() || own.has_step(number);
        Mark { step: number, answer, possible: counts.then_some(worth), verdict, overrules, reason }
    }

    /// Why the `answer` to the exercise of this `number` gets no points, if it gets none.
    fn fault(&self, number: usize, step: &Step, answer: &str) -> Option<String> {
        let Some(HandIn { work, .. }) = &self.hand_in else {
            return Some("no file of answers".to_owned());
        };
        if let (None, Some(draft)) = (work.answer(number), work.draft(number)) {
            return Some(format!("no answer, only a draft: {draft}"));
        }
        let why = step.judge(answer).err()?;
        if self.changed_steps.contains(&number) {
            return Some(format!("{why}; the exercise has changed since the file was saved"));
        }
        Some(why.to_string())
    }

    /// Whether there is a file from the student, or a mark for work that came in another way.
    pub fn has_handed_in(&self) -> bool {
        self.hand_in.is_some() || self.marks.iter().any(|it| matches!(it.verdict, Verdict::Own(_)))
    }

    pub fn points(&self) -> Points {
        self.marks.iter().filter_map(Mark::points).sum()
    }

    pub fn possible(&self) -> Points {
        self.marks.iter().filter_map(|mark| mark.possible).sum()
    }
}

impl Mark {
    pub fn points(&self) -> Option<Points> {
        match self.verdict {
            Verdict::Judged(true) => self.possible,
            Verdict::Judged(false) => Some(Points::default()),
            Verdict::Own(points) => Some(points),
            Verdict::Open => None,
        }
    }

    /// Whether the answer gets all the points, if it has been marked.
    pub fn is_correct(&self) -> Option<bool> {
        (self.verdict != Verdict::Open).then_some(self.reason.is_none())
    }

    /// Whether there is an answer that the lecturer has yet to mark.
    pub fn is_waiting(&self) -> bool {
        self.verdict == Verdict::Open && self.reason.is_none()
    }
}
