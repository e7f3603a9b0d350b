//! The list of lessons. An open lesson belongs to the model, since it goes through the other views.

#[cfg(test)]
mod claims;
#[cfg(test)]
mod drafts;
#[cfg(test)]
mod marked_later;
#[cfg(test)]
mod nothing_lost;
#[cfg(test)]
mod pane_tests;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use anyhow::Result;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::host::{Host, ThisHost};
use crate::lesson::Feedback;
use crate::prose::visible;
use crate::screen::ViewName;
use crate::tui::command::{Command, MayTake};
use crate::tui::event::Mouse;
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Action, LessonAction, Lessons, Model, Score, Sheet, parse_path};
use crate::tui::motion::{Motion, scrolled_to};
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, list, wrapped};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Lessons,
    tab: Tab::Own { title: "Lessons", about: "view the guided lessons" },
    hint: "A lesson sets your word aside, and gives it back at the end.",
    tips: &[
        ("previous-lesson next-lesson", "choose a lesson"),
        ("lesson", "start it, or go on with it"),
        ("open", "open a sheet of exercises from a file"),
    ],
    is_about_the_word: false,
    keys: &[KEYS],
    new: || Box::<LessonList>::default(),
};

#[derive(Clone, Copy)]
struct Choose(Motion);

fn open(file: Option<PathBuf>) -> Action {
    Action::Lesson(LessonAction::Open(file))
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the list of lessons", pane: Some(Pane::MAIN), bindings: &[
    bind(&Choose(Motion::BACK),      "previous-lesson", "↑ k",    "lesson", "choose the previous lesson"),
    bind(&Choose(Motion::ON),        "next-lesson",     "↓ j",    "lesson", "choose the next lesson"),
    bind(&Choose(Motion::PAGE_BACK), "lessons-up",      "PgUp",   "",       "choose a page earlier"),
    bind(&Choose(Motion::PAGE_ON),   "lessons-down",    "PgDn",   "",       "choose a page later"),
    bind(&Choose(Motion::FIRST),     "first-lesson",    "Home g", "",       "choose the first lesson"),
    bind(&Choose(Motion::LAST),      "last-lesson",     "End G",  "",       "choose the last lesson"),
    bind(&MayTake(parse_path, open), "lesson [FILE]",   "Enter",  "start",  "start it, or one from a file"),
] };

#[derive(Default)]
struct LessonList {
    /// The first lesson in sight.
    top: u64,
}

/// The width of the column of themes. A list narrower than [`LEAST_WIDTH_FOR_THEMES`] leaves it
/// out.
const THEME_WIDTH: usize = 17;
const LEAST_WIDTH_FOR_THEMES: u16 = 70;

/// The pane of the titles, and the room under it for what is said about the chosen lesson.
fn areas(model: &Model, area: Rect) -> [Rect; 2] {
    let lessons = &model.lessons;
    let said = wrapped(&about(&lessons.all[lessons.chosen], false), area.width.saturating_sub(4));
    let height = said.len().clamp(2, usize::from(area.height / 2).max(2)) as u16;
    let [pane, below] = Layout::vertical([Fill(1), Length(height)]).areas(area);
    [pane, below.inner(Margin::new(2, 0))]
}

/// What follows a lesson's title, to say how far the student has got.
fn tick(sheet: &Sheet) -> String {
    if sheet.trouble.is_some() {
        return " answers not saved".to_owned();
    }
    let Score { done, exercises } = sheet.score();
    let is_done = done == exercises && (exercises > 0 || sheet.is_read_through());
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

/// A lesson's summary, under any notes about its drafts and where its answers go.
fn about(sheet: &Sheet, is_ascii: bool) -> String {
    let place = sheet.path.as_deref().filter(|_| !sheet.is_built_in());
    let saving = sheet.trouble.clone().or(place.map(ThisHost::where_answers_go));
    let notes = sheet.about_drafts().into_iter().chain(saving);
    let mut lines: Vec<String> = notes.map(|note| visible(&note).into_owned()).collect();
    lines.push(sheet.lesson.summary.shown(is_ascii));
    lines.join("\n")
}

impl View for LessonList {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let [pane, _] = areas(model, area);
        let Lessons { chosen, all, .. } = &model.lessons;
        self.top = scrolled_to(*chosen as u64, self.top, list::rows(pane).height, all.len() as u64);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let lessons = &canvas.model.lessons;
        let theme = canvas.theme;
        let is_ascii = canvas.is_ascii;
        let [pane, below] = areas(canvas.model, area);
        canvas.frame(pane, "Lessons", canvas.has_focus(Pane::MAIN));
        canvas.top_note(pane, "Lessons", [format!("for {}", visible(&lessons.student.name))]);
        let rows = list::rows(pane);
        let has_themes = rows.width >= LEAST_WIDTH_FOR_THEMES;
        let heading = if has_themes {
            format!(" {:THEME_WIDTH$}      lesson", "theme")
        } else {
            "       lesson".to_owned()
        };
        list::draw_frame(canvas, pane, heading, lessons.chosen as u64, lessons.all.len() as u64);

        let first = self.top as usize;
        let lines = lessons.all.iter().enumerate().skip(first).map(|(number, sheet)| {
            let starts_group = number == first || lessons.all[number - 1].theme != sheet.theme;
            let group = if starts_group { sheet.theme.unwrap_or("Your own") } else { "" };
            let mut spans = vec![Span::raw(" ")];
            if has_themes {
                spans.push(Span::styled(format!("{group:THEME_WIDTH$}"), Style::new().bold()));
            }
            let (mark, style) = theme.choice(number == lessons.chosen);
            let title =
                format!("{mark} {:2}. {} ", number + 1, sheet.lesson.heading.shown(is_ascii));
            spans.extend([Span::styled(title, style), Span::styled(tick(sheet), theme.accent)]);
            Line::from(spans)
        });
        canvas.lines(rows, lines);
        canvas.paragraph(below, &about(&lessons.all[lessons.chosen], is_ascii), Style::new());
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        if let Some(Choose(motion)) = command.action() {
            let page = list::rows(areas(model, area)[0]).height.into();
            model.lessons.chosen =
                motion.from(model.lessons.chosen, model.lessons.all.len() - 1, page);
        }
        Ok(())
    }

    /// A click on the lesson that is chosen already starts it.
    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let [pane, _] = areas(model, area);
        let motion = list::motion(mouse, pane, self.top, model.lessons.all.len() as u64)?;
        let is_on_a_row = matches!(mouse, Mouse::Click(at) if list::rows(pane).contains(at));
        if is_on_a_row {
            model.focus = Pane::MAIN;
        }
        let starts = is_on_a_row && motion == Motion::To(model.lessons.chosen as u64);
        Some(if starts { Command::new(open(None)) } else { Command::new(Choose(motion)) })
    }
}
