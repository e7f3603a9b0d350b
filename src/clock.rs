//! The clock. The standard one panics in a browser, where the program needs it too.

#[cfg(not(all(feature = "program", target_family = "wasm")))]
pub(crate) use std::time::Instant;

#[cfg(all(feature = "program", target_family = "wasm"))]
pub(crate) use web_time::Instant;
