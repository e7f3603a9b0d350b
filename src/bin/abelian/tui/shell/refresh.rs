//! Making the state whole after a change: results are taken in, and what is lacking is asked for.

use super::app::{App, index_of};
use super::files;
use super::layout::Areas;
use crate::tui::widgets::{WordWrap, inside};

pub fn refresh(app: &mut App) {
    files::receive(app);
    app.drop_what_is_stale();
    stop_playing_what_is_hidden(app);

    let query = app.model.query();
    let model = &mut app.model;
    if let Some(analysis) = app.analyzer.take(&query).filter(|_| model.current().is_none()) {
        model.adopt(analysis);
    }
    model.has_fine_pictures = !app.ascii && app.theme.styles().map.is_some();
    model.scheduler.begin_round();
    app.analyzer.request(model.current().is_none().then_some(query), &mut model.scheduler);

    let areas = Areas::of(app);
    let (view, model) = app.view_and_model();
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

/// The prefixes play on from view to view, but a view's own steps do not.
fn stop_playing_what_is_hidden(app: &mut App) {
    let before = std::mem::replace(&mut app.updated_view, app.model.screen.view);
    let now = app.model.screen.view;
    let has_timeline = |name| app.views[index_of(name)].timeline(&mut app.model.screen).is_some();
    if before != now && [before, now].into_iter().any(has_timeline) {
        app.model.is_playing = false;
    }
}
