//! The keys of `require`. A new one is an entry in the table, whose function gives its conditions:
//! each has its judge, the reason that a word fails it, and its printed form.

mod classical;
mod condition;
mod factors;
mod given;
mod letters;
mod periods;

use std::collections::BTreeMap;

use abelian_periods::{Equivalence, Word};
use anyhow::{Result, anyhow, bail};
pub use condition::{Condition, Sees, first_unmet, wording_of};
pub use given::Given;
pub use letters::counts_of;
use serde::de::DeserializeOwned;
use toml::{Spanned, Value};

use super::source::TomlText;
use crate::input::{self, Limit};

/// A word of this length can still be judged between two frames.
pub const LIMIT: Limit = Limit { letters: 10_000, of: "a lesson" };

struct Requirement {
    key: &'static str,
    /// The first version of lesson files that has this key.
    since: u32,
    conditions: fn(&Written) -> Result<Vec<Condition>>,
}

/// A student is told the first of these that fails. A key stands twice if it has a plain condition
/// to tell early and a subtle one to tell late.
#[rustfmt::skip]
const TABLE: &[Requirement] = &[
    Requirement { key: Given::KEY,         since: 4, conditions: given::outside_a_task },
    Requirement { key: "prefix_of",        since: 1, conditions: letters::prefix_of },
    Requirement { key: "length",           since: 1, conditions: letters::length },
    Requirement { key: "distinct_letters", since: 1, conditions: letters::distinct_letters },
    Requirement { key: "parikh",           since: 1, conditions: letters::parikh },
    Requirement { key: "conjugate_of",     since: 3, conditions: classical::conjugate_of },
    Requirement { key: "has_classical",    since: 3, conditions: classical::has_classical },
    Requirement { key: "lacks_classical",  since: 1, conditions: classical::lacks_classical },
    Requirement { key: "palindrome",       since: 3, conditions: classical::palindrome },
    Requirement { key: "primitive",        since: 3, conditions: classical::primitive },
    Requirement { key: "unbordered",       since: 3, conditions: classical::unbordered },
    Requirement { key: "min_borders",      since: 4, conditions: classical::min_borders },
    Requirement { key: "lyndon",           since: 3, conditions: classical::lyndon },
    Requirement { key: "has",              since: 1, conditions: periods::has },
    Requirement { key: "nondeducible",     since: 1, conditions: periods::has },
    Requirement { key: "lacks",            since: 1, conditions: periods::lacks },
    Requirement { key: "dies_at",          since: 1, conditions: periods::dies_at },
    Requirement { key: "avoids",           since: 1, conditions: factors::avoids },
    Requirement { key: "balanced",         since: 1, conditions: factors::balanced },
    Requirement { key: "m",                since: 1, conditions: periods::room_for_head },
    Requirement { key: "g",                since: 1, conditions: periods::room_for_head },
    Requirement { key: "m",                since: 1, conditions: periods::m },
    Requirement { key: "g",                since: 1, conditions: periods::g },
    Requirement { key: "smallest_p",       since: 1, conditions: periods::smallest_p },
    Requirement { key: "min_periods",      since: 1, conditions: periods::min_periods },
    Requirement { key: "max_periods",      since: 1, conditions: periods::max_periods },
    Requirement { key: "nondeducible",     since: 1, conditions: periods::nondeducible },
    // Last, since "shorter" is the hint to give when all else is right.
    Requirement { key: "max_length",       since: 1, conditions: letters::max_length },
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

/// Takes the key `given` out of a task's `table`, as its condition depends on the step's word.
pub(super) fn take_given(source: &TomlText, table: &mut RequireTable) -> Result<Option<Given>> {
    let Some((key, value)) = table.remove_entry(Given::KEY) else { return Ok(None) };
    source.read(&key, |key| {
        check_key(key, source)?;
        Given::read(&value).map(Some)
    })
}

/// As [`conditions`], for a table that would make no sense without any.
pub(super) fn some_conditions(
    source: &TomlText,
    table: &Spanned<RequireTable>,
    equivalence: Equivalence,
) -> Result<Vec<Condition>> {
    let conditions = conditions(source, table.get_ref(), equivalence)?;
    if conditions.is_empty() {
        bail!(source.error(table.span(), "this table requires nothing"));
    }
    Ok(conditions)
}

/// A table, spelled in one way. Files of answers hold a fingerprint of this, so it cannot change.
pub(super) fn spelled(table: &RequireTable, equivalence: Equivalence) -> Result<String> {
    let mut spelled = serde_json::to_string(table)?;
    if table.contains_key("avoids") {
        spelled += &equivalence.to_string();
    }
    Ok(spelled)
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
