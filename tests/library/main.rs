//! The library against the definitions and the published values.

mod cases;
mod definition;
mod online;
mod repetitions;
mod traces;
