//! Numbers for people. Counts have their thousands marked; positions and periods never do, as a
//! comma would be misread in `(1776,1905)`.

use std::fmt::Display;

/// `3453511` as `3,453,511`.
pub fn grouped(number: impl Display) -> String {
    let mut text = number.to_string();
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    text
}

/// `1 letter`, `4,181 letters`.
pub fn counted(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// The width of `number` in print.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

/// The paper writes −1 for "there is none".
pub fn or_minus_one(value: Option<usize>) -> i64 {
    value.map_or(-1, |value| value as i64)
}
