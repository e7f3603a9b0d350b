//! The period map as data: what the Map view and the map figure both draw.

use abelian_periods::{Bounds, Cancelled, Factorization, Period, PeriodSet, Progress, Word};

use super::tallies::{self, Tally};
use super::window::Window;
use crate::prose::or_minus_one;

/// What became of a pair (h,p).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Alive,
    JustBorn,
    Dead,
    /// Dead, and below the least p that G allows.
    RuledOutByG,
    /// Below the least p that M allows.
    NeverBorn,
}

impl Fate {
    pub const ALL: [Self; 5] =
        [Self::Alive, Self::JustBorn, Self::Dead, Self::RuledOutByG, Self::NeverBorn];

    pub fn name(self) -> &'static str {
        match self {
            Self::Alive => "alive",
            Self::JustBorn => "just born",
            Self::Dead => "dead",
            Self::RuledOutByG => "dead (G rules out)",
            Self::NeverBorn => "never born (M)",
        }
    }

    pub fn short_name(self) -> &'static str {
        match self {
            Self::RuledOutByG => "G",
            Self::NeverBorn => "never (M)",
            Self::Alive | Self::JustBorn | Self::Dead => self.name(),
        }
    }

    /// The fate that stands for all the cells of a bin.
    fn of_bin(tally: Tally) -> Self {
        let dead = tally.cells - tally.alive - tally.never_born - tally.ruled_out_by_g;
        let most = dead.max(tally.never_born).max(tally.ruled_out_by_g);
        if tally.just_born > 0 {
            Self::JustBorn
        } else if tally.alive > 0 {
            Self::Alive
        } else if tally.never_born == most {
            Self::NeverBorn
        } else if tally.ruled_out_by_g == most {
            Self::RuledOutByG
        } else {
            Self::Dead
        }
    }
}

/// One bin of the map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    /// A bin that holds any period is alive or just born. A bin without a period has the commonest
    /// fate among its cells.
    pub fate: Fate,
    /// The share of the bin's cells that are periods.
    pub density: f64,
    /// `T[h,p]`, if the map has numbers.
    pub t: Option<i64>,
}

/// The part of the plane in a window, row by row. A bin outside the triangle of pairs is `None`.
#[derive(Clone, Debug)]
pub struct PeriodMap {
    pub bins: Vec<Vec<Option<Bin>>>,
}

impl PeriodMap {
    pub fn new(
        word: &Word,
        periods: &PeriodSet,
        bounds: &Bounds,
        window: Window,
        with_numbers: bool,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let tallies = tallies::count(word.len(), periods, bounds, window, progress)?;
        let mut bins = Vec::with_capacity(window.rows);
        for (row, tallies_of_row) in tallies.into_iter().enumerate() {
            progress.check()?;
            let mut bins_of_row = Vec::with_capacity(window.columns);
            for (column, tally) in tallies_of_row.into_iter().enumerate() {
                if tally.cells == 0 {
                    bins_of_row.push(None);
                    continue;
                }
                let fate = Fate::of_bin(tally);
                let density = tally.alive as f64 / tally.cells as f64;
                let period = window.corner(column, row).period();
                let t = with_numbers.then(|| or_minus_one(longest_prefix(word, period, fate)));
                bins_of_row.push(Some(Bin { fate, density, t }));
            }
            bins.push(bins_of_row);
        }
        Ok(Self { bins })
    }
}

/// The paper's `T[h,p]`. Only a dead pair needs a pass over the word, as the other fates settle it.
fn longest_prefix(word: &Word, period: Period, fate: Fate) -> Option<usize> {
    match fate {
        Fate::Alive | Fate::JustBorn => Some(word.len()),
        Fate::NeverBorn => None,
        Fate::Dead | Fate::RuledOutByG => Factorization::new(word, period).ok()?.longest_prefix(),
    }
}
