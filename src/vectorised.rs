//! Plain loops in whichever instructions the processor has.

use fearless_simd::{Level, dispatch};

/// Lets the compiler use the processor's widest vectors for the plain loop in `pass`, which must be
/// inlined.
#[inline(always)]
pub(crate) fn vectorised<T>(pass: impl FnOnce() -> T) -> T {
    dispatch!(Level::new(), _ => pass())
}
