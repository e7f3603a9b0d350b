//! The keys of `require`. A new one is an entry in the table, whose function gives its conditions:
//! each has its judge, the reason that a word fails it, and its printed form.

mod classical;
mod condition;
mod factors;
mod letters;
mod periods;

use std::collections::BTreeMap;

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, anyhow, bail};
pub use condition::{Condition, Sees};
use serde::de::DeserializeOwned;
use toml::{Spanned, Value};

use super::source::TomlText;
use crate::input::{self, Limit};

/// A word of this length can still be judged between two frames.
pub const LIMIT: Limit = Limit { letters: 10_000, of: "a lesson" };

struct Requirement {
    key: &'static str,
    /// The first version of lesson files that has it.
    since: u32,
    conditions: fn(&Written) -> Result<Vec<Condition>>,
}

const fn entry(
    key: &'static str,
    since: u32,
    conditions: fn(&Written) -> Result<Vec<Condition>>,
) -> Requirement {
    Requirement { key, since, conditions }
}

/// A student is told the first of these that fails. A key stands twice if it has a plain condition
/// to tell early and a subtle one to tell late.
#[rustfmt::skip]
const TABLE: &[Requirement] = &[
    entry("prefix_of",        1, letters::prefix_of),
    entry("length",           1, letters::length),
    entry("distinct_letters", 1, letters::distinct_letters),
    entry("parikh",           1, letters::parikh),
    entry("conjugate_of",     3, classical::conjugate_of),
    entry("has_classical",    3, classical::has_classical),
    entry("lacks_classical",  1, classical::lacks_classical),
    entry("palindrome",       3, classical::palindrome),
    entry("primitive",        3, classical::primitive),
    entry("unbordered",       3, classical::unbordered),
    entry("lyndon",           3, classical::lyndon),
    entry("has",              1, periods::has),
    entry("nondeducible",     1, periods::has),
    entry("lacks",            1, periods::lacks),
    entry("dies_at",          1, periods::dies_at),
    entry("avoids",           1, factors::avoids),
    entry("balanced",         1, factors::balanced),
    entry("m",                1, periods::room_for_head),
    entry("g",                1, periods::room_for_head),
    entry("m",                1, periods::m),
    entry("g",                1, periods::g),
    entry("smallest_p",       1, periods::smallest_p),
    entry("min_periods",      1, periods::min_periods),
    entry("max_periods",      1, periods::max_periods),
    entry("nondeducible",     1, periods::nondeducible),
    // Last, since "shorter" is the hint to give when all else is right.
    entry("max_length",       1, letters::max_length),
];

/// A `require` table as the file has it.
pub(super) type RequireTable = BTreeMap<Spanned<String>, Value>;

/// The value of one key, and what else its meaning depends on.
struct Written<'a> {
    value: &'a Value,
    version: u32,
    equivalence: Equivalence,
}

impl Written<'_> {
    fn get<T: DeserializeOwned>(&self) -> Result<T> {
        self.value.clone().try_into().map_err(|error| anyhow!("{}", error.message()))
    }

    fn word(&self) -> Result<Word> {
        input::verbatim(&self.get::<String>()?, LIMIT)
    }

    /// The one condition of a key that is true or false. `check` gives `Ok` with why a word has the
    /// property, or `Err` with why it has not, and `false` requires the opposite.
    fn switch(
        &self,
        property: &str,
        check: fn(&Word) -> Result<String, String>,
    ) -> Result<Condition> {
        let is_wanted: bool = self.get()?;
        let wording = format!("is {}{property}", if is_wanted { "" } else { "not " });
        let property = property.to_owned();
        Ok(Condition::new(wording, move |word| match check(word) {
            Ok(why) if !is_wanted => bail!("it is {property}: {why}"),
            Err(why) if is_wanted => bail!("it is not {property}: {why}"),
            _ => Ok(()),
        }))
    }

    fn is_true(&self) -> bool {
        self.value.as_bool() == Some(true)
    }
}

/// The conditions of a table, in the order in which they are judged.
pub(super) fn conditions(
    source: &TomlText,
    table: &RequireTable,
    equivalence: Equivalence,
) -> Result<Vec<Condition>> {
    for key in table.keys() {
        source.read(key, |key| check_key(key, source))?;
    }
    let mut conditions = Vec::new();
    for requirement in TABLE {
        if let Some((key, value)) = table.get_key_value(requirement.key) {
            let written = Written { value, version: source.version, equivalence };
            conditions.extend(source.read(key, |_| (requirement.conditions)(&written))?);
        }
    }
    Ok(conditions)
}

fn check_key(key: &str, source: &TomlText) -> Result<()> {
    if let Some(requirement) = TABLE.iter().find(|requirement| requirement.key == key) {
        return source.allows(key, requirement.since);
    }
    let mut keys: Vec<String> = TABLE.iter().map(|known| format!("`{}`", known.key)).collect();
    keys.sort();
    keys.dedup();
    bail!("unknown field `{key}`, expected one of {}", keys.join(", "))
}
