//! What the array algorithm fills in.

use crate::Period;

/// The paper's table T.
///
/// ```
/// use abelian_periods::{Period, Table, Word};
///
/// let table = Table::of(&Word::new("abaababa"))?;
/// assert_eq!(table.get(Period::new(0, 2)), Some(3)); // aba has (0,2), abaa has not
/// assert_eq!(table.get(Period::new(2, 2)), None);
/// # Ok::<(), abelian_periods::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// By `p`, then by `h`. A column gains a cell with each letter, until `h` reaches `p`.
    pub(super) columns: Vec<Vec<i32>>,
}

impl Table {
    /// `T[h,p]`: the length of the longest prefix with this period, or −1 if none has it.
    /// `None` is a blank of the paper's table, where `h ≥ p` or `h + p > n`.
    pub fn get(&self, period: Period) -> Option<i32> {
        self.columns.get(period.p)?.get(period.h).copied()
    }
}
