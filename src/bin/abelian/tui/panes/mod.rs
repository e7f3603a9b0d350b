//! Drawing, one file to a pane. Nothing here changes the state, and only what is visible is built.

mod arrays;
mod changes;
mod chrome;
mod factors;
mod growth;
mod lessons;
mod map;
mod periods;
mod pieces;
mod pop_ups;
mod structure;
mod surface;
mod trace;
mod welcome;
mod word;

use ratatui::Frame;
use surface::Surface;

use super::geometry::{Areas, MIN_SIZE};
use super::state::State;
use super::theme;
use crate::setup::View;

pub fn draw(state: &State, frame: &mut Frame) {
    let (areas, whole) = (Areas::of(state), frame.area());
    let mut surface =
        Surface { state, theme: state.theme.styles(), buffer: frame.buffer_mut(), cursor: None };
    if areas.word.is_empty() {
        let advice = format!("too small: needs {}x{}", MIN_SIZE.width, MIN_SIZE.height);
        return surface.lines(whole, [advice]);
    }
    draw_panes(&mut surface, &areas);
    if let Some(cursor) = surface.cursor {
        frame.set_cursor_position(cursor);
    }
    if state.ascii {
        theme::to_ascii(frame.buffer_mut(), state.word().alphabet());
    }
}

fn draw_panes(surface: &mut Surface, areas: &Areas) {
    let state = surface.state;
    word::draw(surface, areas);
    chrome::draw(surface, areas);
    lessons::draw_step(surface, areas.lesson);
    match state.view {
        View::Lessons => lessons::draw_list(surface, areas.stage),
        _ if state.word().is_empty() => welcome::draw(surface, areas.stage),
        View::Trace => trace::draw(surface, areas.stage),
        View::Growth => growth::draw(surface, areas.stage),
        View::Explore | View::Map | View::Factors => {
            periods::draw(surface, areas);
            pieces::draw(surface, areas.pieces);
            arrays::draw(surface, areas.arrays);
            changes::draw(surface, areas.changes);
            if state.view == View::Factors {
                factors::draw(surface, areas)
            } else {
                map::draw(surface, areas)
            }
        }
    }
    pop_ups::draw(surface);
}
