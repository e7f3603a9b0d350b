//! The list of runs: its order, its selection, and the page of it that is in sight.
//!
//! ```text
//! ╭ 3 Abelian runs ──────────────╮
//! │   start length (h,p)  blocks │
//! │ ▸     1      8 (1,2)       3 │
//! ╰ by p ─────────────────── 1/3 ╯
//! ```

use abelian_periods::Run;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::index::{Index, Page, PageQuery, Target};
use crate::prose::{counted, digits};
use crate::screen::RunsScreen;
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::keymap::Pane;
use crate::tui::motion::scrolled_to;
use crate::tui::widgets::{Canvas, list};

pub struct RunList {
    pub top: u64,
    pub target: Option<Target>,
    /// It is `None` until the rows in sight have arrived.
    pub selected: Option<Run>,
    /// From `top` on. It is empty until they have arrived.
    visible: Vec<Run>,
    job: Job<PageQuery, Page>,
}

/// The widths of the start, the length and the period.
fn columns(n: usize) -> [usize; 3] {
    [digits(n).max(5), digits(n).max(6), if has_heads(n) { 7 } else { digits(n / 2) }]
}

/// Beside a long word's picture there is room for p alone.
fn has_heads(n: usize) -> bool {
    n < 200
}

pub fn width(n: usize) -> u16 {
    columns(n).iter().sum::<usize>() as u16 + 15
}

impl RunList {
    pub fn new() -> Self {
        Self { selected: None, top: 0, target: None, visible: Vec::new(), job: Job::new(Page::new) }
    }

    pub fn update(
        &mut self,
        index: Option<&Shared<Index>>,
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
        let in_sight = |job: &Job<PageQuery, Page>| {
            let page = job.result_if(|query| query.index == *index && query.order == order)?;
            page.get(self.top..count.min(self.top + u64::from(rows))).map(<[Run]>::to_vec)
        };
        if in_sight(&self.job).is_none() {
            self.job.request(query(screen.rank, None), scheduler);
        }
        self.visible = in_sight(&self.job).unwrap_or_default();
        self.selected = self.visible.get((screen.rank - self.top) as usize).copied();
    }

    pub fn draw(&self, canvas: &mut Canvas, pane: Rect, index: Option<&Index>) {
        let screen = canvas.model.screen.runs;
        let title = index
            .map_or("… Abelian runs".to_owned(), |index| counted(index.count(), "Abelian run"));
        let room = canvas.frame(pane, &title, canvas.has_focus(Pane::MAIN));
        canvas.corner_note(pane, &format!("by {}", screen.order.as_str()), Style::new());
        let index = match index {
            Some(index) if index.count() == 0 => {
                return canvas.remark(room, "No two neighbouring blocks are anagrams.");
            }
            Some(index) if !self.visible.is_empty() => index,
            _ => return canvas.waiting(room),
        };
        let n = canvas.model.word().len();
        let [start, length, period] = columns(n);
        let row = |mark: &str, cells: [&dyn std::fmt::Display; 4]| {
            format!(
                " {mark} {:>start$} {:>length$} {:>period$} {:>6} ",
                cells[0], cells[1], cells[2], cells[3]
            )
        };
        let heading =
            row(" ", [&"start", &"length", &if has_heads(n) { "(h,p)" } else { "p" }, &"blocks"]);
        list::draw_frame(canvas, pane, heading, (screen.rank, index.count()));
        let theme = canvas.theme;
        let line = |(run, rank): (&Run, u64)| {
            let (mark, style) = theme.choice(rank == screen.rank);
            let period =
                if has_heads(n) { run.period.to_string() } else { run.period.p.to_string() };
            Line::styled(row(mark, [&(run.start + 1), &run.length, &period, &run.blocks()]), style)
        };
        canvas.lines(list::rows(pane), self.visible.iter().zip(self.top..).map(line));
    }
}
