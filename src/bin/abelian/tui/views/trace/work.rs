//! The comparisons that the five algorithms make on this word.

use std::ops::Bound::{Excluded, Unbounded};

use abelian_periods::Algorithm;
use abelian_periods::trace::{Outline, Stage, TraceStep};
use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use crate::prose::{clipped, grouped};
use crate::screen::TRACED;
use crate::tui::widgets::Canvas;

/// The comparisons that another algorithm has made by the end of this pair or letter. `None` if one
/// of the two goes pair by pair and the other letter by letter, since their stages do not match.
fn so_far(outline: &Outline, stage: Stage) -> Option<usize> {
    let is_online = |stage: &Stage| matches!(stage, Stage::Letter(_) | Stage::End);
    if outline.stages.keys().any(is_online) != is_online(&stage) {
        return None;
    }
    match outline.stages.range((Excluded(stage), Unbounded)).next() {
        Some((_, &(_, before_next_stage))) => Some(before_next_stage),
        None => Some(outline.comparisons),
    }
}

/// The comparisons of one algorithm.
pub struct Effort {
    algorithm: Algorithm,
    /// Whether this is the algorithm that is traced.
    is_shown: bool,
    /// The comparisons made so far, if that can be told.
    done: Option<usize>,
    all: usize,
}

/// The work of each algorithm, in the order of [`TRACED`], when `shown` is at the step `now`.
pub fn of_each(shown: Algorithm, now: &TraceStep, outlines: &[Outline]) -> Vec<Effort> {
    let mut work = Vec::new();
    for (&algorithm, outline) in TRACED.iter().zip(outlines) {
        let is_shown = algorithm == shown;
        let done = if is_shown { Some(now.comparisons) } else { so_far(outline, now.stage) };
        work.push(Effort { algorithm, is_shown, done, all: outline.comparisons });
    }
    work
}

fn score(done: Option<usize>, all: usize) -> String {
    match done {
        Some(done) => format!("{}/{}", grouped(done), grouped(all)),
        None => grouped(all),
    }
}

pub fn draw_tabs(canvas: &mut Canvas, area: Rect, work: &[Effort]) {
    let tabs = Layout::horizontal(TRACED.iter().map(|_| Fill(1))).split(area);
    for (&Effort { algorithm, is_shown, done, all }, &tab) in work.iter().zip(tabs.iter()) {
        let (mark, style) = canvas.theme.choice(is_shown);
        let width = usize::from(tab.width);
        let mut text = format!("{mark}{algorithm} {}", score(done, all));
        if text.chars().count() > width {
            text = format!("{mark}{algorithm} {}", score(None, all));
        }
        canvas.lines(tab, [Span::styled(clipped(&text, width), style)]);
    }
}

pub fn draw_bars(canvas: &mut Canvas, pane: Rect, work: &[Effort]) {
    let room = canvas.frame(pane, "Tests of a piece against a block", false);
    let theme = canvas.theme;
    canvas.bottom_note(pane, "█ up to this pair or letter  ░ in all");
    let most = work.iter().map(|work| work.all).max().unwrap_or(0).max(1);
    let width = usize::from(room.width).saturating_sub(score(Some(most), most).len() + 9);
    let bar = |&Effort { algorithm, is_shown, done, all }| {
        let (mark, style) = theme.choice(is_shown);
        let solid = (done.unwrap_or(0) * width).div_ceil(most);
        let whole = (all * width).div_ceil(most);
        Line::from_iter([
            Span::styled(format!("{mark}{algorithm:6}"), style),
            Span::styled(
                format!(" {}{}", "█".repeat(solid), "░".repeat(whole - solid)),
                theme.accent,
            ),
            Span::raw(format!(" {}", score(done, all))),
        ])
    };
    canvas.lines(room, work.iter().map(bar));
}
