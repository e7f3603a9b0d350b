//! What each view remembers.

use std::time::Duration;

use abelian_periods::{Algorithm, Period};

use super::Document;
use crate::lesson::{Lesson, Step};

#[derive(Default)]
pub struct Scrolls {
    /// The first letter in the word pane.
    pub word: usize,
    /// The place that the word pane keeps in sight: the caret, or the end of the prefix.
    pub anchor: usize,
    /// The first row of the period list.
    pub list: u64,
    /// The first letter in the factorization pane, once the user has scrolled it.
    pub pieces: Option<usize>,
    pub is_expanded: bool,
    /// The head in the M and G pane, once the user has moved off the selected one.
    pub head: Option<usize>,
}

/// A view of part of a plane.
#[derive(Clone, Copy)]
pub struct Lens {
    pub cursor: Period,
    pub zoom: u32,
    /// The top left cell.
    pub origin: Period,
    /// The user has put the cursor here, so it stays while the word changes.
    pub is_pinned: bool,
}

impl Default for Lens {
    fn default() -> Self {
        Self { cursor: Period::new(0, 1), zoom: 0, origin: Period::new(0, 1), is_pinned: false }
    }
}

pub struct Trace {
    pub algorithm: Algorithm,
    pub step: usize,
}

impl Default for Trace {
    fn default() -> Self {
        Self { algorithm: Algorithm::Brute, step: 0 }
    }
}

/// Steps a second, as a power of two.
#[derive(Clone, Copy)]
pub struct Speed(pub usize);

impl Default for Speed {
    fn default() -> Self {
        Self(1)
    }
}

impl Speed {
    pub const FASTEST: usize = 14;
    /// Beyond this many frames a second, each one takes several steps.
    const FRAME_RATE: u32 = 32;

    pub fn per_second(self) -> u32 {
        1 << self.0
    }

    pub fn interval(self) -> Duration {
        Duration::from_secs(1) / self.per_second().min(Self::FRAME_RATE)
    }

    pub fn stride(self) -> i64 {
        self.per_second().div_ceil(Self::FRAME_RATE).into()
    }
}

#[derive(Default)]
pub struct Course {
    pub lessons: Vec<Lesson>,
    pub chosen: usize,
    pub completed: Vec<usize>,
    pub open: Option<OpenLesson>,
}

pub struct OpenLesson {
    pub lesson: usize,
    pub step: usize,
    /// Whether the task of this step is done.
    pub is_solved: bool,
    /// The user's own word, which comes back when the lesson ends.
    pub set_aside: Document,
}

impl Course {
    /// The first lesson in a list of `rows`.
    pub fn first_shown(&self, rows: u16) -> usize {
        (self.chosen + 1).saturating_sub(rows.into())
    }

    pub fn step(&self) -> Option<&Step> {
        self.open.as_ref().map(|open| &self.lessons[open.lesson].steps[open.step])
    }
}
