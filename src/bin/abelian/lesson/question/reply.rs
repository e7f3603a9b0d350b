//! Reading an answer as people type it.

use abelian_periods::Period;
use anyhow::{Result, bail, ensure};
use unicode_normalization::UnicodeNormalization;

use crate::prose::reasons::in_words;
use crate::prose::{clipped, parse_number};

/// Why an answer has not the form that is asked for. To say so tells nothing of what is right.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unreadable(pub String);

pub fn unreadable(why: impl Into<String>) -> Unreadable {
    Unreadable(why.into())
}

/// What may stand around the numbers without changing them.
const FILLERS: [&str; 15] = [
    "and", "m", "g", "w", "period", "periods", "letter", "position", "at", "the", "dies", "st",
    "nd", "rd", "th",
];

/// `text` in lower case, with one kind of each sign, and no closing full stop.
pub fn plain(text: &str) -> String {
    let text: String = text
        .nfkc()
        .collect::<String>()
        .to_lowercase()
        .replace(['−', '–', '—'], "-")
        .replace('、', ",");
    text.trim().trim_end_matches(['.', '!', '。']).trim().to_owned()
}

pub fn numbers(text: &str) -> Result<Vec<i64>> {
    let text = plain(text);
    let mut numbers = Vec::new();
    for token in text.split(|c: char| c.is_whitespace() || ",;()[]{}=:&|".contains(c)) {
        let (digits, rest) = token.split_at(token.find(char::is_alphabetic).unwrap_or(token.len()));
        let unknown = || unreadable(format!("“{}” is not a whole number", clipped(token, 20)));
        ensure!(rest.is_empty() || FILLERS.contains(&rest), unknown());
        if !digits.is_empty() {
            numbers.push(digits.parse().map_err(|_| unknown())?);
        }
    }
    Ok(numbers)
}

pub fn number(text: &str) -> Result<i64> {
    // A comma here can only mark thousands.
    if let Ok(grouped) = parse_number(plain(text).trim_end_matches("periods"))
        && let Ok(number) = i64::try_from(grouped)
    {
        return Ok(number);
    }
    match numbers(text).as_deref() {
        Ok(&[number]) => Ok(number),
        _ => bail!(unreadable("the answer is one whole number")),
    }
}

/// Whether `text` says that there is nothing of the kind asked for.
pub fn is_nothing(text: &str) -> bool {
    ["none", "never", "nothing", "no", "∅", "ø", "{}", "[]", "-"].contains(&&*plain(text))
}

pub fn periods(text: &str) -> Result<Vec<Period>> {
    if is_nothing(text) {
        return Ok(Vec::new());
    }
    const FORM: &str = "a period is two numbers, as in (1,2) (0,3)";
    let mut periods = Vec::new();
    // No pair reaches across a bracket.
    for group in plain(text).split(['(', ')', '[', ']']) {
        for pair in numbers(group)?.chunks(2) {
            let &[h, p] = pair else { bail!(unreadable(FORM)) };
            ensure!(h >= 0 && p >= 0, unreadable(FORM));
            periods.push(Period::new(h as usize, p as usize));
        }
    }
    ensure!(!periods.is_empty(), unreadable(FORM));
    Ok(periods)
}

pub fn yes_or_no(text: &str) -> Result<bool> {
    match &*plain(text) {
        "yes" | "y" | "true" => Ok(true),
        "no" | "n" | "false" => Ok(false),
        _ => bail!(unreadable("the answer is yes or no")),
    }
}

pub fn as_yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.to_owned()
}

/// What a list of lengths lacks, if anything. It says where to look, and not what is there.
pub fn check_complete(noun: &str, right: &[usize], given: &[usize]) -> Result<()> {
    let missing: Vec<usize> = right.iter().copied().filter(|n| !given.contains(n)).collect();
    let Some(&least) = missing.iter().min() else { return Ok(()) };
    let below = given.iter().filter(|&&length| length < least).max();
    let above = given.iter().filter(|&&length| length > least).min();
    let place = match (below, above) {
        (Some(below), Some(above)) => format!("of a length between {below} and {above}"),
        (Some(below), None) => format!("longer than {below}"),
        (None, Some(above)) => format!("shorter than {above}"),
        (None, None) => bail!("there is at least one {noun}"),
    };
    match missing.len() {
        1 => bail!("one {noun} is missing, {place}"),
        count => bail!("{} {noun}s are missing, the first of them {place}", in_words(count)),
    }
}
