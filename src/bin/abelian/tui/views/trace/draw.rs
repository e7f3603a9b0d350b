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

use abelian_periods::unstable::{Comparison, TraceStep};
use abelian_periods::{Algorithm, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect, Size};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::job::{LIMIT, Replay};
use super::structure;
use crate::prose::reasons::vector;
use crate::prose::{clipped, excerpt, grouped, label};
use crate::setup::TRACED;
use crate::tui::keymap::Pane;
use crate::tui::widgets::{Canvas, WordWrap};

const TITLE: &str = "Trace";
const CODE_WIDTH: u16 = 41;

pub fn draw(canvas: &mut Canvas, area: Rect, shown: Algorithm, replay: Option<&Replay>) {
    let (model, is_focused) = (canvas.model, canvas.has_focus(Pane::MAIN));
    let (Some(analysis), Some(Replay { step: Some(now), totals })) = (model.current(), replay)
    else {
        let room = canvas.frame(area, TITLE, is_focused);
        let too_long = format!(
            "Tracing has a limit of {LIMIT} letters. Go to a shorter prefix: press p outside the word."
        );
        return match model.prefix {
            0 => canvas.remark(room, "The empty prefix takes no steps."),
            1..=LIMIT => canvas.waiting(room),
            _ => canvas.remark(room, &too_long),
        };
    };
    let word = &analysis.word;
    let most_rows = (area.height.saturating_sub(14) / 2).max(1);
    let word_rows = WordWrap::new(word, 0, Size::new(area.width - 4, most_rows)).rows();
    let [upper, lower] = Layout::vertical([Length(4 + 2 * word_rows), Fill(1)]).areas(area);
    let [code, data] = Layout::horizontal([Length(CODE_WIDTH), Fill(1)]).areas(lower);

    let room = canvas.frame(upper, TITLE, is_focused);
    let step = format!("step {}/{}", now.step + 1, now.total_steps);
    let comparisons = format!("{step} · comparisons so far: {}", grouped(now.comparisons));
    canvas.top_note(upper, TITLE, &[comparisons, step]);
    let [tabs, letters, verdict] = Layout::vertical([Length(1), Fill(1), Length(1)]).areas(room);
    draw_tabs(canvas, tabs, shown, totals);
    draw_letters(canvas, letters, word, now);
    if let Some(comparison) = &now.comparison {
        let style = if comparison.holds { canvas.theme.accent } else { canvas.theme.bad };
        let text = clipped(&describe(word, comparison), verdict.width.into());
        canvas.lines(verdict, [Line::styled(text, style)]);
    }
    draw_code(canvas, code, now);
    structure::draw(canvas, data, now);
}

fn draw_tabs(canvas: &mut Canvas, area: Rect, shown: Algorithm, totals: &[usize]) {
    let tabs = Layout::horizontal(TRACED.iter().map(|_| Fill(1))).split(area);
    for ((&algorithm, total), &tab) in TRACED.iter().zip(totals).zip(tabs.iter()) {
        let (mark, style) = canvas.theme.choice(algorithm == shown);
        let text = clipped(&format!("{mark}{algorithm} {} ", grouped(total)), tab.width.into());
        canvas.lines(tab, [Span::styled(text, style)]);
    }
}

/// Each row of letters has one below it that marks the block with a rule and the part with carets.
fn draw_letters(canvas: &mut Canvas, area: Rect, word: &Word, now: &TraceStep) {
    let (theme, room) = (canvas.theme, Size::new(area.width, (area.height / 2).max(1)));
    let read = structure::variable(now, "i").unwrap_or(word.len());
    let anchor = now.comparison.as_ref().map_or(0, |test| test.part.start.max(test.block.start));
    let wrap = WordWrap::showing(word, anchor, 0, room);
    for ((index, letter), place) in
        (wrap.first..).zip(word.spell(wrap.first..word.len())).zip(&wrap.places)
    {
        let (style, mark, mark_style) = match &now.comparison {
            Some(test) if test.block.contains(&index) => (theme.blocks[0], "━", theme.accent),
            Some(test) if test.part.contains(&index) => (theme.end, "^", theme.warm),
            _ => (if index < read { Style::new() } else { theme.faint }, " ", Style::new()),
        };
        let letter = Span::styled(label(letter), style);
        let marks = Span::styled(mark.repeat(letter.width()), mark_style);
        let cell = Rect::new(area.x + place.x, area.y + 2 * place.y, letter.width() as u16, 2);
        canvas.lines(cell.intersection(area), [letter, marks]);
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

fn draw_code(canvas: &mut Canvas, area: Rect, now: &TraceStep) {
    let theme = canvas.theme;
    let room = canvas.frame(area, "Pseudo-code", false);
    let line = |(number, text): (usize, &&str)| {
        let (mark, style) = theme.choice(number == now.line);
        Line::styled(format!("{mark} {text}"), style)
    };
    let first = (now.line + 1).saturating_sub(room.height.into());
    canvas.lines(room, now.code.iter().enumerate().skip(first).map(line));
    let variables: Vec<String> =
        now.snapshot.variables.iter().map(|(name, value)| format!("{name} = {value}")).collect();
    if !variables.is_empty() {
        canvas.bottom_note(area, Span::styled(variables.join("   "), theme.warm.bold()));
    }
}
