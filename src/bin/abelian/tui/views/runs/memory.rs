//! What the view remembers of earlier words, so that the selection survives an edit and an undo.
//!
//! The view is not told of either. It only sees that an index has arrived for another word than the
//! one in which it last saw a selection. If that word has the letters of the one from which a run
//! was last opened, the user has come back. Any other change counts as an edit, and so does one of
//! the equivalence.

use abelian_periods::{Equivalence, Run, Word};

use super::index::RunIndex;
use crate::tui::job::Shared;

#[derive(Default)]
pub struct Memory {
    last_seen: Option<Seen>,
    /// A run can be opened from within an opened run, so this is a stack.
    opened: Vec<Opened>,
}

struct Seen {
    prefix: Shared<Word>,
    equivalence: Equivalence,
    /// `None` if the prefix has no run.
    selected: Option<Run>,
}

struct Opened {
    /// The word that holds the run.
    word: Shared<Word>,
    run: Run,
}

/// What there is to go by in a word that has just been replaced.
pub enum Recalled {
    /// The user is back in the word from which this run was opened.
    Opened(Run),
    /// This run was selected before the change. The new word need not have the very same run.
    Selected(Option<Run>),
}

impl Memory {
    pub fn note_selected(&mut self, index: &RunIndex, selected: Option<Run>) {
        let prefix = index.word.clone();
        self.last_seen = Some(Seen { prefix, equivalence: index.equivalence, selected });
    }

    pub fn note_opened(&mut self, word: &Shared<Word>, run: Run) {
        self.opened.push(Opened { word: word.clone(), run });
    }

    /// Whether this is the selection that was last noted.
    pub fn was_selected(&self, selected: Option<Run>) -> bool {
        self.last_seen.as_ref().is_some_and(|seen| seen.selected == selected)
    }

    /// The opened runs are kept, since opening one is itself the loading of another word.
    pub fn forget_selected(&mut self) {
        self.last_seen = None;
    }

    /// Answers once for each change of the prefix or the equivalence, and otherwise gives `None`.
    pub fn recall(&mut self, index: &RunIndex) -> Option<Recalled> {
        let prefix = &index.word;
        let seen = self.last_seen.as_ref()?;
        if seen.prefix == *prefix && seen.equivalence == index.equivalence {
            return None;
        }
        let selected = seen.selected;
        self.last_seen = None;
        // An undo builds the old word anew, so it is the letters that must be compared.
        match self.opened.pop_if(|opened| *opened.word == **prefix) {
            Some(opened) => Some(Recalled::Opened(opened.run)),
            None => Some(Recalled::Selected(selected)),
        }
    }
}
