//! Changing the word.

use abelian_periods::Word;
use anyhow::{Context, Result, ensure};

use crate::input::{self, InputArgs, Record};
use crate::prose::reasons::sentence;
use crate::tui::keymap::{Edit, Motion};
use crate::tui::state::{Document, Focus, Lens, State, Tone};
use crate::tui::work::{Chore, Shared};

pub(super) fn type_letter(state: &mut State, letter: char) -> Result<()> {
    let has = |text: String| state.word().alphabet().contains(&text);
    let is_new = !has(letter.to_string());
    let doubt = match letter {
        _ if letter.is_whitespace() => {
            "White space is never a letter. To play, press Esc and then Space."
        }
        ',' | ';' if is_new => {
            "That is a letter too. For a list of tokens, paste it, or use :word 0, 1, 10"
        }
        _ if is_new && has(letter.to_uppercase().to_string()) => {
            "That is a new letter: case matters."
        }
        _ => "",
    };
    if !doubt.is_empty() {
        state.say(Tone::Plain, doubt);
    }
    insert(state, &letter.to_string())
}

pub(super) fn insert(state: &mut State, text: &str) -> Result<()> {
    insert_letters(state, Word::new(text))
}

pub(super) fn paste(state: &mut State, text: &str) -> Result<()> {
    let record = input::pasted(text, state.word().has_tokens()).context("nothing was pasted")?;
    (state.pop_up, state.focus) = (None, Focus::Word);
    // A note about joining lines would name a flag that a paste cannot be given.
    let notes: Vec<String> =
        record.notes.into_iter().filter(|note| !note.contains("--lines")).collect();
    insert_letters(state, record.word).context("nothing was pasted")?;
    show_notes(state, &notes);
    Ok(())
}

fn insert_letters(state: &mut State, letters: Word) -> Result<()> {
    if !letters.is_empty() {
        state.editor.replace(state.editor.caret..state.editor.caret, letters)?;
        changed(state);
    }
    Ok(())
}

pub(super) fn edit(state: &mut State, edit: Edit) -> Result<()> {
    let (caret, n) = (state.editor.caret, state.word().len());
    match edit {
        Edit::Delete(motion) => {
            let other = motion.from(caret, n, 1);
            state.editor.replace(caret.min(other)..caret.max(other), Word::default())?;
        }
        // To a shell, a word with no spaces in it is all one token.
        Edit::DeleteToken if state.word().has_tokens() => {
            return self::edit(state, Edit::Delete(Motion::BACK));
        }
        Edit::DeleteToken => return self::edit(state, Edit::Delete(Motion::FIRST)),
        Edit::Clear => state.editor.replace(0..n, Word::default())?,
        Edit::Undo => ensure!(state.editor.undo(), "there is nothing to undo"),
        Edit::Redo => ensure!(state.editor.redo(), "there is nothing to redo"),
    }
    changed(state);
    Ok(())
}

pub(super) fn move_caret(state: &mut State, motion: Motion) {
    state.editor.caret = motion.from(state.editor.caret, state.word().len(), 1);
    state.scrolls.anchor = state.editor.caret;
}

/// A record as a document. Standard input and the word itself are no source to come back to.
pub(super) fn document(record: Record, input: InputArgs) -> Document {
    let is_lasting = input.word.is_none()
        && !input.reads_stdin()
        && input.file.as_deref().is_none_or(|path| path.is_file() && !path.starts_with("/dev"));
    Document {
        word: Shared::new(record.word),
        name: record.name,
        source: is_lasting.then_some(input),
    }
}

/// Puts another word in the editor, as one edit, and starts at its smallest period.
pub(super) fn load(state: &mut State, document: Document) {
    state.editor.load(document);
    changed(state);
    (state.selected, state.map, state.factors) = (None, Lens::default(), Lens::default());
    state.trace.step = 0;
}

pub(super) fn show_notes(state: &mut State, notes: &[String]) {
    if !notes.is_empty() {
        state.say(
            Tone::Plain,
            notes.iter().map(|note| sentence(note)).collect::<Vec<_>>().join(" "),
        );
    }
}

/// An edit shows the whole word again, and stops whatever would replace it.
fn changed(state: &mut State) {
    state.prefix = state.word().len();
    state.scrolls.anchor = state.editor.caret;
    (state.is_playing, state.hidden_by_filter) = (false, None);
    state.errand.take_if(|chore| matches!(**chore, Chore::Load(_)));
    if let Some(open) = &mut state.course.open {
        open.is_solved = false;
    }
}
