//! Placing, drawing and scrolling the help, the command list, and the question before a file is
//! replaced.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use tui_input::Input;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::action::Action;
use super::app::{App, PopUp};
use super::help;
use super::palette::Palette;
use crate::prose::{clipped, visible};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::shown_keys;
use crate::tui::motion::Motion;
use crate::tui::widgets::{Canvas, inside};

const WHEEL_ROWS: i64 = 3;

/// Where the pop-up goes. It never covers the footer, which shows its keys.
fn area(app: &App) -> Rect {
    let (most_width, most_height) = match app.pop_up {
        Some(PopUp::Help { .. }) => (166, app.size.height),
        Some(PopUp::Palette(_)) => (100, 17),
        _ => (60, 6),
    };
    let room = Rect::new(0, 0, app.size.width, app.size.height.saturating_sub(1));
    room.centered(Length(most_width), Length(most_height))
}

/// The matches in the command list: below the line typed, and above two for advice.
fn palette_rows(frame: Rect) -> Rect {
    let [_prompt, rows, _advice] =
        Layout::vertical([Length(2), Fill(1), Length(2)]).areas(inside(frame));
    rows
}

pub fn choose(app: &mut App, motion: Motion) {
    let Rect { width, height, .. } = inside(area(app));
    let page = usize::from(height);
    match &mut app.pop_up {
        &mut Some(PopUp::Help { scroll }) => {
            let last = help::lines(app, width).len().saturating_sub(page);
            app.pop_up = Some(PopUp::Help { scroll: motion.from(scroll, last, page) });
        }
        Some(PopUp::Palette(palette)) => {
            let last = palette.matches().entries.len().saturating_sub(1);
            palette.chosen = motion.from(palette.chosen, last, page);
        }
        _ => {}
    }
}

pub fn mouse(app: &mut App, mouse: Mouse) -> Option<Command> {
    let frame = area(app);
    let rows = palette_rows(frame);
    let action = match (mouse, &mut app.pop_up) {
        (Mouse::Wheel(_, turn), _) => Action::Choose(Motion::By(turn * WHEEL_ROWS)),
        (Mouse::Click(at), Some(PopUp::Palette(palette))) if rows.contains(at) => {
            let clicked = palette.first_shown(rows.height) + usize::from(at.y - rows.y);
            if clicked >= palette.matches().entries.len() {
                return None;
            }
            palette.chosen = clicked;
            Action::Accept
        }
        (Mouse::Click(at), _) if !frame.contains(at) => Action::Dismiss,
        _ => return None,
    };
    Some(Command::new(action))
}

pub fn draw(canvas: &mut Canvas, app: &App) {
    let Some(pop_up) = &app.pop_up else { return };
    let area = area(app);
    // A wide letter that starts just outside would reach in over the border.
    if let Some(x) = area.x.checked_sub(1) {
        for y in area.top()..area.bottom() {
            let cell = &mut canvas.buffer[(x, y)];
            if cell.symbol().width() > 1 {
                cell.reset();
            }
        }
    }
    Clear.render(area, canvas.buffer);
    match pop_up {
        PopUp::Help { scroll } => help::draw(canvas, app, area, *scroll),
        PopUp::Palette(palette) => draw_palette(canvas, area, palette),
        PopUp::Overwrite(export) => {
            let room = canvas.frame(area, "The file exists", true);
            let path = clipped(&visible(&export.path.to_string_lossy()), 100);
            canvas.paragraph(
                room,
                &format!("Replace {path}?\n\ny replaces it, and n leaves it."),
                Style::new(),
            );
        }
    }
}

fn draw_palette(canvas: &mut Canvas, area: Rect, palette: &Palette) {
    let theme = canvas.theme;
    let room =
        canvas.frame(area, if palette.category.is_empty() { "Commands" } else { "Examples" }, true);
    draw_prompt(canvas, room, ": ", &palette.input);

    let rows = palette_rows(area);
    let entries = palette.matches().entries;
    let mut lines = Vec::new();
    let all = entries.iter().enumerate();
    for (number, entry) in all.skip(palette.first_shown(rows.height)).take(rows.height.into()) {
        let (mark, style) = theme.choice(number == palette.chosen);
        let key = shown_keys(entry.binding.main_key(), canvas.is_ascii);
        let width = usize::from(rows.width).saturating_sub(28 + key.width());
        let about = clipped(entry.about.trim_start_matches(palette.category).trim_start(), width);
        lines.push(Line::styled(format!("{mark} {:25}{about:width$} {key}", entry.usage), style));
    }
    canvas.lines(rows, lines);

    let advice = Rect { y: rows.bottom(), height: room.bottom() - rows.bottom(), ..room };
    match (&palette.complaint, &entries[..]) {
        (Some(complaint), _) => canvas.paragraph(advice, &visible(complaint), theme.bad),
        (None, []) => canvas.paragraph(advice, &palette.no_match(), theme.faint),
        (None, _) => canvas.paragraph(advice, entries[palette.chosen].advice(), theme.faint),
    }
}

/// Draws a line of input after `sign`. A long line loses its start, so that the caret stays in
/// sight.
pub fn draw_prompt(canvas: &mut Canvas, room: Rect, sign: &str, input: &Input) {
    let text = input.value();
    let caret = text.char_indices().nth(input.cursor()).map_or(text.len(), |(at, _)| at);
    let before = visible(&text[..caret]);
    let after = visible(&text[caret..]);
    let before = end_that_fits(&before, room.width);
    let prompt = [Span::styled(sign, canvas.theme.accent.bold()), before.into(), after.into()];
    canvas.lines(room, [Line::from(prompt.to_vec())]);
    canvas.cursor = Some(Position::new(room.x + 2 + before.width() as u16, room.y));
}

/// As much of the end of `text` as fits in a line of `width` beside a prompt's sign and the caret.
fn end_that_fits(text: &str, width: u16) -> &str {
    let mut used = 3;
    let mut start = text.len();
    for (at, cluster) in text.grapheme_indices(true).rev() {
        used += cluster.width();
        if used > usize::from(width) {
            break;
        }
        start = at;
    }
    &text[start..]
}
