//! Typing the answer to an exercise, keeping it as a draft, and entering it.

use anyhow::{Context, Result, ensure};

use super::reply_line::ReplyLine;
use super::response::Response;
use super::state::Model;
use super::tone::Tone;
use crate::lesson::{Task, Unreadable};
use crate::prose::{clipped, grouped};
use crate::tui::keymap::with_working_keys;
use crate::tui::motion::Motion;

/// What can be done to the answer line, besides typing on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReplyAction {
    /// Picks one of a question's choices.
    Pick(Motion),
    Undo,
    Redo,
}

impl Model {
    /// Changes the answer line of the open question.
    pub fn edit_reply(&mut self, edit: impl FnOnce(&mut ReplyLine) -> Result<()>) -> Result<()> {
        self.lessons.open_question().context("no question is open")?;
        let gives_verdict = self.lessons.gives_verdict();
        let open = self.lessons.open.as_mut().context("no question is open")?;
        let before = open.reply.text().to_owned();
        edit(&mut open.reply)?;
        if open.reply.text() == before {
            return Ok(());
        }
        // The line no longer holds the answer that was saved, so nothing on the screen may say so.
        if std::mem::take(&mut open.is_done) {
            self.message = None;
        }
        let sheet = &self.lessons.all[open.lesson];
        if let Some(answer) = sheet.answer(open.step).filter(|_| open.reply.text().is_empty()) {
            let still = format!("Until you enter another, your answer is {}", clipped(answer, 40));
            self.say(Tone::Plain, still);
        } else if !gives_verdict {
            self.say(Tone::Plain, "This is a draft until you press Enter.");
        }
        Ok(())
    }

    pub(super) fn act_on_reply(&mut self, action: ReplyAction) -> Result<()> {
        let question = self.lessons.open_question().context("no question is open")?;
        let choices = question.choices.len();
        let picked = self.lessons.picked_choice();
        self.edit_reply(|line| {
            match action {
                ReplyAction::Undo => ensure!(line.undo(), "there is nothing to undo"),
                ReplyAction::Redo => ensure!(line.redo(), "there is nothing to redo"),
                ReplyAction::Pick(_) if choices == 0 => {}
                ReplyAction::Pick(motion) => {
                    // While none is picked, ↓ leads to the first choice and ↑ to the last.
                    let start = if motion == Motion::ON { choices - 1 } else { 0 };
                    let number = 1 + motion.around(picked.unwrap_or(start), choices);
                    line.replace(&number.to_string());
                    line.is_selected = true;
                }
            }
            Ok(())
        })
    }

    /// What the student has typed for the open exercise: the answer line, or the word of a task.
    /// `None` if there is no exercise, or if the word is too long to be an answer.
    pub(super) fn typed_text(&self) -> Option<String> {
        let step = self.lessons.step()?;
        if step.question.is_some() {
            return Some(self.lessons.open.as_ref()?.reply.text().to_owned());
        }
        step.task.as_ref()?;
        let word = self.word();
        Task::LIMIT.check(word.len()).ok()?;
        // Where the task is to find a prefix, the student moves the prefix instead of typing.
        let is_about_a_prefix = step.screen.prefix.is_some() && **word == step.word;
        Some(Task::answer_of(
            &word.factor(0..if is_about_a_prefix { self.prefix() } else { word.len() }),
        ))
    }

    /// Keeps what is typed as the step's draft, if it has changed. This follows every event, so no way
    /// of leaving a step or the explorer can lose it.
    pub fn keep_draft(&mut self) {
        let typed = self.typed_text();
        let Some(open) = self.lessons.open.as_mut().filter(|open| open.typed != typed) else {
            return;
        };
        open.typed = typed.clone();
        match typed {
            // A student who has solved a task may look at other prefixes without undoing that.
            Some(_) if open.is_done => {}
            Some(text) => self.lessons.all[open.lesson].keep_draft(&open.sitting, &text),
            None => {
                let most = grouped(Task::LIMIT.letters);
                self.say(
                    Tone::Error,
                    format!(
                        "An answer may have {most} letters, so this word is not kept as a draft."
                    ),
                );
            }
        }
        self.note_what_cannot_be_read();
    }

    pub(super) fn note_what_cannot_be_read(&mut self) {
        let (Some(step), Some(open)) = (self.lessons.step(), &self.lessons.open) else { return };
        let verdict = step.question.as_ref().map(|_| step.judge(open.reply.text()));
        let why = verdict.and_then(|verdict| verdict.err()?.downcast::<Unreadable>().ok());
        if let Some(open) = &mut self.lessons.open {
            open.unreadable = why.map(|why| format!("This cannot be read yet: {why}."));
        }
    }

    /// Judges what is typed, and makes it the answer to the open step if it can be read.
    pub(super) fn enter_answer(&mut self) -> Result<()> {
        let shown = self.word().factor(0..self.prefix());
        let Some(open) = &mut self.lessons.open else { return Ok(()) };
        let sheet = &mut self.lessons.all[open.lesson];
        let lesson = sheet.lesson.clone();
        let step = &lesson.steps[open.step];
        Task::LIMIT.check(shown.len())?;
        let answer = if step.task.is_some() {
            Task::answer_of(&shown)
        } else {
            open.reply.text().trim().to_owned()
        };
        ensure!(
            !answer.is_empty(),
            with_working_keys("Type an answer first, or press Ctrl-T to skip this.")
        );
        // The verdict is on the text that is saved, since that is what will be marked.
        let verdict = step.judge(&answer);
        let gives_verdict = lesson.gives_verdict(step);
        let is_readable = !verdict.as_ref().is_err_and(|why| why.is::<Unreadable>());
        if is_readable {
            sheet.enter(&open.sitting, &answer);
            // What is typed stays a draft if an earlier, right answer has kept its place.
            sheet.keep_draft(&open.sitting, open.typed.as_deref().unwrap_or_default());
        }
        open.is_done = is_readable && (verdict.is_ok() || !gives_verdict);
        open.reply.is_selected = step.question.as_ref().is_some_and(|it| it.is_short(&answer));
        if open.is_done
            && gives_verdict
            && let Some(asked) = step.traced_step()
        {
            self.screen.trace.step = asked;
        }
        let response = Response::to(verdict, gives_verdict);
        self.message = Some(response.while_saving());
        self.lessons.response = Some(response);
        Ok(())
    }

    /// Once nothing is left to save, tells the student what became of their last answer.
    pub fn respond_once_saved(&mut self) {
        if self.lessons.saving().is_none()
            && let Some(response) = self.lessons.response.take()
            && self.message == Some(response.while_saving())
        {
            let trouble = self.lessons.sheet().and_then(|sheet| sheet.trouble.as_deref());
            self.message = Some(response.in_the_end(trouble));
        }
    }
}
