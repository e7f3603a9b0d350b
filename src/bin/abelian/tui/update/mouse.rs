//! Clicks, drags and the wheel.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Rect};

use super::{act, map};
use crate::setup::{TRACED, View};
use crate::tui::geometry::{Areas, Flow, Grid, HeadColumns, TABS, inside};
use crate::tui::keymap::{Action, LessonMove, Motion};
use crate::tui::state::{Focus, Handle, PopUp, State};

const WHEEL_ROWS: i64 = 3;

pub(super) fn apply(state: &mut State, mouse: MouseEvent) {
    let (areas, at) = (Areas::of(state), Position::new(mouse.column, mouse.row));
    match mouse.kind {
        MouseEventKind::ScrollUp => wheel(state, &areas, at, -1),
        MouseEventKind::ScrollDown => wheel(state, &areas, at, 1),
        MouseEventKind::Down(MouseButton::Left) if state.pop_up.is_some() => {
            click_pop_up(state, at)
        }
        MouseEventKind::Down(MouseButton::Left) => click(state, &areas, at),
        MouseEventKind::Drag(MouseButton::Left) => drag(state, &areas, at),
        MouseEventKind::Up(_) => state.held = None,
        _ => {}
    }
}

fn wheel(state: &mut State, areas: &Areas, at: Position, turn: i64) {
    let (notch, rows) = (Motion::By(turn), Motion::By(turn * WHEEL_ROWS));
    let action = match state.view {
        _ if state.pop_up.is_some() => Action::Choose(rows),
        _ if areas.word.contains(at) => Action::Prefix(notch),
        _ if areas.pieces.contains(at) => Action::ScrollPieces(notch),
        _ if areas.arrays.contains(at) => Action::Head(notch),
        _ if areas.map.contains(at) => Action::Zoom(Motion::By(-turn)),
        View::Trace => Action::Step(notch),
        View::Growth => Action::Prefix(Motion::Pages(turn)),
        View::Lessons => Action::ChooseLesson(notch),
        _ => Action::Select(rows),
    };
    act(state, action);
}

fn click_pop_up(state: &mut State, at: Position) {
    let frame = Areas::pop_up(state);
    match &mut state.pop_up {
        Some(PopUp::Palette(palette)) if frame.contains(at) => {
            let rows = Areas::palette_rows(frame);
            if rows.contains(at) {
                let clicked = palette.first_shown(rows.height) + usize::from(at.y - rows.y);
                if clicked < palette.matches().0.len() {
                    palette.chosen = clicked;
                    act(state, Action::Accept);
                }
            }
        }
        _ if frame.contains(at) => {}
        _ => act(state, Action::Dismiss),
    }
}

fn click(state: &mut State, areas: &Areas, at: Position) {
    let handles = [
        (areas.slider(state.word().len()), Handle::Slider),
        (areas.scrollbar(), Handle::Scrollbar),
        (areas.map, Handle::Map),
    ];
    state.held = handles.into_iter().find(|(area, _)| area.contains(at)).map(|(_, handle)| handle);
    let offset =
        |area: Rect| Position::new(at.x.saturating_sub(area.x), at.y.saturating_sub(area.y));

    if state.held.is_some() {
        if state.held != Some(Handle::Slider) {
            state.focus = Focus::Stage;
        }
        drag(state, areas, at);
    } else if let Some(tab) = areas.tab_areas().iter().position(|tab| tab.contains(at)) {
        act(state, Action::Show(TABS[tab].0));
    } else if areas.word.contains(at) {
        let room = inside(areas.word);
        let index =
            Flow::new(state.word(), state.scrolls.word, room.as_size()).index_at(offset(room));
        state.focus = Focus::Word;
        act(state, Action::Caret(Motion::To(index as u64)));
    } else if areas.list_rows().contains(at) {
        state.focus = Focus::Stage;
        let row = state.scrolls.list + u64::from(offset(areas.list_rows()).y);
        act(state, Action::Select(Motion::To(row)));
    } else if areas.pieces.contains(at) {
        state.focus = Focus::Pieces;
    } else if areas.arrays.contains(at) {
        state.focus = Focus::Arrays;
        let mut columns = HeadColumns::of(state, areas.arrays);
        let x = usize::from(offset(inside(areas.arrays)).x).checked_sub(HeadColumns::TITLES);
        state.scrolls.head =
            x.and_then(|x| columns.heads.nth(x / columns.width)).or(state.scrolls.head);
    } else if areas.stage.contains(at) {
        state.focus = Focus::Stage;
        click_stage(state, areas.stage, offset(inside(areas.stage)));
    }
}

fn click_stage(state: &mut State, stage: Rect, offset: Position) {
    match state.view {
        View::Lessons => {
            let clicked =
                state.course.first_shown(Areas::lesson_rows(stage).height) + usize::from(offset.y);
            if clicked == state.course.chosen {
                act(state, Action::Lesson(LessonMove::Open));
            } else if clicked < state.course.lessons.len() {
                state.course.chosen = clicked;
            }
        }
        _ if state.word().is_empty() => state.focus = Focus::Word,
        View::Trace if offset.y == 0 => {
            let tab = usize::from(offset.x) * TRACED.len() / usize::from(inside(stage).width);
            act(state, Action::Algorithm(Motion::To(tab as u64)));
        }
        _ => {}
    }
}

fn drag(state: &mut State, areas: &Areas, at: Position) {
    // The place that lies as far along `0..=last` as `at` does along the track.
    let along = |at: u16, start: u16, length: u16, last: u64| {
        let span = u64::from(length.max(2) - 1);
        Motion::To((u64::from(at.saturating_sub(start)) * last + span / 2) / span)
    };
    match state.held {
        Some(Handle::Slider) => {
            let (n, track) = (state.word().len(), areas.slider(state.word().len()));
            act(state, Action::Prefix(along(at.x, track.x, track.width, n as u64)));
        }
        Some(Handle::Scrollbar) => {
            let (count, track) =
                (state.current().map_or(0, |now| now.listed.count()), areas.scrollbar());
            act(state, Action::Select(along(at.y, track.y, track.height, count.saturating_sub(1))));
        }
        Some(Handle::Map) => {
            if let Some(cell) = Grid::of(state, areas).and_then(|grid| grid.cell_at(at)) {
                map::put_cursor(state, cell);
            }
        }
        None => {}
    }
}
