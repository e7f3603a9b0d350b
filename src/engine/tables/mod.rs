//! What every part of the engine knows about a word, and the sets of cuts that they pass around.
//!
//! | File | Answers | Used by |
//! |---|---|---|
//! | [`index`] | Where is the k-th `a`? Which heads fit a block? | all |
//! | [`anagrams`] | Are these two adjacent blocks anagrams? This is the exact test. | all |
//! | [`row`] | Which cuts of one row are left? They are held 64 to a number. | all that tests many cuts |
//! | [`parikh`] | What is this block's Parikh vector, and how long a head and tail fit in it? | runs, the profile |
//! | [`classes`] | Is this block like one that was met before? | runs, powers, the profile |
//! | [`first_occurrences`] | Is this the first place at which this factor occurs? | powers, the profile |

mod anagrams;
mod classes;
mod first_occurrences;
mod index;
mod parikh;
pub mod row;

pub use anagrams::{Anagrams, scramble};
pub use classes::{QuickHash, Scratch, mixed};
pub use first_occurrences::FirstOccurrences;
pub use index::{Index, commonest_first, counts_before_cuts};
pub use parikh::{Blocks, IndexedWord};
pub use row::{Chunk, DenseRow, LANES, Row, VECTOR, bits_across, narrow, set_bits};
