//! Gathering the words of a file: naming them, and keeping those that were asked for.

use std::collections::{HashSet, VecDeque};

use anyhow::{Context, Result, bail};

use super::letters::Reading;
use super::partial::PartialWord;
use super::range::Positions;
use super::record::{Note, Record};
use super::short_records::ShortRecords;
use crate::prose::{clipped, counted};

/// A message lists this many names.
const LISTED: usize = 5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Pick {
    #[default]
    All,
    First,
    /// By name or, if no word has that name, by number.
    One(String),
    /// By name alone.
    Named(String),
}

/// A word that may have more text to come.
struct Open {
    name: String,
    word: Result<PartialWord>,
    notes: Vec<Note>,
    lines: usize,
    /// It has the number that was picked, but a later word may have that for its name.
    is_fallback: bool,
}

pub(super) struct Collector {
    reading: Reading,
    range: Option<Positions>,
    pick: Pick,
    /// `None` while a word is being skipped.
    open: Option<Open>,
    pub words_begun: usize,
    names: HashSet<String>,
    first_names: Vec<String>,
    /// The number of the word that has the name picked.
    number_of_named: Option<usize>,
    picked: Option<Result<Record>>,
    /// For the next word that is kept.
    pending_notes: Vec<Note>,
    /// `None` without a range, or where one word is asked for and so cannot be skipped.
    short: Option<ShortRecords>,
    pub ready: VecDeque<Record>,
}

impl Collector {
    pub fn new(reading: Reading, range: Option<Positions>, pick: Pick) -> Self {
        let (names, first_names, pending_notes, ready) = Default::default();
        let open = None;
        let number_of_named = None;
        let picked = None;
        let may_skip = matches!(pick, Pick::All | Pick::First);
        Self {
            short: range.filter(|_| may_skip).map(ShortRecords::new),
            reading,
            range,
            pick,
            open,
            words_begun: 0,
            names,
            first_names,
            number_of_named,
            picked,
            pending_notes,
            ready,
        }
    }

    /// Whether a word can be handed on. The last that a range leaves must wait for the end of the
    /// file, as it carries the note on those that are too short.
    pub fn has_word_ready(&self) -> bool {
        self.ready.len() > usize::from(self.short.is_some())
    }

    fn skipped(&self) -> usize {
        self.short.as_ref().map_or(0, ShortRecords::skipped)
    }

    /// Whether the text of the current word is of any use.
    pub fn wants_text(&self) -> bool {
        self.open
            .as_ref()
            .is_some_and(|open| open.word.as_ref().is_ok_and(|word| !word.is_complete()))
    }

    /// Whether the text of the current word is being held, and so counts towards a limit.
    pub fn holds_text(&self) -> bool {
        self.open
            .as_ref()
            .is_some_and(|open| open.word.as_ref().is_ok_and(|word| !word.is_streaming()))
    }

    /// Whether nothing later can matter. With `names_may_repeat`, a pick needs all of them seen.
    pub fn is_satisfied(&self, names_may_repeat: bool) -> bool {
        match self.pick {
            Pick::All => false,
            Pick::First => self.words_begun > 1 + self.skipped(),
            Pick::One(_) | Pick::Named(_) => self.picked.is_some() && !names_may_repeat,
        }
    }

    /// The lines of the current word so far.
    pub fn lines(&self) -> usize {
        self.open.as_ref().map_or(0, |open| open.lines)
    }

    /// About the current word, or the first if none has begun.
    pub fn note(&mut self, note: Note) {
        let notes = match &mut self.open {
            Some(open) => &mut open.notes,
            None if self.words_begun == 0 => &mut self.pending_notes,
            None => return,
        };
        if !notes.contains(&note) {
            notes.push(note);
        }
    }

    /// Starts the next word. It can be picked by its whole `header` too.
    pub fn begin(&mut self, name: &str, header: &str) -> Result<()> {
        self.close()?;
        self.words_begun += 1;
        let number = self.words_begun;
        let mut name = name.to_owned();
        self.first_names.extend((number <= LISTED).then(|| clipped(&name, 40)));
        let mut is_fallback = false;
        match &self.pick {
            Pick::All => {
                while !self.names.insert(name.clone()) {
                    name += &format!("#{number}");
                    let what = "records share a name, so the later ones get their number after a #";
                    self.pending_notes = vec![Note::plain(what)];
                }
            }
            Pick::First if number > 1 + self.skipped() => return Ok(()),
            Pick::First => {}
            Pick::One(pick) | Pick::Named(pick) if *pick == name || pick == header => {
                if let Some(earlier) = self.number_of_named.replace(number) {
                    bail!(
                        "the name {pick} is ambiguous: records {earlier} and {number} both have it; \
                         pick one by its number, as in --record '#{number}'"
                    );
                }
            }
            Pick::Named(_) => return Ok(()),
            Pick::One(pick) => {
                let digits =
                    pick.strip_prefix(&name).filter(|rest| rest.starts_with('#')).unwrap_or(pick);
                is_fallback = digits.strip_prefix('#').unwrap_or(digits).parse() == Ok(number);
                if !is_fallback || self.number_of_named.is_some() {
                    return Ok(());
                }
            }
        }
        let word = PartialWord::new(self.reading, self.range);
        let notes = std::mem::take(&mut self.pending_notes);
        self.open = Some(Open { name, word: Ok(word), notes, lines: 0, is_fallback });
        Ok(())
    }

    pub fn push(&mut self, text: &str, starts_line: bool) -> Result<()> {
        let Some(open) = &mut self.open else { return Ok(()) };
        open.lines += usize::from(starts_line);
        let Ok(word) = &mut open.word else { return Ok(()) };
        word.push(text, starts_line).or_else(|error| self.reject(error))
    }

    /// The current word cannot be read. That is no error yet if another may be picked in its place.
    pub fn reject(&mut self, error: anyhow::Error) -> Result<()> {
        match &mut self.open {
            Some(open) if open.is_fallback => open.word = Err(error),
            _ => return Err(error),
        }
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        let Some(Open { name, word, notes, .. }) = self.open.take() else { return Ok(()) };
        let finished = word.and_then(PartialWord::finish);
        if let (Ok((_, length)), Some(short)) = (&finished, &mut self.short)
            && !short.admit(&name, *length)
        {
            return Ok(());
        }
        let mut record = finished.and_then(|(mut record, length)| {
            if let (Some(range), None) = (self.range, &self.short) {
                record.notes.extend(range.check(length)?);
            }
            Ok(record)
        });
        if self.range.is_some() && !name.is_empty() {
            record = record.with_context(|| clipped(&name, 40));
        }
        let record =
            record.map(|record| Record { name, notes: [record.notes, notes].concat(), ..record });
        match self.pick {
            Pick::All => self.ready.push_back(record?),
            _ => self.picked = Some(record),
        }
        Ok(())
    }

    pub fn finish(&mut self) -> Result<()> {
        self.close()?;
        match (self.picked.take().transpose()?, &self.pick) {
            (Some(mut first), Pick::First) if self.words_begun > 1 => {
                let which = if self.skipped() == 0 { "the first" } else { "one" };
                let what = format!("this is {which} word of several, named “{}”", first.name);
                first.notes.insert(0, Note::new(what, "--record picks another"));
                self.ready.push_back(first);
            }
            (Some(record), _) => self.ready.push_back(record),
            (None, Pick::One(pick) | Pick::Named(pick)) => bail!(
                "there is no record {pick}; the file has {}: {}{}",
                counted(self.words_begun, "word"),
                self.first_names.join(", "),
                if self.words_begun > LISTED { ", …" } else { "" },
            ),
            (None, _) if self.words_begun == 0 => {
                self.range.map(|range| range.check(0)).transpose()?;
                let notes = vec![Note::plain("the input holds no letters, so the word is empty")];
                self.ready.push_back(Record { notes, ..Record::default() });
            }
            (None, _) => {}
        }
        let Some(short) = &self.short else { return Ok(()) };
        let Some(last) = self.ready.back_mut() else { return short.refuse() };
        last.notes.extend(short.notes(self.words_begun > 1));
        last.has_skipped_others = short.skipped() > 0;
        Ok(())
    }
}
