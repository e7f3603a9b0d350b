//! The names of the views, the orders of runs and the charts, and the choices that flags offer.

use std::sync::LazyLock;

use abelian_periods::Algorithm;
use clap::ValueEnum;
use clap::builder::PossibleValue;
use serde::Deserialize;

use crate::prose::{FILTERS, parse_algorithm};

/// What fills the middle of the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ViewName {
    #[default]
    Explore,
    Map,
    Factors,
    Trace,
    Growth,
    Lessons,
    Runs,
    Profile,
    Path,
    Search,
}

/// What the list of runs starts with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum RunOrder {
    #[default]
    P,
    Length,
    Blocks,
}

impl RunOrder {
    pub fn as_str(self) -> &'static str {
        ["p", "length", "blocks"][self as usize]
    }
}

/// A chart of the Profile view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum ChartName {
    Factors,
    #[default]
    Classes,
    Balance,
}

impl ChartName {
    pub fn as_str(self) -> &'static str {
        ["factors", "classes", "balance"][self as usize]
    }
}

impl ViewName {
    /// Whether what the view shows depends on the equivalence.
    pub fn takes_equivalence(self) -> bool {
        matches!(self, Self::Runs | Self::Profile | Self::Search)
    }

    /// The view's name, as flags, lessons and the command list spell it.
    pub fn as_str(self) -> &'static str {
        static VALUES: LazyLock<Vec<PossibleValue>> = LazyLock::new(|| {
            ViewName::value_variants().iter().filter_map(ViewName::to_possible_value).collect()
        });
        VALUES[self as usize].get_name()
    }
}

/// The algorithms that the Trace view steps through.
pub const TRACED: &[Algorithm] = Algorithm::ALL.split_at(1).1;

pub fn parse_traced(name: &str) -> anyhow::Result<Algorithm> {
    parse_algorithm(name, TRACED)
}

/// A flag also takes the spelling that the explorer shows.
pub fn filter_choices() -> Vec<PossibleValue> {
    FILTERS.map(|names| PossibleValue::new(names.flag).alias(names.title)).to_vec()
}
