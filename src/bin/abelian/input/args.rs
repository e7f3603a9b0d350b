//! The INPUT flags, and the words that they stand for.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::{ArgGroup, Args, ValueEnum};

use super::letters::{Letters, Reading};
use super::records::{Layout, Records};
use super::sniff::FileFormat;
use super::{Limit, Record, generate, morphism::Morphism};
use crate::prose::parse_number;

/// Where a word comes from, and how to read it.
#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(
    about = None,
    next_help_heading = "Input",
    group(ArgGroup::new("source").args(["word", "file", "generate", "morphism"])),
    group(ArgGroup::new("generator").args(["generate", "morphism"]).requires("length")),
    group(
        ArgGroup::new("file_options")
            .args(["lines", "record", "encoding", "file_format"])
            .multiple(true)
            .conflicts_with_all(["word", "generate", "morphism"])
    ),
)]
pub struct InputArgs {
    /// The word itself
    pub word: Option<String>,

    /// Read plain text, FASTA or an OEIS b-file; - or a pipe for standard input
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,

    /// Generate a word: fibonacci, thue-morse, tribonacci, period-doubling, paperfolding,
    /// kolakoski, dekking, keranen, sturmian:D1,D2,…, repeat:WORD or random:SIGMA
    #[arg(long, value_name = "NAME")]
    pub generate: Option<String>,

    /// Generate the fixed point of a morphism, such as 'a->ab,b->a'
    #[arg(long, value_name = "RULES")]
    pub morphism: Option<String>,

    /// How many letters to generate
    #[arg(long, value_name = "N", value_parser = parse_number)]
    pub length: Option<usize>,

    /// The seed of a random word [default: 0]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// The first letter of the fixed point [default: that of the first rule]
    #[arg(long, value_name = "LETTER")]
    pub start: Option<String>,

    /// What a letter is; tokens are separated by commas, semicolons or white space
    #[arg(long, value_enum, default_value_t)]
    pub letters: Letters,

    /// Fold upper and lower case together
    #[arg(long)]
    pub ignore_case: bool,

    /// Read each line of a text file as a word of its own
    #[arg(long)]
    pub lines: bool,

    /// Take one word of many, by its name or its number from 1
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

    pub fn reads_stdin(&self) -> bool {
        !self.names_a_source() || self.file.as_deref() == Some(Path::new("-"))
    }

    fn is_generated(&self) -> bool {
        self.generate.is_some() || self.morphism.is_some()
    }

    /// Every word of the input: at least one, each read when it is asked for.
    pub fn words(&self, limit: Limit) -> Result<Box<dyn Iterator<Item = Result<Record>>>> {
        ensure!(
            self.length.is_none() || self.is_generated(),
            "--length goes with --generate or --morphism"
        );
        ensure!(self.seed.is_none() || self.generate.is_some(), "--seed goes with --generate");
        ensure!(self.start.is_none() || self.morphism.is_some(), "--start goes with --morphism");
        let reading = Reading { letters: self.letters, ignore_case: self.ignore_case, limit };
        let length = self.length.unwrap_or_default();
        limit.check(length)?;

        let record = if let Some(text) = &self.word {
            let mut record = reading.split(text)?;
            record.notes.extend(other_meaning(text));
            record
        } else if let Some(name) = &self.generate {
            let word = generate::word(name, length, self.seed.unwrap_or_default(), reading)?;
            Record { name: name.clone(), word: reading.folded(word), notes: Vec::new() }
        } else if let Some(rules) = &self.morphism {
            let word = Morphism::parse(rules)?.fixed_point(self.start.as_deref(), length)?;
            Record { name: rules.clone(), word: reading.folded(word), notes: Vec::new() }
        } else {
            return self.read_file(reading);
        };
        Ok(Box::new(std::iter::once(Ok(record))))
    }

    fn read_file(&self, reading: Reading) -> Result<Box<dyn Iterator<Item = Result<Record>>>> {
        let (source, title, name): (Box<dyn io::Read>, _, _) = match &self.file {
            Some(path) if !self.reads_stdin() => {
                let title = path.display().to_string();
                ensure!(!path.is_dir(), "{title} is a directory, not a file");
                let file = File::open(path).with_context(|| format!("cannot open {title}"))?;
                let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                (Box::new(file), title, name)
            }
            None if io::stdin().is_terminal() => {
                bail!("no word: give one, pipe one in, or use --file, --generate or --morphism")
            }
            _ => (Box::new(io::stdin()), "standard input".to_owned(), String::new()),
        };
        let layout =
            Layout { name, format: self.file_format, lines: self.lines, pick: self.record.clone() };
        let records = Records::open(source, self.encoding.as_deref(), layout, reading);
        let records = records.with_context(|| title.clone())?;
        Ok(Box::new(records.map(move |record| record.with_context(|| title.clone()))))
    }

    /// The first word of the input, with a note if there are more.
    pub fn first_word(&self, limit: Limit) -> Result<Record> {
        first_of(self.words(limit)?, "--record picks another")
    }

    /// The arguments that give this input again, from any directory.
    pub fn to_arguments(&self) -> Vec<String> {
        let absolute = |path: &PathBuf| std::path::absolute(path).unwrap_or_else(|_| path.clone());
        let valued = [
            ("--file", self.file.as_ref().map(|path| absolute(path).display().to_string())),
            ("--generate", self.generate.clone()),
            ("--morphism", self.morphism.clone()),
            ("--length", self.length.map(|length| length.to_string())),
            ("--seed", self.seed.map(|seed| seed.to_string())),
            ("--start", self.start.clone()),
            ("--letters", value_name(Some(self.letters).filter(|&mode| mode != Letters::Auto))),
            ("--record", self.record.clone()),
            ("--encoding", self.encoding.clone()),
            ("--file-format", value_name(self.file_format)),
        ];
        let mut arguments = Vec::new();
        for (flag, value) in valued {
            match value {
                Some(value) if value.starts_with('-') => arguments.push(format!("{flag}={value}")),
                Some(value) => arguments.extend([flag.to_owned(), value]),
                None => {}
            }
        }
        let switches = [("--ignore-case", self.ignore_case), ("--lines", self.lines)];
        arguments
            .extend(switches.iter().filter(|(_, is_on)| *is_on).map(|(flag, _)| flag.to_string()));
        if let Some(word) = &self.word {
            arguments.extend(word.starts_with('-').then(|| "--".to_owned()));
            arguments.push(word.clone());
        }
        arguments
    }
}

fn value_name(value: Option<impl ValueEnum>) -> Option<String> {
    Some(value?.to_possible_value()?.get_name().to_owned())
}

fn first_of(mut words: impl Iterator<Item = Result<Record>>, advice: &str) -> Result<Record> {
    let mut first = words.next().transpose()?.unwrap_or_default();
    if words.next().is_some() {
        first
            .notes
            .insert(0, format!("this is the first word of several, {}; {advice}", first.name));
    }
    Ok(first)
}

/// A note for a word that the user may have meant as a name.
fn other_meaning(text: &str) -> Option<String> {
    let extension = Path::new(text).extension().and_then(|extension| extension.to_str());
    if Path::new(text).is_file()
        || matches!(extension, Some("fa" | "fasta" | "fna" | "faa" | "txt"))
    {
        return Some(format!("“{text}” is read as a word; for a file, use --file {text}"));
    }
    let is_name = generate::catalogue().iter().any(|known| known.name == text);
    is_name.then(|| format!("“{text}” is read as a word; try --generate {text} --length 100"))
}

/// Text from the clipboard: one line is read like a word on the command line, several like a file.
pub fn pasted(text: &str, into_list: bool) -> Result<Record> {
    let letters = if into_list { Letters::Tokens } else { Letters::Auto };
    let reading = Reading { letters, ignore_case: false, limit: Limit::EXPLORER };
    if !text.trim().contains(['\n', '\r']) {
        return reading.split(text);
    }
    let source = Box::new(Cursor::new(text.as_bytes().to_vec()));
    first_of(
        Records::open(source, Some("utf-8"), Layout::default(), reading)?,
        "the rest is left out",
    )
}
