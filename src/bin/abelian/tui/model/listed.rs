//! The periods that pass the filter, however they were found.

use abelian_periods::{Period, PeriodSet};

pub enum Listed {
    Abelian(PeriodSet),
    /// The classical periods, from the least up. The period p is listed as the pair (0,p).
    Classical(Vec<usize>),
}

impl Listed {
    pub fn count(&self) -> u64 {
        match self {
            Self::Abelian(set) => set.count(),
            Self::Classical(periods) => periods.len() as u64,
        }
    }

    /// The period that has `rank` periods before it.
    pub fn nth(&self, rank: u64) -> Option<Period> {
        match self {
            Self::Abelian(set) => set.nth(rank),
            Self::Classical(_) => self.iter_from(rank).next(),
        }
    }

    /// The periods in order, less the first `rank`.
    pub fn iter_from(&self, rank: u64) -> Box<dyn Iterator<Item = Period> + '_> {
        match self {
            Self::Abelian(set) => Box::new(set.iter_from(rank)),
            Self::Classical(periods) => {
                let skipped = rank.min(self.count()) as usize;
                Box::new(periods[skipped..].iter().map(|&p| Period::new(0, p)))
            }
        }
    }

    /// The number of periods before `pair`, which need not be listed.
    pub fn rank(&self, pair: Period) -> u64 {
        match self {
            Self::Abelian(set) => set.rank(pair),
            Self::Classical(periods) => {
                periods.partition_point(|&p| Period::new(0, p) < pair) as u64
            }
        }
    }

    pub fn contains(&self, pair: Period) -> bool {
        match self {
            Self::Abelian(set) => set.contains(pair),
            Self::Classical(periods) => pair.h == 0 && periods.binary_search(&pair.p).is_ok(),
        }
    }
}
