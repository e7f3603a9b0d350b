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
use super::work::{self, Effort};
use super::{TraceView, arrays, letters, structure};
use crate::prose::counted;
use crate::prose::trace::listings::{misprints, place_of, plain, procedures};
use crate::prose::trace::narration::{narrate, variable_name};
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::widgets::{Canvas, around, inside, wrapped};

const TITLE: &str = "Trace";
const CODE_WIDTH: u16 = 45;
const LEGEND: &str = "━ block  ^ held against it  ▲ looked up  P(i,m) counts m letters from i";
const SHORT_LEGEND: &str = "━ block  ^ held against it  ▲ looked up";

pub struct Areas {
    /// The pane that holds the tabs, the letters and the narration.
    upper: Rect,
    pub tabs: Rect,
    letters: Rect,
    narration: Rect,
    /// The room for all the other panes.
    lower: Rect,
}

impl Areas {
    pub fn new(model: &Model, area: Rect) -> Self {
        // A lesson has chosen the algorithm, and needs the line for its code.
        let least_for_tabs = if model.lessons.open.is_some() { 22 } else { 16 };
        let tabs_height = u16::from(area.height >= least_for_tabs);
        let narration_height = if area.width >= 120 { 2 } else { 3 };
        let [upper, lower] =
            Layout::vertical([Length(5 + tabs_height + narration_height), Fill(1)]).areas(area);
        let [tabs, letters, narration] =
            Layout::vertical([Length(tabs_height), Length(3), Fill(1)]).areas(inside(upper));
        Self { upper, tabs, letters, narration, lower }
    }
}

/// The step that is shown, with all that the panes need to know of its run.
struct Scene<'a> {
    algorithm: Algorithm,
    word: &'a Word,
    now: &'a TraceStep,
    replay: &'a Replay,
    work: Vec<Effort>,
}

pub fn draw(canvas: &mut Canvas, area: Rect, view: &TraceView) {
    let model = canvas.model;
    if let Some(analysis) = model.current()
        && let Some(replay) = view.job.result()
        && let Some(now) = replay.steps.last()
    {
        let algorithm = model.screen.trace.algorithm;
        let work = work::of_each(algorithm, now, &replay.outlines);
        let scene = Scene { algorithm, word: &analysis.word, now, replay, work };
        let areas = Areas::new(model, area);
        draw_upper(canvas, &areas, &scene, view.steps.unwrap_or(0));
        draw_lower(canvas, areas.lower, &scene);
    } else {
        draw_without_step(canvas, area);
    }
}

fn draw_without_step(canvas: &mut Canvas, area: Rect) {
    let room = canvas.frame(area, TITLE, canvas.has_focus(Pane::MAIN));
    let too_long = format!(
        "Tracing has a limit of {LIMIT} letters. Go to a shorter prefix: press p outside the word."
    );
    match canvas.model.prefix() {
        0 => canvas.remark(room, "The empty prefix takes no steps."),
        1..=LIMIT => canvas.waiting(room),
        _ => canvas.remark(room, &too_long),
    }
}

fn draw_upper(canvas: &mut Canvas, areas: &Areas, scene: &Scene, all_steps: usize) {
    let Scene { algorithm, word, now, .. } = *scene;
    let title = format!("{TITLE} · {algorithm}");
    canvas.frame(areas.upper, &title, canvas.has_focus(Pane::MAIN));
    let step = format!("step {}/{all_steps}", canvas.model.screen.trace.step + 1);
    // The longer note explains the numbers in the tabs.
    let notes = if areas.tabs.is_empty() {
        vec![step]
    } else {
        vec![format!("block tests: so far/in all · {step}"), step]
    };
    canvas.top_note(areas.upper, &title, notes);
    let legend_fits = LEGEND.chars().count() + 4 <= areas.upper.width.into();
    canvas.bottom_note(areas.upper, if legend_fits { LEGEND } else { SHORT_LEGEND });

    work::draw_tabs(canvas, areas.tabs, &scene.work);
    letters::draw(canvas, areas.letters, word, now);
    let told = narrate(algorithm, word, now);
    let style = if told.starts_with('✗') { canvas.theme.bad } else { Style::new() };
    canvas.paragraph(areas.narration, &plain(&told, canvas.is_ascii), style);
}

fn draw_lower(canvas: &mut Canvas, area: Rect, scene: &Scene) {
    if inside(area).is_empty() {
        return canvas.paragraph(area, " A taller window shows the code.", canvas.theme.faint);
    }
    if canvas.model.screen.trace.shows_misprints {
        let room = canvas.frame(area, "Where this differs from the paper", false);
        canvas.bottom_note(area, "w goes back");
        let text = plain(&misprints(scene.algorithm).join("\n"), canvas.is_ascii);
        return canvas.paragraph(room, &text, Style::new());
    }
    let code_width = CODE_WIDTH.min(area.width * 2 / 3);
    let side_width = if area.width >= 130 && area.height >= 14 { area.width * 3 / 8 } else { 0 };
    let [code, data, side] =
        Layout::horizontal([Length(code_width), Fill(1), Length(side_width)]).areas(area);
    draw_code(canvas, code, scene);
    draw_variables(canvas, code, scene);
    draw_data(canvas, data, scene);
    if !side.is_empty() {
        let [bars, earlier] = Layout::vertical([Length(7), Fill(1)]).areas(side);
        work::draw_bars(canvas, bars, &scene.work);
        draw_earlier(canvas, earlier, scene);
    }
}

/// The step's procedure, and under it as many of the others as fit whole.
fn draw_code(canvas: &mut Canvas, pane: Rect, scene: &Scene) {
    let (own, at) = place_of(scene.algorithm, scene.now.line);
    let theme = canvas.theme;
    let is_ascii = canvas.is_ascii;
    let room = canvas.frame(pane, own.name, false);
    let numbered = |index: usize, text: &str, is_current: bool| {
        let (mark, style) = theme.choice(is_current);
        Line::styled(format!("{mark}{:2} {}", index + 1, plain(text, is_ascii)), style)
    };
    // A question is about a line that is still to come, so the lines before make way.
    let ahead = if canvas.model.lessons.open_question().is_some() { room.height / 2 } else { 0 };
    let shown = around(at + usize::from(ahead), room.height.into(), own.lines.len());
    if own.lines[shown.clone()].iter().any(|line| line.text.ends_with('†')) {
        canvas.top_note(pane, own.name, [plain("† w says why", is_ascii)]);
    }
    let mut lines: Vec<Line> =
        shown.map(|index| numbered(index, own.lines[index].text, index == at)).collect();
    for other in procedures(scene.algorithm) {
        let fits = lines.len() + 2 + other.lines.len() <= room.height.into();
        if other.name != own.name && fits {
            lines.extend([Line::default(), Line::styled(other.name, Style::new().bold())]);
            for (index, line) in other.lines.iter().enumerate() {
                lines.push(numbered(index, line.text, false).style(theme.faint));
            }
        }
    }
    canvas.lines(room, lines);
}

/// Writes the values of the variables on the lower border of `pane`.
fn draw_variables(canvas: &mut Canvas, pane: Rect, scene: &Scene) {
    let mut entries = Vec::new();
    for &(name, value) in &scene.now.snapshot.variables {
        entries.push(format!("{} = {value}", variable_name(scene.algorithm, name)));
    }
    if !entries.is_empty() {
        let text = plain(&entries.join("   "), canvas.is_ascii);
        canvas.bottom_note(pane, Span::styled(text, canvas.theme.warm.bold()));
    }
}

fn draw_data(canvas: &mut Canvas, pane: Rect, scene: &Scene) {
    let Scene { word, now, .. } = *scene;
    let current = now.snapshot.get("h").zip(now.snapshot.get("p")).map(|(h, p)| Period::new(h, p));
    match &now.snapshot.structure {
        Structure::Nothing => draw_arrays_and_output(canvas, pane, scene, current),
        Structure::Table(table) => {
            let room = canvas.frame(pane, "The table T", false);
            structure::draw_table(canvas, room, table, word.len(), current);
        }
        Structure::Lists(new, old) => {
            let room = canvas.frame(pane, "The lists", false);
            let [upper, lower] = Layout::vertical([Fill(1); 2]).areas(room);
            if current.is_some() {
                canvas.bottom_note(pane, "of L, what is left to test");
            }
            structure::draw_periods(canvas, upper, "L ", old, current);
            structure::draw_periods(canvas, lower, "L'", new, current);
        }
        Structure::Heaps(heaps) => {
            let room = canvas.frame(pane, "The heaps, roots at the left", false);
            canvas.bottom_note(pane, "Hk: the last block ends at k");
            let read = now.snapshot.get("i").unwrap_or(word.len());
            structure::draw_heaps(canvas, room, heaps, word, read, current);
        }
    }
}

/// The data of an off-line algorithm: its arrays, if it has any, above the periods found so far.
fn draw_arrays_and_output(canvas: &mut Canvas, pane: Rect, scene: &Scene, current: Option<Period>) {
    let Scene { algorithm, word, now, .. } = *scene;
    let (procedure, _) = place_of(algorithm, now.line);
    let own = procedure.arrays;
    let (names, mut height) = if own.is_empty() {
        (String::new(), 0)
    } else if pane.height >= 20 {
        // With room for them all, the arrays keep their places from one procedure to the next.
        ("CSMG".to_owned() + &own.replace(['C', 'S', 'M', 'G'], ""), 12)
    } else {
        (own.to_owned(), 2 + 2 * own.len() as u16)
    };
    // If no line of the output would show, the arrays take its room too.
    if height > 0 && height + 3 > pane.height {
        height = pane.height;
    }
    let [upper, lower] = Layout::vertical([Length(height), Fill(1)]).areas(pane);
    let room = canvas.frame(upper, "Arrays", false);
    arrays::draw(canvas, room, word, now, &names);
    let title = format!("Output: {}", counted(now.output.len(), "period"));
    let room = canvas.frame(lower, &title, false);
    structure::draw_periods(canvas, room, "", &now.output, current);
}

/// Retells as many of the steps before this one as fit whole, with the latest at the bottom.
fn draw_earlier(canvas: &mut Canvas, pane: Rect, scene: &Scene) {
    let Scene { algorithm, word, replay, .. } = *scene;
    let room = canvas.frame(pane, "The steps before, by line", false);
    let mut lines = Vec::new();
    for step in replay.steps.iter().rev().skip(1) {
        let told = plain(&narrate(algorithm, word, step), canvas.is_ascii);
        let rows = wrapped(&told, room.width - 3);
        if lines.len() + rows.len() > room.height.into() {
            break;
        }
        let (_, index) = place_of(algorithm, step.line);
        // The pane is filled from the bottom up.
        for (row, text) in rows.into_iter().enumerate().rev() {
            let lead = if row == 0 { format!("{:2} ", index + 1) } else { "   ".to_owned() };
            lines.push(Line::from_iter([Span::styled(lead, canvas.theme.faint), Span::raw(text)]));
        }
    }
    lines.reverse();
    canvas.lines(room, lines);
}
