//! The library's enums as values of flags.

use abelian_periods::{Algorithm, Filter};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::prose::{FILTERS, parse_algorithm, parse_filter};

/// Also takes the spelling that the explorer shows.
pub fn filter() -> impl TypedValueParser<Value = Filter> {
    let names = FILTERS.map(|names| PossibleValue::new(names.flag).alias(names.title));
    PossibleValuesParser::new(names).try_map(|name| parse_filter(&name))
}

pub fn algorithm(among: &'static [Algorithm]) -> impl TypedValueParser<Value = Algorithm> {
    let names = among.iter().map(|algorithm| algorithm.name());
    PossibleValuesParser::new(names).try_map(|name| parse_algorithm(&name, among))
}
