//! What the user can ask for.

use crate::setup::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Edit(Edit),
    Caret(Motion),
    Select(Motion),
    GoToPeriod,
    GoToRow,
    Filter,
    Prefix(Motion),
    GoToPrefix,
    Play,
    Speed(Motion),
    Focus(Motion),
    FocusWord,
    LeaveWord,
    Show(View),
    ScrollPieces(Motion),
    ExpandPieces,
    Head(Motion),
    /// The map's cursor, along p.
    Across(Motion),
    /// The map's cursor, along h.
    Down(Motion),
    GoToCell,
    Zoom(Motion),
    SwitchMap,
    Step(Motion),
    GoToStep,
    Algorithm(Motion),
    ChooseLesson(Motion),
    Lesson(LessonMove),
    Errand(Errand),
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
    /// Within a pop-up.
    Choose(Motion),
    Complete,
    Accept,
    Dismiss,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// From the caret to where the motion would take it.
    Delete(Motion),
    DeleteToken,
    Clear,
    Undo,
    Redo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonMove {
    Open,
    Next,
    Back,
    Answer,
    Leave,
}

/// What involves files or may take long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errand {
    Word,
    Open,
    Generate,
    Morphism,
    Export,
    ExportMap,
}

/// A move along a line of places.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    By(i64),
    Pages(i64),
    To(u64),
}

impl Motion {
    pub const BACK: Self = Self::By(-1);
    pub const ON: Self = Self::By(1);
    pub const PAGE_BACK: Self = Self::Pages(-1);
    pub const PAGE_ON: Self = Self::Pages(1);
    pub const FIRST: Self = Self::To(0);
    pub const LAST: Self = Self::To(u64::MAX);

    /// Where it leads from `at`, among the places from 0 to `last`.
    pub fn among(self, at: u64, last: u64, page: usize) -> u64 {
        last.min(match self {
            Self::By(distance) => at.saturating_add_signed(distance),
            Self::Pages(pages) => at.saturating_add_signed(pages * page.max(1) as i64),
            Self::To(place) => place,
        })
    }

    pub fn from(self, at: usize, last: usize, page: usize) -> usize {
        self.among(at as u64, last as u64, page) as usize
    }

    /// As [`from`](Self::from), on a ring of `count` places.
    pub fn around(self, at: usize, count: usize) -> usize {
        match self {
            Self::By(distance) => (at as i64 + distance).rem_euclid(count as i64) as usize,
            _ => self.from(at, count - 1, 1),
        }
    }
}
