//! From what the user gives to words, the same for the commands and the explorer.
//!
//! A file goes through `unpack` (gzip), `decode` (bytes to text), `lines`, `sniff` (which format)
//! and the reader of its format in `formats`, which feeds the `collector`. Each word's text, like a
//! word on the command line, then goes through `decoration` and `letters`. All of it streams, so
//! that a limit is met before much is held.
//!
//! Every guess that drops or reinterprets something leaves a [`Note`] with the flag that undoes it.

mod apply;
mod args;
mod class_files;
mod collector;
mod decode;
mod decoration;
mod encoding;
mod formats;
mod gaps;
pub mod generate;
mod gzip;
mod infinite;
mod letters;
mod lines;
mod lookalikes;
mod partial;
mod range;
mod record;
mod records;
mod region;
mod short_records;
mod small_file;
mod sniff;
mod source;
mod table_text;
#[cfg(test)]
mod tests;
mod unpack;

pub use apply::image;
pub use args::InputArgs;
pub use class_files::ClassFile;
pub use gaps::gap_letter;
pub use letters::exact_text;
pub use range::Positions;
pub use record::{Limit, Note, Record};
pub use region::Region;
pub use small_file::{
    SMALL_FILE_BYTES, is_archive, small_file, small_file_from, small_text, small_text_file,
};
pub use sniff::{FileFormat, SAVED_WORD};
pub use source::{has_extension, pasted, verbatim};
pub use table_text::TableText;
pub use unpack::{report_reading, unpacked};
