//! The tabs above the panes, and the message and the key hints below them.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::app::{App, PopUp};
use super::layout::Areas;
use super::{keys, word_pane};
use crate::prose::visible;
use crate::tui::model::Tone;
use crate::tui::widgets::{Canvas, period_list};

pub fn draw(canvas: &mut Canvas, app: &App, areas: &Areas) {
    if areas.tabs.is_empty() {
        word_pane::draw_count(canvas, areas);
    } else {
        draw_tabs(canvas, app, areas);
    }
    let model = canvas.model;
    let theme = canvas.theme;
    let (style, text) = match &model.message {
        Some((Tone::Plain, text)) => (Style::new(), visible(text)),
        Some((Tone::Death, text)) => (theme.warm, visible(text)),
        Some((Tone::Error, text)) => (theme.bad, visible(text)),
        None if model.is_loading() => {
            let percent = 100.0 * app.files.progress().unwrap_or(0.0);
            (Style::new(), format!("Loading… {percent:.0}%. Esc cancels.").into())
        }
        None => {
            let fits = |text: &&str| text.len() + 4 <= usize::from(areas.message.width);
            (theme.faint, Some(standing_message(app)).filter(fits).unwrap_or_default().into())
        }
    };
    canvas.paragraph(areas.message.inner(Margin::new(2, 0)), &text, style);
    draw_footer(canvas, app, areas.footer);
}

fn draw_tabs(canvas: &mut Canvas, app: &App, areas: &Areas) {
    let model = canvas.model;
    let theme = canvas.theme;
    let shown = app.info().tab_shown();
    let tabs = areas.tab_areas(shown);
    for ((info, title, binding), &area) in keys::tabs().zip(&tabs) {
        let (mark, style) = match info.name == shown {
            true => ("▸", theme.accent.bold().underlined()),
            false => (binding.keys, Style::new()),
        };
        let title = if usize::from(area.width) >= title.len() + 2 { title } else { "" };
        canvas.lines(
            area,
            [Line::from(vec![
                Span::styled(format!("{mark} "), theme.faint),
                Span::styled(title, style),
            ])],
        );
    }
    if canvas.shows_count || model.lessons.open_question().is_some() {
        return;
    }
    let count = Line::raw(format!(" {} ", period_list::heading(model))).style(Style::new().bold());
    if tabs.iter().all(|tab| tab.right() + count.width() as u16 <= areas.tabs.width + 1) {
        canvas.lines(areas.tabs, [count.right_aligned()]);
    } else {
        word_pane::draw_count(canvas, areas);
    }
}

/// What the message line says when nothing has just happened.
fn standing_message(app: &App) -> &'static str {
    let model = &app.model;
    let info = app.info();
    if model.file_job.is_some() {
        "working…"
    } else if info.is_about_the_word && (model.word().is_empty() || model.lessons.open.is_some()) {
        ""
    } else {
        info.hint
    }
}

/// The last two hints, for help and the way out, stay whatever else has to go.
fn draw_footer(canvas: &mut Canvas, app: &App, area: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let mut hints = app.keymap().hints();
    hints.iter_mut().for_each(|(keys, _)| *keys = canvas.keys(keys));
    hints.sort_by_key(|(_, hint)| matches!(*hint, "help" | "close" | "quit"));
    if matches!(app.pop_up, Some(PopUp::Help { .. })) {
        hints.retain(|(_, hint)| *hint != "accept");
    }
    if model.lessons.awaits_answer() {
        hints.retain(|(_, hint)| *hint != "answer" || model.lessons.can_show_answer());
        hints
            .iter_mut()
            .filter(|(_, hint)| *hint == "continue")
            .for_each(|(_, hint)| *hint = "check");
    } else {
        hints.retain(|(_, hint)| !matches!(*hint, "answer" | "skip"));
    }
    if app.is_typing() {
        hints
            .retain(|(_, hint)| !(model.word().is_empty() && matches!(*hint, "period" | "prefix")));
        hints.insert(0, ("type".to_owned(), "to edit"));
    }
    let width = |hints: &[(String, &str)]| -> usize {
        hints.iter().map(|(keys, hint)| keys.chars().count() + hint.chars().count() + 3).sum()
    };
    while width(&hints) > usize::from(area.width) && hints.len() > 3 {
        // The menu leads to everything that is dropped here.
        let spare = hints[..hints.len() - 2]
            .iter()
            .rposition(|(_, hint)| !matches!(*hint, "menu" | "edit" | "answer"));
        hints.remove(spare.unwrap_or(0));
    }
    let spans = hints.into_iter().flat_map(|(keys, hint)| {
        [Span::styled(format!(" {keys}"), theme.accent.bold()), Span::raw(format!(" {hint} "))]
    });
    canvas.lines(area, [Line::from_iter(spans)]);
}
