//! What the page's script can ask of the explorer. A page may not sleep, so the script has the event
//! loop: it passes on an event, shows [`Explorer::frame`], and calls [`Explorer::work`] when that is due.

use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use super::address::Address;
use super::hand_in::HandIn;
use super::opening::Opening;
use super::painter::Painter;
use super::visit::{OwnLesson, Visit, own_sheet};
use super::words::{EarlierWords, word_kept_in};
use super::{link, news};
use crate::host::Instant;
use crate::host::browser::script;
use crate::input::{ClassFile, InputArgs};
use crate::lesson::{Work, student_name};
use crate::screen::ViewName;
use crate::tui::event::{Event, Request};
use crate::tui::job::Shared;
use crate::tui::keymap::key_named;
use crate::tui::model::{FileJob, Sheet, Tone};
use crate::tui::shell::commands;
use crate::tui::shell::draw::draw;
use crate::tui::shell::escapes::{Input, Parser};
use crate::tui::shell::session::{PATIENCE, Session};

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| script::report_panic(&panic.to_string())));
}

/// The files that must be at hand before `link` is opened.
#[wasm_bindgen(js_name = filesOf)]
pub fn files_of(link: &str) -> Vec<String> {
    let Ok(link::Link { flags, .. }) = link::read(link) else { return Vec::new() };
    let paths = flags.lesson.iter().chain(&flags.input.file);
    paths.map(|path| path.display().to_string()).collect()
}

/// A name as answers are stored under it.
#[wasm_bindgen(js_name = studentName)]
pub fn checked_name(typed: &str) -> Result<String, JsError> {
    student_name(typed).map_err(|error| JsError::new(&error.to_string()))
}

/// What a file holds: `lesson`, `answers` or `word`.
#[wasm_bindgen(js_name = kindOf)]
pub fn kind_of(file: &str) -> String {
    match ClassFile::at(Path::new(file)) {
        Some(ClassFile::Answers) => "answers",
        Some(ClassFile::Lesson) => "lesson",
        None if file.to_lowercase().ends_with(".toml") => "lesson",
        None => "word",
    }
    .to_owned()
}

/// The [`HandIn`] of a file of answers, in JSON, if the file can be read.
#[wasm_bindgen(js_name = handInAt)]
pub fn hand_in_at(file: &str) -> Option<String> {
    Some(HandIn::in_file(Path::new(file))?.to_json())
}

#[wasm_bindgen]
pub struct Explorer {
    session: Session,
    painter: Painter,
    address: Address,
    visit: Visit,
    words: EarlierWords,
}

#[wasm_bindgen]
impl Explorer {
    /// Opens `link`, for no student yet. `earlier` has the links to the words that the browser has
    /// kept, and that of the last visit comes last.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, earlier: Vec<String>) -> Self {
        let (sender, events) = mpsc::channel();
        let last_word = word_kept_in(earlier.last().map_or("", String::as_str));
        let (Opening { options, visit }, outcome) = match Opening::of(link, &last_word) {
            Ok(opening) => (opening, Ok(())),
            Err(error) => (Opening::empty(), Err(error)),
        };
        let mut session = Session::new(options, sender, events);
        let model = &mut session.app.model;
        let words = EarlierWords::put_behind(model.own_document().clone(), &earlier, model);
        script::keep_words(words.links().to_vec());
        let mut address = Address::default();
        if outcome.is_err() {
            // The address stays to be mended, and the earlier word stays kept, until the user acts.
            address.change(&session.app, &visit);
        }
        session.app.model.complain(outcome.context("this link cannot be opened"));
        Self { session, painter: Painter::default(), address, visit, words }
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.session.app.size = Size::new(columns, rows);
        self.handle([Event::Refresh]);
    }

    /// Keys and the mouse, as a terminal sends them. No sequence is split between two calls.
    pub fn input(&mut self, data: &str) {
        let mut parser = Parser::default();
        let mut inputs = parser.feed(data.as_bytes());
        inputs.extend(parser.give_up());
        self.handle(inputs.into_iter().filter_map(|input| match input {
            Input::Event(event) => Some(event),
            Input::Unknown(_) => None,
        }));
    }

    /// Presses the key that docs/keys.md calls `name`.
    pub fn press(&mut self, name: &str) {
        self.handle(key_named(name).map(Event::Key));
    }

    /// Runs the command that docs/keys.md calls `name`. If that fails, the screen says why.
    pub fn run(&mut self, name: String, argument: Option<String>) {
        self.handle([Event::Command { name, argument: argument.unwrap_or_default() }]);
    }

    #[wasm_bindgen(js_name = isEnabled)]
    pub fn is_enabled(&self, name: &str) -> bool {
        commands::enabled(&self.session.app, name).is_ok()
    }

    pub fn paste(&mut self, text: String) {
        self.handle([Event::Paste(text)]);
    }

    pub fn complain(&mut self, text: &str) {
        self.session.app.model.complain(Err(anyhow!("{text}")));
        self.handle([Event::Refresh]);
    }

    pub fn tell(&mut self, text: &str) {
        self.session.app.model.say(Tone::Plain, text);
        self.handle([Event::Refresh]);
    }

    #[wasm_bindgen(js_name = openWord)]
    pub fn open_word(&mut self, file: &str) {
        let input = InputArgs { file: Some(file.into()), ..InputArgs::default() };
        let app = &mut self.session.app;
        app.model.message = None;
        if app.model.lessons.open.is_some() {
            // A file that was dropped by mistake must not end the lesson.
            if let Err(error) = link::word_of(&input) {
                return self.complain(&format!("{error:#}"));
            }
            app.model.leave_lesson(ViewName::default());
        }
        app.model.file_job = Some(Shared::new(FileJob::Load(input)));
        self.handle([Event::Refresh]);
    }

    /// Reads a lesson, which is listed once a student is named. If it `opens`, it is started then too.
    /// If it is bad, the screen says why.
    #[wasm_bindgen(js_name = readLesson)]
    pub fn read_lesson(&mut self, file: &str, opens: bool) -> bool {
        match OwnLesson::read(Path::new(file)) {
            Ok(lesson) => {
                self.visit = Visit { lesson: Some(lesson), is_waiting: opens, ..Visit::default() }
            }
            Err(error) => {
                self.complain(&format!("{error:#}"));
                return false;
            }
        }
        true
    }

    /// Goes on with this student's lessons, or with those of whoever gives no name. If `words` are
    /// given, they replace the user's word and all that is behind undo. The last of them is shown.
    #[wasm_bindgen(js_name = goOnAs)]
    pub fn go_on_as(&mut self, name: Option<String>, words: Option<Vec<String>>) {
        let app = &mut self.session.app;
        app.pop_up = None;
        let present =
            words.as_ref().map(|links| word_kept_in(links.last().map_or("", String::as_str)));
        self.visit.go_on_as(name.as_deref(), &mut app.model, |model| {
            if let (Some(present), Some(links)) = (present, words) {
                model.load(present.clone());
                model.message = None;
                self.words = EarlierWords::put_behind(present, &links, model);
                script::keep_words(self.words.links().to_vec());
            }
        });
        self.handle([Event::Refresh]);
    }

    /// The student of a file of answers, if its lesson is at hand. If it is not, the screen says why.
    #[wasm_bindgen(js_name = studentOfAnswers)]
    pub fn student_of_answers(&mut self, file: &str) -> Option<String> {
        let student = || -> Result<String> {
            let work = Work::read(Path::new(file))?;
            if self.visit.lesson.as_ref().is_none_or(|own| work.check_title(&own.lesson).is_err()) {
                self.session.app.model.lessons.sheet_for(&work)?;
            }
            Ok(work.student)
        };
        student().inspect_err(|error| self.complain(&format!("{file}: {error:#}"))).ok()
    }

    #[wasm_bindgen(js_name = mergeAnswers)]
    pub fn merge_answers(&mut self, file: &str) {
        let app = &mut self.session.app;
        app.model.message = None;
        let outcome = Work::read(Path::new(file)).and_then(|work| app.model.take_in_work(work));
        app.model.complain(outcome);
        self.handle([Event::Refresh]);
    }

    /// Saves whatever is still on its way, as the page may be about to go.
    #[wasm_bindgen(js_name = saveNow)]
    pub fn save_now(&mut self) {
        self.session.app.model.lessons.save_now();
        self.handle([Event::Refresh]);
    }

    /// Runs the job that has waited longest, or else plays a step if one is due.
    pub fn work(&mut self) {
        let done = self.session.app.model.scheduler.run_queued(Duration::MAX);
        let event = done.or_else(|| self.session.due_tick());
        self.handle(event);
    }

    /// In how many milliseconds there will be work, if ever.
    #[wasm_bindgen(js_name = timeUntilWork)]
    pub fn time_until_work(&mut self) -> Option<f64> {
        if self.session.app.model.scheduler.progress().is_some() {
            return Some(0.0);
        }
        let wait = self.session.next_tick()?.saturating_duration_since(Instant::now());
        Some(wait.as_secs_f64() * 1000.0)
    }

    /// What to write to the terminal.
    pub fn frame(&mut self) -> String {
        let Size { width, height } = self.session.app.size;
        let mut frame = Buffer::empty(Rect::new(0, 0, width, height));
        let cursor = draw(&self.session.app, &mut frame);
        self.painter.paint(frame, cursor)
    }

    /// What a screen reader should say of the last change.
    #[wasm_bindgen(getter)]
    pub fn news(&self) -> String {
        news::of(&self.session.app.model)
    }

    #[wasm_bindgen(getter)]
    pub fn theme(&self) -> String {
        self.session.app.theme.name().to_owned()
    }

    /// Whether there are answers or drafts that the browser has not kept.
    #[wasm_bindgen(getter, js_name = hasUnsavedWork)]
    pub fn has_unsaved_work(&self) -> bool {
        self.session.app.model.lessons.all.iter().any(Sheet::has_unsaved_work)
    }

    /// The file of the lesson that was read last.
    #[wasm_bindgen(getter)]
    pub fn lesson(&self) -> Option<String> {
        self.visit.lesson.as_ref().map(|own| own.file.clone())
    }

    #[wasm_bindgen(getter, js_name = nameInLink)]
    pub fn name_in_link(&self) -> Option<String> {
        self.visit.name_in_link.clone()
    }

    /// Whether a lesson or the list of them is shown, or is waiting for a name.
    #[wasm_bindgen(getter, js_name = isAtLessons)]
    pub fn is_at_lessons(&self) -> bool {
        let model = &self.session.app.model;
        self.visit.is_waiting
            || model.lessons.open.is_some()
            || model.screen.view == ViewName::Lessons
    }

    #[wasm_bindgen(getter, js_name = isInBuiltInLesson)]
    pub fn is_in_built_in_lesson(&self) -> bool {
        self.session.app.model.lessons.sheet().is_some_and(Sheet::is_built_in)
    }

    /// The name that work is stored under, also if none was given.
    #[wasm_bindgen(getter)]
    pub fn student(&self) -> String {
        self.session.app.model.lessons.student.name.clone()
    }

    /// The [`HandIn`] of the lesson from a file, in JSON, once there is any work on it.
    #[wasm_bindgen(getter, js_name = handIn)]
    pub fn hand_in(&self) -> Option<String> {
        let sheet = own_sheet(&self.session.app.model).filter(|sheet| !sheet.work().is_blank())?;
        Some(HandIn::of(sheet)?.to_json())
    }
}

impl Explorer {
    /// The word is handed to the script before any job runs on it, so a crash cannot lose it.
    fn handle(&mut self, events: impl IntoIterator<Item = Event>) {
        for event in events {
            self.session.handle(event);
            self.pass_on();
        }
        self.session.settle(Instant::now() + PATIENCE);
        self.pass_on();
    }

    fn pass_on(&mut self) {
        let app = &mut self.session.app;
        for request in app.requests.drain(..) {
            if let Request::Copy(text) = request {
                script::copy(&text);
            }
        }
        if self.words.follow(app.model.own_document()) {
            script::keep_words(self.words.links().to_vec());
        }
        if let Some(link) = self.address.change(app, &self.visit) {
            script::follow(&link);
        }
    }
}
