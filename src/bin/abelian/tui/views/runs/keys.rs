//! The keys of the Runs view.

use crate::prose::parse_number;
use crate::screen::RunOrder;
use crate::tui::command::Takes;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::motion::Motion;
use crate::tui::widgets::{alike, factorization, grid};

pub const PICTURE: Pane = Pane("picture");

#[derive(Clone, Copy)]
pub enum Action {
    Select(Motion),
    GoToRow(usize),
    /// Sorts in this order or, if the list is in it already, by p again.
    Sort(RunOrder),
    Open,
}

/// The list's keys work while typing too, like the keys of the period list.
#[rustfmt::skip]
const LIST: Section = Section { title: "In the runs", pane: None, bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Select(M::BACK),              "previous-run",   "↑ k",    "run",     "select the previous run"),
        bind(&Select(M::ON),                "next-run",       "↓ j",    "run",     "select the next run"),
        bind(&Select(M::PAGE_BACK),         "runs-page-up",   "PgUp",   "",        "select a page earlier"),
        bind(&Select(M::PAGE_ON),           "runs-page-down", "PgDn",   "",        "select a page later"),
        bind(&Select(M::FIRST),             "first-run",      "g Home", "",        "select the first run"),
        bind(&Select(M::LAST),              "last-run",       "G End",  "",        "select the last run"),
        bind(&Takes(parse_number, GoToRow), "run N",          "# /",    "",        "jump to the N-th run"),
        bind(&Sort(RunOrder::Length),       "longest",        "l",      "longest", "the longest runs first, or by p again"),
        bind(&Sort(RunOrder::Blocks),       "most-blocks",    "b",      "blocks",  "the most blocks first, or by p again"),
    ]
} };

const OPEN: Section = Section {
    title: "On a run",
    pane: Some(Pane::MAIN),
    bindings: &[bind(&Action::Open, "open-run", "Enter", "open", "make the selected run the word")],
};

pub const SECTIONS: &[Section] = &[
    OPEN,
    Section { pane: Some(PICTURE), ..OPEN },
    Section { pane: Some(PICTURE), ..grid::KEYS },
    factorization::KEYS,
    alike::KEYS,
    LIST,
    grid::ZOOM_KEYS,
];
