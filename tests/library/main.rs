//! The library against the definitions and the published values.

mod alike;
mod cases;
mod definition;
mod infinite;
mod notation;
mod online;
mod plain_use;
mod profile;
mod repetitions;
mod search;
mod traces;
