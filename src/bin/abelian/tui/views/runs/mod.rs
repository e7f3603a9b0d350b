//! What repeats inside the word.
//!
//! ```text
//! ╭ list ─╮╭ tracks, or a picture ─────╮
//! ╰───────╯╭ the run's factorization ──╮
//!   what the last letter did
//! ```

mod index;
mod keys;
mod list;
mod picture;
mod summary;
#[cfg(test)]
mod tests;
mod tracks;

use abelian_periods::{Run, Word};
use anyhow::{Context, Result, ensure};
use index::{Index, Target};
use keys::{Action, PICTURE};
use list::RunList;
use picture::{Picture, Plane};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};
use tracks::Tracks;

use crate::figure;
use crate::pictures::Cell;
use crate::prose::reasons::about_run;
use crate::prose::{counted, parse_number};
use crate::screen::{RunOrder, ViewName};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady, Shared};
use crate::tui::keymap::{Command, Pane};
use crate::tui::model::{Marked, Model, Scroll, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::factorization::{self, Subject};
use crate::tui::widgets::{self, Canvas, grid};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Runs,
    tab: Tab::Own { title: "Runs", about: "view the Abelian runs inside the word" },
    hint: "An Abelian run is two or more anagram blocks in a row, as far as they go.",
    is_about_the_word: true,
    keys: keys::SECTIONS,
    new: || {
        let job = Job::new(|word, progress| Index::new(word, progress).map(Shared::new));
        Box::new(Runs {
            job,
            list: RunList::new(),
            picture: Picture::new(),
            last_seen: None,
            opened: Vec::new(),
            follows: false,
        })
    },
};

const TITLE: &str = "Along the word";

struct Runs {
    job: Job<Shared<Word>, Shared<Index>>,
    list: RunList,
    picture: Picture,
    /// The prefix and the selected run before the word changed.
    last_seen: Option<(Shared<Word>, Option<Run>)>,
    /// Each run that was opened, and the word that it was in, for undo to return to.
    opened: Vec<(Shared<Word>, Run)>,
    /// Whether the word pane should scroll to the selected run, once that is known.
    follows: bool,
}

/// The list, the tracks or the picture, the factorization, and the last line.
fn areas(model: &Model, area: Rect) -> [Rect; 4] {
    let [body, line] =
        Layout::vertical([Fill(1), Length(u16::from(area.height >= 10))]).areas(area);
    let [list, right] =
        Layout::horizontal([Length(list::width(model.word().len())), Fill(1)]).areas(body);
    let [along, pieces] = factorization::split_off(model, right);
    [list, along, pieces, line]
}

impl Runs {
    fn index(&self) -> Result<Shared<Index>, NotReady> {
        self.job.result().filter(|_| self.list.target.is_none()).cloned().ok_or(NotReady)
    }

    /// `None` if the word has no run.
    fn selected(&self) -> Result<Option<Run>, NotReady> {
        match self.index()?.count() {
            0 => Ok(None),
            _ => self.list.selected.map(Some).ok_or(NotReady),
        }
    }

    fn subject(&self, model: &Model) -> Option<Subject> {
        let run = self.list.selected?;
        let word = Shared::new(model.word().factor(run.range()));
        Some(Subject { word, period: run.period, title: Some(about_run(run)) })
    }

    /// In the order of p the selection stays with its run; in another, the top stays the top.
    fn find_selection_again(&mut self, index: &Index, model: &mut Model) {
        let Some((_, run)) = self.last_seen.take_if(|(word, _)| *word != index.word) else {
            return;
        };
        let undone = self.opened.pop_if(|(word, _)| **word == *index.word).map(|(_, run)| run);
        if undone.is_some() {
            self.follows = true;
            model.say(Tone::Plain, "Back in the word that holds the run.");
        }
        self.list.target = undone
            .or(run.filter(|_| model.screen.runs.order == RunOrder::P))
            .filter(|_| index.count() > 0)
            .map(Target::Run);
        self.picture.is_pinned = false;
    }

    fn select(&mut self, rank: u64, model: &mut Model) {
        model.screen.runs.rank = rank;
        self.picture.is_pinned = false;
        self.follows = true;
    }

    /// Selects the longest run in the bin of `cell`.
    fn put_cursor(&mut self, plane: &Plane, cell: Cell) {
        self.list.target = Some(self.picture.put_cursor(plane, cell));
        self.follows = true;
    }

    fn perform_own(
        &mut self,
        action: Action,
        argument: &str,
        model: &mut Model,
        page: u16,
    ) -> Result<()> {
        let count = self.index()?.count();
        match action {
            Action::Select(motion) => self.select(
                motion.among(model.screen.runs.rank, count.saturating_sub(1), page.into()),
                model,
            ),
            Action::GoToRow => {
                let row = parse_number(argument)? as u64;
                ensure!(
                    (1..=count).contains(&row),
                    "the list has {}, numbered from 1",
                    counted(count, "run")
                );
                self.select(row - 1, model);
            }
            Action::Sort(order) => {
                model.screen.runs.order =
                    if model.screen.runs.order == order { RunOrder::P } else { order };
                self.select(0, model);
            }
            Action::Open => {
                let run = self.selected()?.context("the word has no Abelian run")?;
                ensure!(run.length < model.word().len(), "this run is the whole word already");
                self.opened.push((model.word().clone(), run));
                model.open_factor(run.range());
                model.screen.period = Some(run.period);
            }
        }
        Ok(())
    }
}

impl View for Runs {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let [list, along, ..] = areas(model, area);
        self.job.request(model.current().map(|now| now.word.clone()), &mut model.scheduler);
        let index = self.job.result().cloned();
        if let Some(index) = &index {
            self.find_selection_again(index, model);
        }
        self.list.update(index.as_ref(), list, &mut model.screen.runs, &mut model.scheduler);

        let selected = self.list.selected;
        let pictured = index.as_ref().filter(|index| Tracks::new(index, along, selected).is_none());
        self.picture.update(model, pictured, selected, along);
        model.marked = selected.and_then(|run| Marked::new(run.range(), run.period));
        if let Some(index) = index.filter(|index| selected.is_some() || index.count() == 0) {
            let before = self.last_seen.replace((index.word.clone(), selected));
            model.pieces.top.take_if(|_| before.is_none_or(|(_, run)| run != selected));
            if let Some(run) = selected.filter(|_| std::mem::take(&mut self.follows)) {
                model.anchor = run.start;
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let [list, along, pieces, line] = areas(canvas.model, area);
        let index = self.job.result().map(|index| &**index);
        let selected = self.list.selected;
        self.list.draw(canvas, list, index);
        factorization::draw(canvas, pieces, self.subject(canvas.model), "No run is selected.");
        let room = canvas.frame(along, TITLE, canvas.has_focus(PICTURE));
        let Some(index) = index else { return };
        match Tracks::new(index, along, selected) {
            Some(tracks) => tracks.draw(canvas, along, TITLE),
            None => self.picture.draw(canvas, index, selected, [along, room], TITLE),
        }
        let fits = |note: &String| note.chars().count() + 4 <= usize::from(along.width);
        summary::powers(index)
            .into_iter()
            .find(fits)
            .into_iter()
            .for_each(|note| canvas.bottom_note(along, note));
        canvas.lines(line.inner(Margin::new(2, 0)), [summary::last_letter(index, &canvas.theme)]);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        let [list, along, pieces, _] = areas(model, area);
        if let Some(action) = command.action() {
            return self.perform_own(
                action,
                &command.argument,
                model,
                widgets::list::rows(list).height,
            );
        }
        factorization::perform(command, self.subject(model), model, pieces);
        let Some(action) = command.action() else { return Ok(()) };
        let index = self.index()?;
        match (action, Tracks::new(&index, along, None), self.picture.plane(model, &index, along)) {
            // Tracks have no cursor but the selection.
            (grid::Action::Across(motion) | grid::Action::Down(motion), Some(_), _) => {
                self.perform_own(Action::Select(motion), "", model, along.height)?;
            }
            (_, None, Some(plane)) => {
                if let Some(cell) = plane.grid.perform(
                    command,
                    &mut model.screen.runs.zoom,
                    &mut self.picture.scroll,
                )? {
                    self.put_cursor(&plane, cell);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let [list, along, pieces, _] = areas(model, area);
        let index = self.job.result()?.clone();
        if mouse.is_in(pieces) {
            return factorization::mouse(mouse, model);
        }
        match (Tracks::new(&index, along, self.list.selected), mouse) {
            (Some(tracks), Mouse::Click(at)) if along.contains(at) => {
                model.focus = PICTURE;
                self.list.target = tracks.run_at(at).map(Target::Run);
                None
            }
            (None, _) if mouse.is_in(along) => {
                let plane = self.picture.plane(model, &index, along)?;
                grid::mouse(mouse, model, PICTURE, along, Some(&plane.grid), |_, cell| {
                    self.put_cursor(&plane, cell)
                })
            }
            _ => {
                let motion = widgets::list::motion(mouse, list, self.list.top, index.count())?;
                if let Motion::To(_) = motion {
                    model.focus = Pane::MAIN;
                }
                Some(Command::new(Action::Select(motion)))
            }
        }
    }

    fn forget_word(&mut self) {
        self.list.top = 0;
        self.list.target = None;
        self.picture.is_pinned = false;
        self.picture.scroll = Scroll::default();
        self.last_seen = None;
    }

    fn figure(&self, _: &Model) -> Result<figure::Subject> {
        Ok(figure::Subject::Runs(self.selected()?))
    }
}
