//! A pair (h,p), and the kinds of period that one can ask for.

use std::cmp::Ordering;
use std::fmt;

/// A head length and a block length, ordered as in the paper: by `p`, then by `h`.
///
/// ```
/// use abelian_periods::Period;
///
/// assert!(Period::new(1, 2) < Period::new(0, 3));
/// assert_eq!((Period::new(1, 2).blocks(8), Period::new(1, 2).tail(8)), (3, 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Period {
    /// The length of the head.
    pub h: usize,
    /// The length of a block.
    pub p: usize,
}

impl Period {
    /// The pair `(h,p)`.
    pub const fn new(h: usize, p: usize) -> Self {
        Self { h, p }
    }

    /// The number of whole blocks in a word of `n` letters.
    pub fn blocks(self, n: usize) -> usize {
        n.saturating_sub(self.h).checked_div(self.p).unwrap_or(0)
    }

    /// The length of the tail in a word of `n` letters.
    pub fn tail(self, n: usize) -> usize {
        n.saturating_sub(self.h) - self.blocks(n) * self.p
    }

    /// Whether `h < p` and a word of `n` letters has room for the head and one block.
    pub(crate) fn has_shape_for(self, n: usize) -> bool {
        self.h < self.p && self.blocks(n) > 0
    }
}

impl Ord for Period {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.p, self.h).cmp(&(other.p, other.h))
    }
}

impl PartialOrd for Period {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Period {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&format!("({},{})", self.h, self.p))
    }
}

/// Which periods to keep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Filter {
    /// Every period.
    #[default]
    All,
    /// The periods with at least two blocks: `h + 2p ≤ n`.
    NonTrivial,
    /// The periods with no head and no tail.
    Full,
    /// The periods whose cuts are not strictly contained in the cuts of another period.
    NonDeducible,
    /// The pair `(0,p)` for each classical period `p`: its blocks are equal, and its tail begins a
    /// block. `(0,n)` is always one.
    Classical,
}
