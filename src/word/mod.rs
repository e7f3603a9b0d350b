//! Words, periods and factorizations: the vocabulary of everything else.

mod alphabet;
mod factorization;
mod letter_name;
mod period;
mod sequence;

pub use alphabet::Letter;
pub(crate) use alphabet::alphabetical;
pub use factorization::{Excess, Factorization, Misshapen, Piece, Role};
pub use period::{Filter, Period};
pub use sequence::Word;
