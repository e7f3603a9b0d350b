//! Going through a lesson.

use anyhow::{Context, Result, anyhow};

use super::document::Document;
use super::files::{FileJob, typed_path};
use super::state::{Model, OpenLesson, Tone};
use crate::prose::excerpt;
use crate::setup::ViewName;
use crate::tui::job::Shared;
use crate::tui::keymap::Pane;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonAction {
    Open,
    Next,
    Back,
    Answer,
    Leave,
}

impl Model {
    pub(super) fn follow_lesson(&mut self, action: LessonAction, argument: &str) -> Result<()> {
        let at = self.lessons.open.as_ref().map(|open| open.step).context("no lesson is open");
        match action {
            LessonAction::Open if argument.is_empty() => self.start_lesson(self.lessons.chosen),
            LessonAction::Open => {
                self.file_job = Some(Shared::new(FileJob::ReadLesson(typed_path(argument))));
            }
            LessonAction::Next => self.go_on(at?)?,
            LessonAction::Back => self.show_step(at?.saturating_sub(1)),
            LessonAction::Answer => {
                let task = self.lessons.step().and_then(|step| step.task.as_ref());
                let answer = &task.context("there is no task here")?.answer;
                let answer = excerpt(answer, 0..answer.len(), 200);
                self.say(Tone::Plain, format!("One answer is {answer}."));
                self.focus = Pane::WORD;
            }
            LessonAction::Leave => {
                at?;
                self.leave_lesson(ViewName::default());
                self.focus = Pane::WORD;
            }
        }
        Ok(())
    }

    pub fn start_lesson(&mut self, lesson: usize) {
        let set_aside = self.own_document().clone();
        self.lessons.open = Some(OpenLesson { lesson, step: 0, is_solved: false, set_aside });
        self.lessons.chosen = lesson;
        self.show_step(0);
    }

    /// A step's word is loaded like any other, so Ctrl-Z brings back what the student had typed.
    fn show_step(&mut self, number: usize) {
        let Some(open) = &mut self.lessons.open else { return };
        open.step = number;
        let step = self.lessons.all[open.lesson].steps[number].clone();
        self.load(Document { word: Shared::new(step.word), ..Document::default() });
        self.set_up(step.setup);
        // In a search, words are loaded rather than typed.
        if step.task.is_some() && self.view != ViewName::Search || self.view == ViewName::default()
        {
            self.focus = Pane::WORD;
        }
    }

    fn go_on(&mut self, at: usize) -> Result<()> {
        let shown = self.word().factor(0..self.prefix);
        let Some(open) = &mut self.lessons.open else { return Ok(()) };
        let (number, lesson) = (open.lesson, &self.lessons.all[open.lesson]);
        if let Some(task) = lesson.steps[at].task.as_ref().filter(|_| !open.is_solved) {
            task.judge(&shown).map_err(|why| anyhow!("Not yet: {why}."))?;
            open.is_solved = true;
            self.say(Tone::Plain, "✓ That's right. Press Enter to go on.");
        } else if at + 1 < lesson.steps.len() {
            self.show_step(at + 1);
        } else {
            self.lessons.completed.push(number);
            self.lessons.chosen = (number + 1).min(self.lessons.all.len() - 1);
            self.leave_lesson(ViewName::Lessons);
        }
        Ok(())
    }

    fn leave_lesson(&mut self, for_view: ViewName) {
        if let Some(open) = self.lessons.open.take() {
            self.load(open.set_aside);
            self.filter = Default::default();
        }
        self.show(for_view);
    }
}
