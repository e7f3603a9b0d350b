//! The line on which the answer to a question is typed, with undo and redo.

use anyhow::{Result, ensure};
use tui_input::{Input, InputRequest};

use crate::prose::grouped;
use crate::tui::keyboard::{KeyEvent, edit_line, typed};

/// This many characters hold a page or two of proof, and any list that a question may ask for.
const LONGEST: usize = 10_000;
/// Undo goes back through at most this many edits.
const MOST_EDITS: usize = 1_000;

#[derive(Default)]
pub struct ReplyLine {
    input: Input,
    /// Whether the line holds a short answer that has been entered, so that typing replaces it.
    pub is_selected: bool,
    /// Whether the last edit typed a character of a word. A whole word is undone at once.
    is_within_word: bool,
    undo: Vec<Input>,
    redo: Vec<Input>,
}

impl ReplyLine {
    pub fn with(text: &str) -> Self {
        Self { input: text.into(), ..Self::default() }
    }

    pub fn input(&self) -> &Input {
        &self.input
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// A character replaces a selected line. Any other key, such as an arrow, starts to edit it.
    pub fn press(&mut self, key: KeyEvent) -> Result<()> {
        let character = typed(key);
        let replaces = self.is_selected && character.is_some();
        let mut edited = if replaces { Input::default() } else { self.input.clone() };
        edit_line(&mut edited, key);
        let goes_on = self.is_within_word && character.is_some() && !replaces;
        self.commit(edited, goes_on)?;
        self.is_within_word = character.is_some_and(|character| !character.is_whitespace());
        Ok(())
    }

    pub fn paste(&mut self, text: &str) -> Result<()> {
        check_length(text)?;
        let mut edited = if self.is_selected { Input::default() } else { self.input.clone() };
        for c in text.chars() {
            edited.handle(InputRequest::InsertChar(if c.is_whitespace() { ' ' } else { c }));
        }
        self.commit(edited, false)
    }

    /// Puts `text` in place of the whole line, as one edit.
    pub fn replace(&mut self, text: &str) {
        self.keep_for_undo(text.into(), false);
    }

    /// Takes back the last edit, and says whether there was one.
    pub fn undo(&mut self) -> bool {
        let Some(earlier) = self.undo.pop() else { return false };
        let undone = self.swap(earlier);
        self.redo.push(undone);
        true
    }

    /// Makes the last edit that was undone again, and says whether there was one.
    pub fn redo(&mut self) -> bool {
        let Some(later) = self.redo.pop() else { return false };
        let earlier = self.swap(later);
        self.undo.push(earlier);
        true
    }

    /// A line that came from a file may be past the limit already, and can still be shortened.
    fn commit(&mut self, edited: Input, joins_last_edit: bool) -> Result<()> {
        if edited.value().len() > self.text().len() {
            check_length(edited.value())?;
        }
        self.keep_for_undo(edited, joins_last_edit);
        Ok(())
    }

    fn keep_for_undo(&mut self, edited: Input, joins_last_edit: bool) {
        let earlier = self.swap(edited);
        if earlier.value() == self.text() {
            return;
        }
        self.redo.clear();
        if !joins_last_edit {
            self.undo.push(earlier);
        }
        if self.undo.len() > MOST_EDITS {
            self.undo.remove(0);
        }
    }

    /// Shows `input`, and gives what was shown.
    fn swap(&mut self, input: Input) -> Input {
        self.is_selected = false;
        self.is_within_word = false;
        std::mem::replace(&mut self.input, input)
    }
}

fn check_length(text: &str) -> Result<()> {
    ensure!(text.chars().count() <= LONGEST, "an answer may have {} characters", grouped(LONGEST));
    Ok(())
}
