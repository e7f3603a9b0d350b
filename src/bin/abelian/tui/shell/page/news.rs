//! What a screen reader is told.

use crate::lesson::{Card, PaneName};
use crate::prose::visible;
use crate::tui::keymap::with_working_keys;
use crate::tui::model::Model;
use crate::tui::widgets::period_list;

/// What to say of the last change.
pub fn of(model: &Model) -> String {
    let open = model.lessons.open.as_ref();
    let unreadable = open.and_then(|open| open.unreadable.as_deref());
    let message = model.shown_message().map(|(_, text)| text);
    let aside = model.lessons.aside(false).map(|aside| with_working_keys(&aside));
    let told: Vec<&str> = message.into_iter().chain(unreadable).chain(aside.as_deref()).collect();
    if !told.is_empty() {
        return visible(&told.join(" ")).into_owned();
    }
    if let Some(open) = open {
        return with_working_keys(&read_aloud(&open.card));
    }
    if model.current().is_some() && model.may_show(PaneName::Periods) {
        return period_list::heading(model);
    }
    String::new()
}

fn read_aloud(card: &Card) -> String {
    match card.prompt() {
        None => card.wording(),
        Some(prompt) if prompt.text.is_empty() => format!("{} {}", card.wording(), prompt.how),
        Some(prompt) => format!("{} {} {}", card.text, card.wording(), prompt.how),
    }
}
