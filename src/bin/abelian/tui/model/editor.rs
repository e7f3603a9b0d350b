//! The word being edited, with undo and redo.

use std::collections::VecDeque;
use std::ops::Range;

use abelian_periods::Word;
use anyhow::{Result, ensure};

use super::document::{Document, Origin};
use crate::input::Limit;
use crate::tui::job::Shared;

/// The oldest edits are forgotten once the history holds this many letters: 128 MB.
const HISTORY_LETTERS: usize = 32_000_000;

/// Letters that are to replace a range of the word, with the caret and the origin that go with its result.
struct Splice {
    range: Range<usize>,
    letters: Word,
    caret: usize,
    origin: Origin,
}

#[derive(Default)]
pub struct Editor {
    document: Document,
    pub caret: usize,
    undo: VecDeque<Splice>,
    redo: Vec<Splice>,
}

impl Editor {
    pub fn new(document: Document) -> Self {
        Self { caret: document.word.len(), document, ..Self::default() }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Puts another word in place of this one, as one edit.
    pub fn load(&mut self, Document { word, origin }: Document) {
        let range = 0..self.document.word.len();
        self.commit(Splice { range, letters: Word::clone(&word), caret: word.len(), origin });
    }

    /// Puts `letters` in place of `range`, as one edit, and the caret after them.
    pub fn replace(&mut self, range: Range<usize>, letters: Word) -> Result<()> {
        let word = &self.document.word;
        if range.is_empty() && letters.is_empty() {
            return Ok(());
        }
        let splice = if word.has_tokens() || letters.has_tokens() {
            let mut names = word.alphabet().iter().chain(letters.alphabet());
            let has_separator = names.any(|name| name.contains([',', ';']));
            ensure!(
                !has_separator,
                "in a list a comma is not a letter; to add a long token, paste it"
            );
            Splice { caret: range.start + letters.len(), range, letters, origin: Origin::default() }
        } else {
            joined(word, range, &letters)
        };
        let Splice { range, letters, .. } = &splice;
        Limit::EXPLORER.check(word.len() - range.len() + letters.len())?;
        // An edit that is widened to its neighbours can cover a word of two letters without
        // replacing it.
        let is_new_word = range.len() == word.len() && (word.len() > 2 || letters.is_empty());
        let name = if is_new_word { String::new() } else { self.document.origin.name.clone() };
        let origin = Origin { name, is_edited: true, ..Origin::default() };
        self.commit(Splice { origin, ..splice });
        Ok(())
    }

    /// Takes back the last edit, and says whether there was one.
    pub fn undo(&mut self) -> bool {
        let Some(splice) = self.undo.pop_back() else { return false };
        let inverse = self.apply(splice);
        self.redo.push(inverse);
        true
    }

    /// Makes the last edit that was undone again, and says whether there was one.
    pub fn redo(&mut self) -> bool {
        let Some(splice) = self.redo.pop() else { return false };
        let inverse = self.apply(splice);
        self.undo.push_back(inverse);
        true
    }

    fn commit(&mut self, splice: Splice) {
        let inverse = self.apply(splice);
        self.undo.push_back(inverse);
        self.redo.clear();
        let mut held: usize = self.undo.iter().map(|splice| splice.letters.len()).sum();
        while held > HISTORY_LETTERS
            && let Some(oldest) = self.undo.pop_front()
        {
            held -= oldest.letters.len();
        }
    }

    /// Returns the splice that takes this one back.
    fn apply(&mut self, Splice { range, letters, caret, origin }: Splice) -> Splice {
        let word = Shared::new(self.document.word.splice(range.clone(), &letters));
        let old = std::mem::replace(&mut self.document, Document { word, origin });
        Splice {
            range: range.start..range.start + letters.len(),
            letters: old.word.factor(range),
            caret: std::mem::replace(&mut self.caret, caret),
            origin: old.origin,
        }
    }
}

/// Widens an edit to its neighbours and splits the text afresh, since a code point may join the
/// letter before or after it.
fn joined(word: &Word, range: Range<usize>, letters: &Word) -> Splice {
    // A flag is a pair of regional indicators. One more or fewer of those changes how all that
    // follow it are paired, so the edit takes in the whole row of flags.
    let is_flag = |letter: &&str| letter.starts_with(|c| ('🇦'..='🇿').contains(&c));
    let flags = word.spell(range.end..word.len()).take_while(is_flag).count();
    let wider = range.start.saturating_sub(1)..word.len().min(range.end + flags + 1);

    let mut text: String = word.spell(wider.start..range.start).collect();
    text.extend(letters.spell(0..letters.len()));
    let caret = wider.start + Word::new(&text).len();
    text.extend(word.spell(range.end..wider.end));
    Splice { range: wider, letters: Word::new(&text), caret, origin: Origin::default() }
}
