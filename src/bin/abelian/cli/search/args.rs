//! The flags of `abelian search`, and which of them go together.

use std::path::PathBuf;

use abelian_periods::search::{Exponent, Language, Measure};
use anyhow::{Context, Result, ensure};
use clap::builder::PossibleValuesParser;
use unicode_segmentation::UnicodeSegmentation;

use super::part::Part;
use super::request::{Kind, Request};
use crate::cli::cell::Format;
use crate::cli::values::Alike;
use crate::prose::alike::PERIODS_STAY_ABELIAN;
use crate::prose::parse_number;
use crate::search_flags::{NO_MEASURE, SearchFlags, parse_measure_or_none};

#[derive(clap::Args)]
pub struct Args {
    /// How many letters, of a, b, c, … or, if they are added, of 0, 1, 2, …
    #[arg(long, value_name = "S", value_parser = parse_number, required_unless_present_any = ["merge", "alphabet"])]
    sigma: Option<usize>,

    /// These letters, in place of --sigma: 0,1,3,4 or ACGT
    #[arg(long, value_name = "LETTERS", allow_hyphen_values = true, conflicts_with = "sigma")]
    alphabet: Option<String>,

    /// The length of the words; with --longest, where to stop
    #[arg(long, value_name = "N", value_parser = parse_number, required_unless_present_any = ["merge", "longest"])]
    length: Option<usize>,

    /// Search each length from this one on
    #[arg(long, value_name = "M", value_parser = parse_number)]
    from: Option<usize>,

    /// What to measure in each word, or none to only count; periods are Abelian, and runs and squares
    /// follow --equivalence [default: periods]
    #[arg(long, value_name = "NAME", value_parser = measure_names())]
    measure: Option<String>,

    /// Find the greatest length that has a word; Ctrl-C prints the longest so far
    #[arg(long)]
    longest: bool,

    #[command(flatten)]
    alike: Alike,

    /// Only words with no power of K blocks; under equal also 7/4, or 2+ for any above 2
    #[arg(long, value_name = "K")]
    avoid: Option<Exponent>,

    /// Let --avoid allow blocks of fewer than P letters
    #[arg(long, value_name = "P", value_parser = parse_number)]
    min_p: Option<usize>,

    /// Only words with this prefix
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    begins: Option<String>,

    /// Only words with an Abelian period of this p; may be repeated
    #[arg(long, value_name = "P", value_parser = parse_number)]
    has_period: Vec<usize>,

    /// Only balanced words
    #[arg(long)]
    balanced: bool,

    /// Only words that use all the letters
    #[arg(long)]
    all_letters: bool,

    /// Print how many words have each value
    #[arg(long, conflicts_with = "list")]
    histogram: bool,

    /// Print each word with its value
    #[arg(long)]
    list: bool,

    /// With --list, only the words with this value
    #[arg(long, value_name = "V", value_parser = parse_number, requires = "list", conflicts_with = "histogram")]
    value: Option<usize>,

    /// Do part I of K, and print it for --merge
    #[arg(long, value_name = "I/K")]
    pub shard: Option<Part>,

    /// Join the parts in these files (- is standard input) into what one run would print
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with_all = [
        "sigma", "alphabet", "length", "from", "measure", "longest", "equivalence", "avoid", "min_p", "begins",
        "has_period", "balanced", "all_letters", "histogram", "list", "value", "shard",
    ])]
    pub merge: Vec<PathBuf>,

    /// Aligned text, CSV with a header, or JSON Lines [default: text, or what the parts asked for]
    #[arg(long, value_enum)]
    pub format: Option<Format>,
}

fn measure_names() -> PossibleValuesParser {
    PossibleValuesParser::new(Measure::ALL.iter().map(|measure| measure.name()).chain([NO_MEASURE]))
}

/// The letters between commas or, if there is none, each character.
fn letters_of(alphabet: &str) -> Vec<String> {
    if alphabet.contains(',') {
        alphabet.split(',').map(|letter| letter.trim().to_owned()).collect()
    } else {
        alphabet.graphemes(true).map(str::to_owned).collect()
    }
}

impl Args {
    /// The search that the flags ask for. It is an error if they do not go together.
    pub fn request(&self) -> Result<Request> {
        let measure = match &self.measure {
            Some(name) => parse_measure_or_none(name)?,
            None if self.longest => None,
            None => Some(Measure::default()),
        };
        self.check_combination(measure)?;
        let alphabet = self.alphabet.as_deref().map(letters_of);
        let length = self.length.unwrap_or(Language::LONGEST);
        let query = SearchFlags {
            sigma: self.sigma.or(alphabet.as_ref().map(Vec::len)).context("--sigma is missing")?,
            length,
            measure,
            avoid: self.avoid,
            balanced: self.balanced,
            all_letters: self.all_letters,
            equivalence: self.alike.get(),
            alphabet,
            min_p: self.min_p,
            begins: self.begins.clone(),
            has_period: self.has_period.clone(),
        };
        let from = if self.longest { 1 } else { self.from.unwrap_or(length) };
        let request = Request { query, from, kind: self.kind() };
        request.check()?;
        Ok(request)
    }

    fn kind(&self) -> Kind {
        if self.longest {
            Kind::Longest
        } else if self.list {
            Kind::List(self.value)
        } else if self.histogram {
            Kind::Histogram
        } else {
            Kind::Summary
        }
    }

    fn check_combination(&self, measure: Option<Measure>) -> Result<()> {
        if self.longest {
            ensure!(
                measure.is_none() && !self.histogram && !self.list,
                "--longest only finds a length; to measure or list the words, give that as --length in its place"
            );
            ensure!(
                self.from.is_none(),
                "--longest prints one row; --measure none takes --from, and counts each length"
            );
            ensure!(
                self.avoid.is_some() || !self.has_period.is_empty() || self.length.is_some(),
                "--longest needs --avoid or --has-period, as nothing else keeps words from going on for ever"
            );
        }
        ensure!(
            measure.is_some() || (!self.histogram && self.value.is_none()),
            "--measure none gives words no value, so it goes with neither --histogram nor --value"
        );
        ensure!(
            self.min_p.is_none() || self.avoid.is_some(),
            "--min-p goes with --avoid: it says which powers are too short to be avoided"
        );
        let compares_blocks =
            self.avoid.is_some() || measure.is_some_and(|measure| !measure.is_of_periods());
        ensure!(
            self.alike.get().has_heads() || compares_blocks,
            "--equivalence goes with --avoid, or a --measure of runs or squares: {PERIODS_STAY_ABELIAN}"
        );
        Ok(())
    }
}
