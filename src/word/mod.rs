//! Words, periods and factorizations: the vocabulary of everything else.

// Rustdoc lists a type's methods in the order of their modules. This one stands first, so that the
// methods that make a word do too.
mod sequence;

mod alphabet;
mod borders;
mod factorization;
mod letter_name;
mod period;

pub use alphabet::Letter;
pub(crate) use alphabet::alphabetical;
pub use borders::Borders;
pub use factorization::{Excess, Factorization, Misshapen, Piece, Role};
pub use period::{Filter, Period};
pub use sequence::Word;
