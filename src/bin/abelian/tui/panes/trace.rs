//! One step of an algorithm.
//!
//! ```text
//! ╭ Trace ───────────────── step 9/88 · 4 of 41 comparisons ╮
//! │ ▸ brute 41    select 27    array 62    list 62   heap 35│
//! │ a b a a b a b a                                         │
//! │ ━━━ ^^^                                                 │
//! │ aa (2,0) does not fit in ab (1,1)                       │
//! ╭ pseudo-code and variables ─╮╭ the algorithm's structure ╮
//! ```

use abelian_periods::Word;
use abelian_periods::unstable::{Comparison, Moment};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Surface, structure};
use crate::prose::reasons::vector;
use crate::prose::{clipped, excerpt, grouped, label};
use crate::setup::TRACED;
use crate::tui::geometry::Flow;
use crate::tui::sketch;
use crate::tui::state::Focus;
use crate::tui::work::{Picture, TRACE_LIMIT};

const TITLE: &str = "Trace";
const CODE_WIDTH: u16 = 41;

pub(super) fn draw(surface: &mut Surface, area: Rect) {
    let (state, is_focused) = (surface.state, surface.has_focus(Focus::Stage));
    let (Some(analysis), Some(Picture::Trace(Some(moment), totals))) =
        (state.current(), sketch::current(state))
    else {
        let room = surface.frame(area, TITLE, is_focused);
        let too_long = format!(
            "Tracing has a limit of {TRACE_LIMIT} letters. Go to a shorter prefix: press p outside the word."
        );
        return match state.prefix {
            0 => surface.remark(room, "The empty prefix takes no steps."),
            1..=TRACE_LIMIT => surface.waiting(room),
            _ => surface.remark(room, &too_long),
        };
    };
    let word = &analysis.word;
    let most_rows = (area.height.saturating_sub(14) / 2).max(1);
    let word_rows = Flow::new(word, 0, Size::new(area.width - 4, most_rows)).rows();
    let [upper, lower] = Layout::vertical([Length(4 + 2 * word_rows), Fill(1)]).areas(area);
    let [code, data] = Layout::horizontal([Length(CODE_WIDTH), Fill(1)]).areas(lower);

    let room = surface.frame(upper, TITLE, is_focused);
    let step = format!("step {}/{}", moment.step + 1, moment.total_steps);
    let comparisons = format!("{step} · comparisons so far: {}", grouped(moment.comparisons));
    surface.top_note(upper, TITLE, &[comparisons, step]);
    let [tabs, letters, verdict] = Layout::vertical([Length(1), Fill(1), Length(1)]).areas(room);
    draw_tabs(surface, tabs, totals);
    draw_letters(surface, letters, word, moment);
    if let Some(comparison) = &moment.comparison {
        let style = if comparison.holds { surface.theme.accent } else { surface.theme.bad };
        let text = clipped(&describe(word, comparison), verdict.width.into());
        surface.lines(verdict, [Line::styled(text, style)]);
    }
    draw_code(surface, code, moment);
    structure::draw(surface, data, moment);
}

fn draw_tabs(surface: &mut Surface, area: Rect, totals: &[usize]) {
    let tabs = Layout::horizontal(TRACED.iter().map(|_| Fill(1))).split(area);
    for ((&algorithm, total), &tab) in TRACED.iter().zip(totals).zip(tabs.iter()) {
        let (mark, style) = surface.theme.choice(algorithm == surface.state.trace.algorithm);
        let text = clipped(&format!("{mark}{algorithm} {} ", grouped(total)), tab.width.into());
        surface.lines(tab, [Span::styled(text, style)]);
    }
}

/// Each row of letters has one below it that marks the block with a rule and the part with carets.
fn draw_letters(surface: &mut Surface, area: Rect, word: &Word, moment: &Moment) {
    let (theme, room) = (surface.theme, Size::new(area.width, (area.height / 2).max(1)));
    let read = structure::variable(moment, "i").unwrap_or(word.len());
    let anchor = moment.comparison.as_ref().map_or(0, |test| test.part.start.max(test.block.start));
    let flow = Flow::showing(word, anchor, 0, room);
    for ((index, letter), place) in
        (flow.first..).zip(word.spell(flow.first..word.len())).zip(&flow.places)
    {
        let (style, mark, mark_style) = match &moment.comparison {
            Some(test) if test.block.contains(&index) => (theme.blocks[0], "━", theme.accent),
            Some(test) if test.part.contains(&index) => (theme.end, "^", theme.warm),
            _ => (if index < read { Style::new() } else { theme.faint }, " ", Style::new()),
        };
        let letter = Span::styled(label(letter), style);
        let marks = Span::styled(mark.repeat(letter.width()), mark_style);
        let cell = Rect::new(area.x + place.x, area.y + 2 * place.y, letter.width() as u16, 2);
        surface.lines(cell.intersection(area), [letter, marks]);
    }
}

fn describe(word: &Word, Comparison { part, block, holds }: &Comparison) -> String {
    let named = |range: &std::ops::Range<usize>| match range.len() {
        0 => "the empty word".to_owned(),
        _ => format!(
            "{} {}",
            excerpt(word, range.clone(), 12),
            clipped(&vector(word.parikh(range.clone())), 16)
        ),
    };
    let verb = match (part.len() == block.len(), holds) {
        (true, true) => "is an anagram of",
        (true, false) => "is no anagram of",
        (false, true) => "fits in",
        (false, false) => "does not fit in",
    };
    format!("{} {} {verb} {}", if *holds { "✓" } else { "✗" }, named(part), named(block))
}

fn draw_code(surface: &mut Surface, area: Rect, moment: &Moment) {
    let theme = surface.theme;
    let room = surface.frame(area, "Pseudo-code", false);
    let line = |(number, text): (usize, &&str)| {
        let (mark, style) = theme.choice(number == moment.line);
        Line::styled(format!("{mark} {text}"), style)
    };
    let first = (moment.line + 1).saturating_sub(room.height.into());
    surface.lines(room, moment.code.iter().enumerate().skip(first).map(line));
    let variables: Vec<String> =
        moment.scene.variables.iter().map(|(name, value)| format!("{name} = {value}")).collect();
    if !variables.is_empty() {
        surface.bottom_note(area, Span::styled(variables.join("   "), theme.warm.bold()));
    }
}
