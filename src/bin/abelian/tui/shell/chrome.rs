//! The tabs above the panes, and the message below them.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::app::App;
use super::layout::Areas;
use super::{footer, keys, word_pane};
use crate::lesson::PaneName;
use crate::prose::alike::is_usual;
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
    footer::draw(canvas, app, areas.footer);
}

fn draw_message(canvas: &mut Canvas, app: &App, area: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let (style, text) = match model.shown_message() {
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
        } else if model.lessons.locks_views() {
            (" ", theme.faint)
        } else {
            (tab.binding.main_key(), Style::new())
        };
        let title = if usize::from(area.width) >= tab.title.len() + 2 { tab.title } else { "" };
        let spans = [Span::styled(format!("{mark} "), theme.faint), Span::styled(title, style)];
        canvas.lines(area, [Line::from_iter(spans)]);
    }
    if canvas.shows_count || !model.may_show(PaneName::Periods) {
        return;
    }
    let count = Span::styled(format!(" {} ", period_list::heading(model)), Style::new().bold());
    let fits_after_tabs =
        tabs.iter().all(|tab| tab.right() + count.width() as u16 <= areas.tabs.width + 1);
    if fits_after_tabs {
        canvas.lines(areas.tabs, [count.into_right_aligned_line()]);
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
    } else if info.name.takes_equivalence() && !is_usual(equivalence) {
        format!("Alike blocks have the same {}.", equivalence.shared())
    } else if model.screen.is_classical() {
        "A word has the classical period p if it agrees with itself shifted by p.".to_owned()
    } else {
        info.hint.to_owned()
    }
}
