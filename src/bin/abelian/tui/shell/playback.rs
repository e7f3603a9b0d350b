//! Playing the prefixes, or a view's own steps, by the clock.

use std::time::Duration;

use crate::tui::model::{Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::Timeline;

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

    pub fn interval(self) -> Duration {
        Duration::from_secs(1) / self.per_second().min(Self::FRAME_RATE)
    }

    pub fn stride(self) -> i64 {
        self.per_second().div_ceil(Self::FRAME_RATE).into()
    }
}

fn play(model: &mut Model, timeline: &mut Option<&mut Timeline>, motion: Motion) {
    match timeline {
        Some(Timeline { step, length: Some(length) }) => *step = motion.from(*step, *length - 1, 1),
        Some(_) => {}
        None => model.move_prefix(motion),
    }
}

fn is_at_end(model: &Model, timeline: &Option<&mut Timeline>) -> bool {
    match timeline {
        Some(Timeline { step, length }) => length.is_none_or(|length| step + 1 >= length),
        None => model.prefix == model.word().len(),
    }
}

pub fn play_or_pause(model: &mut Model, mut timeline: Option<&mut Timeline>) {
    model.is_playing ^= true;
    if model.is_playing && is_at_end(model, &timeline) {
        // The empty prefix has nothing to show.
        let first = Motion::To(u64::from(timeline.is_none()));
        play(model, &mut timeline, first);
    }
}

/// Playing waits for each step to be shown, so on a long word it runs slower rather than blind.
pub fn tick(model: &mut Model, mut timeline: Option<&mut Timeline>, speed: Speed) {
    if model.is_playing && model.scheduler.progress().is_none() {
        model.message.take_if(|(tone, _)| *tone == Tone::Death);
        play(model, &mut timeline, Motion::By(speed.stride()));
        model.is_playing = !is_at_end(model, &timeline);
    }
}
