//! Going through a lesson.

use std::path::PathBuf;

use abelian_periods::Word;
use anyhow::{Context, Result, ensure};

use super::course::OpenLesson;
use super::document::Document;
use super::editor::Editor;
use super::files::FileJob;
use super::reply_line::ReplyLine;
use super::sheet::{Desk, Sheet};
use super::state::Model;
use super::tone::Tone;
use crate::host::{Host, ThisHost};
use crate::lesson::{PaneName, Step, Task, Work};
use crate::prose::{clipped, steps_named};
use crate::screen::{Screen, ViewName};
use crate::tui::job::Shared;
use crate::tui::keymap::{Pane, with_working_keys};

pub(super) const NO_LESSON: &str = "no lesson is open";

#[derive(Clone)]
pub enum LessonAction {
    /// Starts the lesson in a file or, with none, the one that is chosen in the list.
    Open(Option<PathBuf>),
    Next,
    Back,
    Skip,
    Answer,
    Leave,
}

impl Model {
    /// The only panes to show, if the step chooses them and its own view is shown.
    pub fn chosen_panes(&self) -> Option<&[PaneName]> {
        let step = self.lessons.step().filter(|step| step.screen.view == self.screen.view)?;
        step.panes.as_deref()
    }

    /// Whether the screen may speak of what `pane` is about.
    pub fn may_show(&self, pane: PaneName) -> bool {
        self.lessons.open_question().is_none()
            && self.chosen_panes().is_none_or(|panes| panes.contains(&pane))
    }

    pub(super) fn follow_lesson(&mut self, action: LessonAction) -> Result<()> {
        match action {
            LessonAction::Open(None) => self.start_lesson(self.lessons.chosen),
            LessonAction::Open(Some(path)) => {
                self.file_job = Some(Shared::new(FileJob::ReadLesson(path)));
            }
            LessonAction::Next if self.lessons.awaits_answer() => self.enter_answer()?,
            LessonAction::Next | LessonAction::Skip => {
                let (lesson, step) = self.place_in_lessons()?;
                self.go_to_step(lesson, step + 1);
            }
            LessonAction::Back => {
                let (lesson, step) = self.place_in_lessons()?;
                self.go_to_step(lesson, step.saturating_sub(1));
            }
            LessonAction::Answer => self.show_answer()?,
            LessonAction::Leave => self.leave_lesson(ViewName::default()),
        }
        Ok(())
    }

    /// The open lesson's place in the list, and the number of its shown step. Both count from 0.
    fn place_in_lessons(&self) -> Result<(usize, usize)> {
        let open = self.lessons.open.as_ref().context(NO_LESSON)?;
        Ok((open.lesson, open.step))
    }

    /// Gives the hint first, if there is one.
    fn show_answer(&mut self) -> Result<()> {
        if self.lessons.has_unseen_hint()
            && let Some(open) = &mut self.lessons.open
        {
            open.shows_hint = true;
            return Ok(());
        }
        let exercise = self.lessons.step().filter(|step| step.is_exercise());
        let step = exercise.context("there is no task here")?;
        let answer = if self.lessons.can_show_answer() { step.solution() } else { None };
        let answer = answer.with_context(|| {
            with_working_keys("this lesson keeps that to itself; Ctrl-T skips the step")
        })?;
        self.say(Tone::Plain, format!("One answer is {}.", clipped(&answer, 200)));
        self.focus = Pane::WORD;
        Ok(())
    }

    pub fn start_lesson(&mut self, lesson: usize) {
        let sheet = &mut self.lessons.all[lesson];
        sheet.read_file();
        // Saving now finds out whether answers could be saved, before the first is given.
        sheet.wants_saving = true;
        let step = sheet.resumes_at();
        self.lessons.chosen = lesson;
        self.show_step(lesson, step);

        let sheet = &self.lessons.all[lesson];
        let outdated = sheet.work().outdated_answers(&sheet.lesson);
        if !outdated.is_empty() {
            let steps = steps_named(&outdated);
            self.say(
                Tone::Error,
                format!("The lesson has changed in {steps} since you answered it."),
            );
            return;
        }
        // What the step says of a failed save or of its draft matters more than a greeting.
        if sheet.trouble.is_some() || sheet.draft(step).is_some() {
            return;
        }
        if step > 0 {
            self.say(Tone::Plain, "This is where you left off. Ctrl-R goes back.");
        } else if let Some(path) = sheet.namesake.as_ref().filter(|_| sheet.work().is_blank()) {
            let how = ThisHost::how_to_get(path);
            self.say(
                Tone::Plain,
                format!("Your answers to another sheet with this title are kept apart. {how}"),
            );
        } else {
            self.show_notes(&sheet.lesson.notes.clone());
        }
    }

    /// Merges the `work` of a file with the student's own, and opens its lesson.
    pub fn take_in_work(&mut self, work: Work) -> Result<()> {
        let number = self.lessons.sheet_for(&work)?;
        ensure!(
            work.student == self.lessons.student.name,
            "these are the answers of “{}”, and you are working as “{}”",
            clipped(&work.student, 40),
            clipped(&self.lessons.student.name, 40)
        );
        let is_in_doubt = !work.is_for_a_copy_of(&self.lessons.all[number].lesson);
        let is_insisted_on =
            self.lessons.last_opened_work.replace(work.clone()).is_some_and(|it| it == work);
        ensure!(
            !is_in_doubt || is_insisted_on,
            "these answers are to a sheet with the same title but other exercises; if that was an \
             earlier copy of this sheet, open the file again to merge them"
        );
        self.lessons.all[number].take_in(work);
        self.start_lesson(number);
        let news = self.message.take().map(|(_, text)| text).unwrap_or_default();
        self.say(Tone::Plain, format!("The file is merged with your work here. {news}").trim_end());
        Ok(())
    }

    /// Going past the last step ends the lesson.
    fn go_to_step(&mut self, lesson: usize, step: usize) {
        let sheet = &mut self.lessons.all[lesson];
        sheet.set_place(step);
        if step < sheet.lesson.steps.len() {
            return self.show_step(lesson, step);
        }
        // After a built-in lesson the list offers the next. It stays on a lecturer's sheet, because
        // there it says where the answers have been saved.
        let next = if sheet.is_built_in() { lesson + 1 } else { lesson };
        self.lessons.chosen = next.min(self.lessons.all.len() - 1);
        self.leave_lesson(ViewName::Lessons);
    }

    /// Shows a step with the student's draft or, if there is none, their answer.
    fn show_step(&mut self, lesson: usize, number: usize) {
        self.put_step_away();
        let sheet = &mut self.lessons.all[lesson];
        let step = sheet.lesson.steps[number].clone();
        let (desk, mut screen) = desk_for(sheet, number);
        let has_draft = step.is_exercise() && sheet.draft(number).is_some();
        let is_done = sheet.is_done(number) && !has_draft;
        if let Some(asked) = step.traced_step() {
            screen.trace.sought = None;
            let is_solved = is_done && sheet.lesson.gives_verdict(&step);
            screen.trace.step = if is_solved { asked } else { asked - 1 };
        }
        let sitting = sheet.work().sit_at(number + 1);
        if has_draft {
            let about = about_draft(sheet, number);
            self.say(Tone::Plain, about);
        }
        let set_aside = self.swap_editor(desk.editor);
        self.set_screen(screen);
        self.lessons.open = Some(OpenLesson {
            lesson,
            step: number,
            card: step.card(),
            is_done,
            shows_hint: false,
            reply: desk.reply,
            unreadable: None,
            sitting,
            typed: None,
            set_aside,
        });
        let typed = self.typed_text();
        if let Some(open) = &mut self.lessons.open {
            open.typed = typed;
        }
        self.note_what_cannot_be_read();
        // In a search, words are loaded rather than typed.
        if step.task.is_some() && self.screen.view != ViewName::Search {
            self.focus = Pane::WORD;
        }
    }

    /// Closes the shown step, if there is one, and gives the user's own word back.
    fn put_step_away(&mut self) {
        let Some(OpenLesson { lesson, step, reply, set_aside, .. }) = self.lessons.open.take()
        else {
            return;
        };
        let editor = self.swap_editor(set_aside);
        self.lessons.all[lesson].desks.insert(step, Desk { editor, reply });
    }

    pub fn leave_lesson(&mut self, for_view: ViewName) {
        self.put_step_away();
        self.set_screen(Screen { view: for_view, ..Screen::default() });
    }
}

fn about_draft(sheet: &Sheet, step: usize) -> String {
    let mut about = "This is your draft, which counts once you press Enter.".to_owned();
    if sheet.work().drafts_of(step + 1).len() > 1 {
        about += " Ctrl-Z shows one that you typed elsewhere.";
    }
    if let Some(answer) = sheet.answer(step) {
        about += &format!(" For now, your answer is {}", clipped(answer, 40));
    }
    about
}

/// The word and the answer line of a step, and the screen that goes with them. Undo leads through its
/// drafts to the answer or, if the step has been shown before, to what was there then.
fn desk_for(sheet: &mut Sheet, number: usize) -> (Desk, Screen) {
    let earlier = sheet.desks.remove(&number);
    let step = &sheet.lesson.steps[number];
    let answer = sheet.answer(number);
    let draft = sheet.draft(number);
    let as_reply = |text: Option<&'_ str>| {
        text.filter(|_| step.question.is_some()).unwrap_or_default().to_owned()
    };
    let document = |word: Word| Document { word: Shared::new(word), ..Document::default() };

    let mut desk = earlier.unwrap_or_else(|| Desk {
        editor: Editor::new(document(word_with(step, answer).0)),
        reply: ReplyLine::with(&as_reply(answer)),
    });
    let drafts = sheet.work().drafts_of(number + 1);
    let shown =
        if drafts.is_empty() { vec![answer] } else { drafts.into_iter().map(Some).collect() };
    for text in shown {
        let (word, _) = word_with(step, text);
        if *desk.editor.document().word != word {
            desk.editor.load(document(word));
        }
        desk.reply.replace(&as_reply(text));
    }
    let (_, screen) = word_with(step, draft.or(answer));
    desk.reply.is_selected =
        draft.is_none() && step.question.as_ref().is_some_and(|it| it.is_short(desk.reply.text()));
    (desk, screen)
}

/// The word and the screen of a step. A task has the word that the student has `typed`, if any.
fn word_with(step: &Step, typed: Option<&str>) -> (Word, Screen) {
    let typed = typed.filter(|_| step.task.is_some());
    let Some(word) = typed.and_then(|text| Task::word_of_answer(text).ok()) else {
        return (step.word.clone(), step.screen.clone());
    };
    let screen = |prefix: Option<usize>| Screen { prefix, period: None, ..step.screen.clone() };
    // A task of finding a prefix needs the rest of its word for another try.
    let is_prefix = word.len() <= step.word.len() && step.word.factor(0..word.len()) == word;
    if step.screen.prefix.is_some() && is_prefix {
        (step.word.clone(), screen(Some(word.len())))
    } else {
        (word, screen(None))
    }
}
