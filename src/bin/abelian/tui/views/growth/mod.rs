//! Charts over the prefixes.

mod draw;
#[cfg(test)]
mod tests;

use abelian_periods::Word;
use anyhow::Result;
use ratatui::layout::Rect;

use crate::figure::Figure;
use crate::pictures::prefix_samples::{Sample, Sampler};
use crate::screen::ViewName;
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Action, Model};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, inside};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Growth,
    tab: Tab::Own { title: "Growth", about: "view charts over the prefixes" },
    hint: "▲ marks the shown prefix; the titles give its values.",
    tips: &[
        ("mark-left mark-right", "move along the prefixes, and read off their values"),
        ("export", "save the charts as SVG or TikZ"),
    ],
    is_about_the_word: true,
    keys: &[KEYS],
    new: || {
        let mut sampler = Sampler::default();
        let job = Job::new(move |word: &Shared<Word>, progress| sampler.sample(word, progress));
        Box::new(Growth { job })
    },
};

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the charts", pane: Some(Pane::MAIN), bindings: &[
    bind(&Action::Prefix(Motion::PAGE_BACK), "mark-left",  "←", "mark", "move the marked prefix left"),
    bind(&Action::Prefix(Motion::PAGE_ON),   "mark-right", "→", "mark", "move it right"),
] };

struct Growth {
    job: Job<Shared<Word>, Vec<Sample>>,
}

impl Growth {
    /// The charts are of the whole word, so they outlast a change of prefix.
    fn samples(&self, model: &Model) -> Option<&Vec<Sample>> {
        self.job.result_if(|word| word == model.word())
    }
}

impl View for Growth {
    fn update(&mut self, model: &mut Model, _: Rect) {
        // The charts wait for the periods of the shown prefix, so as not to slow that job down.
        let word = if model.current().is_some() { Some(model.word().clone()) } else { None };
        self.job.request(word, &mut model.scheduler);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match self.samples(canvas.model) {
            Some(samples) => draw::draw(canvas, area, samples),
            None => {
                let room = canvas.frame(area, "Growth", canvas.has_focus(Pane::MAIN));
                canvas.waiting(room);
            }
        }
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        if let Mouse::Wheel(_, turn) = mouse {
            return Some(Command::new(Action::Prefix(Motion::Pages(turn))));
        }
        let charts = draw::charts(model, area, self.samples(model)?);
        let prefix = charts.iter().find_map(|(pane, chart)| chart.x_at(mouse, inside(*pane)))?;
        model.focus = Pane::MAIN;
        Some(Command::new(Action::Prefix(Motion::To(prefix as u64))))
    }

    fn figure(&self, _: &Model) -> Result<Figure> {
        Ok(Figure::Prefixes)
    }
}
