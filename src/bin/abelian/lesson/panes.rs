//! The panes that a step may keep to.

use anyhow::{Result, ensure};

use crate::prose::one_of;
use crate::screen::ViewName;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaneName {
    Periods,
    Factorization,
    Arrays,
    Map,
    Changes,
    Runs,
    Tracks,
    Factors,
    Classes,
    Balance,
    Vectors,
    Path,
}

fn panes_of(view: ViewName) -> &'static [(&'static str, PaneName)] {
    use PaneName::*;
    match view {
        ViewName::Explore => &[
            ("periods", Periods),
            ("factorization", Factorization),
            ("arrays", Arrays),
            ("map", Map),
            ("changes", Changes),
        ],
        ViewName::Map => &[("periods", Periods), ("map", Map), ("factorization", Factorization)],
        ViewName::Runs => &[
            ("runs", Runs),
            ("tracks", Tracks),
            ("factorization", Factorization),
            ("changes", Changes),
        ],
        ViewName::Profile => &[
            ("factors", Factors),
            ("classes", Classes),
            ("balance", Balance),
            ("vectors", Vectors),
            ("path", Path),
        ],
        _ => &[],
    }
}

/// The panes of `view` that have these `names`, once each and in that order.
pub(super) fn read(names: &[String], view: ViewName) -> Result<Vec<PaneName>> {
    let known = panes_of(view);
    ensure!(
        !known.is_empty(),
        "only the views explore, map, runs and profile have panes to choose"
    );
    let mut panes = Vec::new();
    for name in names {
        let pane = one_of(name, known.iter().copied())?;
        if !panes.contains(&pane) {
            panes.push(pane);
        }
    }
    Ok(panes)
}
