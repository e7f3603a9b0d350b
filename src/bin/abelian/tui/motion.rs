//! Moving along a line of places: letters, rows, steps, zoom levels.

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

    /// Where the motion leads from `at`, among the places from 0 to `last`.
    pub fn among(self, at: u64, last: u64, page: usize) -> u64 {
        last.min(match self {
            Self::By(distance) => at.saturating_add_signed(distance),
            Self::Pages(pages) => at.saturating_add_signed(pages * page.max(1) as i64),
            Self::To(place) => place,
        })
    }

    /// As [`among`](Self::among), for places that are counted in `usize`.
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

/// The new top row of a list of `count` items, of which `rows` are in sight. The list scrolls from
/// `top` no further than it must to show the item `rank`, and leaves no blank rows at the bottom.
pub fn scrolled_to(rank: u64, top: u64, rows: u16, count: u64) -> u64 {
    let rows = u64::from(rows.max(1));
    let with_rank_at_bottom = (rank + 1).saturating_sub(rows);
    let with_end_at_bottom = count.saturating_sub(rows);
    top.clamp(with_rank_at_bottom, rank).min(with_end_at_bottom)
}
