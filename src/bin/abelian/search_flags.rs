//! A search as the flags of `abelian search` ask for it, and as its parts record it.

use abelian_periods::Equivalence;
use abelian_periods::search::{Measure, Search};
use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use crate::prose::one_of;
use crate::prose::reasons::capitalised;

/// The names and the order of the fields are those of the stored parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchFlags {
    pub sigma: usize,
    pub length: usize,
    #[serde(with = "by_name")]
    pub measure: Measure,
    /// The exponent of the powers that no word may hold.
    pub avoid: Option<usize>,
    pub balanced: bool,
    pub all_letters: bool,
    #[serde(with = "as_text", default, skip_serializing_if = "is_abelian")]
    pub equivalence: Equivalence,
}

fn is_abelian(equivalence: &Equivalence) -> bool {
    *equivalence == Equivalence::ABELIAN
}

impl SearchFlags {
    /// The library's search, or why there is none.
    pub fn search(&self) -> Result<Search> {
        let search = Search::new(self.sigma, self.length)?
            .measure(self.measure)
            .equivalence(self.equivalence)
            .balanced(self.balanced)
            .all_letters(self.all_letters);
        let Some(exponent) = self.avoid else { return Ok(search) };
        ensure!(
            exponent >= 2,
            "--avoid must be at least 2, which avoids {} squares",
            self.equivalence.adjective()
        );
        Ok(search.avoid(exponent))
    }

    /// The name of its measure over a chart.
    pub fn title(&self) -> String {
        let title = self.measure.title();
        if is_abelian(&self.equivalence) || self.measure.is_of_periods() {
            return title.to_owned();
        }
        format!("{} ({})", capitalised(&title.replace("Abelian ", "")), self.equivalence)
    }

    /// The command that asks for it.
    pub fn command(&self) -> String {
        let mut command = format!("abelian search --sigma {} --length {}", self.sigma, self.length);
        if self.measure != Measure::default() {
            command += &format!(" --measure {}", self.measure.name());
        }
        if !is_abelian(&self.equivalence) {
            command += &format!(" --equivalence {}", self.equivalence);
        }
        if let Some(exponent) = self.avoid {
            command += &format!(" --avoid {exponent}");
        }
        if self.balanced {
            command += " --balanced";
        }
        if self.all_letters {
            command += " --all-letters";
        }
        command
    }
}

pub fn parse_measure(name: &str) -> Result<Measure> {
    one_of(name, Measure::ALL.iter().map(|&measure| (measure.name(), measure)))
}

mod by_name {
    use abelian_periods::search::Measure;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(measure: &Measure, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(measure.name())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Measure, D::Error> {
        super::parse_measure(&String::deserialize(input)?).map_err(D::Error::custom)
    }
}

mod as_text {
    use abelian_periods::Equivalence;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(equivalence: &Equivalence, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(equivalence)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Equivalence, D::Error> {
        String::deserialize(input)?.parse().map_err(D::Error::custom)
    }
}
