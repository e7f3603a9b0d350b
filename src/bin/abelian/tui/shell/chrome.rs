//! The tabs above the panes, and the message and the key hints below them.

use abelian_periods::Equivalence;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::app::{App, PopUp};
use super::layout::Areas;
use super::{keys, word_pane};
use crate::lesson::PaneName;
use crate::prose::visible;
use crate::tui::model::Tone;
use crate::tui::widgets::{Canvas, period_list};

pub fn draw(canvas: &mut Canvas, app: &App, areas: &Areas) {
    if areas.tabs.is_empty() {
        word_pane::draw_count(canvas, areas);
    } else {
        draw_tabs(canvas, app, areas);
    }
    draw_message(canvas, app, areas.message);
    draw_footer(canvas, app, areas.footer);
}

fn draw_message(canvas: &mut Canvas, app: &App, area: Rect) {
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
            let text = standing_message(app);
            let fits = text.len() + 4 <= usize::from(area.width);
            (theme.faint, if fits { text.into() } else { "".into() })
        }
    };
    canvas.paragraph(area.inner(Margin::new(2, 0)), &text, style);
}

fn draw_tabs(canvas: &mut Canvas, app: &App, areas: &Areas) {
    let model = canvas.model;
    let theme = canvas.theme;
    let shown = app.info().tab_shown();
    let tabs = areas.tab_areas(shown);
    for (tab, &area) in keys::tabs().zip(&tabs) {
        let (mark, style) = if tab.view == shown {
            ("▸", theme.accent.bold().underlined())
        } else {
            (tab.binding.keys, Style::new())
        };
        let title = if usize::from(area.width) >= tab.title.len() + 2 { tab.title } else { "" };
        let spans = [Span::styled(format!("{mark} "), theme.faint), Span::styled(title, style)];
        canvas.lines(area, [Line::from_iter(spans)]);
    }
    if canvas.shows_count || !model.may_show(PaneName::Periods) {
        return;
    }
    let count = Line::raw(format!(" {} ", period_list::heading(model))).style(Style::new().bold());
    let fits_after_tabs =
        tabs.iter().all(|tab| tab.right() + count.width() as u16 <= areas.tabs.width + 1);
    if fits_after_tabs {
        canvas.lines(areas.tabs, [count.right_aligned()]);
    } else {
        word_pane::draw_count(canvas, areas);
    }
}

/// What the message line says when nothing has just happened.
fn standing_message(app: &App) -> String {
    let model = &app.model;
    let info = app.info();
    let equivalence = model.screen.equivalence;
    if model.file_job.is_some() {
        "working…".to_owned()
    } else if info.is_about_the_word && (model.word().is_empty() || model.lessons.open.is_some()) {
        String::new()
    } else if info.name.takes_equivalence() && equivalence != Equivalence::ABELIAN {
        format!("Alike blocks have the same {}.", equivalence.shared())
    } else {
        info.hint.to_owned()
    }
}

/// An entry of the footer: some keys, and a word for what they do.
struct Hint {
    keys: String,
    what: &'static str,
}

impl Hint {
    fn width(&self) -> usize {
        self.keys.chars().count() + self.what.chars().count() + 3
    }
}

fn draw_footer(canvas: &mut Canvas, app: &App, area: Rect) {
    let mut hints = useful_hints(canvas, app);
    drop_until_they_fit(&mut hints, area.width.into());
    let mut spans = Vec::new();
    for Hint { keys, what } in hints {
        spans.push(Span::styled(format!(" {keys}"), canvas.theme.accent.bold()));
        spans.push(Span::raw(format!(" {what} ")));
    }
    canvas.lines(area, [Line::from(spans)]);
}

/// The hints for the keys that would do something now. Those for help and the way out come last.
fn useful_hints(canvas: &Canvas, app: &App) -> Vec<Hint> {
    let lessons = &app.model.lessons;
    let awaits_answer = lessons.awaits_answer();
    let mut hints = Vec::new();
    if app.is_typing() {
        hints.push(Hint { keys: "type".to_owned(), what: "to edit" });
    }
    for (keys, what) in app.keymap().hints() {
        let is_useful = match what {
            "accept" => !matches!(app.pop_up, Some(PopUp::Help { .. })),
            "answer" => lessons.has_unseen_hint() || (awaits_answer && lessons.can_show_answer()),
            "skip" => awaits_answer,
            "period" | "filter" if !app.model.may_show(PaneName::Periods) => false,
            "period" | "prefix" => !(app.is_typing() && app.model.word().is_empty()),
            _ => true,
        };
        if is_useful {
            let what = match what {
                "continue" if awaits_answer && lessons.gives_verdict() => "check",
                "continue" if awaits_answer => "save",
                "answer" if lessons.has_unseen_hint() => "hint",
                _ => what,
            };
            hints.push(Hint { keys: canvas.keys(&keys), what });
        }
    }
    hints.sort_by_key(|hint| matches!(hint.what, "help" | "close" | "quit"));
    hints
}

/// Drops hints from the right. The last two, for help and the way out, stay whatever else has to
/// go.
fn drop_until_they_fit(hints: &mut Vec<Hint>, width: usize) {
    // The menu leads to everything that is dropped here, so it is among the last to go.
    let can_be_spared = |hint: &Hint| !matches!(hint.what, "menu" | "edit" | "answer" | "hint");
    while hints.iter().map(Hint::width).sum::<usize>() > width && hints.len() > 3 {
        let spare = hints[..hints.len() - 2].iter().rposition(can_be_spared);
        hints.remove(spare.unwrap_or(0));
    }
}
