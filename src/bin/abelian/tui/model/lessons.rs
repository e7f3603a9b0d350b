//! Going through a lesson.

use anyhow::{Context, Result, ensure};
use tui_input::Input;

use super::course::OpenLesson;
use super::document::Document;
use super::files::{FileJob, typed_path};
use super::state::{Model, Tone};
use crate::lesson::Task;
use crate::prose::clipped;
use crate::screen::{Screen, ViewName};
use crate::tui::job::Shared;
use crate::tui::keymap::Pane;

const NO_LESSON: &str = "no lesson is open";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonAction {
    Open,
    Next,
    Back,
    Skip,
    Answer,
    Leave,
}

impl Model {
    pub(super) fn follow_lesson(&mut self, action: LessonAction, argument: &str) -> Result<()> {
        match action {
            LessonAction::Open if argument.is_empty() => self.start_lesson(self.lessons.chosen),
            LessonAction::Open => {
                self.file_job = Some(Shared::new(FileJob::ReadLesson(typed_path(argument))));
            }
            LessonAction::Next => self.go_on(self.open_step()?)?,
            LessonAction::Back => self.show_step(self.open_step()?.saturating_sub(1)),
            LessonAction::Skip => self.pass_step(self.open_step()?),
            LessonAction::Answer => self.show_answer()?,
            LessonAction::Leave => {
                ensure!(self.lessons.open.is_some(), NO_LESSON);
                self.leave_lesson(ViewName::default());
            }
        }
        Ok(())
    }

    /// The number of the step that is shown, from 0.
    fn open_step(&self) -> Result<usize> {
        let open = self.lessons.open.as_ref().context(NO_LESSON)?;
        Ok(open.step)
    }

    fn show_answer(&mut self) -> Result<()> {
        let exercise = self.lessons.step().filter(|step| step.is_exercise());
        let step = exercise.context("there is no task here")?;
        let answer = if self.lessons.can_show_answer() { step.solution() } else { None };
        let answer = answer.context("this lesson keeps that to itself; Ctrl-T skips the step")?;
        self.say(Tone::Plain, format!("One answer is {}.", clipped(&answer, 200)));
        self.focus = Pane::WORD;
        Ok(())
    }

    pub fn start_lesson(&mut self, lesson: usize) {
        let set_aside = self.own_document().clone();
        let sheet = &mut self.lessons.all[lesson];
        sheet.open();
        let notes = sheet.lesson.notes.clone();
        let step = sheet.resumes_at();
        let trouble = sheet.trouble.clone();
        self.lessons.open = Some(OpenLesson {
            lesson,
            step,
            is_solved: false,
            reply: Input::default(),
            is_reply_selected: false,
            set_aside,
        });
        self.lessons.chosen = lesson;
        self.show_step(step);
        if let Some(trouble) = trouble {
            self.say(Tone::Error, trouble);
        } else if step > 0 {
            self.say(Tone::Plain, "This is where you left off. Ctrl-R goes back.");
        } else {
            self.show_notes(&notes);
        }
    }

    /// A step's word is loaded like any other, so Ctrl-Z brings back what the student had typed.
    fn show_step(&mut self, number: usize) {
        let Some(open) = &mut self.lessons.open else { return };
        let sheet = &self.lessons.all[open.lesson];
        let mut step = sheet.lesson.steps[number].clone();
        let answer = sheet.answer(number);
        let is_solved = sheet.is_solved(number);
        open.step = number;
        open.reply = answer.unwrap_or_default().into();
        open.is_reply_selected = step.question.is_some_and(|it| it.is_short(open.reply.value()));
        // A task that has been answered shows the student's word in place of its own.
        if step.task.is_some()
            && let Some(answer) = answer
            && let Ok(word) = Task::word_of_answer(answer)
        {
            step.word = word;
            step.screen.prefix = None;
            step.screen.period = None;
        }
        self.load(Document { word: Shared::new(step.word), ..Document::default() });
        self.set_screen(step.screen);
        // Loading a word has taken back the verdict on a task.
        if let Some(open) = &mut self.lessons.open {
            open.is_solved = is_solved;
        }
        // In a search, words are loaded rather than typed.
        if step.task.is_some() && self.screen.view != ViewName::Search {
            self.focus = Pane::WORD;
        }
    }

    /// Checks the answer if the step `at` awaits one, and otherwise passes on to the next.
    fn go_on(&mut self, at: usize) -> Result<()> {
        if self.lessons.awaits_answer() {
            return self.check_answer(at);
        }
        self.pass_step(at);
        Ok(())
    }

    fn check_answer(&mut self, at: usize) -> Result<()> {
        let shown = self.word().factor(0..self.prefix());
        let open = self.lessons.open.as_mut().context(NO_LESSON)?;
        let sheet = &mut self.lessons.all[open.lesson];
        let step = &sheet.lesson.steps[at];
        let answer = if step.task.is_some() {
            Task::answer_of(&shown)
        } else {
            open.reply.value().trim().to_owned()
        };
        ensure!(!answer.is_empty(), "Type an answer first, or press Ctrl-T to skip this.");
        Task::LIMIT.check(shown.len())?;
        // The verdict is on the text that is saved, since that is what will be marked.
        let verdict = step.judge(&answer);
        open.is_solved = verdict.is_ok();
        open.is_reply_selected = step.question.is_some_and(|question| question.is_short(&answer));
        sheet.record(at, answer);
        let (tone, text) = match (verdict, &sheet.trouble) {
            (Ok(()), None) => (Tone::Plain, "✓ That's right. Press Enter to go on.".to_owned()),
            (Ok(()), Some(trouble)) => (Tone::Error, format!("✓ That's right. {trouble}")),
            (Err(why), trouble) => (
                Tone::Error,
                format!("✗ Not yet: {why}. {}", trouble.as_deref().unwrap_or_default()),
            ),
        };
        self.say(tone, text);
        Ok(())
    }

    fn pass_step(&mut self, at: usize) {
        let Some(number) = self.lessons.open.as_ref().map(|open| open.lesson) else { return };
        let sheet = &mut self.lessons.all[number];
        if at + 1 < sheet.lesson.steps.len() {
            return self.show_step(at + 1);
        }
        sheet.is_read_through = true;
        // After a built-in lesson the list offers the next. It stays on a lecturer's sheet, because
        // there it says where the answers have been saved.
        let next = if sheet.is_built_in { number + 1 } else { number };
        self.lessons.chosen = next.min(self.lessons.all.len() - 1);
        self.leave_lesson(ViewName::Lessons);
    }

    fn leave_lesson(&mut self, for_view: ViewName) {
        if let Some(open) = self.lessons.open.take() {
            self.load(open.set_aside);
        }
        self.set_screen(Screen { view: for_view, ..Screen::default() });
    }
}
