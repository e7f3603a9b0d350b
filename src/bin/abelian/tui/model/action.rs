//! What can be asked of the model, from any view.

use anyhow::{Result, ensure};

use super::answering::ReplyAction;
use super::editing::Edit;
use super::files::unquoted;
use super::lessons::LessonAction;
use super::state::Model;
use super::tone::Tone;
use crate::input::Positions;
use crate::prose::{counted, parse_number};
use crate::tui::motion::Motion;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Edit(Edit),
    Caret(Motion),
    Select(Motion),
    GoToPeriod,
    GoToRow,
    Filter,
    Equivalence,
    Prefix(Motion),
    GoToPrefix,
    Range,
    Apply,
    CancelLoad,
    Lesson(LessonAction),
    Reply(ReplyAction),
}

impl Model {
    pub fn perform(&mut self, action: Action, argument: &str) -> Result<()> {
        match action {
            Action::Edit(edit) => self.edit(edit)?,
            Action::Caret(motion) => self.move_caret(motion),
            Action::Select(motion) => self.move_selection(motion)?,
            Action::GoToPeriod => self.go_to_period(argument)?,
            Action::GoToRow => self.go_to_row(argument)?,
            Action::Filter => self.change_filter(argument)?,
            Action::Equivalence => self.change_equivalence(argument)?,
            Action::Prefix(motion) => self.move_prefix(motion),
            Action::GoToPrefix => self.go_to_prefix(argument)?,
            Action::Range => self.open_range(argument)?,
            Action::Apply => self.apply_morphism(unquoted(argument))?,
            Action::CancelLoad => {
                ensure!(self.is_loading(), "nothing is being loaded");
                self.file_job = None;
                self.say(Tone::Plain, "Loading is cancelled. The word is as it was.");
            }
            Action::Lesson(action) => self.follow_lesson(action, argument)?,
            Action::Reply(action) => self.act_on_reply(action)?,
        }
        Ok(())
    }

    fn go_to_prefix(&mut self, argument: &str) -> Result<()> {
        let prefix = parse_number(argument)?;
        let n = self.word().len();
        ensure!(prefix <= n, "the word has only {}", counted(n, "letter"));
        self.move_prefix(Motion::To(prefix as u64));
        Ok(())
    }

    fn open_range(&mut self, argument: &str) -> Result<()> {
        let range = argument.parse::<Positions>()?;
        let n = self.word().len();
        let overrun = range.check(n)?;
        self.open_factor(range.within(0, n));
        self.show_notes(overrun.as_slice());
        Ok(())
    }
}
