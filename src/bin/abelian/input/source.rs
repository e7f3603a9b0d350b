//! The words that the INPUT flags stand for, and those of a paste.

use std::io::{self, IsTerminal};
use std::path::Path;

use abelian_periods::{NamedWord, Word};
use anyhow::{Context, Result, bail, ensure};

use super::apply;
use super::args::InputArgs;
use super::collector::Pick;
use super::generate::{note_on, parse_morphism, with_advice};
use super::letters::{Letters, Reading, items, renamed};
use super::lookalikes;
use super::range::Positions;
use super::record::{Limit, Note, Record};
use super::records::{FileOptions, Records};
use super::region::Region;
use super::unpack::{OnRead, unpack};
use crate::host::{Host, OpenFile, ThisHost};
use crate::prose::{clipped, grouped};

type Words<'a> = Box<dyn Iterator<Item = Result<Record>> + 'a>;

impl InputArgs {
    /// Every word of the input: at least one, each read when it is asked for.
    pub fn words<'a>(&self, limit: Limit, on_read: OnRead<'a>) -> Result<Words<'a>> {
        self.picked_words(Pick::All, limit, on_read)
    }

    /// The first word of the input, with a note if there are more.
    pub fn first_word(&self, limit: Limit, on_read: OnRead) -> Result<Record> {
        Ok(self.picked_words(Pick::First, limit, on_read)?.next().transpose()?.unwrap_or_default())
    }

    fn picked_words<'a>(&self, pick: Pick, limit: Limit, on_read: OnRead<'a>) -> Result<Words<'a>> {
        ensure!(
            self.length.is_none() || self.is_generated(),
            "--length goes with --generate or --morphism"
        );
        ensure!(self.seed.is_none() || self.generate.is_some(), "--seed goes with --generate");
        ensure!(self.start.is_none() || self.morphism.is_some(), "--start goes with --morphism");
        let reading = self.reading(limit);
        // A generated word is made as its image, since its length and range count letters of that.
        if self.apply.is_empty() || self.is_generated() {
            return self.words_of_source(pick, reading, on_read);
        }
        let mut morphisms = Vec::new();
        for rules in &self.apply {
            let title = self.title_of_apply(rules);
            morphisms.push((parse_morphism(rules).with_context(|| title.clone())?, title));
        }
        let note = self.note_on_morphisms();
        let image = move |record: Result<Record>| {
            let mut record = record?;
            record.notes.extend(note.clone());
            for (morphism, title) in &morphisms {
                let title = match record.name.as_str() {
                    "" => title.clone(),
                    name => format!("{name}: {title}"),
                };
                record = apply::to_record(morphism, record, limit).context(title)?;
            }
            Ok(Record { word: reading.folded(record.word), ..record })
        };
        Ok(Box::new(self.words_of_source(pick, reading, on_read)?.map(image)))
    }

    fn note_on_morphisms(&self) -> Option<Note> {
        self.morphism.iter().chain(&self.apply).find_map(|rules| note_on(rules))
    }

    pub(super) fn reading(&self, limit: Limit) -> Reading {
        Reading {
            letters: self.letters.unwrap_or_default(),
            is_verbatim: self.letters.is_some(),
            ignore_case: self.ignore_case,
            ..Reading::new(limit)
        }
    }

    /// What an error calls one `--apply`. If there are several, it says which.
    pub(super) fn title_of_apply(&self, rules: &str) -> String {
        if self.apply.len() > 1 {
            format!("--apply '{}'", clipped(rules, 40))
        } else {
            "--apply".to_owned()
        }
    }

    fn words_of_source<'a>(
        &self,
        pick: Pick,
        reading: Reading,
        on_read: OnRead<'a>,
    ) -> Result<Words<'a>> {
        if self.file.is_some() || self.reads_stdin() {
            return self.read_file(self.asked_for()?.unwrap_or(pick), reading, on_read);
        }
        if let Some(Region { record: Some(name), .. }) = &self.range {
            bail!(
                "the range is in a record “{name}”, but only a file has records; here it is FROM:TO"
            );
        }
        let mut record = match &self.word {
            Some(text) => self.given_word(text, reading)?,
            None => self.generated(reading)?,
        };
        if let Some(range) = self.positions() {
            record = range.cut(record)?;
        }
        reading.limit.check(record.word.len())?;
        record.notes.extend(lookalikes::note(&record.word));
        Ok(Box::new(std::iter::once(Ok(record))))
    }

    /// The whole of a word that is given on the command line.
    fn given_word(&self, text: &str, reading: Reading) -> Result<Record> {
        ensure!(
            !self.has_flags_for_files(),
            "--lines, --record, --encoding and --file-format cannot be used with a word; \
             for a file, use --file"
        );
        // The limit applies only to what is left once the range has been cut out.
        let limit = Limit { letters: usize::MAX, ..reading.limit };
        let mut record = Reading { limit, ..reading }.split(text)?;
        if !reading.is_verbatim
            && let Some(note) = other_meaning(text)
        {
            record.notes = vec![note];
        }
        Ok(record)
    }

    /// The one word of a file that `--record` or `--range` names, if either does.
    fn asked_for(&self) -> Result<Option<Pick>> {
        let in_range = self.range.as_ref().and_then(|region| region.record.as_ref());
        Ok(match (in_range, &self.record) {
            (Some(name), Some(other)) if name != other => {
                bail!("--range names the record {name}, and --record names {other}; give only one")
            }
            (Some(name), _) => Some(Pick::Named(name.clone())),
            (None, record) => record.clone().map(Pick::One),
        })
    }

    fn positions(&self) -> Option<Positions> {
        self.range.as_ref().map(|region| region.positions)
    }

    /// The letters that `text` names, in a flag that is about `record`: `NRY`, `N,R,Y` or `10,11`.
    /// They are read as that word was, so `n` is N in FASTA.
    pub fn letters_named(&self, text: &str, record: &Record) -> Vec<String> {
        let is_list = record.is_list || record.word.has_tokens();
        let named = if is_list { Word::from_letters(items(text)) } else { Word::new(text) };
        let mut named = self.reading(Limit::COMMAND).folded(named);
        if record.is_fasta {
            named = renamed(named, |letter| vec![letter.to_uppercase()]);
        }
        named.alphabet().to_vec()
    }

    /// The word of `--generate` or `--morphism`, from its start to the end of the range.
    fn generated(&self, reading: Reading) -> Result<Record> {
        let whole_length =
            self.length.context("a generated word needs --length, as in --length 1000")?;
        let needed =
            self.positions().map_or(0..whole_length, |range| range.within(0, whole_length));
        reading.limit.check(needed.len())?;
        if let Some(range) = self.positions() {
            range.check(whole_length)?;
        }
        let length = needed.end;
        let farthest = ThisHost::LIMITS.farthest_generated;
        ensure!(
            length <= farthest,
            "a range of a generated word must end within its first {} letters{}",
            grouped(farthest),
            ThisHost::LIMITS.advice
        );
        let (word, note) = self.infinite_word()?;
        Ok(Record {
            name: self.generate.clone().or(self.morphism.clone()).unwrap_or_default(),
            word: reading.folded(word.prefix(length).map_err(with_advice)?),
            notes: note.into_iter().chain(self.note_on_morphisms()).collect(),
            ..Record::default()
        })
    }

    fn read_file<'a>(
        &self,
        pick: Pick,
        reading: Reading,
        on_read: OnRead<'a>,
    ) -> Result<Words<'a>> {
        let path = if self.reads_stdin() { None } else { self.file.as_deref() };
        let title = path.map_or("standard input".to_owned(), |path| path.display().to_string());
        let OpenFile { bytes, size } = match path {
            Some(path) => {
                ensure!(!path.is_dir(), "{title} is a directory, not a file");
                ThisHost::open(path).with_context(|| format!("cannot open {title}"))?
            }
            None if !self.names_a_source() && io::stdin().is_terminal() => {
                bail!("no word: give one, pipe one in, or use --file, --generate or --morphism")
            }
            None => OpenFile { bytes: Box::new(io::stdin()), size: size_of_standard_input() },
        };
        let file_name = path.and_then(Path::file_name).unwrap_or_default();
        let options = FileOptions {
            name: file_name.to_string_lossy().into_owned(),
            encoding: self.encoding.clone(),
            format: self.file_format,
            lines: self.lines,
            pick,
            range: self.positions(),
        };
        let records =
            unpack(bytes, size, on_read).and_then(|file| Records::open(file, options, reading));
        let records = records.with_context(|| title.clone())?;
        Ok(Box::new(records.map(move |record| record.with_context(|| title.clone()))))
    }
}

/// Standard input has a size if it comes from an ordinary file, and not from a pipe.
fn size_of_standard_input() -> Option<u64> {
    let metadata = Path::new("/dev/stdin").metadata().ok()?;
    if metadata.is_file() { Some(metadata.len()) } else { None }
}

/// Whether the name of `path` ends in one of these `extensions`, in any case.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|end| extensions.iter().any(|known| end.eq_ignore_ascii_case(known)))
}

/// A note for a word that the user may have meant as a name.
fn other_meaning(text: &str) -> Option<Note> {
    const EXTENSIONS: [&str; 10] =
        ["fa", "fasta", "fna", "faa", "fas", "fq", "txt", "csv", "gz", "seq"];
    let path = Path::new(text);
    let what = format!("“{text}” is read as a word");
    let is_path = ["./", "../", "~/", "/dev/"].iter().any(|start| text.starts_with(start));
    if has_extension(path, &EXTENSIONS)
        || is_path
        || path.exists() && (!path.is_dir() || text.contains('/'))
    {
        return Some(Note::new(what, format!("for a file, use --file {text}")));
    }
    let is_name = NamedWord::ALL.iter().any(|known| known.name == text);
    if is_name {
        return Some(Note::new(what, format!("try --generate {text} --length 100")));
    }
    None
}

/// A word that a file of ours spells out, such as a lesson: every character is meant.
pub fn verbatim(text: &str, limit: Limit) -> Result<Word> {
    Ok(Reading { is_verbatim: true, ..Reading::new(limit) }.split(text)?.word)
}

/// Text from the clipboard: one line is read like a word on the command line, several like a file.
pub fn pasted(text: &str, into_list: bool) -> Result<Record> {
    let letters = if into_list { Letters::Tokens } else { Letters::Auto };
    let reading = Reading { letters, ..Reading::new(Limit::EXPLORER) };
    let mut record = if text.trim().contains(['\n', '\r']) {
        let options = FileOptions {
            encoding: Some("utf-8".to_owned()),
            pick: Pick::First,
            ..FileOptions::default()
        };
        let mut records =
            Records::open(unpack(text.as_bytes(), None, &|_, _| Ok(()))?, options, reading)?;
        records.next().transpose()?.unwrap_or_default()
    } else {
        let mut record = reading.split(text)?;
        record.notes.extend(lookalikes::note(&record.word));
        record
    };
    // A paste takes no flags. `:word` takes those about letters, and lines are simply joined.
    record.notes.retain(|note| note.flag() != Some("--lines"));
    for note in &mut record.notes {
        let preface = match note.flag() {
            Some("--letters") => ":word TEXT ",
            Some(_) => "from a file, ",
            None => continue,
        };
        if let Some(advice) = &mut note.advice {
            advice.insert_str(0, preface);
        }
    }
    Ok(record)
}
