//! Telling a file's format from its first lines.

use anyhow::{Result, bail};
use clap::ValueEnum;

/// How the words of a file are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum FileFormat {
    Plain,
    Fasta,
    Bfile,
}

pub(super) const AS_PLAIN: &str = "--file-format plain reads it as plain text";

/// `first_lines` holds the first lines that are not blank.
pub(super) fn sniff<'a>(
    first_lines: impl Iterator<Item = &'a str> + Clone,
    wants_lines: bool,
) -> Result<FileFormat> {
    let first: Vec<&str> = first_lines.clone().take(3).collect();
    let unsupported = match first[..] {
        [name, _, plus] if name.starts_with('@') && plus.starts_with('+') => Some("FASTQ"),
        [locus, ..] if locus.starts_with("LOCUS  ") => Some("GenBank"),
        [id, ..] if id.starts_with("ID   ") => Some("EMBL"),
        [rtf, ..] if rtf.starts_with("{\\rtf") => Some("rich text"),
        _ => None,
    };
    if let Some(format) = unsupported {
        bail!("this looks like {format}; save it as FASTA or plain text, or {AS_PLAIN}");
    }
    if first_lines.clone().any(|line| line.starts_with('>')) {
        return Ok(FileFormat::Fasta);
    }
    // Most lines are enough: a b-file with a stray line is then refused, not misread.
    let terms: Vec<_> = first_lines.filter(|line| !line.starts_with('#')).map(bfile_term).collect();
    let follows = |pair: &&[Option<(i64, &str)>]| match pair {
        [Some((index, _)), Some((next, _))] => index.checked_add(1) == Some(*next),
        _ => false,
    };
    let is_bfile = 2 * terms.windows(2).filter(follows).count() >= terms.len().max(1);
    Ok(if is_bfile && !wants_lines { FileFormat::Bfile } else { FileFormat::Plain })
}

/// The index and the value on a line of a b-file. The value may have any number of digits.
pub(super) fn bfile_term(line: &str) -> Option<(i64, &str)> {
    let mut fields = line.split('#').next()?.split_whitespace();
    let (index, value) = (fields.next()?.parse().ok()?, fields.next()?);
    (is_integer(value) && fields.next().is_none()).then_some((index, value))
}

pub(super) fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}
