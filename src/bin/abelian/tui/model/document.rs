//! A word and where it came from.

use std::ops::Range;

use abelian_periods::Word;

use crate::input::{InputArgs, Positions, Record, Region};
use crate::tui::job::Shared;

#[derive(Clone, Default)]
pub struct Document {
    pub word: Shared<Word>,
    pub origin: Origin,
}

#[derive(Clone, Default)]
pub struct Origin {
    /// Empty if the word was typed.
    pub name: String,
    /// If the word is part of a longer one, how many letters of that come before it.
    pub offset: Option<usize>,
    /// The file or generator that gives this word again.
    pub source: Option<InputArgs>,
    /// Whether the word has been edited since. An edit clears the offset and the source.
    pub is_edited: bool,
}

impl Document {
    /// The input is kept as the source only if it can give the word again. Standard input, a pipe
    /// and a device cannot, and a word that was spelled out needs no source.
    pub fn new(Record { name, word, offset, .. }: Record, input: InputArgs) -> Self {
        let is_lasting = input.word.is_none()
            && !input.reads_stdin()
            && input.file.as_deref().is_none_or(|path| path.is_file() && !path.starts_with("/dev"));
        let source = is_lasting.then_some(input);
        Self { word: Shared::new(word), origin: Origin { name, offset, source, is_edited: false } }
    }

    /// A part of this word, which remembers its place in the source.
    pub fn factor(&self, range: Range<usize>) -> Self {
        let Origin { name, offset, source, is_edited } = self.origin.clone();
        let offset = offset.unwrap_or(0) + range.start;
        let narrowed = |source: InputArgs| {
            let record = source.range.clone().and_then(|region| region.record);
            let positions = Positions::of(offset..offset + range.len());
            InputArgs { range: Some(Region { record, positions }), ..source }
        };
        let origin = Origin {
            // After an edit, positions are no longer those of the named word.
            name: if is_edited { String::new() } else { name },
            offset: Some(offset),
            source: source.map(narrowed),
            is_edited: false,
        };
        Self { word: Shared::new(self.word.factor(range)), origin }
    }
}
