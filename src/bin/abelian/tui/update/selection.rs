//! Which period is selected, and what becomes of it when the list changes.

use abelian_periods::Period;
use anyhow::{Result, ensure};

use crate::prose::reasons::{obituary, verdict};
use crate::prose::{FilterNames, counted, parse_filter, parse_number, parse_period};
use crate::tui::geometry::Areas;
use crate::tui::keymap::Motion;
use crate::tui::state::{State, Tone};
use crate::tui::work::{Analysis, Shared};

/// The selected period stays selected while it lives; if not, its neighbour takes over.
pub(super) fn adopt(state: &mut State, analysis: Shared<Analysis>) {
    if Some(&analysis.query) != state.open_query().as_ref() {
        return;
    }
    state.analysis = Some(analysis.clone());
    let (previous, pinned) = (state.selected, state.map.is_pinned.then_some(state.map));
    let hidden = state.hidden_by_filter;
    // A pair that is far too long for the word has no neighbour worth the name.
    let is_near = |period: &Period| period.h.saturating_add(period.p) <= state.prefix + 1;
    let wanted = hidden.or(previous).filter(is_near);
    select(state, wanted.map_or(0, |period| analysis.listed.rank(period)));
    state.hidden_by_filter = hidden;
    if let Some(pinned) = pinned {
        state.map = pinned;
    }

    let lost = previous.filter(|_| state.selected != previous && !analysis.word.is_empty());
    if let Some(story) = lost.and_then(|period| obituary(&analysis.word, period)) {
        let note = state.message.take().filter(|(tone, _)| *tone != Tone::Death);
        state.say(Tone::Death, note.map_or(story.clone(), |(_, note)| format!("{story} {note}")));
    }
}

/// Selects the row `rank`, or the last.
fn select(state: &mut State, rank: u64) {
    let Some(analysis) = state.current().cloned() else { return };
    state.rank = rank.min(analysis.listed.count().saturating_sub(1));
    let period = analysis.listed.nth(state.rank);
    if std::mem::replace(&mut state.selected, period) != period {
        (state.scrolls.pieces, state.scrolls.head) = (None, None);
    }
    state.map.cursor = period.unwrap_or(state.map.cursor);
    (state.map.is_pinned, state.hidden_by_filter) = (false, None);
}

/// Selects `period` if it is in the list, and says whether it is.
pub(super) fn select_if_listed(state: &mut State, period: Period) -> bool {
    let listed =
        state.current().map(|analysis| &analysis.listed).filter(|set| set.contains(period));
    listed.map(|set| set.rank(period)).map(|rank| select(state, rank)).is_some()
}

pub(super) fn step(state: &mut State, motion: Motion) {
    let page = Areas::of(state).list_rows().height.max(10);
    select(state, motion.among(state.rank, u64::MAX, page.into()));
}

/// A number alone is a block length. A pair that is not listed leads to the next one that is.
pub(super) fn go_to_period(state: &mut State, argument: &str) -> Result<()> {
    let as_pair = parse_period(argument);
    let is_pair = as_pair.is_ok();
    let period = as_pair
        .or_else(|error| parse_number(argument).map(|p| Period::new(0, p)).or(Err(error)))?;
    let Some(analysis) = state.current().cloned() else { return Ok(()) };
    select(state, analysis.listed.rank(period));

    let kind = FilterNames::of(state.filter).title;
    if !is_pair && analysis.listed.row_len(period.p) == 0 {
        state.say(
            Tone::Plain,
            format!("No period in the list has p = {}; this is the nearest.", period.p),
        );
    } else if is_pair && state.selected != Some(period) {
        let text = match verdict(&analysis.word, period) {
            Ok(_) => format!("{period} is a period, but not a {kind} one."),
            Err(why) => format!("{period} is not a period: {why}."),
        };
        state.say(Tone::Death, text);
    }
    Ok(())
}

pub(super) fn go_to_row(state: &mut State, argument: &str) -> Result<()> {
    let row = parse_number(argument)? as u64;
    let count = state.current().map_or(0, |analysis| analysis.listed.count());
    ensure!((1..=count).contains(&row), "the list has {}, numbered from 1", counted(count, "row"));
    select(state, row - 1);
    Ok(())
}

pub(super) fn filter(state: &mut State, name: &str) -> Result<()> {
    let names = match name {
        "" => FilterNames::of(state.filter).next(),
        _ => FilterNames::of(parse_filter(name)?),
    };
    state.hidden_by_filter = state.hidden_by_filter.or(state.selected);
    state.filter = names.filter;
    state.say(Tone::Plain, format!("Showing {}: {}.", names.title, names.meaning));
    Ok(())
}

pub(super) fn keep_in_sight(state: &mut State, areas: &Areas) {
    let Some(count) = state.current().map(|analysis| analysis.listed.count()) else { return };
    let rows = u64::from(areas.list_rows().height.max(1));
    let top = state.scrolls.list.clamp((state.rank + 1).saturating_sub(rows), state.rank);
    state.scrolls.list = top.min(count.saturating_sub(rows));
}
