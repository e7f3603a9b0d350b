//! The list of lessons, and the text of the open one above the other panes.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Surface;
use crate::prose::clipped;
use crate::tui::geometry::{Areas, wrapped};
use crate::tui::keymap::{Action, LessonMove, binding_for};
use crate::tui::state::Focus;

pub(super) fn draw_list(surface: &mut Surface, area: Rect) {
    let (course, theme) = (&surface.state.course, surface.theme);
    let room = surface.frame(area, "Lessons", surface.has_focus(Focus::Stage));
    let rows = Areas::lesson_rows(area);
    let titles = course.lessons.iter().enumerate().skip(course.first_shown(rows.height));
    let lines = titles.map(|(number, lesson)| {
        let (mark, style) = theme.choice(number == course.chosen);
        let tick = if course.completed.contains(&number) { " ✓" } else { "" };
        let title = format!("{mark} {}. {} ", number + 1, lesson.title);
        Line::from(vec![Span::styled(title, style), Span::styled(tick, theme.accent)])
    });
    surface.lines(rows, lines);
    let y = rows.y + rows.height.min(course.lessons.len() as u16) + 1;
    let summary = Rect { y, height: room.bottom().saturating_sub(y), ..room };
    surface.paragraph(summary, &course.lessons[course.chosen].summary, Style::new());
}

pub(super) fn draw_step(surface: &mut Surface, area: Rect) {
    let (course, theme) = (&surface.state.course, surface.theme);
    let (Some(open), Some(step), false) = (&course.open, course.step(), area.is_empty()) else {
        return;
    };
    let lesson = &course.lessons[open.lesson];
    let kind = if step.task.is_some() { "Task" } else { "Lesson" };
    let title = clipped(&format!("{kind} · {}", lesson.title), usize::from(area.width) - 16);
    let room = surface.frame(area, &title, false);
    surface.top_note(area, &title, &[format!("{}/{}", open.step + 1, lesson.steps.len())]);
    surface.paragraph(room, &step.text, Style::new());

    let key = binding_for(Action::Lesson(LessonMove::Next)).map_or("", |binding| binding.keys);
    let next = match step.task {
        _ if wrapped(&step.text, room.width).len() > usize::from(room.height) => {
            "… enlarge the window for the rest".to_owned()
        }
        Some(_) if !open.is_solved => format!("{key} checks your answer"),
        _ => format!("{key} goes on"),
    };
    surface.bottom_note(area, Span::styled(next, theme.warm));
}
