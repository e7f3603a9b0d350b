//! Going through a lesson.

use anyhow::{Context, Result, ensure};
use tui_input::Input;

use super::course::OpenLesson;
use super::document::Document;
use super::files::{FileJob, typed_path};
use super::response::Response;
use super::state::Model;
use super::tone::Tone;
use crate::lesson::{PaneName, Task};
use crate::prose::{clipped, steps_named};
use crate::screen::{Screen, ViewName};
use crate::tui::job::Shared;
use crate::tui::keymap::{Pane, with_working_keys};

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
    /// The only panes to show, if the step chooses them and its own view is shown.
    pub fn chosen_panes(&self) -> Option<&[PaneName]> {
        let step = self.lessons.step().filter(|step| step.screen.view == self.screen.view)?;
        step.panes.as_deref()
    }

    /// Whether the screen may speak of what `pane` is about.
    pub fn may_show(&self, pane: PaneName) -> bool {
        self.lessons.open_question().is_none()
            && self.chosen_panes().is_none_or(|panes| panes.contains(&pane))
    }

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

    /// Gives the hint first, if there is one.
    fn show_answer(&mut self) -> Result<()> {
        if self.lessons.has_unseen_hint()
            && let Some(open) = &mut self.lessons.open
        {
            open.shows_hint = true;
            return Ok(());
        }
        let exercise = self.lessons.step().filter(|step| step.is_exercise());
        let step = exercise.context("there is no task here")?;
        let answer = if self.lessons.can_show_answer() { step.solution() } else { None };
        let answer = answer.with_context(|| {
            with_working_keys("this lesson keeps that to itself; Ctrl-T skips the step")
        })?;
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
        let changed = sheet.changed_steps();
        if trouble.is_none() {
            // This finds out whether answers could be saved, before the first is given.
            self.lessons.save(lesson);
        }
        self.lessons.open = Some(OpenLesson {
            lesson,
            step,
            is_done: false,
            shows_hint: false,
            reply: Input::default(),
            is_reply_selected: false,
            set_aside,
        });
        self.lessons.chosen = lesson;
        self.show_step(step);
        if let Some(trouble) = trouble {
            self.say(Tone::Error, trouble);
        } else if !changed.is_empty() {
            let steps = steps_named(&changed);
            self.say(
                Tone::Error,
                format!("The lesson has changed in {steps} since you answered it."),
            );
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
        let is_done = sheet.is_done(number);
        let gives_verdict = sheet.lesson.gives_verdict(&step);
        open.step = number;
        open.shows_hint = false;
        open.reply = answer.unwrap_or_default().into();
        open.is_reply_selected =
            step.question.as_ref().is_some_and(|it| it.is_short(open.reply.value()));
        // A task that has been answered shows the student's word in place of its own.
        if step.task.is_some()
            && let Some(answer) = answer
            && let Ok(word) = Task::word_of_answer(answer)
        {
            // A task of finding a prefix needs the rest of its word for another try.
            let is_prefix =
                word.len() <= step.word.len() && step.word.factor(0..word.len()) == word;
            if step.screen.prefix.is_some() && is_prefix {
                step.screen.prefix = Some(word.len());
            } else {
                step.word = word;
                step.screen.prefix = None;
            }
            step.screen.period = None;
        }
        if let Some(asked) = step.traced_step() {
            step.screen.trace.sought = None;
            step.screen.trace.step = if is_done && gives_verdict { asked } else { asked - 1 };
        }
        self.load(Document { word: Shared::new(step.word), ..Document::default() });
        self.set_screen(step.screen);
        // Loading a word has taken back the verdict on a task.
        if let Some(open) = &mut self.lessons.open {
            open.is_done = is_done;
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
        ensure!(
            !answer.is_empty(),
            with_working_keys("Type an answer first, or press Ctrl-T to skip this.")
        );
        Task::LIMIT.check(shown.len())?;
        // The verdict is on the text that is saved, since that is what will be marked.
        let verdict = step.judge(&answer);
        let gives_verdict = sheet.lesson.gives_verdict(step);
        open.is_reply_selected = step.question.as_ref().is_some_and(|it| it.is_short(&answer));
        if gives_verdict
            && verdict.is_ok()
            && let Some(asked) = step.traced_step()
        {
            self.screen.trace.step = asked;
        }
        sheet.record(at, answer);
        open.is_done = sheet.is_done(at) && (verdict.is_ok() || !gives_verdict);
        let number = open.lesson;
        let response = Response::to(verdict, gives_verdict);
        if self.lessons.save(number) {
            self.message = Some(response.while_saving());
            self.lessons.response = Some(response);
        } else {
            self.message = Some(response.in_the_end(None));
        }
        Ok(())
    }

    /// Takes in the outcome of the first of the savings, and tells the student what it was.
    pub fn finish_saving(&mut self) {
        let trouble = self.lessons.finish_saving();
        if self.lessons.savings.is_empty()
            && let Some(response) = self.lessons.response.take()
            && self.message == Some(response.while_saving())
        {
            self.message = Some(response.in_the_end(trouble.as_deref()));
        } else if let Some(trouble) = trouble {
            self.say(Tone::Error, trouble);
        }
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
        let next = if sheet.is_built_in() { number + 1 } else { number };
        self.lessons.chosen = next.min(self.lessons.all.len() - 1);
        self.leave_lesson(ViewName::Lessons);
    }

    pub fn leave_lesson(&mut self, for_view: ViewName) {
        if let Some(open) = self.lessons.open.take() {
            self.load(open.set_aside);
        }
        self.set_screen(Screen { view: for_view, ..Screen::default() });
    }
}
