//! The words that undo can bring back after a reload. The browser keeps each as a link.

use super::link;
use crate::tui::model::{Document, Model};

const MOST_WORDS: usize = 8;
/// The browser has little room, and answers need it more.
const MOST_BYTES: usize = 300_000;

/// The word of a link that the explorer wrote. If the link cannot be read, it is empty.
pub fn word_kept_in(link: &str) -> Document {
    let input = link::read(link).map(|link| link.flags.input).unwrap_or_default();
    let record = link::word_of(&input).unwrap_or_default();
    Document::new(record, input)
}

/// The words that others have replaced, from the oldest on.
#[derive(Default)]
pub struct EarlierWords {
    links: Vec<String>,
    /// The user's word after the last event.
    present: Document,
}

impl EarlierWords {
    /// Makes `present` the user's word, with nothing behind undo but the words of these `links`.
    pub fn put_behind(present: Document, links: &[String], model: &mut Model) -> Self {
        let mut words = Self { links: Vec::new(), present };
        for link in links {
            words.remember(&word_kept_in(link));
        }
        let earlier = words.links.iter().map(|link| word_kept_in(link));
        model.set_history(earlier.chain([words.present.clone()]));
        words.present = model.editor.document().clone();
        words
    }

    /// Takes note of the user's word, and says whether the [`links`](Self::links) have changed.
    pub fn follow(&mut self, document: &Document) -> bool {
        let before = std::mem::replace(&mut self.present, document.clone());
        let is_replaced = before.word != document.word && !document.origin.is_edited;
        if is_replaced {
            self.remember(&before);
        }
        is_replaced
    }

    pub fn links(&self) -> &[String] {
        &self.links
    }

    fn remember(&mut self, document: &Document) {
        if document.word.is_empty() || *document.word == *self.present.word {
            return;
        }
        let link = link::write(&document.input().to_flags());
        self.links.retain(|other| *other != link);
        self.links.push(link);
        let bytes = |links: &[String]| links.iter().map(String::len).sum::<usize>();
        while self.links.len() > MOST_WORDS
            || (self.links.len() > 1 && bytes(&self.links) > MOST_BYTES)
        {
            self.links.remove(0);
        }
    }
}
