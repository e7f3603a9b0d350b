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
use super::link;
use super::opening::{self, Opening};
use super::own_lesson::OwnLesson;
use super::painter::Painter;
use crate::host::Instant;
use crate::host::browser::script;
use crate::input::InputArgs;
use crate::lesson::{Answers, PaneName, student_name};
use crate::prose::visible;
use crate::screen::ViewName;
use crate::tui::event::{Event, Request};
use crate::tui::job::Shared;
use crate::tui::model::FileJob;
use crate::tui::shell::app::PopUp;
use crate::tui::shell::draw::draw;
use crate::tui::shell::escapes::{Input, Parser};
use crate::tui::shell::session::{PATIENCE, Session};
use crate::tui::widgets::period_list;

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| script::report_panic(&panic.to_string())));
}

/// The files that must be at hand before `link` is opened.
#[wasm_bindgen(js_name = filesOf)]
pub fn files_of(link: &str) -> Vec<String> {
    let Ok(flags) = link::read(link) else { return Vec::new() };
    let paths = flags.lesson.iter().chain(&flags.input.file);
    paths.map(|path| path.display().to_string()).collect()
}

/// A name as answers are stored under it.
#[wasm_bindgen(js_name = studentName)]
pub fn checked_name(typed: &str) -> Result<String, JsError> {
    student_name(typed).map_err(|error| JsError::new(&error.to_string()))
}

#[wasm_bindgen]
pub struct Explorer {
    session: Session,
    painter: Painter,
    address: Address,
    lesson: Option<OwnLesson>,
    student: Option<String>,
}

#[wasm_bindgen]
impl Explorer {
    /// Opens `link`. `earlier` is the link that the browser has kept from the last visit.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, earlier: &str) -> Self {
        let (sender, events) = mpsc::channel();
        let earlier = opening::word_kept_in(earlier);
        let (opening, outcome) = match Opening::of(link, &earlier) {
            Ok(opening) => (opening, Ok(())),
            Err(error) => (Opening::empty(), Err(error)),
        };
        let Opening { options, lesson, student } = opening;
        let mut session = Session::new(options, sender, events);
        opening::put_behind(&mut session.app.model, earlier);
        let mut address = Address::default();
        if outcome.is_err() {
            // The address stays to be mended, and the earlier word stays kept, until the user acts.
            address.change(&session.app, None);
        }
        session.app.model.complain(outcome.context("this link cannot be opened"));
        Self { session, painter: Painter::default(), address, lesson, student }
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.session.app.size = Size::new(columns, rows);
        self.handle([Event::Resize]);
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

    pub fn paste(&mut self, text: String) {
        self.handle([Event::Paste(text)]);
    }

    pub fn complain(&mut self, text: &str) {
        self.session.app.model.complain(Err(anyhow!("{text}")));
        self.handle([Event::Resize]);
    }

    #[wasm_bindgen(js_name = openWord)]
    pub fn open_word(&mut self, file: &str) {
        let input = InputArgs { file: Some(file.into()), ..InputArgs::default() };
        let app = &mut self.session.app;
        app.pop_up = None;
        app.model.message = None;
        if app.model.lessons.open.is_some() {
            // A file that was dropped by mistake must not end the lesson.
            if let Err(error) = link::word_of(&input) {
                return self.complain(&format!("{error:#}"));
            }
            app.model.leave_lesson(ViewName::default());
        }
        app.model.file_job = Some(Shared::new(FileJob::Load(input)));
        self.handle([Event::Resize]);
    }

    /// Reads a lesson, which then waits for a student's name. If it is bad, the screen says why.
    #[wasm_bindgen(js_name = readLesson)]
    pub fn read_lesson(&mut self, file: &str) -> bool {
        self.session.app.pop_up = None;
        match OwnLesson::read(Path::new(file)) {
            Ok(lesson) => self.lesson = Some(lesson),
            Err(error) => {
                self.complain(&format!("{error:#}"));
                return false;
            }
        }
        true
    }

    /// Starts the lesson that was read last.
    #[wasm_bindgen(js_name = startLesson)]
    pub fn start_lesson(&mut self, student: String) {
        let Some(own) = &mut self.lesson else { return };
        own.start(&mut self.session.app.model, student);
        self.handle([Event::Resize]);
    }

    /// Offers the lesson that was read last in the list, and leaves the screen as it is.
    #[wasm_bindgen(js_name = listLesson)]
    pub fn list_lesson(&mut self, student: String) {
        let Some(own) = &mut self.lesson else { return };
        own.list(&mut self.session.app.model, student);
    }

    #[wasm_bindgen(js_name = holdsAnswers)]
    pub fn holds_answers(&self, file: &str) -> bool {
        Answers::read(Path::new(file)).is_ok()
    }

    /// Takes in a file of answers, and gives the name of its student.
    #[wasm_bindgen(js_name = restoreAnswers)]
    pub fn restore_answers(&mut self, file: &str) -> Option<String> {
        let restore = || -> Result<String> {
            let own = self.lesson.as_ref().context("these are answers; open their lesson first")?;
            let answers = Answers::read(Path::new(file))?;
            own.restore(&answers, Path::new(file))?;
            Ok(answers.student)
        };
        restore().inspect_err(|error| self.complain(&format!("{file}: {error:#}"))).ok()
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
        let model = &self.session.app.model;
        if let Some((_, text)) = &model.message {
            visible(text).into_owned()
        } else if let Some(step) = model.lessons.step() {
            step.wording()
        } else if model.current().is_some() && model.may_show(PaneName::Periods) {
            period_list::heading(model)
        } else {
            String::new()
        }
    }

    #[wasm_bindgen(getter)]
    pub fn theme(&self) -> String {
        self.session.app.theme.name().to_owned()
    }

    /// Whether the user has asked to open a file, and has typed no name for it.
    #[wasm_bindgen(getter, js_name = asksForFile)]
    pub fn asks_for_file(&self) -> bool {
        let pop_up = &self.session.app.pop_up;
        matches!(pop_up, Some(PopUp::Palette(palette)) if palette.input.value() == "open ")
    }

    /// Whether leaving the page would lose a reply that is typed, or answers that are not being kept.
    #[wasm_bindgen(getter, js_name = hasUnsavedWork)]
    pub fn has_unsaved_work(&self) -> bool {
        let lessons = &self.session.app.model.lessons;
        let has_reply = lessons.open.as_ref().is_some_and(|open| {
            let saved = lessons.all[open.lesson].answer(open.step).unwrap_or_default();
            let typed = open.reply.value().trim();
            !typed.is_empty() && typed != saved
        });
        has_reply || lessons.all.iter().any(|sheet| sheet.trouble.is_some() && sheet.has_answers())
    }

    /// The file of the lesson that was read last.
    #[wasm_bindgen(getter)]
    pub fn lesson(&self) -> Option<String> {
        self.lesson.as_ref().map(|own| own.file.clone())
    }

    /// The name that the link gave.
    #[wasm_bindgen(getter)]
    pub fn student(&self) -> Option<String> {
        self.student.clone()
    }

    /// Where the answers to the lesson from a file are kept, once there are any.
    #[wasm_bindgen(getter)]
    pub fn answers(&self) -> Option<String> {
        let sheet = self.session.app.model.lessons.all.last()?;
        if sheet.is_built_in() || !sheet.has_answers() {
            return None;
        }
        Some(sheet.path.as_ref()?.display().to_string())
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
        if let Some(link) = self.address.change(app, self.lesson.as_ref()) {
            script::follow(&link);
        }
    }
}
