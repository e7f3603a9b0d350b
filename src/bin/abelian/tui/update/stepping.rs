//! Moving through the prefixes, or through the steps of a trace, by hand or by the clock.

use anyhow::{Result, ensure};

use crate::prose::{counted, parse_algorithm, parse_number};
use crate::setup::{TRACED, View};
use crate::tui::keymap::Motion;
use crate::tui::sketch;
use crate::tui::state::{Speed, State, Tone, Trace};

/// A page is this part of the way.
const PAGES_OF_PREFIXES: usize = 64;
const PAGES_OF_STEPS: usize = 20;

pub(super) fn move_prefix(state: &mut State, motion: Motion) {
    let n = state.word().len();
    state.prefix = motion.from(state.prefix, n, n / PAGES_OF_PREFIXES);
    state.scrolls.anchor = state.prefix;
    state.hidden_by_filter = None;
}

pub(super) fn go_to_prefix(state: &mut State, argument: &str) -> Result<()> {
    let (prefix, n) = (parse_number(argument)?, state.word().len());
    ensure!(prefix <= n, "the word has only {}", counted(n, "letter"));
    move_prefix(state, Motion::To(prefix as u64));
    Ok(())
}

pub(super) fn move_step(state: &mut State, motion: Motion) {
    if let Some(length) = sketch::trace_length(state) {
        state.trace.step = motion.from(state.trace.step, length - 1, length / PAGES_OF_STEPS);
    }
}

pub(super) fn go_to_step(state: &mut State, argument: &str) -> Result<()> {
    let (step, length) = (parse_number(argument)?, sketch::trace_length(state).unwrap_or(0));
    ensure!(
        (1..=length).contains(&step),
        "the run has {}, numbered from 1",
        counted(length, "step")
    );
    state.trace.step = step - 1;
    Ok(())
}

pub(super) fn choose_algorithm(state: &mut State, motion: Motion, name: &str) -> Result<()> {
    let now = TRACED.iter().position(|&algorithm| algorithm == state.trace.algorithm).unwrap_or(0);
    let algorithm = match name {
        "" => TRACED[motion.around(now, TRACED.len())],
        _ => parse_algorithm(name, TRACED)?,
    };
    state.trace = Trace { algorithm, step: 0 };
    Ok(())
}

/// The Trace view plays its steps; every other view, the prefixes.
fn play(state: &mut State, motion: Motion) {
    if state.view == View::Trace { move_step(state, motion) } else { move_prefix(state, motion) }
}

fn is_at_end(state: &State) -> bool {
    match state.view {
        View::Trace => {
            sketch::trace_length(state).is_none_or(|length| state.trace.step + 1 >= length)
        }
        _ => state.prefix == state.word().len(),
    }
}

pub(super) fn play_or_pause(state: &mut State) {
    state.is_playing ^= true;
    if state.is_playing && is_at_end(state) {
        play(state, Motion::To(u64::from(state.view != View::Trace)));
    }
}

/// Playing waits for each step to be shown, so on a long word it runs slower rather than blind.
pub(super) fn tick(state: &mut State) {
    if state.is_playing && state.current().is_some() && sketch::open(state).is_none() {
        state.message.take_if(|(tone, _)| *tone == Tone::Death);
        play(state, Motion::By(state.speed.stride()));
        state.is_playing = !is_at_end(state);
    }
}

pub(super) fn change_speed(state: &mut State, motion: Motion) {
    state.speed = Speed(motion.from(state.speed.0, Speed::FASTEST, 1));
    state.say(
        Tone::Plain,
        format!("The speed is {} a second.", counted(state.speed.per_second(), "step")),
    );
}
