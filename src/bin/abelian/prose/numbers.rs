//! Numbers for people. Counts have their thousands marked; positions and periods never do, as a
//! comma would be misread in `(1776,1905)`.

use std::fmt::Display;

use super::visible::listed;

/// `3453511` as `3,453,511`.
pub fn grouped(number: impl Display) -> String {
    let mut text = number.to_string();
    let mut at = text.len();
    while at > 3 {
        at -= 3;
        text.insert(at, ',');
    }
    text
}

/// `1 letter`, `4,181 letters`.
pub fn counted(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// As [`listed`], but of many `items` only the first five are named, and then how many `others`
/// there are. A single other item is named too.
pub fn some_of(mut items: Vec<String>, others: &str) -> String {
    const MOST_NAMED: usize = 5;
    if items.len() > MOST_NAMED + 1 {
        let count = items.split_off(MOST_NAMED).len();
        items.push(counted(count, others));
    }
    listed(items)
}

/// `square`, `cube`, `4th power`.
pub fn power_name(exponent: usize) -> String {
    match exponent {
        2 => "square".to_owned(),
        3 => "cube".to_owned(),
        _ => format!("{exponent}{} power", ordinal_ending(exponent)),
    }
}

fn ordinal_ending(number: usize) -> &'static str {
    match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    }
}

/// The least of 1, 2 or 5 times a power of ten that cuts `length` into at most `parts`.
pub fn round_step(length: usize, parts: usize) -> usize {
    let mut steps = (0..19).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power)));
    steps.find(|step| length / step <= parts).unwrap_or(length)
}

/// A guess at a duration, in the largest unit that it has two of.
pub fn about_time(seconds: f64) -> String {
    const YEAR: f64 = 365.25 * 86_400.0;
    if seconds > 1e6 * YEAR {
        return "over a million years".to_owned();
    }
    let units = [(YEAR, "year"), (86_400.0, "day"), (3_600.0, "hour"), (60.0, "minute")];
    let (unit, name) =
        units.into_iter().find(|(unit, _)| seconds >= 2.0 * unit).unwrap_or((1.0, "second"));
    format!("about {}", counted((seconds / unit).round().max(1.0) as u64, name))
}

/// The width of `number` in print.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

/// The paper writes −1 for "there is none".
pub fn or_minus_one(value: Option<usize>) -> i64 {
    value.map_or(-1, |value| value as i64)
}

/// `step 3`, `steps 3 and 5`.
pub fn steps_named(steps: &[usize]) -> String {
    let numbers = listed(steps.iter().map(usize::to_string).collect());
    format!("step{} {numbers}", if steps.len() == 1 { "" } else { "s" })
}
