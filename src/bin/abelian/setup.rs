//! A screen of the explorer, as the command line and lessons describe one.

use std::sync::LazyLock;

use abelian_periods::search::Measure;
use abelian_periods::{Algorithm, Filter, Period};
use clap::ValueEnum;
use clap::builder::PossibleValue;
use serde::Deserialize;

use crate::prose::FilterNames;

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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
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

impl ViewName {
    /// As flags, lessons and the command list spell it.
    pub fn as_str(self) -> &'static str {
        static VALUES: LazyLock<Vec<PossibleValue>> = LazyLock::new(|| {
            ViewName::value_variants().iter().filter_map(ViewName::to_possible_value).collect()
        });
        VALUES[self as usize].get_name()
    }
}

/// The algorithms that the Trace view steps through.
pub const TRACED: &[Algorithm] = Algorithm::ALL.split_at(1).1;

/// Everything about a screen but its word.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub view: ViewName,
    /// `None` is the whole word.
    pub prefix: Option<usize>,
    /// `None` is the smallest.
    pub period: Option<Period>,
    pub only: Filter,
    /// The cursor of the map; of the picture of factors, as (start − 1, length); or of the profile,
    /// as (0, length). A trace starts where this pair is accepted or dies.
    pub cell: Option<Period>,
    pub zoom: u32,
    pub algorithm: Option<Algorithm>,
    /// The step of a trace, or the row of the list of runs, from 0.
    pub step: usize,
    /// `None` leaves it as it is.
    pub sort: Option<RunOrder>,
    /// Of the search. `None` leaves it as it is.
    pub measure: Option<Measure>,
    /// Of the search. `None` leaves it as it is.
    pub all_letters: Option<bool>,
}

impl Setup {
    /// The flags that ask for this screen.
    pub fn to_arguments(&self) -> Vec<String> {
        let pair = |Period { h, p }| format!("{h},{p}");
        let view = Some(self.view).filter(|&view| view != ViewName::default());
        let flags = [
            ("--view", view.map(|view| view.as_str().to_owned())),
            ("--prefix", self.prefix.map(|prefix| prefix.to_string())),
            ("--period", self.period.map(pair)),
            (
                "--only",
                (self.only != Filter::All).then(|| FilterNames::of(self.only).flag.to_owned()),
            ),
            ("--cell", self.cell.map(pair)),
            ("--zoom", (self.zoom > 0).then(|| self.zoom.to_string())),
            ("--algorithm", self.algorithm.map(|algorithm| algorithm.to_string())),
            ("--sort", self.sort.map(|order| order.as_str().to_owned())),
            ("--measure", self.measure.map(|measure| measure.name().to_owned())),
            ("--step", (self.step > 0).then(|| (self.step + 1).to_string())),
        ];
        flags
            .into_iter()
            .filter_map(|(flag, value)| Some([flag.to_owned(), value?]))
            .flatten()
            .chain((self.all_letters == Some(true)).then(|| "--all-letters".to_owned()))
            .collect()
    }
}
