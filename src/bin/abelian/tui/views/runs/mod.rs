//! The runs inside the shown prefix: a list of them, and where they lie along the word.
//!
//! ```text
//! ╭ list ─╮╭ tracks, or a picture ─────╮
//! ╰───────╯╭ the run's factorization ──╮
//!   what the last letter did
//! ```
//!
//! # The list is never built
//!
//! A Fibonacci word of n letters has on the order of n² runs, so those of a long word do not fit in
//! memory. But the library can find the runs of any range of block lengths again, and always in the
//! same order. So the view goes through all the runs once, and only counts them (`key_counts.rs`).
//! The counts tell which block lengths hold any given rows of the list, and a second search, of
//! those alone, fills a page of some hundreds of rows (`page.rs`). Where the runs are few, they are
//! kept after all, and the second search merely reads them. Nothing else changes.
//!
//! # Three jobs
//!
//! ```text
//! shown prefix ─→ index ─┬─→ page ─→ selected run
//!                        │                │ moves the cursor, and so the window
//!                        └─→ picture ←────┘
//! ```
//!
//! The [`RunIndex`] is made once for each prefix and equivalence. The queries of the other two jobs
//! contain it, so they start only when it has arrived, and their results lapse with it. A page is
//! asked for when the rows in sight leave the last one. The picture is asked for only if the word
//! is too long for tracks, which the index holds ready.
//!
//! # The selection
//!
//! The screen holds the selection as a rank, which is a row of the list, counted from 0. The run in
//! that row is known only once its page has arrived. Sometimes it is the other way round: a click
//! names a run, or a part of the picture, whose rank is not known. That is a [`Target`]. The page
//! job works out its rank, and until then the commands that depend on the selection wait.
//!
//! An edit renumbers the rows. So the view remembers the selected run, and makes that the target in
//! the new word. An undo that leads back out of an opened run does likewise (`memory.rs`).

mod index;
mod key_counts;
mod keys;
mod list;
mod memory;
mod page;
mod picture;
mod plane;
mod summary;
#[cfg(test)]
mod tests;
mod tracks;

use abelian_periods::Run;
use anyhow::{Context, Result, ensure};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Margin, Rect};

use self::index::RunIndex;
use self::keys::{Action, PICTURE};
use self::list::RunList;
use self::memory::{Memory, Recalled};
use self::page::Target;
use self::picture::Picture;
use self::plane::Plane;
use self::tracks::Tracks;
use crate::figure::Figure;
use crate::lesson::PaneName;
use crate::pictures::Cell;
use crate::prose::alike::about_run;
use crate::prose::counted;
use crate::screen::{RunOrder, ViewName};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady, Shared};
use crate::tui::keymap::Pane;
use crate::tui::model::{Compared, Marked, Model, Scroll, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::factorization::{self, CutWord};
use crate::tui::widgets::{self, Canvas, ChosenPanes, alike, grid};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Runs,
    tab: Tab::Own { title: "Runs", about: "view the runs inside the word" },
    hint: "An Abelian run is two or more anagram blocks in a row, as far as they go.",
    tips: &[
        ("previous-run next-run", "select a run, and see its blocks"),
        ("longest most-blocks", "go to the longest run, or the one with most blocks"),
        ("equivalence", "change when two blocks count as alike"),
        ("open-run", "make the run the word"),
    ],
    is_about_the_word: true,
    keys: keys::SECTIONS,
    new: || {
        let index_job =
            Job::new(|compared, progress| RunIndex::new(compared, progress).map(Shared::new));
        Box::new(RunsView {
            index_job,
            list: RunList::new(),
            picture: Picture::new(),
            memory: Memory::default(),
            must_show_selection: false,
        })
    },
};

const TITLE: &str = "Along the word";

struct RunsView {
    index_job: Job<Compared, Shared<RunIndex>>,
    list: RunList,
    picture: Picture,
    memory: Memory,
    /// Whether the word pane should scroll to the selected run, once that is known.
    must_show_selection: bool,
}

struct Areas {
    list: Rect,
    /// The pane of the tracks or the picture.
    along: Rect,
    /// The factorization of the selected run.
    pieces: Rect,
    last_letter: Rect,
}

impl Areas {
    fn new(model: &Model, area: Rect) -> Self {
        let list_width = list::width(model.word().len());
        if let Some(chosen) = ChosenPanes::of(model, area, list_width) {
            return Self {
                list: chosen.area(PaneName::Runs),
                along: chosen.area(PaneName::Tracks),
                pieces: chosen.area(PaneName::Factorization),
                last_letter: chosen.area(PaneName::Changes),
            };
        }
        let last_line = Length(u16::from(area.height >= 10));
        let [body, last_letter] = Layout::vertical([Fill(1), last_line]).areas(area);
        let [list, right] = Layout::horizontal([Length(list_width), Fill(1)]).areas(body);
        let [along, pieces] = factorization::split_off(model, right);
        Self { list, along, pieces, last_letter }
    }
}

impl RunsView {
    /// The index, for a command that starts from the selection. While a target is being looked for,
    /// the selection is about to move, so the command must wait for that too.
    fn settled_index(&self) -> Result<Shared<RunIndex>, NotReady> {
        if self.list.target.is_some() {
            return Err(NotReady);
        }
        self.index_job.result().cloned().ok_or(NotReady)
    }

    /// The selected run, or `None` if the word has no run.
    fn selected(&self) -> Result<Option<Run>, NotReady> {
        if self.settled_index()?.count() == 0 {
            return Ok(None);
        }
        let run = self.list.selected.ok_or(NotReady)?;
        Ok(Some(run))
    }

    fn subject(&self, model: &Model) -> Option<CutWord> {
        let run = self.list.selected?;
        let equivalence = self.index_job.result()?.equivalence;
        let cut = CutWord::of_factor(model, run.range(), run.period, about_run(run, equivalence));
        Some(CutWord { run_under: Some(equivalence), ..cut })
    }

    /// If the word has changed, chooses the run to look for in the new one.
    fn find_selection_again(&mut self, index: &RunIndex, model: &mut Model) {
        let Some(recalled) = self.memory.recall(index) else { return };
        let wanted = match recalled {
            Recalled::Opened(run) => {
                self.must_show_selection = true;
                model.say(Tone::Plain, "Back in the word that holds the run.");
                Some(run)
            }
            Recalled::Selected(run) if model.screen.runs.order == RunOrder::P => run,
            // In the other orders the rank is kept, so that the longest run, say, stays selected
            // whichever run that now is.
            Recalled::Selected(_) => None,
        };
        self.list.target = if index.count() > 0 { wanted.map(Target::Run) } else { None };
        self.picture.is_pinned = false;
    }

    /// Remembers the selection, now that it is known, and scrolls the other panes to suit it.
    fn follow_selection(&mut self, index: &RunIndex, model: &mut Model) {
        let selected = self.list.selected;
        if !self.memory.was_selected(selected) {
            model.pieces.top = None;
        }
        self.memory.note_selected(index, selected);
        if self.must_show_selection
            && let Some(run) = selected
        {
            model.anchor = run.start;
            self.must_show_selection = false;
        }
    }

    fn select(&mut self, rank: u64, model: &mut Model) {
        model.screen.runs.rank = rank;
        self.picture.is_pinned = false;
        self.must_show_selection = true;
    }

    /// Selects the longest run in the bin of `cell`.
    fn put_cursor(&mut self, plane: &Plane, cell: Cell) {
        self.list.target = Some(self.picture.put_cursor(plane, cell));
        self.must_show_selection = true;
    }

    fn perform_own(&mut self, action: Action, model: &mut Model, page: u16) -> Result<()> {
        let count = self.settled_index()?.count();
        match action {
            Action::Select(motion) => {
                let last = count.saturating_sub(1);
                let rank = motion.among(model.screen.runs.rank, last, page.into());
                self.select(rank, model);
            }
            Action::GoToRow(row) => {
                let row = row as u64;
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
                let equivalence = model.screen.equivalence;
                let none = || format!("the word has no {} run", equivalence.adjective());
                let run = self.selected()?.with_context(none)?;
                ensure!(run.length < model.word().len(), "this run is the whole word already");
                self.memory.note_opened(model.word(), run);
                model.open_factor(run.range());
                // Only blocks that are anagrams give the run an Abelian period.
                if !equivalence.adds_letters() {
                    model.screen.period = Some(run.period);
                }
            }
        }
        Ok(())
    }

    /// Carries out a command of the grid in `pane`, which shows the tracks or the picture. Any
    /// other command is ignored.
    fn perform_along(&mut self, command: &Command, model: &mut Model, pane: Rect) -> Result<()> {
        let Some(action) = command.action() else { return Ok(()) };
        let index = self.settled_index()?;
        if Tracks::new(&index, pane, None).is_some() {
            // Tracks have no cursor of their own, so the arrows move the selection.
            if let grid::Action::Across(motion) | grid::Action::Down(motion) = action {
                self.perform_own(Action::Select(motion), model, pane.height)?;
            }
        } else if let Some(plane) = self.picture.plane(model, &index, pane) {
            let zoom = &mut model.screen.runs.zoom;
            if let Some(cell) = plane.grid.perform(command, zoom, &mut self.picture.scroll)? {
                self.put_cursor(&plane, cell);
            }
        }
        Ok(())
    }
}

impl View for RunsView {
    fn update(&mut self, model: &mut Model, area: Rect) {
        let areas = Areas::new(model, area);
        self.index_job.request(model.compared().ok(), &mut model.scheduler);
        let index = self.index_job.result().cloned();
        if let Some(index) = &index {
            self.find_selection_again(index, model);
        }
        self.list.update(index.as_ref(), areas.list, &mut model.screen.runs, &mut model.scheduler);

        let selected = self.list.selected;
        let needs_picture =
            |index: &&Shared<RunIndex>| Tracks::new(index, areas.along, selected).is_none();
        self.picture.update(model, index.as_ref().filter(needs_picture), selected, areas.along);
        model.marked = selected.and_then(|run| Marked::new(run.range(), run.period));
        if let Some(index) = &index
            && (selected.is_some() || index.count() == 0)
        {
            self.follow_selection(index, model);
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if alike::draw_obstacle(canvas, area, "runs") {
            return;
        }
        let Areas { list, along, pieces, last_letter } = Areas::new(canvas.model, area);
        let index = self.index_job.result().map(|index| &**index);
        let selected = self.list.selected;
        self.list.draw(canvas, list, index);
        factorization::draw(canvas, pieces, self.subject(canvas.model), "No run is selected.");
        canvas.frame(along, TITLE, canvas.has_focus(PICTURE));
        let Some(index) = index else { return };
        match Tracks::new(index, along, selected) {
            Some(tracks) => tracks.draw(canvas, along),
            None => self.picture.draw(canvas, index, selected, along),
        }
        let fits = |note: &String| note.chars().count() + 4 <= usize::from(along.width);
        if let Some(note) = summary::powers(index).into_iter().find(fits) {
            canvas.bottom_note(along, note);
        }
        let line = summary::last_letter(index, &canvas.theme);
        canvas.lines(last_letter.inner(Margin::new(2, 0)), [line]);
    }

    fn perform(&mut self, command: &Command, model: &mut Model, area: Rect) -> Result<()> {
        model.compared()?;
        let areas = Areas::new(model, area);
        if let Some(action) = command.action() {
            let page = widgets::list::rows(areas.list).height;
            return self.perform_own(action, model, page);
        }
        factorization::perform(command, self.subject(model), model, areas.pieces);
        self.perform_along(command, model, areas.along)
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        let Areas { list, along, pieces, .. } = Areas::new(model, area);
        let index = self.index_job.result()?.clone();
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
        self.memory.forget_selected();
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        Ok(Figure::Runs(model.compared()?.equivalence, self.selected()?))
    }
}
