//! Going through a lesson.

use anyhow::{Context, Result, anyhow};

use super::{actions, editing, errands, set_up};
use crate::prose::excerpt;
use crate::setup::View;
use crate::tui::keymap::LessonMove;
use crate::tui::state::{Document, Focus, OpenLesson, State, Tone};
use crate::tui::work::{Chore, Shared};

pub(super) fn perform(state: &mut State, wish: LessonMove, argument: &str) -> Result<()> {
    let at = state.course.open.as_ref().map(|open| open.step).context("no lesson is open");
    match wish {
        LessonMove::Open if argument.is_empty() => start(state, state.course.chosen),
        LessonMove::Open => {
            state.errand = Some(Shared::new(Chore::ReadLesson(errands::path(argument))))
        }
        LessonMove::Next => go_on(state, at?)?,
        LessonMove::Back => show_step(state, at?.saturating_sub(1)),
        LessonMove::Answer => {
            let task = state
                .course
                .step()
                .and_then(|step| step.task.as_ref())
                .context("there is no task here")?;
            let answer = excerpt(&task.answer, 0..task.answer.len(), 200);
            state.say(Tone::Plain, format!("One answer is {answer}."));
            state.focus = Focus::Word;
        }
        LessonMove::Leave => {
            at?;
            leave(state);
            actions::show(state, View::Explore);
            state.focus = Focus::Word;
        }
    }
    Ok(())
}

pub(super) fn start(state: &mut State, lesson: usize) {
    let set_aside = state.own_document().clone();
    state.course.open = Some(OpenLesson { lesson, step: 0, is_solved: false, set_aside });
    state.course.chosen = lesson;
    show_step(state, 0);
}

/// A step's word is loaded like any other, so Ctrl-Z brings back what the student had typed.
fn show_step(state: &mut State, number: usize) {
    let Some(open) = &mut state.course.open else { return };
    open.step = number;
    let step = state.course.lessons[open.lesson].steps[number].clone();
    editing::load(state, Document { word: Shared::new(step.word), ..Document::default() });
    set_up(state, &step.setup);
    if step.task.is_some() || step.setup.view == View::Explore {
        state.focus = Focus::Word;
    }
}

fn go_on(state: &mut State, at: usize) -> Result<()> {
    let shown = state.word().factor(0..state.prefix);
    let Some(open) = &mut state.course.open else { return Ok(()) };
    let (number, lesson) = (open.lesson, &state.course.lessons[open.lesson]);
    if let Some(task) = lesson.steps[at].task.as_ref().filter(|_| !open.is_solved) {
        task.judge(&shown).map_err(|why| anyhow!("Not yet: {why}."))?;
        open.is_solved = true;
        state.say(Tone::Plain, "✓ That's right. Press Enter to go on.");
    } else if at + 1 < lesson.steps.len() {
        show_step(state, at + 1);
    } else {
        state.course.completed.push(number);
        state.course.chosen = (number + 1).min(state.course.lessons.len() - 1);
        leave(state);
        actions::show(state, View::Lessons);
    }
    Ok(())
}

fn leave(state: &mut State) {
    if let Some(open) = state.course.open.take() {
        editing::load(state, open.set_aside);
        state.filter = Default::default();
    }
}
