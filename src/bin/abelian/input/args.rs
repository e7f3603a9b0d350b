//! The INPUT flags.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args, ValueEnum};

use super::letters::Letters;
use super::region::Region;
use super::sniff::FileFormat;
use crate::flag::Flag;
use crate::prose::parse_number;

/// Where a word comes from, and how to read it.
#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(
    about = None,
    next_help_heading = "Input",
    group(ArgGroup::new("source").args(["word", "file", "generate", "morphism"])),
    group(ArgGroup::new("generator").args(["generate", "morphism"])),
    group(
        ArgGroup::new("file_options")
            .args(["lines", "record", "encoding", "file_format"])
            .multiple(true)
            .conflicts_with_all(["generate", "morphism"])
    ),
)]
pub struct InputArgs {
    /// The word itself, or - for standard input
    pub word: Option<String>,

    /// Read plain text, FASTA or an OEIS b-file, gzipped or not; - or a pipe for standard input
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,

    /// Generate a word: fibonacci, thue-morse, tribonacci, period-doubling, paperfolding,
    /// kolakoski, dekking, keranen, rudin-shapiro, sturmian:D1,D2,…, repeat:WORD or random:SIGMA
    #[arg(long, value_name = "NAME")]
    pub generate: Option<String>,

    /// Generate the fixed point of a morphism, such as 'a->ab,b->a'
    #[arg(long, value_name = "RULES")]
    pub morphism: Option<String>,

    /// Take the word's image under a morphism, such as 'a->0,b->11,c->'; may be repeated
    #[arg(long, value_name = "RULES", allow_hyphen_values = true)]
    pub apply: Vec<String>,

    /// How many letters to generate; with --apply, how many of the image
    #[arg(long, value_name = "N", value_parser = parse_number)]
    pub length: Option<usize>,

    /// The seed of a random word [default: 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// The first letter of the fixed point [default: that of the first rule]
    #[arg(long, value_name = "LETTER")]
    pub start: Option<String>,

    /// Take only these letters, counted from 1; either end may be left out. NAME:FROM-TO takes them
    /// from the record of that name
    #[arg(long, value_name = "FROM:TO", allow_hyphen_values = true)]
    pub range: Option<Region>,

    /// What a letter is; tokens are separated by commas, semicolons or white space. With this flag
    /// no label, quotes or dots around the word are dropped [default: auto]
    #[arg(long, value_enum)]
    pub letters: Option<Letters>,

    /// Fold upper and lower case together
    #[arg(long)]
    pub ignore_case: bool,

    /// Read each line of a text file as a word of its own
    #[arg(long)]
    pub lines: bool,

    /// Take one word of many, by its name or else its number from 1
    #[arg(long, value_name = "NAME")]
    pub record: Option<String>,

    /// The file's encoding, if not UTF-8 or UTF-16: windows-1252, shift_jis, …
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,

    /// The file's format, where it is guessed wrongly
    #[arg(long, value_enum, value_name = "FORMAT")]
    pub file_format: Option<FileFormat>,
}

impl InputArgs {
    /// Whether a flag or argument names a source. If none does, the source is standard input.
    pub fn names_a_source(&self) -> bool {
        self.word.is_some() || self.file.is_some() || self.is_generated()
    }

    pub fn has_flags_for_files(&self) -> bool {
        self.lines || self.record.is_some() || self.encoding.is_some() || self.file_format.is_some()
    }

    /// This input, for use where there is no standard input. The word `-` is then a letter.
    pub fn without_stdin(mut self) -> Self {
        if self.word.as_deref() == Some("-") {
            self.letters.get_or_insert_default();
        }
        self
    }

    pub fn reads_stdin(&self) -> bool {
        let is_dash = self.word.as_deref() == Some("-") && self.letters.is_none();
        is_dash || !self.names_a_source() || self.file.as_deref() == Some(Path::new("-"))
    }

    pub fn is_generated(&self) -> bool {
        self.generate.is_some() || self.morphism.is_some()
    }

    /// The flags that give this input again, from any directory.
    pub fn to_flags(&self) -> Vec<Flag> {
        let absolute = |path: &PathBuf| std::path::absolute(path).unwrap_or_else(|_| path.clone());
        let valued = [
            ("file", self.file.as_ref().map(|path| absolute(path).display().to_string())),
            ("generate", self.generate.clone()),
            ("morphism", self.morphism.clone()),
            ("length", self.length.map(|length| length.to_string())),
            ("seed", self.seed.map(|seed| seed.to_string())),
            ("start", self.start.clone()),
            ("letters", value_name(self.letters)),
            ("range", self.range.as_ref().map(Region::to_string)),
            ("record", self.record.clone()),
            ("encoding", self.encoding.clone()),
            ("file-format", value_name(self.file_format)),
        ];
        let applied = self.apply.iter().map(|rules| ("apply", Some(rules.clone())));
        let given = valued.into_iter().chain(applied);
        let mut flags: Vec<Flag> =
            given.filter_map(|(name, value)| Some(Flag::Valued(name, value?))).collect();
        flags.extend(self.ignore_case.then_some(Flag::Switch("ignore-case")));
        flags.extend(self.lines.then_some(Flag::Switch("lines")));
        flags.extend(self.word.clone().map(Flag::Word));
        flags
    }
}

fn value_name(value: Option<impl ValueEnum>) -> Option<String> {
    Some(value?.to_possible_value()?.get_name().to_owned())
}
