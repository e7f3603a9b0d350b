//! Joining the parts of a search, and refusing any set of them that is not exactly one search.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::findings::Findings;
use super::part::{Checksum, Header, Line, Part, VERSION};
use super::request::Kind;
use crate::cli::cell::Format;
use crate::cli::output;
use crate::input;
use crate::prose::counted;

/// A longer line is read in pieces of this many bytes. The longest word of the longest letters fits in one.
const LONGEST_LINE: u64 = 8 << 20;
/// An error names at most this many parts.
const NAMED_PARTS: usize = 10;
/// How a part's first line begins.
const HEADER: &[u8] = b"{\"search_part";
/// A cluster prints a page or two of its own around a job's output. Far more than that is refused,
/// so that an endless stream is not read for ever.
const MOST_FOREIGN_BYTES: usize = 16 << 20;
const FOREIGN: &str = "no output of abelian search --shard";

/// A part whose last line has not been read yet.
struct OpenPart {
    part: Part,
    rows_read: u64,
    checksum: Checksum,
}

/// The first part, which the others must match, with the rows of them all.
struct First {
    header: Header,
    file: String,
    findings: Findings,
}

#[derive(Default)]
struct Merger {
    first: Option<First>,
    /// The name of the file that held each part, by the part's number.
    seen: BTreeMap<usize, String>,
    open: Option<OpenPart>,
    /// The numbers of the parts that end with a lower bound, as their search was interrupted.
    interrupted: Vec<usize>,
    /// How many lines of other text stood before, between or after the parts.
    foreign_lines: usize,
}

pub fn run(paths: &[PathBuf], format: Option<Format>) -> Result<()> {
    let mut merger = Merger::default();
    for path in paths {
        merger.read(path).with_context(|| format!("cannot merge {}", path.display()))?;
    }
    merger.print(format)
}

fn cut_short(part: Part) -> String {
    format!("part {}/{} is cut short; run that shard again", part.number, part.of)
}

fn damaged(part: Part) -> String {
    format!("part {}/{} is damaged; run that shard again", part.number, part.of)
}

/// The text of a file, or of standard input for `-`, unpacked and in UTF-8.
fn open_text(path: &Path) -> Result<impl BufRead> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let source = input::unpacked(source)?;
    // PowerShell's `>` writes UTF-16.
    Ok(BufReader::new(DecodeReaderBytesBuilder::new().strip_bom(true).build(source)))
}

impl Merger {
    /// A file may hold several parts, and other text around them. Other text within a part means
    /// that the part is damaged.
    fn read(&mut self, path: &Path) -> Result<()> {
        let mut source = open_text(path)?;
        let name = path.display().to_string();
        let parts_before = self.seen.len();
        let mut foreign_bytes = 0;
        for number in 1u64.. {
            let mut text = Vec::new();
            if source.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut text)? == 0 {
                break;
            }
            // A cluster's banner need not end its last line, so a header may begin within a line.
            let header_at = text.windows(HEADER.len()).position(|start| start == HEADER);
            let start = if self.open.is_none() { header_at.unwrap_or(0) } else { 0 };
            if let Ok(line) = serde_json::from_slice(&text[start..]) {
                self.take(line, &name)?;
                if let Some(open) = &mut self.open {
                    open.checksum.add(&text[start..]);
                }
                continue;
            }
            if text.trim_ascii().is_empty() {
                continue;
            }
            if let Some(open) = &self.open {
                bail!("line {number} is damaged, or {}", cut_short(open.part));
            }
            ensure!(header_at.is_none(), "line {number} is cut short, or from a later release");
            self.foreign_lines += 1;
            foreign_bytes += text.len();
            ensure!(foreign_bytes <= MOST_FOREIGN_BYTES, "it is {FOREIGN}");
        }
        self.ensure_closed()?;
        if self.seen.len() == parts_before {
            ensure!(foreign_bytes == 0, "it has text, but {FOREIGN}");
            bail!("it is empty, so its shard was cut short; run that shard again");
        }
        Ok(())
    }

    fn ensure_closed(&self) -> Result<()> {
        if let Some(open) = &self.open {
            bail!(cut_short(open.part));
        }
        Ok(())
    }

    fn take(&mut self, line: Line, file: &str) -> Result<()> {
        if let Line::SearchPart(header) = line {
            return self.begin(*header, file);
        }
        let open = self.open.as_mut().context("a part has lost its first line")?;
        let first = self.first.as_mut().context("a part has lost its first line")?;
        match line {
            Line::End { rows, checksum } => {
                let is_intact = checksum.is_none_or(|digits| digits == open.checksum.digits());
                ensure!(is_intact && rows == open.rows_read, damaged(open.part));
                self.open = None;
            }
            Line::Interrupted
                if first.header.request.kind == Kind::Longest && open.rows_read == 1 =>
            {
                self.interrupted.push(open.part.number);
                self.open = None;
            }
            row => {
                first.findings.add(row).with_context(|| damaged(open.part))?;
                open.rows_read += 1;
            }
        }
        Ok(())
    }

    fn begin(&mut self, header: Header, file: &str) -> Result<()> {
        self.ensure_closed()?;
        ensure!(
            (1..=VERSION).contains(&header.version),
            "it is a part of version {}, from a later release",
            header.version
        );
        header.request.check()?;
        // This fails if the numbers name no shard, as in 5/4.
        header.shard.shard()?;
        let Part { number, of } = header.shard;
        let First { header: first, file: first_file, .. } = match &mut self.first {
            Some(first) => first,
            none => {
                let findings = Findings::new(&header.request)?;
                none.insert(First { header: header.clone(), file: file.to_owned(), findings })
            }
        };
        ensure!(first.request == header.request, "it is from another search than {first_file}");
        ensure!(
            first.shard.of == of,
            "it is from another search than {first_file}: one of {of} parts, not {}",
            first.shard.of
        );
        if let Some(earlier) = self.seen.insert(number, file.to_owned()) {
            bail!("part {number}/{of} is repeated; it is in {earlier} too");
        }
        // Parts that ask for different formats get the default, so that the order of the files does
        // not choose among them.
        if first.format != header.format {
            first.format = Format::default();
        }
        self.open =
            Some(OpenPart { part: header.shard, rows_read: 0, checksum: Checksum::default() });
        Ok(())
    }

    fn print(self, format: Option<Format>) -> Result<()> {
        let Some(First { header, findings, .. }) = self.first else { bail!("there is no part") };
        let parts = header.shard.of;
        if self.foreign_lines > 0 {
            let lines = counted(self.foreign_lines, "line");
            output::note(format!("skipped {lines} around the parts, as {FOREIGN}"));
        }
        let missing: Vec<usize> =
            (1..=parts).filter(|number| !self.seen.contains_key(number)).collect();
        ensure!(missing.is_empty(), some_parts(missing, parts, "missing"));
        let command = header.request.command();
        output::note(format!("merged {} of: {command}", counted(parts, "part")));

        findings.print(format.unwrap_or(header.format))?;
        ensure!(
            self.interrupted.is_empty(),
            "that is only a lower bound, with {}; run those shards again",
            some_parts(self.interrupted, parts, "interrupted")
        );
        Ok(())
    }
}

/// Names the parts that are in one `state`, as in "2 parts of 16 missing: 3, 7".
fn some_parts(mut numbers: Vec<usize>, parts: usize, state: &str) -> String {
    numbers.sort_unstable();
    let named: Vec<String> = numbers.iter().take(NAMED_PARTS).map(usize::to_string).collect();
    let and_more = if numbers.len() > NAMED_PARTS { ", …" } else { "" };
    let how_many = counted(numbers.len(), "part");
    format!("{how_many} of {parts} {state}: {}{and_more}", named.join(", "))
}
