//! The list of runs: its order, its selection, and the page of it that is in sight.
//!
//! ```text
//! ╭ 3 Abelian runs ──────────────╮
//! │   start length (h,p)  blocks │
//! │ ▸     1      8 (1,2)       3 │
//! ╰ by p ─────────────────── 1/3 ╯
//! ```

use std::fmt::Display;
use std::ops::Range;

use abelian_periods::Run;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::index::RunIndex;
use super::page::{Page, PageQuery, Target};
use crate::prose::alike::{counted_runs, is_usual};
use crate::prose::digits;
use crate::screen::{RunOrder, RunsScreen};
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::keymap::Pane;
use crate::tui::motion::scrolled_to;
use crate::tui::widgets::{Canvas, list};

pub struct RunList {
    /// The rank of the first row in sight.
    pub top: u64,
    /// What is to be selected, until the page job has found its rank.
    pub target: Option<Target>,
    /// The selected run. It is `None` until the rows in sight have arrived.
    pub selected: Option<Run>,
    /// The runs in sight, from `top` on. It is empty until they have arrived.
    visible: Vec<Run>,
    job: Job<PageQuery, Page>,
}

/// The widths of the columns that grow with the word.
struct Columns {
    start: usize,
    length: usize,
    period: usize,
}

impl Columns {
    fn new(n: usize) -> Self {
        let period = if has_heads(n) { 7 } else { digits(n / 2) };
        Self { start: digits(n).max(5), length: digits(n).max(6), period }
    }

    fn line(&self, mark: &str, cells: [&dyn Display; 4]) -> String {
        let Self { start, length, period } = *self;
        format!(
            " {mark} {:>start$} {:>length$} {:>period$} {:>6} ",
            cells[0], cells[1], cells[2], cells[3]
        )
    }
}

/// Whether the list gives (h,p). Beside a long word's picture there is room for p alone.
fn has_heads(n: usize) -> bool {
    n < 200
}

pub fn width(n: usize) -> u16 {
    let Columns { start, length, period } = Columns::new(n);
    // The rest is for the mark, the column of blocks, the gaps and the borders.
    (start + length + period) as u16 + 15
}

impl RunList {
    pub fn new() -> Self {
        Self { selected: None, top: 0, target: None, visible: Vec::new(), job: Job::new(Page::new) }
    }

    /// Turns a target into a rank, scrolls to the selected rank, and reads the rows in sight from a
    /// page. Where a page is still on its way, a later call goes on from there.
    pub fn update(
        &mut self,
        index: Option<&Shared<RunIndex>>,
        pane: Rect,
        screen: &mut RunsScreen,
        scheduler: &mut Scheduler,
    ) {
        self.visible.clear();
        self.selected = None;
        let Some(index) = index.filter(|index| index.count() > 0) else {
            return self.job.request(None, scheduler);
        };
        let order = screen.order;
        let count = index.count();
        let query = |rank, target| Some(PageQuery { index: index.clone(), order, rank, target });
        if self.target.is_some() {
            self.job.request(query(screen.rank, self.target), scheduler);
            let Some(page) = self.job.result() else { return };
            screen.rank = page.rank;
            self.target = None;
        }
        let rows = list::rows(pane).height.clamp(1, Page::MOST_VISIBLE);
        screen.rank = screen.rank.min(count - 1);
        self.top = scrolled_to(screen.rank, self.top, rows, count);
        let in_sight = self.top..count.min(self.top + u64::from(rows));
        if self.on_last_page(index, order, in_sight.clone()).is_none() {
            self.job.request(query(screen.rank, None), scheduler);
        }
        // Making the request also takes in a page that has just arrived, so this looks again.
        self.visible = self.on_last_page(index, order, in_sight).unwrap_or_default().to_vec();
        self.selected = self.visible.get((screen.rank - self.top) as usize).copied();
    }

    /// The runs with these ranks, if the last page has them. It need not be centred on the
    /// selection, so most moves start no job.
    fn on_last_page(
        &self,
        index: &Shared<RunIndex>,
        order: RunOrder,
        ranks: Range<u64>,
    ) -> Option<&[Run]> {
        let page = self.job.result_if(|query| query.index == *index && query.order == order)?;
        page.get(ranks)
    }

    pub fn draw(&self, canvas: &mut Canvas, pane: Rect, index: Option<&RunIndex>) {
        let screen = canvas.model.screen.runs;
        let equivalence = canvas.model.screen.equivalence;
        let title = match index {
            Some(index) => counted_runs(index.count(), equivalence),
            None => counted_runs(0, equivalence).replacen('0', "…", 1),
        };
        let room = canvas.frame(pane, &title, canvas.has_focus(Pane::MAIN));
        canvas.corner_note(pane, &format!("by {}", screen.order.as_str()), Style::new());
        let index = match index {
            Some(index) if index.count() == 0 => {
                let alike = if is_usual(equivalence) { "anagrams" } else { "alike" };
                return canvas.remark(room, &format!("No two neighbouring blocks are {alike}."));
            }
            Some(index) if !self.visible.is_empty() => index,
            _ => return canvas.waiting(room),
        };
        let n = canvas.model.word().len();
        let columns = Columns::new(n);
        let shows_heads = equivalence.has_heads() && has_heads(n);
        let period_title = if shows_heads { "(h,p)" } else { "p" };
        let heading = columns.line(" ", [&"start", &"length", &period_title, &"blocks"]);
        list::draw_frame(canvas, pane, heading, screen.rank, index.count());
        let theme = canvas.theme;
        let line = |(run, rank): (&Run, u64)| {
            let (mark, style) = theme.choice(rank == screen.rank);
            let period =
                if shows_heads { run.period.to_string() } else { run.period.p.to_string() };
            let text = columns.line(mark, [&(run.start + 1), &run.length, &period, &run.blocks()]);
            Line::styled(text, style)
        };
        canvas.lines(list::rows(pane), self.visible.iter().zip(self.top..).map(line));
    }
}
