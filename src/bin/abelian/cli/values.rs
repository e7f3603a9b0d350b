//! Flags and values that several commands take.

use std::ops::RangeInclusive;

use abelian_periods::{Algorithm, Equivalence, Filter};
use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::prose::{parse_algorithm, parse_filter, parse_number};
use crate::screen::{filter_choices, settings};

pub fn filter() -> impl TypedValueParser<Value = Filter> {
    PossibleValuesParser::new(filter_choices()).try_map(|name| parse_filter(&name))
}

pub fn algorithm(among: &'static [Algorithm]) -> impl TypedValueParser<Value = Algorithm> {
    let names = among.iter().map(|algorithm| algorithm.name());
    PossibleValuesParser::new(names).try_map(|name| parse_algorithm(&name, among))
}

/// `--equivalence`.
#[derive(clap::Args)]
#[command(about = None)]
pub struct Alike {
    #[arg(long, value_name = "NAME", help = settings::EQUIVALENCE.help)]
    equivalence: Option<Equivalence>,
}

impl Alike {
    pub fn is_given(&self) -> bool {
        self.equivalence.is_some()
    }

    pub fn get(&self) -> Equivalence {
        self.equivalence.unwrap_or_default()
    }
}

/// `--min-p` and `--max-p`.
#[derive(clap::Args)]
#[command(about = None)]
pub struct BlockLengths {
    /// The least block length
    #[arg(long, value_name = "P", value_parser = parse_number)]
    pub min_p: Option<usize>,

    /// The greatest block length
    #[arg(long, value_name = "P", value_parser = parse_number)]
    pub max_p: Option<usize>,
}

impl BlockLengths {
    pub fn range(&self) -> Result<RangeInclusive<usize>> {
        let least = self.min_p.unwrap_or(1);
        let greatest = self.max_p.unwrap_or(usize::MAX);
        ensure!(least <= greatest, "--max-p must be at least {least}, or no block length is left");
        Ok(least..=greatest)
    }
}
