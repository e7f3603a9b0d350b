//! The limits that the walk is built on.

/// As many as a to z. A set of them is one `u32`.
pub const MOST_LETTERS: usize = 26;
/// The most bytes of one letter, which any integer of 64 bits fits in.
pub const LONGEST_NAME: usize = 32;
/// A measure keeps each count of letters in one byte.
pub const LONGEST_MEASURED: usize = u8::MAX as usize;
