//! The histogram, and what it says of the user's word and of the bar under the cursor.

use std::ops::Range;

use abelian_periods::search::{BigUint, Search};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::{Line, Span};

use super::{Answer, Standing};
use crate::pictures::bars;
use crate::prose::alike::qualified;
use crate::prose::reasons::sentence;
use crate::prose::{about_time, counted, excerpt, grouped, visible};
use crate::search_flags::SearchFlags;
use crate::tui::event::Mouse;
use crate::tui::job::NotReady;
use crate::tui::keymap::Pane;
use crate::tui::motion::Motion;
use crate::tui::widgets::chart::{self, Chart};
use crate::tui::widgets::{Canvas, inside};

/// The chart, and the two lines under it.
fn areas(area: Rect) -> [Rect; 2] {
    Layout::vertical([Fill(1), Length(2)]).areas(inside(area))
}

fn chart(standing: &Standing) -> Chart {
    let points = bars::heights(standing.histogram);
    let own = standing.own;
    let values = || points.iter().map(|&(value, _)| value);
    // The user's word need not be among those searched, so its value may lie beyond all the bars.
    let least = values().fold(own, usize::min);
    let greatest = values().fold(own, usize::max);
    Chart {
        xs: least..greatest + 1,
        cursor: standing.value_after(Motion::By(0)).unwrap_or(own),
        marks: Some(vec![own]),
        margin: chart::margin_for(points.iter().map(|&(_, height)| height).max().unwrap_or(0)),
        points,
    }
}

pub fn value_at(mouse: Mouse, area: Rect, standing: &Standing) -> Option<usize> {
    let [plot, _] = areas(area);
    chart(standing).x_at(mouse, plot)
}

pub fn draw(canvas: &mut Canvas, area: Rect, standing: &Standing) {
    let Standing { ref query, histogram, own, .. } = *standing;
    let is_unmoved = query.equivalence != canvas.model.screen.equivalence;
    let aside = if is_unmoved { " (always Abelian)" } else { "" };
    let title = format!("{}{aside} of {}", query.title(), counted(histogram.words(), "word"));
    canvas.frame(area, &title, canvas.has_focus(Pane::MAIN));
    let letters = if query.all_letters { "that use all of" } else { "over" };
    canvas.top_note(
        area,
        &title,
        [format!("of length {} {letters} {}", query.length, counted(query.sigma, "letter"))],
    );
    canvas.bottom_note(area, query.command());

    let [plot, lines] = areas(area);
    let chart = chart(standing);
    let theme = canvas.theme;
    chart.draw(canvas, plot, theme.accent);
    let words_with = |values: Range<usize>| {
        let bars = histogram.bars().range(values);
        grouped(bars.map(|(_, bar)| &bar.words).sum::<BigUint>())
    };
    let less = words_with(0..own);
    let same = words_with(own..own + 1);
    let more = words_with(own + 1..usize::MAX);
    let yours = Line::raw(format!(
        "■ Yours has {own}. Words with less: {less}; the same: {same}; more: {more}."
    ));
    let chosen = histogram.bars().get(&chart.cursor).map(|bar| {
        let lead = format!("▲ {}: {}, the first is ", chart.cursor, counted(&bar.words, "word"));
        let room = usize::from(lines.width).saturating_sub(lead.chars().count());
        Line::from_iter([
            Span::styled(lead, theme.warm),
            Span::raw(excerpt(&standing.first_word(chart.cursor), 0..query.length, room)),
        ])
    });
    canvas.lines(lines, [yours].into_iter().chain(chosen));
}

pub fn draw_without_bars(
    canvas: &mut Canvas,
    area: Rect,
    query: Option<SearchFlags>,
    answer: Option<&Answer>,
    error: &anyhow::Error,
) {
    let title = qualified("Search", canvas.model.screen.equivalence);
    let room = canvas.frame(area, &title, canvas.has_focus(Pane::MAIN));
    let shorter = "The key [ shows a shorter prefix, and p jumps to one.";
    let Some(query) = query else { return canvas.waiting(room) };
    let remark = if query.length == 0 {
        "The empty prefix is the only word of its length.".to_owned()
    } else if query.length > Search::LONGEST {
        format!("A search takes lengths from 1 to {}. {shorter}", Search::LONGEST)
    } else if let Some(&Answer::TooLong { seconds }) = answer {
        format!(
            "All words of this length would take {}. The command is:\n\n{} --histogram\n\n{shorter}",
            about_time(seconds),
            query.command()
        )
    } else if error.is::<NotReady>() {
        return canvas.waiting(room);
    } else {
        sentence(&visible(&error.to_string()))
    };
    canvas.remark(room, &remark);
}
