//! One step of an algorithm. A large window adds the panes on the right.
//!
//! ```text
//! ╭ Trace ─────────────────────── step 9/88 ╮
//! │ the algorithms, the word, what happens  │
//! ╭ pseudo-code ─╮╭ its data ─╮╭ work ──────╮
//! │              │╭ output ───╮╭ just before╮
//! ```

use abelian_periods::trace::{Structure, TraceStep};
use abelian_periods::{Algorithm, Period, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::job::{LIMIT, Replay};
use super::listings::{misprints, place_of, plain, procedures};
use super::narration::narrate;
use super::{Trace, arrays, letters, structure, work};
use crate::prose::counted;
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, around, inside, wrapped};

const TITLE: &str = "Trace";
const CODE_WIDTH: u16 = 45;
const LEGEND: &str = "━ block  ^ held against it  ▲ looked up  P(i,m) counts m letters from i";

/// The upper pane's tabs, letters and text; that pane; and the rest.
pub fn areas(model: &Model, area: Rect) -> [Rect; 5] {
    // A lesson has chosen the algorithm, and needs the line for its code.
    let least_for_tabs = if model.lessons.open.is_some() { 22 } else { 16 };
    let tabs = u16::from(area.height >= least_for_tabs);
    let text = if area.width >= 120 { 2 } else { 3 };
    let [upper, lower] = Layout::vertical([Length(5 + tabs + text), Fill(1)]).areas(area);
    let [tabs, letters, text] =
        Layout::vertical([Length(tabs), Length(3), Fill(1)]).areas(inside(upper));
    [tabs, letters, text, upper, lower]
}

pub fn draw(canvas: &mut Canvas, area: Rect, trace: &Trace) {
    let model = canvas.model;
    let is_focused = canvas.has_focus(Pane::MAIN);
    let algorithm = model.screen.trace.algorithm;
    let replay = trace.job.result().and_then(|replay| Some((replay, replay.steps.last()?)));
    let (Some(analysis), Some((Replay { steps, outlines }, now))) = (model.current(), replay)
    else {
        let room = canvas.frame(area, TITLE, is_focused);
        let too_long = format!(
            "Tracing has a limit of {LIMIT} letters. Go to a shorter prefix: press p outside the word."
        );
        return match model.prefix() {
            0 => canvas.remark(room, "The empty prefix takes no steps."),
            1..=LIMIT => canvas.waiting(room),
            _ => canvas.remark(room, &too_long),
        };
    };
    let word = &*analysis.word;
    let [tabs, marked, text, upper, lower] = areas(model, area);
    let title = format!("{TITLE} · {algorithm}");
    canvas.frame(upper, &title, is_focused);
    let step = format!("step {}/{}", model.screen.trace.step + 1, trace.steps.unwrap_or(0));
    canvas.top_note(
        upper,
        &title,
        &[format!("block tests: so far/in all · {step}"), step][usize::from(tabs.is_empty())..],
    );
    canvas.bottom_note(
        upper,
        if LEGEND.chars().count() + 4 <= upper.width.into() {
            LEGEND
        } else {
            "━ block  ^ held against it  ▲ looked up"
        },
    );
    work::draw_tabs(canvas, tabs, algorithm, now, outlines);
    letters::draw(canvas, marked, word, now);
    let told = narrate(algorithm, word, now);
    let style = if told.starts_with('✗') { canvas.theme.bad } else { Style::new() };
    canvas.paragraph(text, &plain(&told, canvas.is_ascii), style);

    if inside(lower).is_empty() {
        return canvas.paragraph(lower, " A taller window shows the code.", canvas.theme.faint);
    }
    if model.screen.trace.shows_misprints {
        let room = canvas.frame(lower, "Where this differs from the paper", false);
        canvas.bottom_note(lower, "w goes back");
        return canvas.paragraph(
            room,
            &plain(&misprints(algorithm).join("\n"), canvas.is_ascii),
            Style::new(),
        );
    }
    let side = if lower.width >= 130 && lower.height >= 14 { lower.width * 3 / 8 } else { 0 };
    let [code, data, side] =
        Layout::horizontal([Length(CODE_WIDTH.min(lower.width * 2 / 3)), Fill(1), Length(side)])
            .areas(lower);
    draw_code(canvas, code, algorithm, now);
    draw_data(canvas, data, algorithm, word, now);
    if !side.is_empty() {
        let [bars, earlier] = Layout::vertical([Length(7), Fill(1)]).areas(side);
        work::draw_bars(canvas, bars, algorithm, now, outlines);
        draw_earlier(canvas, earlier, algorithm, word, steps);
    }
}

/// The step's procedure, and under it as many of the others as fit whole.
fn draw_code(canvas: &mut Canvas, pane: Rect, algorithm: Algorithm, now: &TraceStep) {
    let (own, at) = place_of(algorithm, now.line);
    let theme = canvas.theme;
    let is_ascii = canvas.is_ascii;
    let room = canvas.frame(pane, own.name, false);
    let line = |number: usize, text: &str, is_current: bool| {
        let (mark, style) = theme.choice(is_current);
        Line::styled(format!("{mark}{:2} {}", number + 1, plain(text, is_ascii)), style)
    };
    let shown = around(at, room.height.into(), own.rows.len());
    if own.rows[shown.clone()].iter().any(|row| row.1.ends_with('†')) {
        canvas.top_note(pane, own.name, &[plain("† w says why", is_ascii)]);
    }
    let mut lines: Vec<Line> =
        shown.map(|number| line(number, own.rows[number].1, number == at)).collect();
    for other in procedures(algorithm).iter().filter(|other| other.name != own.name) {
        if lines.len() + 2 + other.rows.len() <= room.height.into() {
            lines.extend([Line::default(), Line::styled(other.name, Style::new().bold())]);
            lines.extend(
                other
                    .rows
                    .iter()
                    .enumerate()
                    .map(|(number, row)| line(number, row.1, false).style(theme.faint)),
            );
        }
    }
    canvas.lines(room, lines);
    let name = |name| if name == "p" && algorithm == Algorithm::List { "ℓ" } else { name };
    let variables: Vec<String> = now
        .snapshot
        .variables
        .iter()
        .map(|&(variable, value)| format!("{} = {value}", name(variable)))
        .collect();
    if !variables.is_empty() {
        canvas.bottom_note(
            pane,
            Span::styled(plain(&variables.join("   "), is_ascii), theme.warm.bold()),
        );
    }
}

fn draw_data(canvas: &mut Canvas, pane: Rect, algorithm: Algorithm, word: &Word, now: &TraceStep) {
    let current = now.snapshot.get("h").zip(now.snapshot.get("p")).map(|(h, p)| Period::new(h, p));
    match &now.snapshot.structure {
        Structure::Nothing => {
            // With room for them all, the arrays keep their places from one procedure to the next.
            let own = place_of(algorithm, now.line).0.arrays;
            let names = if pane.height >= 20 && !own.is_empty() {
                "CSMG".to_owned() + &own.replace(['C', 'S', 'M', 'G'], "")
            } else {
                own.to_owned()
            };
            let height = if names.is_empty() {
                0
            } else if pane.height >= 20 {
                12
            } else {
                2 + 2 * names.len() as u16
            };
            let height = if height + 3 > pane.height && height > 0 { pane.height } else { height };
            let [upper, lower] = Layout::vertical([Length(height), Fill(1)]).areas(pane);
            let room = canvas.frame(upper, "Arrays", false);
            arrays::draw(canvas, room, word, now, &names);
            let room = canvas.frame(
                lower,
                &format!("Output: {}", counted(now.output.len(), "period")),
                false,
            );
            structure::draw_periods(canvas, room, "", &now.output, current);
        }
        Structure::Table(table) => {
            let room = canvas.frame(pane, "The table T", false);
            structure::draw_table(canvas, room, table, (word.len(), current));
        }
        Structure::Lists(new, old) => {
            let [upper, lower] =
                Layout::vertical([Fill(1); 2]).areas(canvas.frame(pane, "The lists", false));
            if current.is_some() {
                canvas.bottom_note(pane, "of L, what is left to test");
            }
            structure::draw_periods(canvas, upper, "L ", old, current);
            structure::draw_periods(canvas, lower, "L'", new, current);
        }
        Structure::Heaps(heaps) => {
            let room = canvas.frame(pane, "The heaps, roots at the left", false);
            canvas.bottom_note(pane, "Hk: the last block ends at k");
            structure::draw_heaps(
                canvas,
                room,
                heaps,
                (word, now.snapshot.get("i").unwrap_or(word.len())),
                current,
            );
        }
    }
}

fn draw_earlier(
    canvas: &mut Canvas,
    pane: Rect,
    algorithm: Algorithm,
    word: &Word,
    steps: &[TraceStep],
) {
    let room = canvas.frame(pane, "The steps before, by line", false);
    let faint = canvas.theme.faint;
    let is_ascii = canvas.is_ascii;
    let mut lines = Vec::new();
    for step in steps.iter().rev().skip(1) {
        let text = wrapped(&plain(&narrate(algorithm, word, step), is_ascii), room.width - 3);
        if lines.len() + text.len() > room.height.into() {
            break;
        }
        let number = |row| {
            if row == 0 {
                format!("{:2} ", place_of(algorithm, step.line).1 + 1)
            } else {
                "   ".to_owned()
            }
        };
        let told = text.into_iter().enumerate().map(|(row, text)| {
            Line::from_iter([Span::styled(number(row), faint), Span::raw(text)])
        });
        lines.splice(0..0, told);
    }
    canvas.lines(room, lines);
}
