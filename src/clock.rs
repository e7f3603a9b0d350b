//! The clock. The standard one panics in a browser, where the program needs it too.

#[cfg(not(feature = "program"))]
pub(crate) use std::time::Instant;

#[cfg(feature = "program")]
pub(crate) use web_time::Instant;
