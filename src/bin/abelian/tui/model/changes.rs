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
    /// The classical periods of `these` that are not among `those`. Both run from the least up.
    pub(super) fn classical(
        these: impl Iterator<Item = usize>,
        those: impl Iterator<Item = usize>,
    ) -> Self {
        let mut those = those.peekable();
        let mut missing = these.filter(|&p| {
            while those.next_if(|&other| other < p).is_some() {}
            those.peek() != Some(&p)
        });
        let first: Vec<Period> = missing.by_ref().take(NAMED).map(|p| Period::new(0, p)).collect();
        Self { count: (first.len() + missing.count()) as u64, first }
    }
}
