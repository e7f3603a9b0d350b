//! A search as the flags of `abelian search` ask for it, and as its parts record it.

use abelian_periods::Equivalence;
use abelian_periods::search::{Exponent, Language, Measure, Search};
use anyhow::{Context, Result};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::flag::{Flag, command_line};
use crate::prose::alike::is_usual;
use crate::prose::one_of;
use crate::prose::reasons::capitalised;

/// What `--measure` takes for words that are only counted or listed.
pub const NO_MEASURE: &str = "none";

/// The names and the order of the fields are those of the stored parts. The fields from
/// `equivalence` on are left out unless they are used, so that the first version of the format can
/// hold the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchFlags {
    pub sigma: usize,
    pub length: usize,
    #[serde(serialize_with = "write_measure", deserialize_with = "read_measure")]
    pub measure: Option<Measure>,
    #[serde(serialize_with = "write_exponent", deserialize_with = "read_exponent")]
    pub avoid: Option<Exponent>,
    pub balanced: bool,
    pub all_letters: bool,
    #[serde(serialize_with = "write_equivalence", deserialize_with = "read_equivalence")]
    #[serde(default, skip_serializing_if = "is_left_out")]
    pub equivalence: Equivalence,
    /// The `sigma` letters, unless they are the usual ones.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alphabet: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub min_p: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub begins: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub has_period: Vec<usize>,
}

fn is_left_out(equivalence: &Equivalence) -> bool {
    is_usual(*equivalence)
}

impl SearchFlags {
    /// The words that the search goes through. It is an error if the flags describe no language.
    pub fn language(&self) -> Result<Language> {
        let mut language = match &self.alphabet {
            Some(letters) => Language::over(self.equivalence, letters)?,
            None => Language::under(self.equivalence, self.sigma)?,
        };
        if let Some(exponent) = self.avoid {
            language = language.avoid(exponent)?;
        }
        if let Some(min_p) = self.min_p {
            language = language.min_p(min_p).context("--min-p")?;
        }
        if let Some(prefix) = &self.begins {
            language = language.begins(prefix).context("--begins")?;
        }
        for &p in &self.has_period {
            language = language.has_period(p).context("--has-period")?;
        }
        Ok(language.up_to(self.length)?.balanced(self.balanced).all_letters(self.all_letters))
    }

    /// The library's search, or why there is none.
    pub fn search(&self) -> Result<Search> {
        Ok(self.language()?.search(self.measure)?)
    }

    /// The name of the measure, as the title of a chart.
    pub fn title(&self) -> String {
        let Some(measure) = self.measure else { return "Words".to_owned() };
        let title = measure.title();
        if is_usual(self.equivalence) || measure.is_of_periods() {
            return title.to_owned();
        }
        format!("{} ({})", capitalised(&title.replace("Abelian ", "")), self.equivalence)
    }

    /// The command line that runs this search.
    pub fn command(&self) -> String {
        let mut flags = vec![Flag::valued("length", self.length)];
        if self.measure != Some(Measure::default()) {
            flags.push(Flag::valued("measure", name_of(self.measure)));
        }
        self.command_with(&flags)
    }

    /// The command with the flags that are `asked` in place of the length and the measure.
    pub fn command_with(&self, asked: &[Flag]) -> String {
        let mut flags = vec![match &self.alphabet {
            Some(letters) => Flag::valued("alphabet", letters.join(",")),
            None => Flag::valued("sigma", self.sigma),
        }];
        flags.extend_from_slice(asked);
        if !is_usual(self.equivalence) {
            flags.push(Flag::valued("equivalence", self.equivalence));
        }
        flags.extend(self.avoid.map(|exponent| Flag::valued("avoid", exponent)));
        flags.extend(self.min_p.map(|p| Flag::valued("min-p", p)));
        flags.extend(self.begins.as_ref().map(|prefix| Flag::valued("begins", prefix)));
        flags.extend(self.has_period.iter().map(|p| Flag::valued("has-period", p)));
        flags.extend(self.balanced.then_some(Flag::Switch("balanced")));
        flags.extend(self.all_letters.then_some(Flag::Switch("all-letters")));
        format!("abelian search {}", command_line(&flags))
    }
}

pub fn parse_measure(name: &str) -> Result<Measure> {
    one_of(name, Measure::ALL.iter().map(|&measure| (measure.name(), measure)))
}

pub fn parse_measure_or_none(name: &str) -> Result<Option<Measure>> {
    if name == NO_MEASURE { Ok(None) } else { parse_measure(name).map(Some) }
}

fn name_of(measure: Option<Measure>) -> &'static str {
    measure.map_or(NO_MEASURE, Measure::name)
}

fn write_measure<S: Serializer>(measure: &Option<Measure>, out: S) -> Result<S::Ok, S::Error> {
    out.serialize_str(name_of(*measure))
}

fn read_measure<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Measure>, D::Error> {
    parse_measure_or_none(&String::deserialize(input)?).map_err(D::Error::custom)
}

/// An exponent as a part stores it. A whole exponent is a number, as the first version of the
/// format has it. Any other is text, such as `7/4`.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Stored {
    Number(usize),
    Text(String),
}

fn write_exponent<S: Serializer>(avoid: &Option<Exponent>, out: S) -> Result<S::Ok, S::Error> {
    let stored = |exponent: Exponent| match exponent.blocks() {
        Some(blocks) => Stored::Number(blocks),
        None => Stored::Text(exponent.to_string()),
    };
    avoid.map(stored).serialize(out)
}

fn read_exponent<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Exponent>, D::Error> {
    let exponent = match Option::deserialize(input)? {
        Some(Stored::Number(blocks)) => Exponent::of_blocks(blocks),
        Some(Stored::Text(text)) => text.parse(),
        None => return Ok(None),
    };
    exponent.map(Some).map_err(D::Error::custom)
}

fn write_equivalence<S: Serializer>(equivalence: &Equivalence, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(equivalence)
}

fn read_equivalence<'de, D: Deserializer<'de>>(input: D) -> Result<Equivalence, D::Error> {
    String::deserialize(input)?.parse().map_err(D::Error::custom)
}
