//! Telling a file's format from its first lines.

use anyhow::{Result, bail};
use clap::ValueEnum;

use super::class_files::ClassFile;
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
    /// A word that the explorer has saved, with the number of its letters.
    Saved(usize),
    Fasta,
    Table(table::Shape),
}

/// Guesses the layout of a file from `lines`, its first lines that are not blank. With `is_long`,
/// more follow.
pub(super) fn sniff(lines: &[&str], is_long: bool, wants_lines: bool) -> Result<Layout> {
    if let Some(length) = lines.first().and_then(|line| saved_length(line)) {
        return Ok(Layout::Saved(length));
    }
    if let Some(kind) = ClassFile::with_lines(lines) {
        bail!(kind.advice());
    }
    if let Some(format) = foreign::name(lines, is_long) {
        bail!("this looks like {format}; save the sequence as FASTA or plain text, or {AS_PLAIN}");
    }
    if lines.iter().any(|line| without_colours(line).starts_with('>')) {
        return Ok(Layout::Fasta);
    }
    if wants_lines {
        return Ok(Layout::Plain);
    }
    let rows: Vec<&str> = lines.iter().copied().filter(|line| !line.starts_with('#')).collect();
    Ok(table::recognise(&rows)?.map_or(Layout::Plain, Layout::Table))
}

/// The length that the first line of a saved word gives, as in `# A word of 4,181 letters`.
fn saved_length(line: &str) -> Option<usize> {
    let (length, plural_ending) = line.strip_prefix(SAVED_WORD)?.split_once(" letter")?;
    if plural_ending.len() > 1 {
        return None;
    }
    parse_number(length).ok()
}
