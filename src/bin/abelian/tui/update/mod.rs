//! The only code that changes the state: an event comes in, and the state is made whole again.

mod actions;
mod copying;
mod editing;
mod errands;
mod lessons;
mod map;
mod mouse;
mod pop_ups;
mod selection;
mod stepping;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::event::{Event, typed};
use super::geometry::{Areas, Flow, inside};
use super::keymap::{Action, key_name};
use super::opening::Opening;
use super::palette::{Palette, needs_argument};
use super::sketch;
use super::state::{Editor, PopUp, State, Tone};
use super::work::Outcome;
use crate::lesson::Lesson;
use crate::setup::{Setup, View};

pub fn open(Opening { record, input, setup, lessons, theme, ascii }: Opening) -> State {
    let mut state = State { theme, ascii, ..State::default() };
    editing::show_notes(&mut state, &record.notes);
    state.editor = Editor::new(editing::document(record, input));
    set_up(&mut state, &setup);
    // The built-in lessons come first, so that their numbers never change.
    let (built_in, has_own_lesson) = (Lesson::built_in(), !lessons.is_empty());
    let first_own = built_in.len();
    state.course.lessons = [built_in, lessons].concat();
    if has_own_lesson {
        lessons::start(&mut state, first_own);
    }
    state
}

fn set_up(state: &mut State, setup: &Setup) {
    state.view = setup.view;
    if setup.view != View::Explore {
        actions::show(state, setup.view);
    }
    state.prefix = setup.prefix.unwrap_or(state.word().len());
    state.scrolls.anchor = state.prefix;
    (state.filter, state.selected) = (setup.only, setup.period);
    state.trace.algorithm = setup.algorithm.unwrap_or(state.trace.algorithm);
    state.trace.step = setup.step;
    state.lens_mut().zoom = setup.zoom;
    setup.period.inspect(|&period| state.map.cursor = period);
    if let Some(cell) = setup.cell {
        state.lens_mut().cursor = cell;
    }
    state.lens_mut().is_pinned = setup.cell.is_some();
}

pub fn apply(state: &mut State, event: Event) {
    match event {
        Event::Key(key) => press(state, key),
        Event::Mouse(mouse) => mouse::apply(state, mouse),
        Event::Paste(text) => match &mut state.pop_up {
            Some(PopUp::Palette(palette)) => pop_ups::paste(palette, &text),
            _ => attempt(state, |state| editing::paste(state, &text)),
        },
        Event::Burst(text) => attempt(state, |state| editing::insert(state, &text)),
        Event::Resize => {}
        Event::Tick => stepping::tick(state),
        Event::Request(request) => state.requests.push(request),
        Event::Done(Outcome::Analysed(analysis)) => selection::adopt(state, analysis),
        Event::Done(Outcome::Painted(sketch, picture)) => state.picture = Some((sketch, picture)),
        Event::Done(Outcome::Reported(chore, report)) => {
            if state.errand.take_if(|wanted| *wanted == chore).is_some() {
                attempt(state, |state| report.map(|report| errands::receive(state, report)));
            }
        }
    }
    for (action, argument) in std::mem::take(&mut state.deferred) {
        let outcome = actions::perform(state, action, &argument);
        complain(state, outcome);
    }
    keep_in_sight(state);
}

/// Does something that the user has just asked for, in place of the last message.
fn attempt(state: &mut State, deed: impl FnOnce(&mut State) -> anyhow::Result<()>) {
    state.message = None;
    let outcome = deed(state);
    complain(state, outcome);
}

fn complain(state: &mut State, outcome: anyhow::Result<()>) {
    if let Err(error) = outcome {
        state.say(Tone::Error, format!("✗ {error:#}"));
    }
}

fn act(state: &mut State, action: Action) {
    attempt(state, |state| actions::perform(state, action, ""));
}

fn press(state: &mut State, mut key: KeyEvent) {
    // Esc and then quickly x arrives as Alt-x. So does the start of a pasted escape sequence,
    // which must not leave the word, or the rest of the paste would run as commands.
    if let (KeyCode::Char(c), true) = (key.code, key.modifiers.contains(KeyModifiers::ALT)) {
        key.modifiers -= KeyModifiers::ALT;
        if !state.is_typing() || "qi:?/12345fjkgGpoe ".contains(c) {
            press(state, KeyEvent::from(KeyCode::Esc));
        }
    }
    if let Some(binding) = state.keymap().look_up(&key_name(key)) {
        if needs_argument(binding.usage) {
            state.pop_up = Some(PopUp::Palette(Palette::with(format!("{} ", binding.name()))));
        } else {
            act(state, binding.action);
        }
    } else if let Some(PopUp::Palette(palette)) = &mut state.pop_up {
        pop_ups::type_into(palette, key);
    } else if let Some(letter) = typed(key).filter(|_| state.is_typing()) {
        attempt(state, |state| editing::type_letter(state, letter));
    }
}

/// Scrolls each pane to what it must show, after any change to the state or the window.
fn keep_in_sight(state: &mut State) {
    let areas = Areas::of(state);
    if areas.word.is_empty() {
        return;
    }
    let room = inside(areas.word).as_size();
    state.scrolls.word =
        Flow::showing(state.word(), state.scrolls.anchor, state.scrolls.word, room).first;
    selection::keep_in_sight(state, &areas);
    map::keep_in_sight(state, &areas);
    if let Some(length) = sketch::trace_length(state) {
        state.trace.step = state.trace.step.min(length - 1);
    }
}
