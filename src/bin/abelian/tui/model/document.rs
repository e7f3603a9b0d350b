//! A word and where it came from.

use std::ops::Range;

use abelian_periods::Word;
use anyhow::Result;

use crate::input::{self, InputArgs, Limit, Positions, Record, Region};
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
        let name = if input.apply.is_empty() { name } else { name_of_image(&name) };
        let source = is_lasting.then_some(input);
        Self { word: Shared::new(word), origin: Origin { name, offset, source, is_edited: false } }
    }

    /// The input flags that give this word: its source, or else all its letters.
    pub fn input(&self) -> InputArgs {
        if let Some(source) = &self.origin.source {
            return source.clone();
        }
        let (text, letters) = input::exact_text(&self.word);
        let is_unambiguous = text.chars().all(char::is_alphanumeric);
        let letters = if is_unambiguous { None } else { Some(letters) };
        InputArgs { word: Some(text), letters, ..InputArgs::default() }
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
        // The range of a file is cut before a morphism is applied, so it names no part of the image.
        let can_be_narrowed = |source: &InputArgs| source.is_generated() || source.apply.is_empty();
        let origin = Origin {
            // After an edit, positions are no longer those of the named word.
            name: if is_edited { String::new() } else { name },
            offset: Some(offset),
            source: source.filter(can_be_narrowed).map(narrowed),
            is_edited: false,
        };
        Self { word: Shared::new(self.word.factor(range)), origin }
    }

    /// The image of this word under `rules`.
    pub fn image(&self, rules: &str) -> Result<Self> {
        let word = input::image(rules, &self.word, Limit::EXPLORER)?;
        let origin = Origin {
            name: name_of_image(&self.origin.name),
            source: self.source_of_image(rules, word.len()),
            ..Origin::default()
        };
        Ok(Self { word: Shared::new(word), origin })
    }

    /// The image of a prefix of an infinite word is a prefix of that word's image.
    fn source_of_image(&self, rules: &str, length: usize) -> Option<InputArgs> {
        let mut source = self.origin.source.clone()?;
        if self.origin.offset.unwrap_or(0) > 0 || source.ignore_case {
            return None;
        }
        source.apply.push(rules.to_owned());
        // The rules need not cover letters that come only later, and a file is no infinite word.
        source.infinite_word().ok()?;
        Some(InputArgs { length: Some(length), range: None, ..source })
    }
}

fn name_of_image(name: &str) -> String {
    const IMAGE: &str = "an image of ";
    if name.is_empty() || name.starts_with(IMAGE) {
        name.to_owned()
    } else {
        format!("{IMAGE}{name}")
    }
}
