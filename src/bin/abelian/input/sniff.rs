//! Telling a file's format from its first lines.

use anyhow::{Result, bail};
use clap::ValueEnum;

use super::formats::fasta::without_colours;
use super::formats::{AS_PLAIN, foreign, table};
use crate::prose::parse_number;

/// How the first line of a word that the explorer has saved begins. Its length follows.
pub const SAVED_WORD: &str = "# A word of ";

/// How the words of a file are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum FileFormat {
    Plain,
    Fasta,
    Bfile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    Plain,
    /// With the number of its letters.
    Saved(usize),
    Fasta,
    Table(table::Shape),
}

impl From<FileFormat> for Layout {
    fn from(format: FileFormat) -> Self {
        match format {
            FileFormat::Plain => Self::Plain,
            FileFormat::Fasta => Self::Fasta,
            FileFormat::Bfile => Self::Table(table::Shape::BFILE),
        }
    }
}

/// `lines` are the first that are not blank. With `is_long`, more follow.
pub(super) fn sniff(lines: &[&str], is_long: bool, wants_lines: bool) -> Result<Layout> {
    let saved = lines.first().and_then(|line| line.strip_prefix(SAVED_WORD)?.split_once(" letter"));
    if let Some(Ok(length)) =
        saved.filter(|(_, rest)| rest.len() < 2).map(|(length, _)| parse_number(length))
    {
        return Ok(Layout::Saved(length));
    }
    if let Some(format) = foreign::name(lines, is_long) {
        bail!("this looks like {format}; save the sequence as FASTA or plain text, or {AS_PLAIN}");
    }
    if lines.iter().any(|line| without_colours(line).starts_with('>')) {
        return Ok(Layout::Fasta);
    }
    let rows: Vec<&str> = lines.iter().copied().filter(|line| !line.starts_with('#')).collect();
    Ok(if wants_lines { None } else { table::recognise(&rows)? }
        .map_or(Layout::Plain, Layout::Table))
}
