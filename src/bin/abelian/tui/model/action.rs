//! What can be asked of the model, from any view.

use abelian_periods::{Equivalence, Filter};
use anyhow::{Result, ensure};

use super::answering::ReplyAction;
use super::editing::Edit;
use super::files::unquoted;
use super::lessons::{LessonAction, NO_LESSON};
use super::selection::JumpTarget;
use super::state::Model;
use super::tone::Tone;
use crate::input::Positions;
use crate::lesson::PaneName;
use crate::prose::counted;
use crate::tui::command::Need;
use crate::tui::motion::Motion;

/// Where an action holds `None`, it takes the next filter or equivalence in turn.
#[derive(Clone)]
pub enum Action {
    Edit(Edit),
    Caret(Motion),
    Select(Motion),
    GoToPeriod(JumpTarget),
    GoToRow(usize),
    Filter(Option<Filter>),
    Equivalence(Option<Equivalence>),
    Prefix(Motion),
    GoToPrefix(usize),
    Range(Positions),
    /// Maps the word by a morphism, whose rules are kept as they were typed for its link.
    Apply(String),
    CancelLoad,
    Lesson(LessonAction),
    Reply(ReplyAction),
}

impl Model {
    /// An error says why a command with this `need` is not enabled.
    pub fn meets(&self, need: Need) -> Result<()> {
        const LOCKED: &str = "this sheet is marked later, so that is locked here";
        match need {
            Need::Nothing => {}
            Need::OpenLesson => ensure!(self.lessons.open.is_some(), NO_LESSON),
            Need::Loading => ensure!(self.is_loading(), "nothing is being loaded"),
            Need::Pictures => ensure!(!self.lessons.locks_views(), LOCKED),
            Need::Periods => {
                ensure!(!self.lessons.locks_views() || self.may_show(PaneName::Periods), LOCKED)
            }
        }
        Ok(())
    }

    pub fn perform(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Edit(edit) => self.edit(edit)?,
            Action::Caret(motion) => self.move_caret(motion),
            Action::Select(motion) => self.move_selection(motion)?,
            Action::GoToPeriod(target) => self.go_to_period(target)?,
            Action::GoToRow(row) => self.go_to_row(row as u64)?,
            Action::Filter(named) => self.change_filter(named),
            Action::Equivalence(named) => self.change_equivalence(named),
            Action::Prefix(motion) => self.move_prefix(motion),
            Action::GoToPrefix(prefix) => self.go_to_prefix(prefix)?,
            Action::Range(range) => self.open_range(range)?,
            Action::Apply(rules) => self.apply_morphism(unquoted(&rules))?,
            Action::CancelLoad => {
                self.file_job = None;
                self.say(Tone::Plain, "Loading is cancelled. The word is as it was.");
            }
            Action::Lesson(action) => self.follow_lesson(action)?,
            Action::Reply(action) => self.act_on_reply(action)?,
        }
        Ok(())
    }

    fn go_to_prefix(&mut self, prefix: usize) -> Result<()> {
        let n = self.word().len();
        ensure!(prefix <= n, "the word has only {}", counted(n, "letter"));
        self.move_prefix(Motion::To(prefix as u64));
        Ok(())
    }

    fn open_range(&mut self, range: Positions) -> Result<()> {
        let n = self.word().len();
        let overrun = range.check(n)?;
        self.open_factor(range.within(0, n));
        self.show_notes(overrun.as_slice());
        Ok(())
    }
}
