//! The Parikh vectors of the factors of one length, each with the first factor that has it.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::Measured;
use super::charts::is_generated;
use crate::pictures::profile_data::MARKS;
use crate::prose::reasons::{FINITE_PREFIX, vector};
use crate::prose::{clipped, counted, excerpt, grouped, label};
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::motion::Motion;
use crate::tui::widgets::{Canvas, list};

type Query = (Shared<Measured>, usize);

pub struct VectorList {
    /// Where each is first, and how many places have it.
    job: Job<Query, Vec<(usize, usize)>>,
    top: usize,
}

impl VectorList {
    pub fn new() -> Self {
        Self {
            job: Job::new(|(measured, length): &Query, _| Ok(measured.profile.vectors(*length))),
            top: 0,
        }
    }

    pub fn update(
        &mut self,
        measured: Option<Shared<Measured>>,
        length: usize,
        scheduler: &mut Scheduler,
    ) {
        self.job.request(measured.map(|measured| (measured, length)), scheduler);
        if self.job.result().is_none() {
            self.top = 0;
        }
    }

    pub fn scroll(&mut self, motion: Motion, pane: Rect) {
        let count = self.job.result().map_or(0, Vec::len);
        let rows = list::rows(pane).height.into();
        self.top = motion.from(self.top, count.saturating_sub(rows), rows);
    }

    pub fn draw(
        &self,
        canvas: &mut Canvas,
        pane: Rect,
        measured: Option<&Measured>,
        length: usize,
    ) {
        let title = format!("Length {}", grouped(length));
        let room = canvas.frame(pane, &title, false);
        let (Some(Measured { word, rows, .. }), Some(found)) = (measured, self.job.result()) else {
            return canvas.waiting(room);
        };
        let Some(row) = rows.get(length - 1) else {
            return canvas.remark(room, "The empty prefix has no factors.");
        };
        let marks: Vec<&str> =
            MARKS.iter().filter(|(_, has)| has(row)).map(|&(name, _)| name).collect();
        let short = marks.join(", ").replace("classical ", "").replace("Abelian ", "");
        let notes = if marks.is_empty() {
            vec![counted(found.len(), "Parikh vector")]
        } else {
            vec![marks.join(", "), short]
        };
        canvas.top_note(pane, &title, &notes);

        let area = list::rows(pane);
        let most = usize::from(room.width / 2);
        let in_sight = || found.iter().skip(self.top).take(area.height.into());
        let counts = |start: usize| {
            let mut counts = vec![0usize; word.alphabet().len()];
            word.letters()[start..start + length]
                .iter()
                .for_each(|&letter| counts[letter as usize] += 1);
            clipped(&vector(counts), most)
        };
        let vectors: Vec<String> = in_sight().map(|&(start, _)| counts(start)).collect();
        let letters =
            clipped(&vector(word.alphabet().iter().take(most).map(|name| label(name))), most);
        let width =
            vectors.iter().chain([&letters]).map(|text| Span::raw(text).width()).max().unwrap_or(0);
        let padded = |text: &str| format!(" {text}{}", " ".repeat(width - Span::raw(text).width()));
        let heading = format!("{} {:>7}  first", padded(&letters), "places");
        list::draw_frame(canvas, pane, heading, (self.top as u64, found.len() as u64));
        let factor_width = usize::from(area.width).saturating_sub(width + 12);
        let accent = canvas.theme.accent;
        canvas.lines(
            area,
            in_sight().zip(&vectors).map(|(&(start, places), vector)| {
                let factor = excerpt(word, start..start + length, factor_width);
                Line::from_iter([
                    Span::styled(padded(vector), accent),
                    Span::raw(format!(" {:>7}  {factor}", grouped(places))),
                ])
            }),
        );
        if is_generated(canvas.model) && found.len() < area.height.into() {
            let below = Rect {
                y: area.y + found.len() as u16,
                height: area.height - found.len() as u16,
                x: area.x + 1,
                width: area.width.saturating_sub(2),
            };
            canvas.paragraph(below, &format!("Note: {FINITE_PREFIX}."), canvas.theme.faint);
        }
    }
}
