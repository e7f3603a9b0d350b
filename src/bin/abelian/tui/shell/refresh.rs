//! Making the state whole after a change: results are taken in, and what is lacking is asked for.

use super::app::{App, index_of};
use super::files;
use super::layout::Areas;
use crate::tui::widgets::{WordWrap, inside};

pub fn refresh(app: &mut App) {
    app.model.keep_draft();
    files::receive(app);
    take_in_saving(app);
    app.drop_what_is_stale();
    stop_playing_what_is_hidden(app);

    take_in_analysis(app);
    let model = &mut app.model;
    model.has_fine_pictures = !app.ascii && app.theme.styles().map.is_some();

    // Any work that is not requested again before the round ends is cancelled.
    model.scheduler.begin_round();
    app.saver.request(model.lessons.saving(), &mut model.scheduler);
    let lacking = if model.current().is_none() { Some(model.query()) } else { None };
    app.analyzer.request(lacking, &mut model.scheduler);

    let areas = Areas::of(app);
    let (view, model) = app.view_and_model();
    // No list is in sight and the selected period is marked, unless the view's update says
    // otherwise.
    model.selection.visible_rows = 0;
    model.marked = model.screen.period.and_then(|period| model.prefix_cut_by(period));
    view.update(model, areas.view);

    let model = &mut app.model;
    app.files.request(model.file_job.clone(), &mut model.scheduler);
    model.scheduler.end_round();
    if !areas.word.is_empty() {
        let room = inside(areas.word).as_size();
        app.word_scroll =
            WordWrap::showing(model.word(), model.anchor, app.word_scroll, room).first;
        model.keep_selection_in_sight();
    }
}

fn take_in_saving(app: &mut App) {
    if let Some(saving) = app.model.lessons.saving()
        && app.saver.take(&saving).is_some()
    {
        app.model.lessons.finish_saving();
    }
    app.model.respond_once_saved();
}

fn take_in_analysis(app: &mut App) {
    let arrived = app.analyzer.take(&app.model.query());
    if let Some(analysis) = arrived
        && app.model.current().is_none()
    {
        app.model.adopt(analysis);
    }
}

/// The prefixes play on from view to view, but a view's own steps do not.
fn stop_playing_what_is_hidden(app: &mut App) {
    let before = app.updated_view;
    let now = app.model.screen.view;
    app.updated_view = now;
    let has_timeline = |name| app.views[index_of(name)].timeline(&mut app.model.screen).is_some();
    if before != now && [before, now].into_iter().any(has_timeline) {
        app.model.is_playing = false;
    }
}
