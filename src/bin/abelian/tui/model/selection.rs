//! Which period is selected, and what becomes of it when the list changes.

use abelian_periods::{Filter, Period};
use anyhow::{Result, ensure};

use super::analysis::Analysis;
use super::state::Model;
use super::tone::Tone;
use crate::lesson::PaneName;
use crate::prose::reasons::{cause_of_death, verdict};
use crate::prose::{FilterNames, counted, parse_number, parse_period};
use crate::tui::job::Shared;
use crate::tui::motion::{Motion, scrolled_to};

/// What `:period` jumps to.
#[derive(Clone, Copy)]
pub enum JumpTarget {
    Pair(Period),
    BlockLength(usize),
}

pub fn parse_target(text: &str) -> Result<JumpTarget> {
    let as_number = |error| parse_number(text).map(JumpTarget::BlockLength).or(Err(error));
    parse_period(text).map(JumpTarget::Pair).or_else(as_number)
}

impl Model {
    /// Takes in a new analysis. The selected period stays selected if it is still listed, and
    /// otherwise its neighbour takes over.
    pub fn adopt(&mut self, analysis: Shared<Analysis>) {
        self.analysis = Some(analysis.clone());
        let previous = self.screen.period;
        let map_cursor = self.screen.map.cursor;
        let hidden = self.selection.hidden_by_filter;
        // A pair that is far too long for the word has no neighbour worth the name.
        let is_near = |period: &Period| period.h.saturating_add(period.p) <= self.prefix() + 1;
        let wanted = hidden.or(previous).filter(is_near);
        self.select(&analysis, wanted.map_or(0, |period| analysis.listed.rank(period)));
        // Selecting has cleared the hidden period and the map's cursor. That is right only when the
        // user selects, so both are put back.
        self.selection.hidden_by_filter = hidden;
        self.screen.map.cursor = map_cursor;

        if let Some(lost) = previous
            && self.screen.period != previous
            && self.prefix() > 0
            && (self.may_show(PaneName::Periods) || self.may_show(PaneName::Changes))
        {
            self.tell_of_death(&analysis, lost);
        }
    }

    /// Says why `lost` is no longer a period, if it is not. A message that is already there follows
    /// the story, unless it tells of an earlier death.
    fn tell_of_death(&mut self, analysis: &Analysis, lost: Period) {
        let Some(story) = cause_of_death(&analysis.word, lost) else { return };
        let text = match &self.message {
            Some((tone, note)) if *tone != Tone::Death => format!("{story} {note}"),
            _ => story,
        };
        self.say(Tone::Death, text);
    }

    /// Selects the row `rank`, or the last.
    fn select(&mut self, analysis: &Analysis, rank: u64) {
        let selection = &mut self.selection;
        selection.rank = rank.min(analysis.listed.count().saturating_sub(1));
        let period = analysis.listed.nth(selection.rank);
        selection.listed = period;
        if self.screen.period != period {
            self.screen.period = period;
            selection.changes += 1;
            self.pieces.top = None;
        }
        self.screen.map.cursor = None;
        selection.hidden_by_filter = None;
    }

    /// Puts the map's cursor on a pair. One that is in the list is selected too.
    pub fn point_at(&mut self, pair: Period) {
        self.pieces.top = None;
        match self.current().filter(|analysis| analysis.listed.contains(pair)).cloned() {
            Some(analysis) => self.select(&analysis, analysis.listed.rank(pair)),
            None => self.screen.map.cursor = Some(pair),
        }
    }

    pub(super) fn move_selection(&mut self, motion: Motion) -> Result<()> {
        let analysis = self.ready()?;
        let page = self.selection.visible_rows.max(10);
        self.select(&analysis, motion.among(self.selection.rank, u64::MAX, page.into()));
        Ok(())
    }

    /// A pair that is not listed leads to the next one that is.
    pub(super) fn go_to_period(&mut self, target: JumpTarget) -> Result<()> {
        let analysis = self.ready()?;
        let (period, is_pair) = match target {
            JumpTarget::Pair(pair) => (pair, true),
            JumpTarget::BlockLength(p) => (Period::new(0, p), false),
        };
        self.select(&analysis, analysis.listed.rank(period));

        let kind = FilterNames::of(self.screen.only).title;
        if !is_pair && analysis.listed.row_len(period.p) == 0 {
            self.say(
                Tone::Plain,
                format!("No period in the list has p = {}; this is the nearest.", period.p),
            );
        } else if is_pair && self.screen.period != Some(period) {
            let text = match verdict(&analysis.word, period) {
                Ok(_) => format!("{period} is a period, but not a {kind} one."),
                Err(why) => format!("{period} is not a period: {why}."),
            };
            self.say(Tone::Death, text);
        }
        Ok(())
    }

    pub(super) fn go_to_row(&mut self, row: u64) -> Result<()> {
        let analysis = self.ready()?;
        let count = analysis.listed.count();
        ensure!(
            (1..=count).contains(&row),
            "the list has {}, numbered from 1",
            counted(count, "row")
        );
        self.select(&analysis, row - 1);
        Ok(())
    }

    pub(super) fn change_filter(&mut self, named: Option<Filter>) {
        self.screen.only = named.unwrap_or(FilterNames::of(self.screen.only).next().filter);
        if self.selection.hidden_by_filter.is_none() {
            self.selection.hidden_by_filter = self.screen.period;
        }
        let names = FilterNames::of(self.screen.only);
        self.say(Tone::Plain, format!("Showing {}: {}.", names.title, names.meaning));
    }

    pub fn keep_selection_in_sight(&mut self) {
        let Some(count) = self.current().map(|analysis| analysis.listed.count()) else { return };
        let selection = &mut self.selection;
        selection.top_row =
            scrolled_to(selection.rank, selection.top_row, selection.visible_rows, count);
    }
}
