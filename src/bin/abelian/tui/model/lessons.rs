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
        let at = self.lessons.open.as_ref().map(|open| open.step).context("no lesson is open");
        match action {
            LessonAction::Open if argument.is_empty() => self.start_lesson(self.lessons.chosen),
            LessonAction::Open => {
                self.file_job = Some(Shared::new(FileJob::ReadLesson(typed_path(argument))));
            }
            LessonAction::Next => self.go_on(at?)?,
            LessonAction::Back => self.show_step(at?.saturating_sub(1)),
            LessonAction::Skip => self.pass_step(at?),
            LessonAction::Answer => {
                let step = self
                    .lessons
                    .step()
                    .filter(|step| step.is_exercise())
                    .context("there is no task here")?;
                let answer = step
                    .solution()
                    .filter(|_| self.lessons.can_show_answer())
                    .context("this lesson keeps that to itself; Ctrl-T skips the step")?;
                self.say(Tone::Plain, format!("One answer is {}.", clipped(&answer, 200)));
                self.focus = Pane::WORD;
            }
            LessonAction::Leave => {
                at?;
                self.leave_lesson(ViewName::default());
            }
        }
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
        if let Some(word) = answer
            .filter(|_| step.task.is_some())
            .and_then(|answer| Task::word_of_answer(answer).ok())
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

    fn go_on(&mut self, at: usize) -> Result<()> {
        let shown = self.word().factor(0..self.prefix());
        let awaits_answer = self.lessons.awaits_answer();
        let Some(open) = self.lessons.open.as_mut().filter(|_| awaits_answer) else {
            self.pass_step(at);
            return Ok(());
        };
        let sheet = &mut self.lessons.all[open.lesson];
        let step = &sheet.lesson.steps[at];
        let answer = if step.task.is_some() {
            Task::answer_of(&shown)
        } else {
            open.reply.value().trim().to_owned()
        };
        ensure!(!answer.is_empty(), "Type an answer first, or press Ctrl-T to skip this.");
        Task::LIMIT.check(shown.len())?;
        // As it will be marked: from the text that is saved.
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
        // The list says where a sheet's answers are, so it stays on that sheet.
        let next = number + usize::from(sheet.is_built_in);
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
