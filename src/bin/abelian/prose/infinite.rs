//! How far what is found in a prefix holds of the infinite word.

use abelian_periods::Coverage;

use super::numbers::grouped;

/// What can be said of any generated word.
pub const FINITE_PREFIX: &str = "a finite prefix can lack factors of the infinite word";

/// A note on which rows of a profile hold of the infinite word. There is none if they all do.
pub fn about_profile(coverage: &Coverage) -> Option<String> {
    about(coverage, 1, "complexity and balance", "length")
}

/// The note on a profile for a pane, which has no room for the reason that nothing can be proved.
pub fn about_profile_briefly(coverage: &Coverage) -> Option<String> {
    match coverage {
        Coverage::Unproven(_) => Some(format!("{FINITE_PREFIX}, and nothing can be proved")),
        _ => about_profile(coverage),
    }
}

/// A note on which rows about the powers of this exponent hold of the infinite word.
pub fn about_powers(coverage: &Coverage, exponent: usize) -> Option<String> {
    about(coverage, exponent, "distinct and inequivalent", "p =")
}

/// Row `r` is about the factors of `r` times `letters_per_row` letters.
fn about(coverage: &Coverage, letters_per_row: usize, columns: &str, row: &str) -> Option<String> {
    let (length, beyond) = match coverage {
        Coverage::All => return None,
        Coverage::Unproven(reason) => {
            return Some(format!("{FINITE_PREFIX}, and nothing can be proved, as {reason}"));
        }
        Coverage::UpTo(length) => (length, "; some longer factors are missing"),
        Coverage::AtLeast(length) => (length, ", and perhaps further"),
    };
    Some(match length / letters_per_row {
        0 => "this is too little of the infinite word to prove anything of it".to_owned(),
        last => format!("{columns} are the infinite word's up to {row} {}{beyond}", grouped(last)),
    })
}
