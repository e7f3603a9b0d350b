//! The periods that one letter has brought or killed.

use abelian_periods::Period;

/// More births or deaths than this would not fit on a line.
pub(super) const NAMED: usize = 30;

/// How many periods were born, or died, and the smallest few.
#[derive(Clone)]
pub struct FirstPeriods {
    pub count: u64,
    pub first: Vec<Period>,
}

impl FirstPeriods {
    /// These classical `periods`, which run from the least up.
    pub(super) fn classical(periods: &[usize]) -> Self {
        let first = periods.iter().take(NAMED).map(|&p| Period::new(0, p)).collect();
        Self { count: periods.len() as u64, first }
    }
}
