//! Which heads the M and G pane has room for.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{around, inside};
use crate::prose::digits;
use crate::tui::state::State;

/// The columns of the M and G table, which are centred on the marked head.
pub struct HeadColumns {
    pub heads: Range<usize>,
    pub width: usize,
}

impl HeadColumns {
    /// The width of the rows' titles.
    pub const TITLES: usize = 8;

    pub fn of(state: &State, pane: Rect) -> Self {
        let (heads, width) = (state.prefix.div_ceil(2), digits(state.prefix).max(2) + 2);
        let room = usize::from(inside(pane).width).saturating_sub(Self::TITLES) / width;
        Self { heads: around(state.marked_head(), room, heads), width }
    }
}
