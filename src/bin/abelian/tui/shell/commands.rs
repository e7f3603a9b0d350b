//! Running a command by its name, and passing it to whoever carries it out: the shell, the model or
//! the shown view. Keys, the command list and the page's script all come through [`run`].

use anyhow::{Context, Result, anyhow, ensure};

use super::action::Action;
use super::app::{App, PopUp, Waiting};
use super::layout::Areas;
use super::palette::{EXAMPLES, Matches, Palette};
use super::playback::{self, Speed};
use super::refresh::refresh;
use super::{clipboard, files, keys, pop_up};
use crate::figure::Figure;
use crate::host::{Host, ThisHost};
use crate::prose::counted;
use crate::tui::command::Command;
use crate::tui::event::{Exit, Request};
use crate::tui::job::{NotReady, Shared};
use crate::tui::keymap::{Binding, Pane, Section};
use crate::tui::model::{Export, FileJob, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::ViewInfo;
use crate::tui::views::VIEWS;

/// The command called `name`, and its section. If it is not enabled, the error says why.
pub fn enabled(app: &App, name: &str) -> Result<(&'static Section, &'static Binding)> {
    let (section, binding) =
        keys::find(name).with_context(|| format!("there is no command {name}"))?;
    // A pop-up or a question keeps out all commands but its own, since they could give an answer
    // away.
    let can_be_brought_up = !app.is_covered() && keys::is_listed(section);
    ensure!(can_be_brought_up || app.keymap().has(binding), "{name} does not work here");
    app.model.meets(binding.need)?;
    Ok((section, binding))
}

/// Runs the command called `name`. If it needs an `argument` and has none, the user is asked for one.
pub fn run(app: &mut App, name: &str, argument: &str) -> Result<()> {
    let (section, binding) = enabled(app, name)?;
    if argument.is_empty() && binding.needs_argument() {
        app.pop_up = Some(PopUp::Palette(Palette::with(format!("{name} "))));
        if name == "open" {
            ThisHost::offer_files();
        }
        return Ok(());
    }
    let command = binding.command(argument)?;
    if !app.keymap().has(binding) {
        bring_up(app, section);
    }
    perform(app, command)
}

/// Carries out a command. One whose result is not ready is put by, to be tried again.
pub fn perform(app: &mut App, command: Command) -> Result<()> {
    app.model.meets(command.need)?;
    let outcome = if let Some(action) = command.action() {
        perform_own(app, action)
    } else if let Some(action) = command.action() {
        app.model.perform(action)
    } else if let Some(view) = command.action() {
        app.model.show(view);
        Ok(())
    } else {
        let area = Areas::of(app).view;
        let (view, model) = app.view_and_model();
        view.perform(&command, model, area)
    };
    if outcome.as_ref().is_err_and(|error| error.is::<NotReady>()) {
        let word = app.model.word().clone();
        app.waiting.push(Waiting { command, word, view: app.model.screen.view });
        return Ok(());
    }
    outcome
}

fn perform_own(app: &mut App, action: Action) -> Result<()> {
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
        Action::FocusOn(pane) => app.model.focus = pane,
        Action::Load(input) => app.model.file_job = Some(Shared::new(FileJob::Load(*input))),
        Action::Export(path) => files::export(app, app.view().figure(&app.model)?, path)?,
        Action::ExportMap(path) => files::export(app, Figure::Map(app.model.screen.period), path)?,
        Action::CopyWord => clipboard::copy_word(app)?,
        Action::CopyPeriod => clipboard::copy_period(app)?,
        Action::CopyCommand => clipboard::copy_command(app)?,
        Action::Commands => app.pop_up = Some(PopUp::Palette(Palette::default())),
        Action::Examples => {
            app.pop_up = Some(PopUp::Palette(Palette { category: EXAMPLES, ..Palette::default() }));
        }
        Action::Help => app.pop_up = Some(PopUp::Help { scroll: 0 }),
        Action::Theme(named) => {
            app.theme = named.unwrap_or(app.theme.next());
            app.model.say(Tone::Plain, format!("The theme is {}.", app.theme.name()));
        }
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

/// A command that fails leaves the list open, to be put right.
fn run_chosen(app: &mut App, mut palette: Palette) {
    let Matches { entries, argument } = palette.matches();
    let outcome = match entries.get(palette.chosen) {
        None if palette.input.value().trim().is_empty() => Ok(()),
        None => Err(anyhow!(palette.no_match())),
        Some(entry) => {
            run(app, entry.binding.name(), format!("{} {argument}", entry.preset).trim())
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
