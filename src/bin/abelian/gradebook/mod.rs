//! The lecturer's tables: the roster of a class, their own marks, and the roster with the points
//! filled in. docs/marking.md describes them.

mod accounts;
mod fill;
mod own_marks;
mod points;
mod roster;
mod sites;
mod table;
#[cfg(test)]
mod tests;

pub use accounts::Accounts;
pub use own_marks::OwnMarks;
pub use points::Points;
pub use roster::{Roster, is_nearly};
pub use table::FORMULA_SIGNS;
