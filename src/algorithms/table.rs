//! The table T, which the array algorithm fills in.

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
    /// `columns[p][h]` is `T[h,p]`. That cell is added when letter `h + p` is read, so column `p`
    /// grows by one cell a letter until it has `p` cells.
    pub(super) columns: Vec<Vec<i32>>,
}

impl Table {
    /// `T[h,p]`: the length of the longest prefix with this period, or −1 if no prefix has it. The
    /// result is `None` where the paper's table is blank, which is where `h ≥ p` or `h + p > n`.
    pub fn get(&self, period: Period) -> Option<i32> {
        self.columns.get(period.p)?.get(period.h).copied()
    }
}
