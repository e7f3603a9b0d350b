//! The list about one length: the Parikh vectors of its factors or, under `equal`, the factors.

use std::ops::Range;

use abelian_periods::Equivalence;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::factors::Factors;
use super::{Measured, vectors};
use crate::prose::{counted, grouped, visible};
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::motion::Motion;
use crate::tui::widgets::list::{self, Rows};
use crate::tui::widgets::{Canvas, wrapped};

#[derive(Clone, PartialEq)]
struct LengthQuery {
    measured: Shared<Measured>,
    length: usize,
}

enum Entries {
    /// For each vector, the start of its first factor, and how many places have it.
    Vectors(Vec<(usize, usize)>),
    Factors(Factors),
}

impl Entries {
    fn find(LengthQuery { measured, length }: &LengthQuery) -> Self {
        if measured.equivalence == Equivalence::EQUAL {
            Self::Factors(Factors::new(&measured.word, *length))
        } else {
            Self::Vectors(measured.profile.vectors(*length))
        }
    }

    fn count(&self) -> usize {
        match self {
            Self::Vectors(vectors) => vectors.len(),
            Self::Factors(factors) => factors.count(),
        }
    }
}

pub struct LengthList {
    job: Job<LengthQuery, Entries>,
    /// The first row in sight.
    top: usize,
}

impl LengthList {
    pub fn new() -> Self {
        Self { job: Job::new(|query, _| Ok(Entries::find(query))), top: 0 }
    }

    pub fn update(
        &mut self,
        measured: Option<Shared<Measured>>,
        length: usize,
        scheduler: &mut Scheduler,
    ) {
        self.job.request(measured.map(|measured| LengthQuery { measured, length }), scheduler);
        if self.job.result().is_none() {
            self.top = 0;
        }
    }

    pub fn scroll(&mut self, motion: Motion, pane: Rect) {
        let count = self.job.result().map_or(0, Entries::count);
        let rows = list::rows(pane).height.into();
        self.top = motion.from(self.top, count.saturating_sub(rows), rows);
    }

    fn in_sight(&self, count: usize, pane: Rect) -> Range<usize> {
        self.top.min(count)..count.min(self.top + usize::from(list::rows(pane).height))
    }

    pub fn draw(
        &self,
        canvas: &mut Canvas,
        pane: Rect,
        measured: Option<&Measured>,
        length: usize,
    ) {
        let name = format!("Length {}", grouped(length));
        let (Some(Measured { word, rows, caution, .. }), Some(entries)) =
            (measured, self.job.result())
        else {
            let room = canvas.frame(pane, &name, false);
            return canvas.waiting(room);
        };
        if rows.is_empty() {
            let room = canvas.frame(pane, &name, false);
            return canvas.remark(room, "The empty prefix has no factors.");
        }

        let area = list::rows(pane);
        let count = entries.count();
        let shown = self.in_sight(count, pane);
        let theme = canvas.theme;
        let (noun, Rows { heading, lines }) = match entries {
            Entries::Vectors(found) => {
                ("Parikh vector", vectors::rows(word, length, &found[shown], area.width, &theme))
            }
            Entries::Factors(factors) => ("factor", factors.rows(word, shown, area.width, &theme)),
        };
        canvas.frame(pane, &format!("{name}: {}", counted(count, noun)), false);
        list::draw_frame(canvas, pane, heading, self.top as u64, count as u64);
        canvas.lines(area, lines);

        if let Some(caution) = caution
            && count < area.height.into()
        {
            let below = Rect {
                y: area.y + count as u16,
                height: area.height - count as u16,
                x: area.x + 1,
                width: area.width.saturating_sub(2),
            };
            let lines = wrapped(&format!("Note: {}.", visible(caution)), below.width);
            // The note stands at the foot of the pane, and only if all of it fits.
            if let Some(gap) = usize::from(below.height).checked_sub(lines.len()) {
                let blank = std::iter::repeat_n(String::new(), gap);
                canvas.lines(below, blank.chain(lines).map(|line| Line::styled(line, theme.faint)));
            }
        }
    }
}
