//! The period map as data: what the Map view and the map figure both draw.

use abelian_periods::{Bounds, Cancelled, Factorization, PeriodSet, Progress, Word};

use super::tallies::BinCounts;
use super::window::Window;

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
        ["alive", "just born", "dead", "G", "never (M)"][self as usize]
    }
}

/// One bin of the map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    /// A bin with any period in it is alive or just born; another has the fate of most of its cells.
    pub fate: Fate,
    /// The share of its cells that are periods.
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
        let counts = BinCounts::new(word.len(), periods, bounds, window, progress)?;
        let bin = |column: usize, row: usize| {
            let tally = Some(counts.at(column, row)).filter(|tally| tally.cells > 0)?;
            let dead = tally.cells - tally.alive - tally.never_born - tally.ruled_out_by_g;
            let fate = match dead.max(tally.never_born).max(tally.ruled_out_by_g) {
                _ if tally.just_born > 0 => Fate::JustBorn,
                _ if tally.alive > 0 => Fate::Alive,
                most if most == tally.never_born => Fate::NeverBorn,
                most if most == tally.ruled_out_by_g => Fate::RuledOutByG,
                _ => Fate::Dead,
            };
            let t = with_numbers.then(|| match fate {
                Fate::Alive | Fate::JustBorn => Some(word.len()),
                Fate::NeverBorn => None,
                _ => Factorization::new(word, window.corner(column, row).period())
                    .ok()?
                    .longest_prefix(),
            });
            let density = tally.alive as f64 / tally.cells as f64;
            Some(Bin { fate, density, t: t.map(crate::prose::or_minus_one) })
        };
        let row = |row: usize| {
            progress.check()?;
            Ok((0..window.columns).map(|column| bin(column, row)).collect())
        };
        Ok(Self { bins: (0..window.rows).map(row).collect::<Result<_, _>>()? })
    }
}
