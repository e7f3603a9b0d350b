//! Reading the numbers and names that users type.

use abelian_periods::{Algorithm, Filter, Period, Word};
use anyhow::{Result, bail, ensure};

use super::filters::FILTERS;

/// Reads `H,P`, with or without brackets.
pub fn parse_period(text: &str) -> Result<Period> {
    let is_separator = |c: char| c == ',' || c.is_whitespace();
    let inner = text.trim().trim_start_matches('(').trim_end_matches(')');
    let numbers: Vec<_> =
        inner.split(is_separator).filter(|s| !s.is_empty()).map(str::parse).collect();
    match numbers[..] {
        [Ok(h), Ok(p)] => Ok(Period::new(h, p)),
        [Ok(p)] => {
            bail!("a period is two whole numbers, H,P, as in 1,2; with no head, write 0,{p}")
        }
        _ => bail!("a period is two whole numbers, H,P, as in 1,2"),
    }
}

/// Reads a period to pin: `H,P`, or just `P` for `0,P`. It may be too long for the word, which can
/// still grow.
pub fn parse_pin(text: &str) -> Result<Period> {
    let pin = match text.trim().parse() {
        Ok(p) => Period::new(0, p),
        Err(_) => parse_period(text)?,
    };
    ensure!(pin.h < pin.p, "{pin} is a period of no word: p must be greater than h");
    Ok(pin)
}

/// Reads a whole number, which may have its thousands marked: `100,000` or `100_000`.
pub fn parse_number(text: &str) -> Result<usize> {
    let mut groups = text.trim().split([',', '_']);
    let leading = groups.next().unwrap_or_default();
    let is_grouped = groups.all(|group| group.len() == 3);
    match text.trim().replace([',', '_'], "").parse() {
        Ok(number) if is_grouped && !leading.is_empty() => Ok(number),
        _ => bail!("“{text}” is not a whole number"),
    }
}

/// The letter called `name`, in the normal form in which every word spells it.
pub fn parse_letter(name: &str) -> String {
    Word::from_letters([name]).alphabet()[0].clone()
}

/// The candidate that `typed` most likely meant, if any is close.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let scored = candidates.into_iter().map(|name| (strsim::jaro_winkler(typed, name), name));
    scored
        .filter(|(score, _)| *score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, name)| name)
}

pub fn parse_filter(name: &str) -> Result<Filter> {
    one_of(&name.replace('-', ""), FILTERS.map(|names| (names.flag, names.filter)))
}

pub fn parse_algorithm(name: &str, among: &[Algorithm]) -> Result<Algorithm> {
    one_of(name, among.iter().map(|&algorithm| (algorithm.name(), algorithm)))
}

/// The value that goes with `name`. The error lists all the names that there are.
pub fn one_of<T>(name: &str, named: impl IntoIterator<Item = (&'static str, T)>) -> Result<T> {
    let mut names = Vec::new();
    for (known, value) in named {
        if known == name {
            return Ok(value);
        }
        names.push(known);
    }
    bail!("“{name}” is none of {}", names.join(", "))
}
