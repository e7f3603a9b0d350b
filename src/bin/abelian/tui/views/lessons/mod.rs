//! The list of lessons. One that is open is the model's, as it goes through the other views.

#[cfg(test)]
mod claims;
#[cfg(test)]
mod tests;

use anyhow::Result;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::visible;
use crate::screen::ViewName;
use crate::tui::event::Mouse;
use crate::tui::keymap::{Command, Pane, Section, bind};
use crate::tui::model::{Action, LessonAction, Model};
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

/// Where the titles go, above the chosen one's summary, and the first of them in sight.
fn rows(model: &Model, area: Rect) -> (Rect, usize) {
    let [rows, _] = Layout::vertical([Fill(1), Length(4)]).areas(inside(area));
    (rows, (model.lessons.chosen + 1).saturating_sub(rows.height.into()))
}

impl View for LessonList {
    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let lessons = &canvas.model.lessons;
        let theme = canvas.theme;
        let room = canvas.frame(area, "Lessons", canvas.has_focus(Pane::MAIN));
        let (rows, first) = rows(canvas.model, area);
        let titles = lessons.all.iter().enumerate().skip(first);
        let lines = titles.map(|(number, sheet)| {
            let (mark, style) = theme.choice(number == lessons.chosen);
            let tick = match sheet.score() {
                _ if sheet.trouble.is_some() => " answers not saved".to_owned(),
                (0, 0) if sheet.is_read_through => " ✓".to_owned(),
                (0, _) => String::new(),
                (solved, all) if solved == all => " ✓".to_owned(),
                (solved, all) => format!(" {solved} of {all}"),
            };
            let title = format!("{mark} {}. {} ", number + 1, sheet.lesson.title);
            Line::from(vec![Span::styled(title, style), Span::styled(tick, theme.accent)])
        });
        canvas.lines(rows, lines);
        let below = lessons.all.len().saturating_sub(first + usize::from(rows.height));
        if below > 0 {
            let more = Line::styled(format!("  … {below} more"), theme.faint);
            canvas.lines(Rect { y: rows.bottom(), height: 1, ..rows }, [more]);
        }
        let y = rows.y + rows.height.min(lessons.all.len() as u16) + 1;
        let summary = Rect { y, height: room.bottom().saturating_sub(y), ..room };
        let sheet = &lessons.all[lessons.chosen];
        let saved = sheet
            .path
            .as_ref()
            .filter(|_| !sheet.is_built_in)
            .map(|path| format!("Your answers go to {}", path.display()));
        let about = sheet.trouble.clone().or(saved).map_or(sheet.lesson.summary.clone(), |note| {
            format!("{}\n{}", visible(&note), sheet.lesson.summary)
        });
        canvas.paragraph(summary, &about, Style::new());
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
