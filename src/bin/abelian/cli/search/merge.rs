//! Joining the parts of a search, and refusing any set of them that is not exactly one search.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use abelian_periods::search::Histogram;
use anyhow::{Context, Result, bail, ensure};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::part::{Header, Line, Part, VERSION};
use super::report::{Report, Table};
use crate::cli::cell::Format;
use crate::cli::output;
use crate::input;
use crate::prose::counted;

/// A longer line is read in pieces of this many bytes. No line of a part is nearly so long.
const LONGEST_LINE: u64 = 10_000;
/// An error names at most this many of the missing parts.
const NAMED_MISSING: usize = 10;
/// How a part's first line begins.
const HEADER: &[u8] = b"{\"search_part";
/// A cluster prints a page or two of its own around a job's output. Far more than that is refused,
/// so that an endless stream is not read for ever.
const MOST_FOREIGN_BYTES: usize = 16 << 20;
const FOREIGN: &str = "no output of abelian search --shard";

/// A part whose last line has not been read yet.
struct OpenPart {
    header: Header,
    rows_read: u64,
}

#[derive(Default)]
struct Merger {
    /// The header of the first part, which the others must match, and the name of its file.
    first: Option<(Header, String)>,
    /// The name of the file that held each part, by the part's number.
    seen: BTreeMap<usize, String>,
    open: Option<OpenPart>,
    /// The bars of all the parts, by the length of the words.
    histograms: BTreeMap<usize, Histogram>,
    /// The listed words of all the parts, by their length, each with its value.
    words: BTreeMap<usize, Vec<(String, usize)>>,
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

/// The order in which one whole run lists words of one length. In a list, a longer number is greater.
fn alphabetical(one: &str, other: &str) -> Ordering {
    let key = |item| (str::len(item), item);
    one.split(',').map(key).cmp(other.split(',').map(key))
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
                continue;
            }
            if text.trim_ascii().is_empty() {
                continue;
            }
            if let Some(open) = &self.open {
                bail!("line {number} is damaged, or {}", cut_short(open.header.shard));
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
            bail!(cut_short(open.header.shard));
        }
        Ok(())
    }

    fn take(&mut self, line: Line, file: &str) -> Result<()> {
        if let Line::SearchPart(header) = line {
            return self.begin(header, file);
        }
        let open = self.open.as_mut().context("a part has lost its first line")?;
        let Header { request, shard, .. } = open.header;
        match line {
            Line::Bar(value, words, first_word) => {
                ensure!(!request.kind.is_list(), damaged(shard));
                let length = request.length_of(&first_word).with_context(|| damaged(shard))?;
                let words = words.parse().with_context(|| damaged(shard))?;
                self.histograms.entry(length).or_default().add(value, words, first_word);
                open.rows_read += 1;
            }
            Line::Word(value, word) => {
                ensure!(request.kind.is_list(), damaged(shard));
                let length = request.length_of(&word).with_context(|| damaged(shard))?;
                self.words.entry(length).or_default().push((word, value));
                open.rows_read += 1;
            }
            Line::End { rows } if rows == open.rows_read => self.open = None,
            _ => bail!(damaged(shard)),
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
        let (first, first_file) = self.first.get_or_insert_with(|| (header, file.to_owned()));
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
        self.open = Some(OpenPart { header, rows_read: 0 });
        Ok(())
    }

    fn ensure_none_missing(&self, parts: usize) -> Result<()> {
        let missing: Vec<String> = (1..=parts)
            .filter(|number| !self.seen.contains_key(number))
            .map(|number| number.to_string())
            .collect();
        if missing.is_empty() {
            return Ok(());
        }
        let named = missing[..missing.len().min(NAMED_MISSING)].join(", ");
        let and_more = if missing.len() > NAMED_MISSING { ", …" } else { "" };
        bail!("{} of {parts} missing: {named}{and_more}", counted(missing.len(), "part"))
    }

    fn print(mut self, format: Option<Format>) -> Result<()> {
        let Some((first, _)) = self.first else { bail!("there is no part") };
        let request = first.request;
        let parts = first.shard.of;
        if self.foreign_lines > 0 {
            let lines = counted(self.foreign_lines, "line");
            output::note(format!("skipped {lines} around the parts, as {FOREIGN}"));
        }
        self.ensure_none_missing(parts)?;
        output::note(format!("merged {} of: {}", counted(parts, "part"), request.command()));

        let mut table = Table::new(request, format.unwrap_or(first.format));
        if request.kind.is_list() {
            for (length, mut words) in self.words {
                words.sort_unstable_by(|(one, _), (other, _)| alphabetical(one, other));
                for (word, value) in &words {
                    table.word(length, *value, word)?;
                }
            }
        } else {
            for length in request.lengths() {
                table.histogram(length, self.histograms.entry(length).or_default())?;
            }
        }
        table.finish()
    }
}
