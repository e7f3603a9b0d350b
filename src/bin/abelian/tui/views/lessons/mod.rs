//! The list of lessons. An open lesson belongs to the model, since it goes through the other views.

#[cfg(test)]
mod claims;
#[cfg(test)]
mod marked_later;
#[cfg(test)]
mod pane_tests;
#[cfg(test)]
mod tests;

use anyhow::Result;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::host::{Host, ThisHost};
use crate::lesson::Feedback;
use crate::prose::visible;
use crate::screen::ViewName;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::{Action, LessonAction, Model, Score, Sheet};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, inside, offset_in};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Lessons,
    tab: Tab::Own { title: "Lessons", about: "view the guided lessons" },
    hint: "A lesson sets your word aside, and gives it back at the end.",
    is_about_the_word: false,
    keys: &[KEYS],
    new: || Box::new(LessonList),
};

#[derive(Clone, Copy)]
struct Choose(Motion);

const OPEN: Action = Action::Lesson(LessonAction::Open);

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the list of lessons", pane: Some(Pane::MAIN), bindings: &[
    bind(&Choose(Motion::BACK), "previous-lesson", "↑ k",   "lesson", "choose the previous lesson"),
    bind(&Choose(Motion::ON),   "next-lesson",     "↓ j",   "lesson", "choose the next lesson"),
    bind(&OPEN,                 "lesson [FILE]",   "Enter", "start",  "start it, or one from a file"),
] };

struct LessonList;

/// The column of themes, which only a list of the second width has room for.
const THEME_WIDTH: usize = 17;
const LEAST_WIDTH_FOR_THEMES: u16 = 70;

/// Where the titles go, above the chosen one's summary, and the first of them in sight.
fn rows(model: &Model, area: Rect) -> (Rect, usize) {
    let [rows, _] = Layout::vertical([Fill(1), Length(4)]).areas(inside(area));
    (rows, (model.lessons.chosen + 1).saturating_sub(rows.height.into()))
}

/// What follows a lesson's title, to say how far the student has got.
fn tick(sheet: &Sheet) -> String {
    if sheet.trouble.is_some() {
        return " answers not saved".to_owned();
    }
    let Score { done, exercises } = sheet.score();
    let is_done = done == exercises && (exercises > 0 || sheet.is_read_through);
    if sheet.lesson.feedback == Feedback::Later && done > 0 {
        format!(" {done} of {exercises} answered")
    } else if is_done {
        " ✓".to_owned()
    } else if done > 0 {
        format!(" {done} of {exercises}")
    } else {
        String::new()
    }
}

/// A lesson's summary, under any note about where its answers go.
fn about(sheet: &Sheet, is_ascii: bool) -> String {
    let summary = sheet.lesson.summary.shown(is_ascii);
    let note = match (&sheet.trouble, &sheet.path) {
        (Some(trouble), _) => trouble.clone(),
        (None, Some(path)) if !sheet.is_built_in() => ThisHost::where_answers_go(path),
        (None, _) => return summary,
    };
    format!("{}\n{summary}", visible(&note))
}

impl View for LessonList {
    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let lessons = &canvas.model.lessons;
        let theme = canvas.theme;
        let room = canvas.frame(area, "Lessons", canvas.has_focus(Pane::MAIN));
        let (rows, first) = rows(canvas.model, area);
        let titles = lessons.all.iter().enumerate().skip(first);
        let is_ascii = canvas.is_ascii;
        let lines = titles.map(|(number, sheet)| {
            let starts_group = number == first || lessons.all[number - 1].theme != sheet.theme;
            let group = if starts_group { sheet.theme.unwrap_or("Your own") } else { "" };
            let mut spans = Vec::new();
            if rows.width >= LEAST_WIDTH_FOR_THEMES {
                spans.push(Span::styled(format!("{group:THEME_WIDTH$}"), Style::new().bold()));
            }
            let (mark, style) = theme.choice(number == lessons.chosen);
            let title =
                format!("{mark} {:2}. {} ", number + 1, sheet.lesson.heading.shown(is_ascii));
            spans.extend([Span::styled(title, style), Span::styled(tick(sheet), theme.accent)]);
            Line::from(spans)
        });
        canvas.lines(rows, lines);
        let below = lessons.all.len().saturating_sub(first + usize::from(rows.height));
        if below > 0 {
            let more = Line::styled(format!("  … {below} more"), theme.faint);
            canvas.lines(Rect { y: rows.bottom(), height: 1, ..rows }, [more]);
        }
        let y = rows.y + rows.height.min(lessons.all.len() as u16) + 1;
        let summary = Rect { y, height: room.bottom().saturating_sub(y), ..room };
        canvas.paragraph(summary, &about(&lessons.all[lessons.chosen], is_ascii), Style::new());
        canvas.top_note(area, "Lessons", &[format!("for {}", visible(&lessons.student.name))]);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        if let Some(Choose(motion)) = command.action() {
            model.lessons.chosen =
                motion.from(model.lessons.chosen, model.lessons.all.len() - 1, 1);
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        match mouse {
            Mouse::Wheel(_, turn) => return Some(Command::new(Choose(Motion::By(turn)))),
            Mouse::Click(at) if area.contains(at) => {
                model.focus = Pane::MAIN;
                let (rows, first) = rows(model, area);
                let clicked = first + usize::from(offset_in(rows, at).y);
                if clicked == model.lessons.chosen {
                    return Some(Command::new(OPEN));
                } else if clicked < model.lessons.all.len() {
                    model.lessons.chosen = clicked;
                }
            }
            _ => {}
        }
        None
    }
}
