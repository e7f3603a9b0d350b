//! The views, and the one list of them. None imports another.

mod explore;
mod factors;
mod growth;
mod lessons;
mod map;
mod profile;
mod runs;
mod search;
mod trace;

use super::view::ViewInfo;

/// In the order of the tabs.
pub static VIEWS: &[ViewInfo] = &[
    explore::INFO,
    map::INFO,
    factors::INFO,
    trace::INFO,
    growth::INFO,
    lessons::INFO,
    runs::INFO,
    profile::INFO,
    profile::PATH_INFO,
    search::INFO,
];
