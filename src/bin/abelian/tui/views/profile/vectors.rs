//! The Parikh vectors of the factors of one length, each with the first factor that has it.

use abelian_periods::{ProfileRow, Word};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::Measured;
use crate::pictures::profile_data::MARKS;
use crate::prose::reasons::vector;
use crate::prose::{clipped, counted, excerpt, grouped, label, visible};
use crate::tui::job::{Job, Scheduler, Shared};
use crate::tui::motion::Motion;
use crate::tui::widgets::{Canvas, inside, list};

#[derive(Clone, PartialEq)]
struct VectorsQuery {
    measured: Shared<Measured>,
    length: usize,
}

pub struct VectorList {
    /// For each vector, the result has the start of its first factor, and how many places have it.
    job: Job<VectorsQuery, Vec<(usize, usize)>>,
    /// The first row in sight.
    top: usize,
}

impl VectorList {
    pub fn new() -> Self {
        let job =
            Job::new(|query: &VectorsQuery, _| Ok(query.measured.profile.vectors(query.length)));
        Self { job, top: 0 }
    }

    pub fn update(
        &mut self,
        measured: Option<Shared<Measured>>,
        length: usize,
        scheduler: &mut Scheduler,
    ) {
        self.job.request(measured.map(|measured| VectorsQuery { measured, length }), scheduler);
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
        let (Some(Measured { word, rows, caution, .. }), Some(found)) =
            (measured, self.job.result())
        else {
            return canvas.waiting(room);
        };
        let Some(row) = rows.get(length - 1) else {
            return canvas.remark(room, "The empty prefix has no factors.");
        };
        canvas.top_note(pane, &title, notes(row, found.len()));
        self.draw_rows(canvas, pane, word, length, found);

        let area = list::rows(pane);
        if let Some(caution) = caution
            && found.len() < area.height.into()
        {
            let below = Rect {
                y: area.y + found.len() as u16,
                height: area.height - found.len() as u16,
                x: area.x + 1,
                width: area.width.saturating_sub(2),
            };
            canvas.paragraph(below, &format!("Note: {}.", visible(caution)), canvas.theme.faint);
        }
    }

    fn draw_rows(
        &self,
        canvas: &mut Canvas,
        pane: Rect,
        word: &Word,
        length: usize,
        found: &[(usize, usize)],
    ) {
        let area = list::rows(pane);
        // A vector may take half of the pane.
        let most = usize::from(inside(pane).width / 2);
        let in_sight = || found.iter().skip(self.top).take(area.height.into());
        let vector_at = |start: usize| clipped(&vector(word.parikh(start..start + length)), most);
        let vectors: Vec<String> = in_sight().map(|&(start, _)| vector_at(start)).collect();
        let letters =
            clipped(&vector(word.alphabet().iter().take(most).map(|name| label(name))), most);
        let width =
            vectors.iter().chain([&letters]).map(|text| Span::raw(text).width()).max().unwrap_or(0);
        let padded = |text: &str| format!(" {text}{}", " ".repeat(width - Span::raw(text).width()));
        let heading = format!("{} {:>7}  first", padded(&letters), "places");
        list::draw_frame(canvas, pane, heading, self.top as u64, found.len() as u64);

        let factor_width = usize::from(area.width).saturating_sub(width + 12);
        let mut lines = Vec::new();
        for (&(start, places), vector) in in_sight().zip(&vectors) {
            let factor = excerpt(word, start..start + length, factor_width);
            lines.push(Line::from_iter([
                Span::styled(padded(vector), canvas.theme.accent),
                Span::raw(format!(" {:>7}  {factor}", grouped(places))),
            ]));
        }
        canvas.lines(area, lines);
    }
}

/// What is special about this length, in full and in short, or else how many vectors it has.
fn notes(row: &ProfileRow, vectors: usize) -> Vec<String> {
    let marks: Vec<&str> =
        MARKS.iter().filter(|(_, has)| has(row)).map(|&(name, _)| name).collect();
    if marks.is_empty() {
        return vec![counted(vectors, "Parikh vector")];
    }
    let full = marks.join(", ");
    let short = full.replace("classical ", "").replace("Abelian ", "");
    vec![full, short]
}
