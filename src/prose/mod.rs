//! Putting words, numbers and reasons into English, for the explorer, the commands and figures.

mod filters;
mod numbers;
pub mod reasons;
mod visible;

pub use filters::{FILTERS, FilterNames};
pub use numbers::{counted, digits, grouped, or_minus_one};
pub use visible::{clipped, excerpt, label, visible, visible_text};

use abelian_periods::Period;

/// Reads `H,P`, with or without brackets.
pub fn parse_period(text: &str) -> Result<Period, String> {
    let is_separator = |c: char| c == ',' || c.is_whitespace();
    let inner = text.trim().trim_start_matches('(').trim_end_matches(')');
    let numbers: Vec<_> =
        inner.split(is_separator).filter(|s| !s.is_empty()).map(str::parse).collect();
    match numbers[..] {
        [Ok(h), Ok(p)] => Ok(Period::new(h, p)),
        _ => Err("a period is two whole numbers, H,P, as in 1,2".to_owned()),
    }
}

/// Reads a whole number, which may have its thousands marked: `100,000` or `100_000`.
pub fn parse_number(text: &str) -> Result<usize, String> {
    let mut groups = text.trim().split([',', '_']);
    let leading = groups.next().unwrap_or_default();
    let is_grouped = groups.all(|group| group.len() == 3);
    let number = text.trim().replace([',', '_'], "").parse().ok();
    number
        .filter(|_| is_grouped && !leading.is_empty())
        .ok_or(format!("“{text}” is not a whole number"))
}

/// The candidate that `typed` most likely meant, if any is close.
pub fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let scored = candidates.into_iter().map(|name| (strsim::jaro_winkler(typed, name), name));
    scored
        .filter(|(score, _)| *score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, name)| name)
}
