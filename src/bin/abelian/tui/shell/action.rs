//! What can be asked of the shell.

use std::path::PathBuf;

use crate::input::InputArgs;
use crate::tui::keymap::Pane;
use crate::tui::motion::Motion;
use crate::tui::theme::ThemeName;

#[derive(Clone)]
pub enum Action {
    Play,
    Speed(Motion),
    Focus(Motion),
    FocusOn(Pane),
    Load(Box<InputArgs>),
    Export(PathBuf),
    ExportMap(PathBuf),
    CopyWord,
    CopyPeriod,
    CopyCommand,
    Commands,
    Examples,
    Help,
    /// With no name, the next theme is taken.
    Theme(Option<ThemeName>),
    Redraw,
    Suspend,
    Quit,
    /// Moves the choice in a pop-up, or scrolls it.
    Choose(Motion),
    Complete,
    Accept,
    Dismiss,
}
