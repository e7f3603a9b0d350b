//! The paper's algorithms in words, for the Trace view and for questions about it.

pub mod listings;
pub mod narration;
