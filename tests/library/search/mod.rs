//! The search, against a plain enumeration and the published values.

mod known;
mod long_runs;
mod measures;
mod plain;
mod restrictions;
