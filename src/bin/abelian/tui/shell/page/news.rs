//! What a screen reader is told.

use crate::lesson::PaneName;
use crate::prose::visible;
use crate::tui::keymap::with_working_keys;
use crate::tui::model::Model;
use crate::tui::widgets::period_list;

/// What to say of the last change.
pub fn of(model: &Model) -> String {
    let open = model.lessons.open.as_ref();
    let unreadable = open.and_then(|open| open.unreadable.as_deref());
    let message = model.shown_message().map(|(_, text)| text);
    let told: Vec<&str> = message.into_iter().chain(unreadable).collect();
    if !told.is_empty() {
        return visible(&told.join(" ")).into_owned();
    }
    if let Some(step) = model.lessons.step() {
        let hint = step.hint.as_ref().filter(|_| open.is_some_and(|open| open.shows_hint));
        return with_working_keys(
            &hint.map_or_else(|| step.wording(), |hint| format!("Hint: {hint}")),
        );
    }
    if model.current().is_some() && model.may_show(PaneName::Periods) {
        return period_list::heading(model);
    }
    String::new()
}
