//! What the filters are called.

use abelian_periods::{Filter, Period};

#[derive(Clone, Copy)]
pub struct FilterNames {
    pub filter: Filter,
    /// The filter's name after `--only`, and in lesson files.
    pub flag: &'static str,
    /// The filter's name on the screen.
    pub title: &'static str,
    pub meaning: &'static str,
}

/// The filters, in the order in which the explorer cycles through them.
pub const FILTERS: [FilterNames; 5] = [
    FilterNames { filter: Filter::All, flag: "all", title: "all", meaning: "every period" },
    FilterNames {
        filter: Filter::NonTrivial,
        flag: "nontrivial",
        title: "non-trivial",
        meaning: "the periods with at least two blocks",
    },
    FilterNames {
        filter: Filter::Full,
        flag: "full",
        title: "full",
        meaning: "the periods with no head and no tail",
    },
    FilterNames {
        filter: Filter::NonDeducible,
        flag: "nondeducible",
        title: "non-deducible",
        meaning: "the periods whose cuts are not all cuts of another",
    },
    FilterNames {
        filter: Filter::Classical,
        flag: "classical",
        title: "classical",
        meaning: "each p for which every letter comes again p places later",
    },
];

impl FilterNames {
    pub fn of(filter: Filter) -> Self {
        FILTERS.into_iter().find(|names| names.filter == filter).unwrap_or(FILTERS[0])
    }

    /// What one period of this kind is called: `full Abelian period`, `classical period`.
    pub fn noun(self) -> String {
        match self.filter {
            Filter::All => "Abelian period".to_owned(),
            Filter::Classical => "classical period".to_owned(),
            _ => format!("{} Abelian period", self.title),
        }
    }

    /// Whether `pair` is to be read as a classical period while periods of this kind are listed.
    pub fn reads_as_classical(self, pair: Period) -> bool {
        self.filter == Filter::Classical && pair.h == 0 && pair.p > 0
    }

    /// `5` for a pair that is read as a classical period, and otherwise `(0,5)`.
    pub fn name(self, pair: Period) -> String {
        if self.reads_as_classical(pair) { pair.p.to_string() } else { pair.to_string() }
    }

    pub fn next(self) -> Self {
        let later = FILTERS.into_iter().skip_while(|names| names.filter != self.filter).nth(1);
        later.unwrap_or(FILTERS[0])
    }
}
