//! The explorer without a terminal: keys in, frames out, with the real jobs.
//!
//! After a deliberate change to a screen, `INSTA_UPDATE=always cargo test` rewrites its snapshot.

use std::sync::mpsc;
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use unicode_width::UnicodeWidthStr;

use super::event::{Event, MouseEventKind};
use super::keyboard::{KeyCode, KeyEvent};
use super::keymap::key_named;
use super::model::Model;
use super::shell::app::{App, Options};
use super::shell::draw::draw;
use super::shell::session::Session;
use crate::input::InputArgs;
use crate::screen::Screen;

/// The key that the keymap calls `name`.
pub fn key(name: &str) -> KeyEvent {
    key_named(name).unwrap_or_else(|| panic!("no key is called {name}"))
}

/// What follows `abelian explore` in a command that reopens a screen.
#[derive(clap::Parser)]
#[command(no_binary_name = true)]
pub struct Arguments {
    #[command(flatten)]
    pub screen: Screen,
    #[command(flatten)]
    pub input: InputArgs,
}

pub struct Explorer(pub Session);

impl Explorer {
    pub fn open(options: Options, width: u16, height: u16) -> Self {
        let (sender, events) = mpsc::channel();
        let mut explorer = Self(Session::new(options, sender, events));
        explorer.resize(width, height);
        explorer
    }

    pub fn with(word: &str) -> Self {
        let mut explorer = Self::open(Options::default(), 80, 24);
        explorer.send(Event::Paste(word.to_owned()));
        explorer
    }

    pub fn app(&self) -> &App {
        &self.0.app
    }

    pub fn model(&self) -> &Model {
        &self.0.app.model
    }

    pub fn word(&self) -> String {
        self.model().word().to_string()
    }

    pub fn selected(&self) -> String {
        self.model().screen.period.map(|period| period.to_string()).unwrap_or_default()
    }

    pub fn message(&self) -> &str {
        self.model().message.as_ref().map_or("", |(_, text)| text)
    }

    pub fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.0.resize(Size::new(width, height));
        self.send(Event::Refresh)
    }

    /// Handles an event, and waits for all the work that it causes.
    pub fn send(&mut self, event: Event) -> &mut Self {
        self.0.app.requests.clear();
        self.0.handle(event);
        self.0.settle(Instant::now() + Duration::from_secs(120));
        self
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        keys.split(' ').fold(self, |this, name| this.send(Event::Key(key(name))))
    }

    pub fn type_text(&mut self, text: &str) -> &mut Self {
        text.chars().fold(self, |this, c| this.send(Event::Key(KeyCode::Char(c).into())))
    }

    pub fn run(&mut self, command: &str) -> &mut Self {
        self.press("Esc :").type_text(command).press("Enter")
    }

    pub fn mouse(&mut self, kind: MouseEventKind, column: u16, row: u16) -> &mut Self {
        self.send(Event::Mouse(kind, Position::new(column, row)))
    }

    /// Every cell, with its colours.
    pub fn frame(&self) -> Buffer {
        let Size { width, height } = self.app().size;
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        draw(self.app(), &mut buffer);
        buffer
    }

    pub fn screen(&self) -> String {
        let Size { width, height } = self.app().size;
        let frame = self.frame();
        let line = |y| {
            let mut line = String::new();
            let mut x = 0;
            while x < width {
                let symbol = frame[(x, y)].symbol();
                line += if symbol.width() == 0 { " " } else { symbol };
                x += symbol.width().max(1) as u16;
            }
            line.trim_end().to_owned() + "\n"
        };
        (0..height).map(line).collect()
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.screen().contains(text), "no “{text}” in\n{}", self.screen());
        self
    }
}
