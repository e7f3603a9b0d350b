//! Which period is selected, and what becomes of it when the list changes.

use abelian_periods::{Filter, Period};
use anyhow::{Context, Result, ensure};

use super::analysis::Analysis;
use super::state::Model;
use super::tone::Tone;
use crate::lesson::PaneName;
use crate::prose::reasons::{self, verdict};
use crate::prose::{FilterNames, classical, counted, parse_number, parse_period};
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
        // A failed pair is drawn under the word only until the word changes, unless it came with a
        // new screen and has not been seen yet. If the change has mended it, it is selected again.
        let is_failure_over = self.screen.is_aligned() && self.selection.listed.is_some();
        let failure = self.screen.map.cursor.take_if(|_| is_failure_over);
        let mended = failure.filter(|&pair| analysis.listed.contains(pair));
        let previous = mended.or(self.screen.period);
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

        // An Abelian period that the filter `classical` hides has not died.
        let is_only_hidden = hidden.is_some() && self.screen.only == Filter::Classical;
        let is_death_in_sight = self.may_show(PaneName::Periods)
            || self.may_show(PaneName::Changes)
            || (self.screen.is_aligned() && self.may_show(PaneName::Factorization));
        if let Some(lost) = previous
            && self.screen.period != previous
            && self.prefix() > 0
            && is_death_in_sight
            && !is_only_hidden
        {
            self.tell_of_death(&analysis, lost);
        }
    }

    /// Says why `lost` is no longer a period, if it is not. A message that is already there follows
    /// the story, unless it tells of an earlier death.
    fn tell_of_death(&mut self, analysis: &Analysis, lost: Period) {
        let Some(story) = self.cause_of_death(analysis, lost) else { return };
        let text = match &self.message {
            Some((tone, note)) if *tone != Tone::Death => format!("{story} {note}"),
            _ => story,
        };
        self.say(Tone::Death, text);
        self.show_failure(lost);
    }

    /// Why `pair` is no period of the kind that is listed. `None` if it is one.
    pub fn cause_of_death(&self, analysis: &Analysis, pair: Period) -> Option<String> {
        if FilterNames::of(self.screen.only).reads_as_classical(pair) {
            classical::cause_of_death(&analysis.word, pair.p)
        } else {
            reasons::cause_of_death(&analysis.word, pair)
        }
    }

    /// Draws `pair` in place of the selected period, so that the letters at fault can be seen, if the
    /// screen draws periods under the word. The next selection or edit ends that.
    pub fn show_failure(&mut self, pair: Period) {
        if self.screen.is_aligned() && self.prefix_cut_by(pair).is_some() {
            self.screen.map.cursor = Some(pair);
            self.pieces.top = None;
        }
    }

    /// Pins the period that is `named`. With none, it unpins the pinned period if there is one, and
    /// otherwise pins the selected one.
    pub fn pin(&mut self, named: Option<Period>) -> Result<()> {
        let names = FilterNames::of(self.screen.only);
        self.pieces.top = None;
        self.screen.map.cursor = None;
        if named.is_none()
            && let Some(pin) = self.screen.pin.take()
        {
            self.say(Tone::Plain, format!("{} is no longer pinned.", names.name(pin)));
            return Ok(());
        }
        self.ready()?;
        let pin = named.or(self.screen.period).context("no period is selected")?;
        self.screen.pin = Some(pin);
        let name = names.name(pin);
        self.say(
            Tone::Plain,
            format!("{name} is pinned under whichever period you select. P unpins it."),
        );
        Ok(())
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

        let names = FilterNames::of(self.screen.only);
        let is_found = |found: Period| found == period || (!is_pair && found.p == period.p);
        if self.screen.period.is_some_and(is_found) {
            return Ok(());
        }
        if names.reads_as_classical(period)
            && let Err(why) = classical::period_verdict(&analysis.word, period.p)
        {
            self.say(Tone::Death, format!("{why}."));
            self.show_failure(period);
        } else if is_pair {
            let text = match verdict(&analysis.word, period) {
                Ok(_) => format!("{period} is a period, but not a {} one.", names.title),
                Err(why) => format!("{period} is not a period: {why}."),
            };
            self.say(Tone::Death, text);
            self.show_failure(period);
        } else {
            let p = period.p;
            self.say(
                Tone::Plain,
                format!("No period in the list has p = {p}; this is the nearest."),
            );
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
