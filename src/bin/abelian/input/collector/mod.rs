//! Gathering the words of a file, and keeping only those that were asked for.
//!
//! A file may hold thousands of words, and be far larger than memory. It is read once, from the
//! start, since it may be a pipe. The reader of its format knows where a word begins and which text
//! belongs to it, but not what the user wants. The [`Collector`] knows that, for every format. The
//! reader calls `begin` for each word and `push` for each piece of its text, and `finish` is called
//! at the end of the file.
//!
//! # The states of a word
//!
//! ```text
//!         ┌─► skipped    ┌─► dropped
//! begin ──┤              ├─► picked ──finish──┐
//!         └─► open ──────┴────────────────────┴─► ready
//! ```
//!
//! - **Skipped.** Its header shows that it is not wanted (`pick.rs` decides). Its text is never
//!   held, so one short record can be taken from a whole genome.
//! - **Open.** Its text is being gathered. Nothing marks the end of a word but the start of the
//!   next, so it is closed by the next `begin`, or by `finish`.
//! - **Dropped.** It turned out to end before `--range` starts. That is no error unless it was asked
//!   for by name or number, or no word of the file is long enough.
//! - **Picked.** Only one word is wanted, and this is the best so far. It waits for `finish`.
//! - **Ready.** It can be handed on. If all words are wanted, each comes here as soon as it is
//!   closed, so the file is never held whole.
//!
//! # Why a picked word waits
//!
//! `--record 2` means the word *named* 2, and the second word only if none has that name. In a
//! genome whose records are `1`, `10`, `11` and `2`, the second word is `10`, and nothing shows
//! that it is the wrong one until `2` arrives. So it is read as a *fallback*, which a later word may
//! replace. An error in it, such as being too long, is kept in its place, and is reported only if
//! no replacement comes.

mod pick;

use std::collections::{HashSet, VecDeque};

use anyhow::Result;
pub(super) use pick::Pick;
use pick::{Decision, Heading, Picker};

use super::letters::Reading;
use super::partial::{FinishedWord, PartialWord};
use super::range::Positions;
use super::record::{Note, Record};
use super::short_records::ShortRecords;
use crate::prose::clipped;

/// A word that may have more text to come.
struct OpenWord {
    name: String,
    /// Only a fallback can hold an error here. An error in any other word is reported at once.
    word: Result<PartialWord>,
    notes: Vec<Note>,
    lines: usize,
    is_fallback: bool,
}

pub(super) struct Collector {
    reading: Reading,
    range: Option<Positions>,
    picker: Picker,
    /// How many words have begun, whether or not they were kept.
    words_begun: usize,
    /// The names given out so far, if all words are wanted.
    names: HashSet<String>,
    /// Notes that will go to the next word that is opened.
    pending_notes: Vec<Note>,
    /// The tally of words that end before the range does. There is none without a range, or if
    /// one word is asked for by name or number, since that word must not be dropped.
    short: Option<ShortRecords>,
    /// This is `None` before the first word, and while a word is being skipped.
    open: Option<OpenWord>,
    picked: Option<Result<Record>>,
    ready: VecDeque<Record>,
}

impl Collector {
    pub fn new(reading: Reading, range: Option<Positions>, pick: Pick) -> Self {
        let short = match pick {
            Pick::All | Pick::First => range.map(ShortRecords::new),
            Pick::One(_) | Pick::Named(_) => None,
        };
        Self {
            reading,
            range,
            picker: Picker::new(pick),
            words_begun: 0,
            names: HashSet::new(),
            pending_notes: Vec::new(),
            short,
            open: None,
            picked: None,
            ready: VecDeque::new(),
        }
    }

    pub fn words_begun(&self) -> usize {
        self.words_begun
    }

    /// Whether a word can be handed on before the end of the file. With a range, the last word
    /// carries the note on those that were too short, so one is held back until another follows.
    pub fn has_word_ready(&self) -> bool {
        let held_back = if self.short.is_some() { 1 } else { 0 };
        self.ready.len() > held_back
    }

    pub fn take_ready(&mut self) -> Option<Record> {
        self.ready.pop_front()
    }

    /// How many words were dropped for ending before the range starts.
    fn too_short(&self) -> usize {
        self.short.as_ref().map_or(0, ShortRecords::skipped)
    }

    /// The current word, unless it is being skipped or has been rejected.
    fn current_word(&self) -> Option<&PartialWord> {
        self.open.as_ref()?.word.as_ref().ok()
    }

    /// Whether more text of the current word is of any use.
    pub fn wants_text(&self) -> bool {
        self.current_word().is_some_and(|word| !word.is_complete())
    }

    /// Whether the text of the current word is being held, and so counts towards a limit.
    pub fn holds_text(&self) -> bool {
        self.current_word().is_some_and(|word| !word.is_streaming())
    }

    /// Whether the rest of the file can change nothing, and so need not be read. If
    /// `names_may_repeat`, any later header could make the name that was asked for ambiguous.
    pub fn is_satisfied(&self, names_may_repeat: bool) -> bool {
        match self.picker.pick {
            Pick::All => false,
            // The word after the one that is kept has begun, so that one is whole.
            Pick::First => self.words_begun > self.too_short() + 1,
            Pick::One(_) | Pick::Named(_) => self.picked.is_some() && !names_may_repeat,
        }
    }

    /// How many lines the current word has had so far.
    pub fn lines(&self) -> usize {
        self.open.as_ref().map_or(0, |open| open.lines)
    }

    /// Adds a note to the current word, unless it has that note already. Before the first word,
    /// the note is about the whole file, and goes to the first word that is opened.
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

    /// Closes the current word, and opens or skips the next. The user can pick that word by its
    /// whole `header` as well as by its `name`.
    pub fn begin(&mut self, name: &str, header: &str) -> Result<()> {
        self.close()?;
        self.words_begun += 1;
        let heading = Heading { number: self.words_begun, name, header };
        let decision = self.picker.decide(&heading, self.too_short())?;
        if decision == Decision::Skip {
            return Ok(());
        }
        let name =
            if self.picker.pick == Pick::All { self.unique_name(name) } else { name.to_owned() };
        self.open = Some(OpenWord {
            name,
            word: Ok(PartialWord::new(self.reading, self.range)),
            notes: std::mem::take(&mut self.pending_notes),
            lines: 0,
            is_fallback: decision == Decision::KeepAsFallback,
        });
        Ok(())
    }

    /// `name`, with the number of the current word added if an earlier word has that name. Rows of
    /// output are told apart by the name alone.
    fn unique_name(&mut self, name: &str) -> String {
        let mut name = name.to_owned();
        while !self.names.insert(name.clone()) {
            name += &format!("#{}", self.words_begun);
            let what = "records share a name, so the later ones get their number after a #";
            self.pending_notes = vec![Note::plain(what)];
        }
        name
    }

    /// Adds text to the current word, unless that is being skipped or has been rejected.
    pub fn push(&mut self, text: &str, starts_line: bool) -> Result<()> {
        let Some(open) = &mut self.open else { return Ok(()) };
        if starts_line {
            open.lines += 1;
        }
        if let Ok(word) = &mut open.word
            && let Err(error) = word.push(text, starts_line)
        {
            return self.reject(error);
        }
        Ok(())
    }

    /// Gives up on the current word. The error is returned, unless the word is a fallback: then it
    /// is put aside, because another word may yet be picked instead.
    pub fn reject(&mut self, error: anyhow::Error) -> Result<()> {
        match &mut self.open {
            Some(open) if open.is_fallback => {
                open.word = Err(error);
                Ok(())
            }
            _ => Err(error),
        }
    }

    /// Makes a record of the open word, if there is one, which is then dropped, picked or ready.
    fn close(&mut self) -> Result<()> {
        let Some(OpenWord { name, word, notes, .. }) = self.open.take() else { return Ok(()) };
        let outcome = match word.and_then(|word| self.record_of(word, &name)) {
            Ok(None) => return Ok(()),
            Ok(Some(mut record)) => {
                record.name = name;
                record.notes.extend(notes);
                Ok(record)
            }
            // A range suits some words and not others, so the message says which this is.
            Err(error) if self.range.is_some() && !name.is_empty() => {
                Err(error.context(clipped(&name, 40)))
            }
            Err(error) => Err(error),
        };
        if self.picker.pick == Pick::All {
            self.ready.push_back(outcome?);
        } else {
            self.picked = Some(outcome);
        }
        Ok(())
    }

    /// The record of a word whose text has all come, or `None` if it is dropped as too short.
    fn record_of(&mut self, word: PartialWord, name: &str) -> Result<Option<Record>> {
        let FinishedWord { mut record, letters_read } = word.finish()?;
        if let Some(short) = &mut self.short {
            if !short.admit(name, letters_read) {
                return Ok(None);
            }
        } else if let Some(range) = self.range {
            record.notes.extend(range.check(letters_read)?);
        }
        Ok(Some(record))
    }

    /// Ends the file. Unless this fails, every word that was asked for is now ready.
    pub fn finish(&mut self) -> Result<()> {
        self.close()?;
        if let Some(picked) = self.picked.take() {
            let mut record = picked?;
            if self.picker.pick == Pick::First && self.words_begun > 1 {
                record.notes.insert(0, self.note_on_other_words(&record.name));
            }
            self.ready.push_back(record);
        } else if let Pick::One(asked) | Pick::Named(asked) = &self.picker.pick {
            return Err(self.picker.no_such_record(asked, self.words_begun));
        } else if self.words_begun == 0 {
            self.ready.push_back(self.empty_word()?);
        }
        self.report_short_words()
    }

    /// Tells a user who did not choose the word `name` that the file has others.
    fn note_on_other_words(&self, name: &str) -> Note {
        let which = if self.too_short() == 0 { "the first" } else { "one" };
        let what = format!("this is {which} word of several, named “{name}”");
        Note::new(what, "--record picks another")
    }

    /// What a file without words stands for. No range lies within it, so any range is an error.
    fn empty_word(&self) -> Result<Record> {
        if let Some(range) = self.range {
            range.check(0)?;
        }
        let notes = vec![Note::plain("the input holds no letters, so the word is empty")];
        Ok(Record { notes, ..Record::default() })
    }

    /// Notes on the last word which words were too short for the range. It is an error if all were.
    fn report_short_words(&mut self) -> Result<()> {
        let Some(short) = &self.short else { return Ok(()) };
        let Some(last) = self.ready.back_mut() else { return short.refuse() };
        last.notes.extend(short.notes(self.words_begun > 1));
        last.has_skipped_others = short.skipped() > 0;
        Ok(())
    }
}
