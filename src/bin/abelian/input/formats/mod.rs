//! A reader for each format that we take, and the marks of those that we refuse by name.

pub(super) mod fasta;
pub(super) mod foreign;
pub(super) mod plain;
mod position_numbers;
mod reader;
pub(super) mod table;

pub(super) use reader::{AS_PLAIN, LineReader};
