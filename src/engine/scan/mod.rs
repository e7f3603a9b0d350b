//! The scan: finding the periods with two or more blocks from nothing, one row at a time.
//!
//! Start at [`scanner`], which goes through the rows. For each it calls the [`kernel`], the inner
//! loop that tests many cuts at once for anagram blocks. Runs and powers call the kernel too.
//!
//! A cut must get past three steps. The first only saves work, and the other two are the definition:
//!
//! | Step | File | Used for |
//! |---|---|---|
//! | Rule out whole rectangles of pairs | [`tiles`] | a word whose counts wander, such as DNA |
//! | Keep the heads that fit, and leave a tail that fits | [`ends`] | periods, but not runs |
//! | Compare the blocks, 512 cuts at once | [`bits`] | a regular word, such as Fibonacci's |
//! | or 64 at once | [`bytes`], with [`byte_plane`] and [`confirm`] | any other word |
//!
//! The kernel takes bits if it can. [`band`] proves how many bits of a letter's counts are enough,
//! and a word is called *regular* if that is only a few.

mod band;
mod bits;
mod byte_plane;
mod bytes;
mod confirm;
mod ends;
mod kernel;
mod scanner;
pub mod tiles;

pub use byte_plane::{BytePlane, counts_of};
pub use bytes::fits_a_byte;
pub use ends::Ends;
pub use kernel::{Hits, Kernel};
pub use scanner::{BlockTables, ROWS_PER_STRIP, STRIPS_PER_TASK, Scanner, strips};
pub use tiles::Drift;
