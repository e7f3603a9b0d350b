//! The set of a word's periods, which can be counted, indexed and filtered but stores none.
//!
//! A [`PeriodSet`] keeps only the size of each row. When a row is asked for, the scan finds it again.
//!
//! | File | Used when |
//! |---|---|
//! | [`period_set`] | any period is counted or looked up |
//! | [`sizes`] | a period is looked up by its place in the list |
//! | [`deducible`] | the non-deducible periods are wanted |
//! | [`by_head`] | the map of the periods is drawn |
//! | [`mod@stream`] | the periods are only printed, so that no set need be made |
//! | [`full`] | the full periods are printed, which takes no scan |

// Rustdoc lists a type's methods in the order of their modules. This one stands first, so that the
// methods that make a set do too.
mod period_set;

mod by_head;
mod deducible;
mod full;
mod sizes;
mod stream;

pub use period_set::PeriodSet;
pub use stream::stream;
