//! From a command to whoever carries it out: the shell, the model or the shown view.

use anyhow::{Result, anyhow, ensure};
use clap::ValueEnum;

use super::action::Action;
use super::app::{App, PopUp, Waiting};
use super::layout::Areas;
use super::palette::{EXAMPLES, Matches, Palette};
use super::playback::{self, Speed};
use super::refresh::refresh;
use super::{clipboard, files, pop_up};
use crate::figure::Subject;
use crate::lesson::PaneName;
use crate::prose::{counted, one_of};
use crate::tui::event::{Exit, Request};
use crate::tui::job::{NotReady, Shared};
use crate::tui::keymap::{Command, Pane, Section};
use crate::tui::model::{Action as ModelAction, Export, FileJob, Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::theme::ThemeName;
use crate::tui::view::ViewInfo;
use crate::tui::views::VIEWS;

/// The type of a command's action says whose it is. One whose result is not ready is put by, to be
/// tried again.
pub fn perform(app: &mut App, command: Command) -> Result<()> {
    ensure!(
        !(app.model.lessons.locks_views() && gives_away_periods(&command, &app.model)),
        "this sheet is marked later, so that is locked here"
    );
    let outcome = if let Some(action) = command.action() {
        perform_own(app, action, &command.argument)
    } else if let Some(action) = command.action() {
        app.model.perform(action, &command.argument)
    } else if let Some(view) = command.action() {
        app.model.show(view);
        Ok(())
    } else {
        let area = Areas::of(app).view;
        let (view, model) = app.view_and_model();
        view.perform(&command, model, area)
    };
    if outcome.as_ref().is_err_and(|error| error.is::<NotReady>()) {
        app.waiting.push(Waiting {
            command,
            word: app.model.word().clone(),
            view: app.model.screen.view,
        });
        return Ok(());
    }
    outcome
}

/// Whether `command` tells of periods or pictures that the step of a lesson does not show.
fn gives_away_periods(command: &Command, model: &Model) -> bool {
    let exports = matches!(command.action(), Some(Action::Export | Action::ExportMap));
    let names_a_period = matches!(command.action(), Some(Action::CopyPeriod | Action::CopyCommand))
        || matches!(command.action(), Some(ModelAction::GoToPeriod | ModelAction::GoToRow));
    exports || (names_a_period && !model.may_show(PaneName::Periods))
}

fn perform_own(app: &mut App, action: Action, argument: &str) -> Result<()> {
    match action {
        Action::Play => {
            let (view, model) = app.view_and_model();
            playback::play_or_pause(view, model);
        }
        Action::Speed(motion) => {
            app.speed = Speed(motion.from(app.speed.0, Speed::FASTEST, 1));
            let steps = counted(app.speed.per_second(), "step");
            app.model.say(Tone::Plain, format!("The speed is {steps} a second."));
        }
        Action::Focus(motion) => move_focus(app, motion),
        Action::FocusWord => app.model.focus = Pane::WORD,
        Action::LeaveWord => app.model.focus = Pane::MAIN,
        Action::Load(source) => files::load(app, source, argument)?,
        Action::Export => files::export(app, app.view().figure(&app.model)?, argument)?,
        Action::ExportMap => files::export(app, Subject::Map(app.model.screen.period), argument)?,
        Action::CopyWord => clipboard::copy_word(app)?,
        Action::CopyPeriod => clipboard::copy_period(app)?,
        Action::CopyCommand => clipboard::copy_command(app)?,
        Action::Commands => app.pop_up = Some(PopUp::Palette(Palette::default())),
        Action::Examples => {
            app.pop_up = Some(PopUp::Palette(Palette { category: EXAMPLES, ..Palette::default() }));
        }
        Action::Help => app.pop_up = Some(PopUp::Help { scroll: 0 }),
        Action::Theme => change_theme(app, argument)?,
        Action::Redraw => app.requests.push(Request::Redraw),
        Action::Suspend => app.requests.push(Request::Suspend),
        Action::Quit => app.requests.push(Request::End(Exit::Quit)),
        Action::Choose(motion) => pop_up::choose(app, motion),
        Action::Complete => {
            if let Some(PopUp::Palette(palette)) = &mut app.pop_up {
                palette.complete();
            }
        }
        Action::Accept => accept(app),
        Action::Dismiss => app.pop_up = None,
    }
    Ok(())
}

/// Closes the pop-up, and does what it offers.
fn accept(app: &mut App) {
    match app.pop_up.take() {
        Some(PopUp::Overwrite(export)) => {
            let export = Export { may_overwrite: true, ..export };
            app.model.file_job = Some(Shared::new(FileJob::Export(export)));
        }
        Some(PopUp::Palette(palette)) => run_chosen(app, palette),
        Some(PopUp::Help { .. }) | None => {}
    }
}

fn move_focus(app: &mut App, motion: Motion) {
    let mut panes = vec![Pane::WORD, Pane::MAIN];
    // Panes that a lesson has chosen are there to be read, and the others must not take the keys unseen.
    if !app.shows_welcome() && app.model.chosen_panes().is_none() {
        for pane in app.info().keys.iter().filter_map(|section| section.pane) {
            if !panes.contains(&pane) {
                panes.push(pane);
            }
        }
    }
    let now = panes.iter().position(|&pane| pane == app.model.focus).unwrap_or(0);
    app.model.focus = panes[motion.around(now, panes.len())];
    app.model.pieces.is_expanded = false;
}

fn change_theme(app: &mut App, name: &str) -> Result<()> {
    let named = ThemeName::NAMES.into_iter().zip(ThemeName::value_variants().iter().copied());
    app.theme = if name.is_empty() { app.theme.next() } else { one_of(name, named)? };
    app.model.say(Tone::Plain, format!("The theme is {}.", app.theme.name()));
    Ok(())
}

/// A command that fails leaves the list open, to be put right.
fn run_chosen(app: &mut App, mut palette: Palette) {
    let Matches { entries, argument } = palette.matches();
    let outcome = match entries.get(palette.chosen) {
        None if palette.input.value().trim().is_empty() => Ok(()),
        None => Err(anyhow!(palette.no_match())),
        Some(entry) if argument.is_empty() && entry.needs_argument() => {
            app.pop_up = Some(PopUp::Palette(Palette::with(format!("{} ", entry.name()))));
            Ok(())
        }
        Some(entry) => {
            bring_up(app, &entry.section);
            perform(app, entry.binding.command(format!("{} {argument}", entry.preset).trim()))
        }
    };
    if let Err(error) = outcome {
        palette.complaint = Some(format!("{error:#}"));
        app.pop_up = Some(PopUp::Palette(palette));
    }
}

/// Shows and focuses the pane that the commands of `section` act on.
fn bring_up(app: &mut App, section: &Section) {
    let has_it = |info: &ViewInfo| info.keys.iter().any(|own| own.title == section.title);
    if !has_it(app.info())
        && let Some(info) = VIEWS.iter().find(|info| has_it(info))
    {
        app.model.show(info.name);
        if app.model.screen.view != info.name {
            return;
        }
    }
    // A view may have given a widget's keys to another of its panes.
    let own = app.info().keys.iter().find(|own| own.title == section.title).unwrap_or(section);
    if let Some(pane) = own.pane {
        app.model.focus = pane;
    }
    refresh(app);
}
