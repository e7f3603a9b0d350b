//! `--apply` and `:apply`: the image of a word that has been read.

use abelian_periods::{Morphism, MorphismError, Word};
use anyhow::{Result, ensure};

use super::generate::parse_morphism;
use super::record::{Limit, Record};
use crate::prose::grouped;

/// The image of `word` under `rules`.
pub fn image(rules: &str, word: &Word, limit: Limit) -> Result<Word> {
    image_under(&parse_morphism(rules)?, word, limit)
}

/// The image of `word` under `morphism`. Its length is checked before any letter is made.
fn image_under(morphism: &Morphism, word: &Word, limit: Limit) -> Result<Word> {
    let length = morphism.image_length(word)?;
    ensure!(length > 0 || word.is_empty(), MorphismError::ErasesEverything);
    ensure!(
        length <= limit.letters as u64,
        "the image would have {} letters, past the limit of {} for {}",
        grouped(length),
        grouped(limit.letters),
        limit.of
    );
    Ok(morphism.apply(word)?)
}

/// `record`, with its word replaced by the image.
pub(super) fn to_record(morphism: &Morphism, record: Record, limit: Limit) -> Result<Record> {
    let word = image_under(morphism, &record.word, limit)?;
    // Positions stay those of the source only if each letter becomes one letter.
    let becomes_one =
        |letter: &String| morphism.image_length(&Word::from_letters([letter])) == Ok(1);
    let offset = if record.word.alphabet().iter().all(becomes_one) { record.offset } else { None };
    Ok(Record { word, offset, is_list: false, is_fasta: false, ..record })
}
