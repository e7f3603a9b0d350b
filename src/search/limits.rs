//! The limits that the walk is built on.

/// An alphabet has at most as many letters as a to z, so a set of them fits in one `u32`.
pub const MOST_LETTERS: usize = 26;
/// The most bytes of one letter, which any integer of 64 bits fits in.
pub const LONGEST_NAME: usize = 32;
/// The longest word that can be measured. A measure keeps each count of letters in one byte.
pub const LONGEST_MEASURED: usize = u8::MAX as usize;
