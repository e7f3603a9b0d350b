//! Playing the prefixes, or a view's own steps, by the clock.

use std::time::Duration;

use crate::tui::model::{Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Timeline, View};

/// Steps a second, as a power of two.
#[derive(Clone, Copy)]
pub struct Speed(pub usize);

impl Default for Speed {
    fn default() -> Self {
        Self(1)
    }
}

impl Speed {
    pub const FASTEST: usize = 14;
    /// Beyond this many frames a second, each one takes several steps.
    const FRAME_RATE: u32 = 32;

    pub fn per_second(self) -> u32 {
        1 << self.0
    }

    /// The time from one frame to the next.
    pub fn interval(self) -> Duration {
        Duration::from_secs(1) / self.per_second().min(Self::FRAME_RATE)
    }

    /// How many steps each frame takes.
    pub fn stride(self) -> i64 {
        self.per_second().div_ceil(Self::FRAME_RATE).into()
    }
}

/// Moves along the view's own steps if it has any, and otherwise along the prefixes.
fn play(view: &dyn View, model: &mut Model, motion: Motion) {
    match view.timeline(&mut model.screen) {
        Some(Timeline { step, length: Some(length) }) => *step = motion.from(*step, length - 1, 1),
        Some(Timeline { length: None, .. }) => {}
        None => model.move_prefix(motion),
    }
}

fn is_at_end(view: &dyn View, model: &mut Model) -> bool {
    match view.timeline(&mut model.screen) {
        Some(Timeline { step, length }) => length.is_none_or(|length| *step + 1 >= length),
        None => model.prefix() == model.word().len(),
    }
}

pub fn play_or_pause(view: &dyn View, model: &mut Model) {
    model.is_playing = !model.is_playing;
    if model.is_playing && is_at_end(view, model) {
        // The empty prefix has nothing to show.
        let first = if view.timeline(&mut model.screen).is_some() { 0 } else { 1 };
        play(view, model, Motion::To(first));
    }
}

/// Playing waits for each step to be shown, so on a long word it runs slower rather than blind.
pub fn tick(view: &dyn View, model: &mut Model, speed: Speed) {
    if model.scheduler.has_given_up() {
        model.is_playing = false;
    }
    if model.is_playing && model.scheduler.is_done() {
        if let Some((Tone::Death, _)) = model.message {
            model.message = None;
        }
        play(view, model, Motion::By(speed.stride()));
        model.is_playing = !is_at_end(view, model);
    }
}
