//! Answers that are numbers: one, a list, an array, or pairs (h,p).

use std::collections::{BTreeMap, BTreeSet};

use abelian_periods::Period;
use anyhow::{Result, bail, ensure};

use super::items::{Item, plain};
use super::{Reply, is_filler, is_filler_word, unreadable};
use crate::prose::{clipped, parse_number};

/// A number of an answer, with what stands around it.
struct Number {
    value: i64,
    /// The word just before the number, such as the `h` of `h = 0`.
    name: String,
    /// Whether a bracket stands between this number and the one before.
    follows_bracket: bool,
    /// Whether this number is the index of the next number, as 2 is in `M[2] = 5` and in `{2: 5}`.
    is_index: bool,
}

impl Reply<'_> {
    /// The numbers of the answer. An answer without any is unreadable.
    fn all_numbers(self) -> Result<Vec<Number>> {
        let mut numbers = Vec::new();
        let mut name = String::new();
        let mut follows_bracket = false;
        for item in self.items() {
            follows_bracket |= item.follows_bracket();
            if is_filler(&item) {
                name = item.keyword();
                continue;
            }
            numbers.push(Number {
                value: value_of(&item)?,
                name: std::mem::take(&mut name),
                follows_bracket: std::mem::take(&mut follows_bracket),
                is_index: item.is_label,
            });
        }
        ensure!(!numbers.is_empty(), unreadable("there is no number in it"));
        Ok(numbers)
    }

    /// A list, which is empty if the answer is `none`.
    pub fn numbers(self) -> Result<Vec<i64>> {
        if self.is_nothing() {
            return Ok(Vec::new());
        }
        Ok(self.all_numbers()?.iter().map(|number| number.value).collect())
    }

    /// The entries of an array whose indices start at `first`. They are given in order, or each
    /// after its index.
    pub fn array(self, first: i64) -> Result<Vec<i64>> {
        let numbers = self.all_numbers()?;
        let entry = |pair: &[Number]| match pair {
            [index, entry] if index.is_index && !entry.is_index => Some((index.value, entry.value)),
            _ => None,
        };
        let entries: Option<BTreeMap<i64, i64>> = numbers.chunks(2).map(entry).collect();
        let indices = first..first + numbers.len() as i64 / 2;
        // A colon may also just separate two entries.
        let is_indexed = numbers.len() > 2 || !numbers[0].name.is_empty();
        match entries.filter(|entries| is_indexed && entries.keys().copied().eq(indices)) {
            Some(entries) => Ok(entries.into_values().collect()),
            None => self.numbers(),
        }
    }

    pub fn number(self) -> Result<i64> {
        // A comma or a space here can only mark thousands.
        let text = plain(self.typed).to_lowercase();
        let digits = text.trim_end_matches(['.', '!', ' ']).trim_end_matches("periods").trim();
        if let Ok(grouped) = parse_number(&digits.replace([' ', '"'], ","))
            && let Ok(number) = i64::try_from(grouped)
        {
            return Ok(number);
        }
        match self.all_numbers().as_deref() {
            Ok([only]) => Ok(only.value),
            Ok([index, entry]) if index.is_index && !index.name.is_empty() => Ok(entry.value),
            _ => bail!(unreadable("the answer is one whole number")),
        }
    }

    /// Some pairs, or none if the answer is `none`.
    pub fn periods(self) -> Result<BTreeSet<Period>> {
        if self.is_nothing() {
            return Ok(BTreeSet::new());
        }
        let form = || unreadable("a period is two numbers, as in (1,2) (0,3)");
        let names: Vec<String> = self.items().iter().take(2).map(Item::keyword).collect();
        let is_p_first = names == ["p", "h"];
        let mut periods = BTreeSet::new();
        for pair in self.all_numbers()?.chunks(2) {
            let [first, second] = pair else { bail!(form()) };
            ensure!(!second.follows_bracket, form());
            let (h, p) = match (&*first.name, &*second.name) {
                ("h", "h") | ("p", "p") => bail!(form()),
                (_, "h") => (second, first),
                _ if is_p_first => (second, first),
                _ => (first, second),
            };
            let length = |number: &Number| usize::try_from(number.value).map_err(|_| form());
            periods.insert(Period::new(length(h)?, length(p)?));
        }
        Ok(periods)
    }
}

/// The number in an item such as `4` or `4th`.
fn value_of(item: &Item) -> Result<i64> {
    let text = item.keyword();
    let (digits, ending) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    match digits.parse() {
        Ok(value) if ending.is_empty() || is_filler_word(ending) => Ok(value),
        _ => bail!(unreadable(format!("“{}” is not a whole number", clipped(&item.text, 20)))),
    }
}
