//! The factorization: side by side if it fits, and if not, a piece to a row.
//!
//! ```text
//!   1     2..3    4..5      8          head     a       ✓ (1,0)
//!   a   │  b a  │  a b  │   a          block 1  ba      ✓ (1,1)
//!  head   block   block    tail        block 2  ab      ✓ (1,1)
//! (1,0) ⊂ (1,1) = (1,1) ⊃ (1,0)        tail     a       ✓ (1,0)
//! ```
//!
//! For a classical period, or for two periods, the first view draws the pane as in [`aligned`].

pub mod aligned;
mod draw;
mod evidence;
mod keys;
mod layout;
mod side_by_side;
mod stack;
mod stacked;
mod styled;

pub use draw::{draw, draw_contents};
pub use keys::{KEYS, PANE, mouse, perform};
pub use layout::{CutWord, HEIGHT, split_off};
