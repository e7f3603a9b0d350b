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

/// What another algorithm has done by the end of this pair or letter, if it goes the same way.
fn so_far(outline: &Outline, stage: Stage) -> Option<usize> {
    let is_online = |stage: &Stage| matches!(stage, Stage::Letter(_) | Stage::End);
    let next = outline.stages.range((Excluded(stage), Unbounded)).next();
    (outline.stages.keys().any(is_online) == is_online(&stage))
        .then(|| next.map_or(outline.comparisons, |(_, start)| start.1))
}

/// For each algorithm: its name as a choice, its comparisons so far, and all of them.
fn scores<'a>(
    shown: Algorithm,
    now: &'a TraceStep,
    outlines: &'a [Outline],
) -> impl Iterator<Item = (Algorithm, Option<usize>, usize)> {
    TRACED.iter().zip(outlines).map(move |(&algorithm, outline)| {
        (
            algorithm,
            if algorithm == shown { Some(now.comparisons) } else { so_far(outline, now.stage) },
            outline.comparisons,
        )
    })
}

fn score(done: Option<usize>, all: usize) -> String {
    done.map_or(grouped(all), |done| format!("{}/{}", grouped(done), grouped(all)))
}

pub fn draw_tabs(
    canvas: &mut Canvas,
    area: Rect,
    shown: Algorithm,
    now: &TraceStep,
    outlines: &[Outline],
) {
    let tabs = Layout::horizontal(TRACED.iter().map(|_| Fill(1))).split(area);
    for ((algorithm, done, all), &tab) in scores(shown, now, outlines).zip(tabs.iter()) {
        let (mark, style) = canvas.theme.choice(algorithm == shown);
        let text = |done| format!("{mark}{algorithm} {} ", score(done, all));
        let done = done.filter(|_| text(done).chars().count() <= usize::from(tab.width) + 1);
        canvas.lines(tab, [Span::styled(clipped(text(done).trim_end(), tab.width.into()), style)]);
    }
}

pub fn draw_bars(
    canvas: &mut Canvas,
    pane: Rect,
    shown: Algorithm,
    now: &TraceStep,
    outlines: &[Outline],
) {
    let room = canvas.frame(pane, "Tests of a piece against a block", false);
    let theme = canvas.theme;
    canvas.bottom_note(pane, "█ up to this pair or letter  ░ in all");
    let most = outlines.iter().map(|outline| outline.comparisons).max().unwrap_or(0).max(1);
    let width = usize::from(room.width).saturating_sub(score(Some(most), most).len() + 9);
    let bar = |(algorithm, done, all): (Algorithm, Option<usize>, usize)| {
        let (mark, style) = theme.choice(algorithm == shown);
        let [solid, whole] = [done.unwrap_or(0), all].map(|count| (count * width).div_ceil(most));
        Line::from_iter([
            Span::styled(format!("{mark}{algorithm:6}"), style),
            Span::styled(
                format!(" {}{}", "█".repeat(solid), "░".repeat(whole - solid)),
                theme.accent,
            ),
            Span::raw(format!(" {}", score(done, all))),
        ])
    };
    canvas.lines(room, scores(shown, now, outlines).map(bar));
}
