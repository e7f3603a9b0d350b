//! What can be asked of the shell.

use crate::tui::motion::Motion;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Play,
    Speed(Motion),
    Focus(Motion),
    FocusWord,
    LeaveWord,
    Load(Source),
    Export,
    ExportMap,
    CopyWord,
    CopyPeriod,
    CopyCommand,
    Commands,
    Examples,
    Help,
    Theme,
    Redraw,
    Suspend,
    Quit,
    /// Moves the choice in a pop-up, or scrolls it.
    Choose(Motion),
    Complete,
    Accept,
    Dismiss,
}

/// Where a word is loaded from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Text,
    File,
    Generator,
    Morphism,
}
