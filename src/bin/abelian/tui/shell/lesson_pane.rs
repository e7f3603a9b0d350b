//! The text of the open lesson, above the view.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;

use super::keys::main_key;
use crate::prose::clipped;
use crate::tui::widgets::{Canvas, wrapped};

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let lessons = &canvas.model.lessons;
    let theme = canvas.theme;
    if area.is_empty() {
        return;
    }
    let (Some(open), Some(step)) = (&lessons.open, lessons.step()) else { return };
    let lesson = &lessons.all[open.lesson].lesson;
    let kind = if step.task.is_some() { "Task" } else { "Lesson" };
    let title = clipped(&format!("{kind} · {}", lesson.title), usize::from(area.width) - 16);
    let room = canvas.frame(area, &title, false);
    canvas.top_note(area, &title, &[format!("{}/{}", open.step + 1, lesson.steps.len())]);
    canvas.paragraph(room, &step.text, Style::new());

    let key = main_key("continue");
    let is_cut_off = wrapped(&step.text, room.width).len() > usize::from(room.height);
    let next = if is_cut_off {
        "… enlarge the window for the rest".to_owned()
    } else if !lessons.awaits_answer() {
        format!("{key} goes on")
    } else if step.question.is_some() || step.solution().is_none() {
        format!("{key} checks your answer")
    } else {
        format!("{key} checks your answer · {} shows one", main_key("answer"))
    };
    canvas.bottom_note(area, Span::styled(next, theme.warm));
}
