//! From an action to the code that does it.

use anyhow::{Result, ensure};
use clap::ValueEnum;

use super::{copying, editing, errands, lessons, map, pop_ups, selection, stepping};
use crate::prose::one_of;
use crate::setup::View;
use crate::tui::exhibit::Exhibit;
use crate::tui::geometry::Areas;
use crate::tui::keymap::{Action, Errand, Motion};
use crate::tui::palette::{EXAMPLES, Palette};
use crate::tui::sketch;
use crate::tui::state::{Ending, Focus, PopUp, Request, State, Tone};
use crate::tui::theme::ThemeName;

/// `argument` is what followed the command's name, and is empty for a key.
pub(super) fn perform(state: &mut State, action: Action, argument: &str) -> Result<()> {
    if must_wait(state, action) {
        state.deferred.push((action, argument.to_owned()));
        return Ok(());
    }
    match action {
        Action::Edit(edit) => editing::edit(state, edit)?,
        Action::Caret(motion) => editing::move_caret(state, motion),
        Action::Select(motion) => selection::step(state, motion),
        Action::GoToPeriod => selection::go_to_period(state, argument)?,
        Action::GoToRow => selection::go_to_row(state, argument)?,
        Action::Filter => selection::filter(state, argument)?,
        Action::Prefix(motion) => stepping::move_prefix(state, motion),
        Action::GoToPrefix => stepping::go_to_prefix(state, argument)?,
        Action::Play => stepping::play_or_pause(state),
        Action::Speed(motion) => stepping::change_speed(state, motion),
        Action::Step(motion) => stepping::move_step(state, motion),
        Action::GoToStep => stepping::go_to_step(state, argument)?,
        Action::Algorithm(motion) => stepping::choose_algorithm(state, motion, argument)?,
        Action::Focus(motion) => move_focus(state, motion),
        Action::FocusWord => state.focus = Focus::Word,
        Action::LeaveWord => state.focus = Focus::Stage,
        Action::Show(view) => show(state, view),
        Action::ScrollPieces(motion) => scroll_pieces(state, motion),
        Action::ExpandPieces => state.scrolls.is_expanded ^= true,
        Action::Head(motion) => {
            state.scrolls.head = Some(motion.from(state.marked_head(), state.prefix / 2, 1));
        }
        Action::Across(motion) => map::move_cursor(state, motion, Motion::By(0)),
        Action::Down(motion) => map::move_cursor(state, Motion::By(0), motion),
        Action::GoToCell => map::go_to_cell(state, argument)?,
        Action::Zoom(motion) => map::zoom(state, motion),
        Action::SwitchMap => {
            show(state, if state.view == View::Factors { View::Map } else { View::Factors })
        }
        Action::ChooseLesson(motion) => {
            state.course.chosen =
                motion.from(state.course.chosen, state.course.lessons.len() - 1, 1);
        }
        Action::Lesson(step) => lessons::perform(state, step, argument)?,
        Action::Errand(errand) => errands::send(state, errand, argument)?,
        Action::CopyWord => copying::copy_word(state)?,
        Action::CopyPeriod => copying::copy_period(state)?,
        Action::CopyCommand => copying::copy_command(state)?,
        Action::Commands => state.pop_up = Some(PopUp::Palette(Palette::default())),
        Action::Examples => {
            state.pop_up = Some(PopUp::Palette(Palette { shelf: EXAMPLES, ..Palette::default() }));
        }
        Action::Help => state.pop_up = Some(PopUp::Help { scroll: 0 }),
        Action::Theme => change_theme(state, argument)?,
        Action::Redraw => state.requests.push(Request::Redraw),
        Action::Suspend => {
            ensure!(cfg!(unix), "only Unix shells can suspend a program");
            state.requests.push(Request::Suspend);
        }
        Action::Quit => state.requests.push(Request::End(Ending::Quit)),
        Action::Choose(motion) => pop_ups::choose(state, motion),
        Action::Complete => pop_ups::complete(state),
        Action::Accept => pop_ups::accept(state),
        Action::Dismiss => state.pop_up = None,
    }
    Ok(())
}

/// Whether the action needs a result that is on its way. A quick typist then loses no key.
fn must_wait(state: &State, action: Action) -> bool {
    let is_analysing = state.current().is_none();
    match action {
        Action::Select(_) | Action::GoToPeriod | Action::GoToRow | Action::CopyPeriod => {
            is_analysing
        }
        Action::Errand(Errand::Export | Errand::ExportMap) => is_analysing,
        Action::Step(_) | Action::GoToStep => {
            sketch::trace_length(state).is_none() && (is_analysing || sketch::open(state).is_some())
        }
        _ => false,
    }
}

pub(super) fn show(state: &mut State, view: View) {
    state.is_playing &= (state.view == View::Trace) == (view == View::Trace);
    (state.view, state.focus) = (view, Focus::Stage);
    (state.scrolls.pieces, state.scrolls.is_expanded) = (None, false);
}

fn move_focus(state: &mut State, motion: Motion) {
    let panes = match state.view {
        _ if state.word().is_empty() => 2,
        View::Explore => 4,
        View::Map | View::Factors => 3,
        View::Trace | View::Growth | View::Lessons => 2,
    };
    let order = [Focus::Word, Focus::Stage, Focus::Pieces, Focus::Arrays];
    state.focus = order[motion.around(state.focus as usize, panes)];
    state.scrolls.is_expanded = false;
}

fn scroll_pieces(state: &mut State, motion: Motion) {
    let Some(exhibit) = Exhibit::of(state, Areas::of(state).pieces) else { return };
    let Some(stack) = exhibit.stack(state.scrolls.is_expanded) else { return };
    let top = state.scrolls.pieces.unwrap_or_else(|| Exhibit::natural_top(&stack));
    state.scrolls.pieces = Some(match motion {
        Motion::By(rows) => stack.scrolled(top, rows),
        Motion::Pages(pages) => stack.scrolled(top, pages * stack.height as i64),
        Motion::To(index) => stack.scrolled(usize::try_from(index).unwrap_or(usize::MAX), 0),
    });
}

fn change_theme(state: &mut State, name: &str) -> Result<()> {
    let named = || ThemeName::NAMES.into_iter().zip(ThemeName::value_variants().iter().copied());
    state.theme = if name.is_empty() { state.theme.next() } else { one_of(name, named())? };
    state.say(Tone::Plain, format!("The theme is {}.", ThemeName::NAMES[state.theme as usize]));
    Ok(())
}
