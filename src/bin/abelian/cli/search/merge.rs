//! Joining the parts of a search, and refusing any set of them that is not exactly one search.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use abelian_periods::search::Histogram;
use anyhow::{Context, Result, bail, ensure};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::part::{Header, Line, Part, VERSION};
use super::report::{Kind, Report, Table};
use crate::cli::cell::Format;
use crate::cli::output;
use crate::input;
use crate::prose::counted;

/// No line of a part comes near it.
const LONGEST_LINE: u64 = 10_000;
const NAMED_MISSING: usize = 10;
/// How a part's first line begins.
const HEADER: &[u8] = b"{\"search_part";
/// A cluster prints a page or two around a job's output. An endless stream must end too.
const MOST_FOREIGN_BYTES: usize = 16 << 20;
const FOREIGN: &str = "no output of abelian search --shard";

#[derive(Default)]
struct Merger {
    /// That of the first part, and its file.
    first: Option<(Header, String)>,
    /// The file of each shard.
    seen: BTreeMap<usize, String>,
    /// The part being read, and its rows so far.
    open: Option<(Header, u64)>,
    histograms: BTreeMap<usize, Histogram>,
    words: Vec<(String, usize)>,
    /// How many stood before, between or after the parts.
    foreign_lines: usize,
}

pub fn run(paths: &[PathBuf], format: Option<Format>) -> Result<()> {
    let mut merger = Merger::default();
    for path in paths {
        merger.read(path).with_context(|| format!("cannot merge {}", path.display()))?;
    }
    merger.print(format)
}

fn cut_short(Part { number, of }: Part) -> String {
    format!("part {number}/{of} is cut short; run that shard again")
}

impl Merger {
    /// A file may hold several parts, and other text around them. Within a part, any is damage.
    fn read(&mut self, path: &Path) -> Result<()> {
        let source: Box<dyn Read> = if path == Path::new("-") {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(path)?)
        };
        let source = input::unpacked(source)?;
        // PowerShell's `>` writes UTF-16.
        let mut source =
            BufReader::new(DecodeReaderBytesBuilder::new().strip_bom(true).build(source));
        let name = path.display().to_string();
        let parts_before = self.seen.len();
        let mut foreign_bytes = 0;
        for number in 1u64.. {
            let mut text = Vec::new();
            if source.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut text)? == 0 {
                break;
            }
            // A banner need not end its last line.
            let header_at = text.windows(HEADER.len()).position(|start| start == HEADER);
            let start = if self.open.is_none() { header_at.unwrap_or(0) } else { 0 };
            match (serde_json::from_slice(&text[start..]), self.open) {
                (Ok(line), _) => self.take(line, &name)?,
                _ if text.trim_ascii().is_empty() => {}
                (_, Some((header, _))) => {
                    bail!("line {number} is damaged, or {}", cut_short(header.shard))
                }
                _ if header_at.is_some() => {
                    bail!("line {number} is cut short, or from a later release")
                }
                _ => {
                    self.foreign_lines += 1;
                    foreign_bytes += text.len();
                    ensure!(foreign_bytes <= MOST_FOREIGN_BYTES, "it is {FOREIGN}");
                }
            }
        }
        self.ensure_closed()?;
        if self.seen.len() == parts_before {
            ensure!(foreign_bytes == 0, "it has text, but {FOREIGN}");
            bail!("it is empty, so its shard was cut short; run that shard again");
        }
        Ok(())
    }

    fn ensure_closed(&self) -> Result<()> {
        self.open.map_or(Ok(()), |(header, _)| bail!(cut_short(header.shard)))
    }

    fn take(&mut self, line: Line, file: &str) -> Result<()> {
        if let Line::SearchPart(header) = line {
            return self.begin(header, file);
        }
        let (Header { request, shard, .. }, rows) =
            self.open.as_mut().context("a part has lost its first line")?;
        let damaged =
            || format!("part {}/{} is damaged; run that shard again", shard.number, shard.of);
        let belongs = |word: &str| {
            request.lengths().contains(&word.len())
                && word
                    .bytes()
                    .all(|letter| usize::from(letter.wrapping_sub(b'a')) < request.query.sigma)
        };
        match (line, request.kind) {
            (Line::Bar(value, words, first_word), Kind::Summary | Kind::Histogram)
                if belongs(&first_word) =>
            {
                let words = words.parse().with_context(damaged)?;
                self.histograms.entry(first_word.len()).or_default().add(value, words, first_word);
            }
            (Line::Word(value, word), Kind::List(_)) if belongs(&word) => {
                self.words.push((word, value))
            }
            (Line::End { rows: written }, _) if written == *rows => {
                self.open = None;
                return Ok(());
            }
            _ => bail!(damaged()),
        }
        *rows += 1;
        Ok(())
    }

    fn begin(&mut self, header: Header, file: &str) -> Result<()> {
        self.ensure_closed()?;
        ensure!(
            header.version == VERSION,
            "it is a part of version {}, from a later release",
            header.version
        );
        header.request.check()?;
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
        // Unless the parts agree on a format, the order of the files would choose it.
        first.format =
            if first.format == header.format { header.format } else { Format::default() };
        self.open = Some((header, 0));
        Ok(())
    }

    fn print(mut self, format: Option<Format>) -> Result<()> {
        let (Header { request, shard, format: asked, .. }, _) =
            self.first.context("there is no part")?;
        if self.foreign_lines > 0 {
            let lines = counted(self.foreign_lines, "line");
            output::note(format!("skipped {lines} around the parts, as {FOREIGN}"));
        }
        let missing: Vec<String> = (1..=shard.of)
            .filter(|number| !self.seen.contains_key(number))
            .map(|number| number.to_string())
            .collect();
        ensure!(
            missing.is_empty(),
            "{} of {} missing: {}{}",
            counted(missing.len(), "part"),
            shard.of,
            missing[..missing.len().min(NAMED_MISSING)].join(", "),
            if missing.len() > NAMED_MISSING { ", …" } else { "" }
        );
        output::note(format!("merged {} of: {}", counted(shard.of, "part"), request.command()));
        let mut table = Table::new(request, format.unwrap_or(asked));
        self.words
            .sort_unstable_by(|(one, _), (other, _)| (one.len(), one).cmp(&(other.len(), other)));
        self.words.iter().try_for_each(|(word, value)| table.word(*value, word))?;
        for length in request.lengths().filter(|_| !matches!(request.kind, Kind::List(_))) {
            table.histogram(length, self.histograms.entry(length).or_default())?;
        }
        table.finish()
    }
}
