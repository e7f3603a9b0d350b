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
    let (Some(open), Some(step), false) = (&lessons.open, lessons.step(), area.is_empty()) else {
        return;
    };
    let lesson = &lessons.all[open.lesson].lesson;
    let kind = if step.task.is_some() { "Task" } else { "Lesson" };
    let title = clipped(&format!("{kind} · {}", lesson.title), usize::from(area.width) - 16);
    let room = canvas.frame(area, &title, false);
    canvas.top_note(area, &title, &[format!("{}/{}", open.step + 1, lesson.steps.len())]);
    canvas.paragraph(room, &step.text, Style::new());

    let key = main_key("continue");
    let next = match lessons.awaits_answer() {
        _ if wrapped(&step.text, room.width).len() > usize::from(room.height) => {
            "… enlarge the window for the rest".to_owned()
        }
        true if step.question.is_some() || step.solution().is_none() => {
            format!("{key} checks your answer")
        }
        true => {
            format!("{key} checks your answer · {} shows one", main_key("answer"))
        }
        false => format!("{key} goes on"),
    };
    canvas.bottom_note(area, Span::styled(next, theme.warm));
}
