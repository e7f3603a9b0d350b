//! Changing the word.

use std::ops::Range;

use abelian_periods::Word;
use anyhow::{Context, Result, ensure};

use super::document::Document;
use super::editor::Editor;
use super::state::{Model, Stale};
use super::tone::Tone;
use super::viewport::Scroll;
use crate::input::{self, Note};
use crate::prose::counted;
use crate::prose::reasons::positions;
use crate::tui::keymap::Pane;
use crate::tui::motion::Motion;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Deletes from the caret to where the motion would take it.
    Delete(Motion),
    DeleteToken,
    Clear,
    Undo,
    Redo,
}

impl Model {
    pub fn type_letter(&mut self, letter: char) -> Result<()> {
        if let Some(doubt) = doubt_about(letter, self.word(), self.lessons.locks_views()) {
            self.say(Tone::Plain, doubt);
        }
        self.insert(Word::new(&letter.to_string()))
    }

    pub fn paste(&mut self, text: &str) -> Result<()> {
        let mut record =
            input::pasted(text, self.word().has_tokens()).context("nothing was pasted")?;
        self.focus = Pane::WORD;
        let before = self.word().len();
        let added = counted(record.word.len(), "letter");
        self.insert(record.word).context("nothing was pasted")?;
        if before > 0 && text.trim().contains(['\n', '\r']) {
            let what = format!("the paste adds {added} to the word");
            record.notes.push(Note::new(what, "to replace it, press Ctrl-U first"));
        }
        self.show_notes(&record.notes);
        Ok(())
    }

    pub fn insert(&mut self, letters: Word) -> Result<()> {
        if !letters.is_empty() {
            self.editor.replace(self.editor.caret..self.editor.caret, letters)?;
            self.changed();
        }
        Ok(())
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<()> {
        let caret = self.editor.caret;
        let n = self.word().len();
        match edit {
            Edit::Delete(motion) => {
                let other = motion.from(caret, n, 1);
                self.editor.replace(caret.min(other)..caret.max(other), Word::default())?;
            }
            // To a shell, a word with no spaces in it is all one token.
            Edit::DeleteToken if self.word().has_tokens() => {
                return self.edit(Edit::Delete(Motion::BACK));
            }
            Edit::DeleteToken => return self.edit(Edit::Delete(Motion::FIRST)),
            Edit::Clear => self.editor.replace(0..n, Word::default())?,
            Edit::Undo => ensure!(
                self.editor.undo(),
                "there is nothing to undo{}",
                if cfg!(unix) { "; to go to the shell, press Esc and use :suspend" } else { "" }
            ),
            Edit::Redo => ensure!(self.editor.redo(), "there is nothing to redo"),
        }
        self.changed();
        Ok(())
    }

    pub(super) fn move_caret(&mut self, motion: Motion) {
        self.editor.caret = motion.from(self.editor.caret, self.word().len(), 1);
        self.anchor = self.editor.caret;
    }

    /// Puts another word in the editor, as one edit, and starts every view afresh on it.
    pub fn load(&mut self, document: Document) {
        self.editor.load(document);
        self.start_afresh();
    }

    /// Puts another word and its history in the model, and gives back the word and history that
    /// were there.
    pub(super) fn swap_editor(&mut self, editor: Editor) -> Editor {
        let earlier = std::mem::replace(&mut self.editor, editor);
        // The word may be the very one that was analysed, and its selection must be found anew.
        self.analysis = None;
        self.start_afresh();
        earlier
    }

    /// Makes the last of the `documents` the word, with nothing behind undo but the others.
    #[cfg(any(test, target_family = "wasm"))]
    pub fn set_history(&mut self, mut documents: impl Iterator<Item = Document>) {
        self.editor = Editor::new(documents.next().unwrap_or_default());
        for document in documents {
            self.editor.load(document);
        }
    }

    fn start_afresh(&mut self) {
        self.screen = self.screen.for_another_word();
        self.map_scroll = Scroll::default();
        self.stale = self.stale.max(Some(Stale::Word));
        self.changed();
    }

    /// Makes a factor the word.
    pub fn open_factor(&mut self, range: Range<usize>) {
        let opened = format!(
            "Letters {} are now the word. Ctrl-Z goes back; s saves a figure.",
            positions(&range)
        );
        self.load(self.editor.document().factor(range));
        self.say(Tone::Plain, opened);
    }

    /// Replaces the word by its image, as one edit.
    pub(super) fn apply_morphism(&mut self, rules: &str) -> Result<()> {
        let image = self.editor.document().image(rules)?;
        let letters = counted(image.word.len(), "letter");
        self.load(image);
        self.say(
            Tone::Plain,
            format!("The word is now its image, of {letters}. Ctrl-Z undoes it."),
        );
        self.show_notes(input::generate::note_on(rules).as_slice());
        Ok(())
    }

    /// An edit shows the whole word again, and stops whatever would replace it.
    fn changed(&mut self) {
        self.screen.prefix = None;
        if let Some(letter) = &self.screen.up_letter
            && !self.word().alphabet().contains(letter)
        {
            self.screen.up_letter = None;
        }
        self.anchor = self.editor.caret;
        self.is_playing = false;
        self.selection.hidden_by_filter = None;
        if self.is_loading() {
            self.file_job = None;
        }
        let is_task = self.lessons.step().is_some_and(|step| step.task.is_some());
        if is_task && let Some(open) = &mut self.lessons.open {
            open.is_done = false;
        }
    }
}

/// A warning, if typing `letter` into `word` probably does not do what the user meant.
fn doubt_about(letter: char, word: &Word, are_views_locked: bool) -> Option<&'static str> {
    let alphabet = word.alphabet();
    if letter.is_whitespace() {
        return Some("White space is never a letter. To play, press Esc and then Space.");
    }
    if alphabet.contains(&letter.to_string()) {
        return None;
    }
    let has_digits = alphabet.iter().any(|name| name.contains(char::is_numeric));
    if matches!(letter, ',' | ';') {
        Some("That is a letter too. For a list of tokens, paste it, or use :word 0, 1, 10")
    } else if matches!(letter, '1'..='8') && word.len() > 1 && !has_digits && !are_views_locked {
        Some("Here a digit is a letter. For a view, undo it with Ctrl-Z, and press Esc first.")
    } else if alphabet.contains(&letter.to_uppercase().to_string()) {
        Some("That is a new letter: case matters.")
    } else {
        None
    }
}
