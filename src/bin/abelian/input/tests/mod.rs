//! The parsers, on files as people save them and on noise.

mod files;
mod generated;
mod large;
mod noise;
mod ordinary;

use std::io::{Cursor, Read};

use super::letters::Reading;
use super::records::{FileOptions, Records};
use super::unpack::unpack;
use super::{Limit, Record};

const READING: Reading = Reading::new(Limit::EXPLORER);

fn read_as(
    source: impl Read,
    options: FileOptions,
    reading: Reading,
) -> Result<Vec<Record>, String> {
    let records =
        unpack(source, None, &|_, _| Ok(())).and_then(|file| Records::open(file, options, reading));
    records.and_then(Iterator::collect).map_err(|error| format!("{error:#}"))
}

fn read_from(source: impl Read, options: FileOptions) -> Result<Vec<Record>, String> {
    read_as(source, options, READING)
}

fn notes(records: &[Record]) -> String {
    records.iter().flat_map(|record| &record.notes).map(|note| format!("{note}\n")).collect()
}

fn read(bytes: impl Into<Vec<u8>>) -> Result<Vec<Record>, String> {
    read_from(Cursor::new(bytes.into()), FileOptions::default())
}

/// Each word with `·` between its letters.
fn spelled(records: &[Record]) -> Vec<String> {
    let spell =
        |Record { word, .. }: &Record| word.spell(0..word.len()).collect::<Vec<_>>().join("·");
    records.iter().map(spell).collect()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
