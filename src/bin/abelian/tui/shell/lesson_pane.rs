//! The text of the open lesson, above the view.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::keys::main_key;
use crate::lesson::Asked;
use crate::prose::{clipped, quoted_list, visible};
use crate::tui::keymap::with_working_keys;
use crate::tui::model::{Lessons, Model};
use crate::tui::widgets::{Canvas, wrapped};

/// A line of the pane. An aside is what the pane adds to the step's own text.
pub struct LessonRow {
    text: String,
    is_aside: bool,
}

/// All that the pane has to say, in rows of at most `width` columns.
pub fn rows(model: &Model, width: u16, is_ascii: bool) -> Vec<LessonRow> {
    let lessons = &model.lessons;
    let Some(open) = &lessons.open else { return Vec::new() };
    let mut rows = Vec::new();
    let mut add = |paragraph: &str, is_aside: bool| {
        let paragraph = with_working_keys(paragraph);
        rows.extend(
            wrapped(&paragraph, width).into_iter().map(|text| LessonRow { text, is_aside }),
        );
    };
    if let Some(notice) = whose_words(lessons) {
        add(&notice, true);
    }
    // A small window cuts the pane off at its end, and the given word must stay in sight.
    if let Some(reminder) = &open.card.reminder {
        add(&visible(reminder), true);
    }
    add(&open.card.text.shown(is_ascii), false);
    if let Some(warning) = signs_as_letters(model) {
        add(&warning, true);
    }
    if let Some(aside) = lessons.aside(is_ascii) {
        add(&aside, true);
    }
    rows
}

/// A question forgives quotation marks and commas, but in the word of a task they are letters.
fn signs_as_letters(model: &Model) -> Option<String> {
    let step = model.lessons.step().filter(|step| step.task.is_some())?;
    let is_new = |letter: &String| !step.word.alphabet().contains(letter);
    let is_sign = |letter: &&String| !letter.contains(char::is_alphanumeric) && is_new(letter);
    let signs: Vec<_> =
        model.word().alphabet().iter().filter(is_sign).map(|it| visible(it)).collect();
    let verb = match signs.len() {
        0 => return None,
        1 => "counts as a letter",
        _ => "count as letters",
    };
    Some(format!("In your word, {} {verb}.", quoted_list(&signs)))
}

/// Work under a wrong name is marked on the wrong words, so this stands until the first answer.
fn whose_words(lessons: &Lessons) -> Option<String> {
    let sheet = lessons.sheet()?;
    if sheet.is_built_in() || sheet.has_answers() || !sheet.lesson.has_drawn_words() {
        return None;
    }
    let name = clipped(&visible(&lessons.student.name), 40);
    if lessons.student.is_login {
        return Some(format!(
            "These words are drawn for “{name}”, your login name. If your lecturer knows you by \
             another, quit and start again with --student NAME."
        ));
    }
    Some(format!("These words are drawn for “{name}”."))
}

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let lessons = &canvas.model.lessons;
    let theme = canvas.theme;
    if area.is_empty() {
        return;
    }
    let Some(open) = &lessons.open else { return };
    let lesson = &lessons.all[open.lesson].lesson;
    let kind = if matches!(open.card.asked, Asked::Word(_)) { "Task" } else { "Lesson" };
    let heading = lesson.heading.shown(canvas.is_ascii);
    let title = clipped(&format!("{kind} · {heading}"), usize::from(area.width) - 24);
    let room = canvas.frame(area, &title, false);
    let place = format!("{}/{}", open.step + 1, lesson.steps.len());
    let mut notes = vec![place.clone()];
    if open.card.points > 1 {
        notes.insert(0, format!("{} points · {place}", open.card.points));
    }
    // Messages come and go, so a failure to save stands here too.
    if lessons.all[open.lesson].trouble.is_some() {
        let warning = Span::styled("not saved", theme.bad.bold());
        canvas.top_note(area, &title, [warning + Span::raw(format!(" · {place}"))]);
    } else {
        canvas.top_note(area, &title, notes);
    }

    let rows = rows(canvas.model, room.width, canvas.is_ascii);
    let is_cut_off = rows.len() > usize::from(room.height);
    let line = |row: LessonRow| {
        if row.is_aside { Line::styled(row.text, theme.warm) } else { Line::raw(row.text) }
    };
    canvas.lines(room, rows.into_iter().map(line));
    let next = if is_cut_off {
        "… enlarge the window for the rest".to_owned()
    } else {
        what_next(lessons)
    };
    canvas.bottom_note(area, Span::styled(next, theme.warm));
}

fn what_next(lessons: &Lessons) -> String {
    let action = if !lessons.awaits_answer() {
        "goes on"
    } else if lessons.gives_verdict() {
        "checks your answer"
    } else {
        "saves your answer"
    };
    let next = format!("{} {action}", main_key("continue"));
    if lessons.has_unseen_hint() {
        format!("{next} · {} gives a hint", main_key("answer"))
    } else if lessons.awaits_answer() && lessons.can_show_answer() {
        format!("{next} · {} shows one", main_key("answer"))
    } else {
        next
    }
}
