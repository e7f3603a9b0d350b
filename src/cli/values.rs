//! The library's enums as values of flags.

use abelian_periods::{Algorithm, Filter};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::prose::FILTERS;

/// A parser that takes one of `names` and gives the value that goes with it.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    named: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let (names, values): (Vec<_>, Vec<_>) = named.into_iter().unzip();
    PossibleValuesParser::new(names.clone()).map(move |chosen| {
        values[names.iter().position(|name| *name == chosen).expect("clap has checked the name")]
    })
}

pub fn filter() -> impl TypedValueParser<Value = Filter> {
    one_of(FILTERS.map(|names| (names.flag, names.filter)))
}

pub fn algorithm(among: &'static [Algorithm]) -> impl TypedValueParser<Value = Algorithm> {
    one_of(among.iter().map(|&algorithm| (algorithm.name(), algorithm)))
}
