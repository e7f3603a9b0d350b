//! The tabs above the panes, and the message and the key hints below them.

use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Surface, periods};
use crate::prose::visible;
use crate::setup::View;
use crate::tui::geometry::{Areas, TABS};
use crate::tui::state::{PopUp, State, Tone};

pub(super) fn draw(surface: &mut Surface, areas: &Areas) {
    draw_tabs(surface, areas);
    let (state, theme) = (surface.state, surface.theme);
    let (style, text) = match &state.message {
        Some((Tone::Plain, text)) => (Style::new(), visible(text)),
        Some((Tone::Death, text)) => (theme.warm, visible(text)),
        Some((Tone::Error, text)) => (theme.bad, visible(text)),
        None => {
            let fits = |text: &&str| text.len() + 4 <= usize::from(areas.message.width);
            (theme.faint, Some(standing_message(state)).filter(fits).unwrap_or_default().into())
        }
    };
    surface.paragraph(areas.message.inner(Margin::new(2, 0)), &text, style);
    draw_footer(surface, areas.footer);
}

fn draw_tabs(surface: &mut Surface, areas: &Areas) {
    let (state, theme) = (surface.state, surface.theme);
    let shown = if state.view == View::Factors { View::Map } else { state.view };
    let count = Line::raw(format!(" {} ", periods::heading(state))).style(Style::new().bold());
    let has_count = periods::has_room_for_heading(state, areas.list);
    let count_width = if has_count { 0 } else { count.width() as u16 };

    let tabs = areas.tab_areas();
    let has_room = tabs[4].right() + count_width <= areas.tabs.width;
    for (((view, title), area), number) in TABS.into_iter().zip(tabs).zip(1..) {
        let style = if view == shown { theme.accent.bold().underlined() } else { Style::new() };
        let mark = if view == shown { "▸".to_owned() } else { number.to_string() };
        let line = Line::from(vec![
            Span::styled(format!(" {mark} "), theme.faint),
            Span::styled(title, style),
        ]);
        // The count has the last word, and hides whole tabs rather than parts of them.
        if has_room || area.right() + count_width <= areas.tabs.width {
            surface.lines(area, [line]);
        }
    }
    if !has_count {
        surface.lines(areas.tabs, [count.right_aligned()]);
    }
}

/// What the message line says when nothing has just happened.
fn standing_message(state: &State) -> &'static str {
    match state.view {
        _ if state.errand.is_some() => "working…",
        View::Lessons => "A lesson sets your word aside, and gives it back at the end.",
        _ if state.word().is_empty() || state.course.open.is_some() => "",
        View::Explore => "A period (h,p) is a head of h letters, anagram blocks of p, and a tail.",
        View::Map => "Each cell is a pair (h,p). Put the cursor on one to see if it is a period.",
        View::Factors => {
            "Each cell is a factor of the word, and shows the p of its smallest period."
        }
        View::Trace => {
            "All five find the same periods. Beside each name: the comparisons it makes."
        }
        View::Growth => "The dotted line marks the shown prefix; the titles give its values.",
    }
}

/// The last two hints, for help and the way out, stay whatever else has to go.
fn draw_footer(surface: &mut Surface, area: Rect) {
    let (state, theme) = (surface.state, surface.theme);
    let mut hints = state.keymap().hints();
    hints.iter_mut().for_each(|(keys, _)| *keys = surface.keys(keys));
    hints.sort_by_key(|(_, hint)| matches!(*hint, "help" | "close" | "quit"));
    if matches!(state.pop_up, Some(PopUp::Help { .. })) {
        hints.retain(|(_, hint)| *hint != "accept");
    }
    if state.is_typing() {
        hints
            .retain(|(_, hint)| !(state.word().is_empty() && matches!(*hint, "period" | "prefix")));
        hints.insert(0, ("type".to_owned(), "to edit"));
    }
    let width = |hints: &[(String, &str)]| -> usize {
        hints.iter().map(|(keys, hint)| keys.chars().count() + hint.len() + 3).sum()
    };
    while width(&hints) > usize::from(area.width) && hints.len() > 3 {
        // The menu leads to everything that is dropped here.
        let spare = hints[..hints.len() - 2]
            .iter()
            .rposition(|(_, hint)| !matches!(*hint, "menu" | "edit"));
        hints.remove(spare.unwrap_or(0));
    }
    let spans = hints.into_iter().flat_map(|(keys, hint)| {
        [Span::styled(format!(" {keys}"), theme.accent.bold()), Span::raw(format!(" {hint} "))]
    });
    surface.lines(area, [Line::from_iter(spans)]);
}
