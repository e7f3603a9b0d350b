//! The numbers that GenBank puts before each line of a sequence, and EMBL after it.

use crate::input::letters::is_integer;

/// `line` without the position at its start or end. The line stays as it is unless what would
/// remain has letters and no digits, since otherwise the numbers may be letters themselves.
pub fn without_numbers(line: &str) -> &str {
    let mut rest = line;
    if let Some((first, after)) = rest.split_once(char::is_whitespace)
        && is_integer(first)
    {
        rest = after;
    }
    if let Some((before, last)) = rest.rsplit_once(char::is_whitespace)
        && is_integer(last)
    {
        rest = before;
    }
    let rest = rest.trim();
    let is_residues = rest.contains(char::is_alphabetic) && !rest.contains(char::is_numeric);
    if is_residues { rest } else { line }
}
