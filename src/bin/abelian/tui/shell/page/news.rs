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
    let aside = model.lessons.aside(false);
    let mut told: Vec<String> =
        message.into_iter().chain(unreadable).map(|text| visible(text).into_owned()).collect();
    // A message or a hint answers what the student just did, so the step is not read out again.
    let shows_hint = aside.is_some() && !model.lessons.is_solved();
    let step = open.filter(|_| told.is_empty() && !shows_hint).map(|open| read_aloud(&open.card));
    told.extend(step.iter().chain(&aside).map(|text| with_working_keys(text)));
    if !told.is_empty() {
        return told.join(" ");
    }
    if model.current().is_some() && model.may_show(PaneName::Periods) {
        return period_list::heading(model);
    }
    String::new()
}

fn read_aloud(card: &Card) -> String {
    match card.prompt() {
        None => match &card.reminder {
            Some(reminder) => format!("{} {reminder}", card.wording()),
            None => card.wording(),
        },
        Some(prompt) if prompt.text.is_empty() => format!("{} {}", card.wording(), prompt.how),
        Some(prompt) => format!("{} {} {}", card.text, card.wording(), prompt.how),
    }
}
