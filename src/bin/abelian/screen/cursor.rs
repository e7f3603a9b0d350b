//! The four cursors that a view can have. The flag `--cell` spells each of them as two numbers.

use abelian_periods::Period;

use super::names::ViewName;
use super::parts::{Factor, Screen};

pub enum Cursor {
    /// A pair on the map, which need not be a period.
    Pair(Period),
    /// A factor, in the picture of all factors.
    Factor(Factor),
    /// A length, in the profile.
    Length(usize),
    /// A pair whose acceptance or death the trace is to show.
    Fate(Period),
}

impl Cursor {
    /// What `--cell FIRST,SECOND` means in `view`.
    pub fn from_cell(view: ViewName, first: usize, second: usize) -> Self {
        match view {
            ViewName::Factors => Self::Factor(Factor { start: first, length: second }),
            ViewName::Profile => Self::Length(second),
            ViewName::Trace => Self::Fate(Period::new(first, second)),
            _ => Self::Pair(Period::new(first, second)),
        }
    }

    pub fn as_cell(&self) -> String {
        match self {
            Self::Pair(Period { h, p }) | Self::Fate(Period { h, p }) => format!("{h},{p}"),
            Self::Factor(Factor { start, length }) => format!("{start},{length}"),
            Self::Length(length) => format!("0,{length}"),
        }
    }
}

impl Screen {
    /// The cursor of the shown view, if it has been put anywhere.
    pub(super) fn cursor(&self) -> Option<Cursor> {
        match self.view {
            ViewName::Explore | ViewName::Map => self.map.cursor.map(Cursor::Pair),
            ViewName::Factors => self.factors.cursor.map(Cursor::Factor),
            ViewName::Profile => Some(Cursor::Length(self.profile.length)),
            ViewName::Trace => self.trace.sought.map(Cursor::Fate),
            _ => None,
        }
    }

    pub(super) fn set_cursor(&mut self, cursor: Cursor) {
        match cursor {
            Cursor::Pair(pair) => self.map.cursor = Some(pair),
            Cursor::Factor(factor) => self.factors.cursor = Some(factor),
            Cursor::Length(length) => self.profile.length = length,
            Cursor::Fate(pair) => {
                self.trace.sought = Some(pair);
                // Whoever goes on to the map finds the same pair there.
                self.map.cursor = Some(pair);
            }
        }
    }
}
