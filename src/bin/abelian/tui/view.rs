//! All that the shell knows about a view.

use anyhow::{Context, Result};
use ratatui::layout::Rect;

use super::command::Command;
use super::event::Mouse;
use super::keymap::Section;
use super::model::Model;
use super::widgets::Canvas;
use crate::figure::Figure;
use crate::screen::{Screen, ViewName};

/// What fills the middle of the screen. `area` is empty while there is no room, or no word.
///
/// What the user chooses in a view is kept in the model's [`Screen`]. The view itself keeps only its
/// jobs and how it is scrolled.
pub trait View {
    /// Called after each event while the view is shown, to request its job and scroll to what must
    /// be seen.
    fn update(&mut self, _model: &mut Model, _area: Rect) {}

    fn draw(&self, canvas: &mut Canvas, area: Rect);

    /// Carries out a command from the view's own keys, or from those of its widgets.
    fn perform(&mut self, _command: &Command, _model: &mut Model, _area: Rect) -> Result<()> {
        Ok(())
    }

    /// May move the focus or a cursor, and gives the command that the gesture stands for.
    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command>;

    /// Another word has been loaded, so the view drops any place in the old one that it keeps for
    /// itself. Hidden views are told too.
    fn forget_word(&mut self) {}

    /// What `:export` saves.
    fn figure(&self, model: &Model) -> Result<Figure> {
        selected_factorization(model)
    }

    /// Whether the view spells out the word itself, so that a lesson in a small window can spare
    /// the word pane.
    fn shows_the_word(&self) -> bool {
        false
    }

    /// The steps that Space plays in this view. With none, it plays the prefixes.
    fn timeline<'a>(&self, _screen: &'a mut Screen) -> Option<Timeline<'a>> {
        None
    }
}

pub fn selected_factorization(model: &Model) -> Result<Figure> {
    model.ready()?;
    model.screen.period.map(Figure::Factorization).context("no period is selected")
}

/// A place in a sequence of steps.
pub struct Timeline<'a> {
    pub step: &'a mut usize,
    /// The number of steps, once it is known.
    pub length: Option<usize>,
}

/// A view's entry in the list of views.
pub struct ViewInfo {
    pub name: ViewName,
    pub tab: Tab,
    /// What the message line says while nothing has just happened.
    pub hint: &'static str,
    /// The few things that the help offers first while the view is shown.
    pub tips: &'static [Tip],
    /// Whether the view gives way to the welcome while the word is empty, and makes room for a
    /// lesson.
    pub is_about_the_word: bool,
    /// The sections of the view's keys. The Tab key visits their panes in this order, after the
    /// word and the main pane.
    pub keys: &'static [Section],
    pub new: fn() -> Box<dyn View>,
}

/// The names of some commands, with spaces between, and what the user can do with their keys.
pub type Tip = (&'static str, &'static str);

impl ViewInfo {
    /// The view whose tab is marked while this one is shown.
    pub fn tab_shown(&self) -> ViewName {
        match self.tab {
            Tab::Own { .. } => self.name,
            Tab::Under(other) => other,
        }
    }
}

pub enum Tab {
    /// Tabs are numbered in the order of the list. `about` is for the help.
    Own { title: &'static str, about: &'static str },
    /// The view has no tab, and is a second mode of the view that is named here.
    Under(ViewName),
}
