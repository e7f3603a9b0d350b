//! The cursor and the zoom of the map.

use abelian_periods::Period;
use anyhow::{Result, ensure};

use super::selection;
use crate::prose::parse_period;
use crate::setup::View;
use crate::tui::geometry::{Areas, Grid};
use crate::tui::keymap::Motion;
use crate::tui::state::State;

fn grid(state: &State) -> Option<Grid> {
    Grid::of(state, &Areas::of(state))
}

/// A cursor that lands on a listed period selects it.
pub(super) fn put_cursor(state: &mut State, cell: Period) {
    state.scrolls.pieces = None;
    if state.view == View::Factors || !selection::select_if_listed(state, cell) {
        (state.lens_mut().cursor, state.lens_mut().is_pinned) = (cell, true);
    }
}

pub(super) fn move_cursor(state: &mut State, across: Motion, down: Motion) {
    let Some(Grid { window, last, .. }) = grid(state) else { return };
    let in_cells = |motion, bin: usize, bins: usize| match motion {
        Motion::By(distance) => Motion::By(distance * bin as i64),
        Motion::Pages(pages) => Motion::By(pages * (bin * bins) as i64),
        Motion::To(_) => motion,
    };
    let cursor = state.lens().cursor;
    let h = in_cells(down, window.bin.h, window.rows).from(cursor.h, last.h, 1);
    let p = in_cells(across, window.bin.p, window.columns).from(cursor.p, last.p, 1).max(1);
    put_cursor(state, Period::new(h, p));
}

/// In the picture of factors, the pair is a start, from 1, and a length.
pub(super) fn go_to_cell(state: &mut State, argument: &str) -> Result<()> {
    let Period { h, p } = parse_period(argument)?;
    let Some(Grid { last, .. }) = grid(state) else { return Ok(()) };
    let first = usize::from(state.view == View::Factors);
    ensure!(
        (first..=first + last.h).contains(&h) && (1..=last.p).contains(&p),
        "the map runs from ({first},1) to ({},{})",
        first + last.h,
        last.p
    );
    put_cursor(state, Period::new(h - first, p));
    Ok(())
}

pub(super) fn zoom(state: &mut State, motion: Motion) {
    let Some(Grid { deepest_zoom, .. }) = grid(state) else { return };
    let lens = state.lens_mut();
    lens.zoom = motion.among(lens.zoom.min(deepest_zoom).into(), deepest_zoom.into(), 1) as u32;
    // With the cursor out of sight, the window centres on it.
    lens.origin = Period::new(usize::MAX / 2, usize::MAX / 2);
}

pub(super) fn keep_in_sight(state: &mut State, areas: &Areas) {
    if state.view == View::Factors && !state.factors.is_pinned {
        state.factors.cursor = Period::new(0, state.prefix);
    }
    let Some(Grid { window, last, .. }) = Grid::of(state, areas) else { return };
    let lens = state.lens_mut();
    lens.origin = window.origin;
    lens.cursor = Period::new(lens.cursor.h.min(last.h), lens.cursor.p.clamp(1, last.p));
}
