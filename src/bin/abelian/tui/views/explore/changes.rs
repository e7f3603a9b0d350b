//! What the last letter of the prefix did.
//!
//! ```text
//! w[4] = a  + born  (1,3) (0,4)
//!           − died  (0,2)
//! ```

use abelian_periods::Period;
use anyhow::{Context, Result, ensure};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::text::{Line, Span};

use crate::lesson::PaneName;
use crate::prose::{FilterNames, excerpt};
use crate::tui::command::Command;
use crate::tui::keymap::{Section, bind};
use crate::tui::model::{Analysis, FirstPeriods, Model, Tone};
use crate::tui::widgets::{Canvas, offset_in};

const BORN: &str = "+ born  ";
const DIED: &str = "− died  ";

/// Says why one of the periods that have just died did so.
#[derive(Clone, Copy)]
enum Explain {
    /// The dead period after the one that was last explained, or else the first dead period.
    Next,
    This(Period),
}

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "Births and deaths", pane: None, bindings: &[
    bind(&Explain::Next, "why-died", "d", "", "say why the last letter killed a period; again for the next"),
] };

#[derive(Default)]
pub struct Changes {
    /// The period whose death was last explained.
    explained: Option<Period>,
}

impl Changes {
    pub fn perform(&mut self, command: &Command, model: &mut Model) -> Result<()> {
        let Some(explain) = command.action() else { return Ok(()) };
        ensure!(model.may_show(PaneName::Changes), "this step does not show births and deaths");
        let analysis = model.ready()?;
        let died = &analysis.died.first;
        let mut later = died.iter().skip_while(|&&period| Some(period) != self.explained);
        let period = match explain {
            Explain::This(period) => period,
            Explain::Next => {
                *later.nth(1).or(died.first()).context("the last letter killed no period")?
            }
        };
        self.explained = Some(period);
        model.say(Tone::Death, model.cause_of_death(&analysis, period).unwrap_or_default());
        model.show_failure(period);
        Ok(())
    }
}

/// The command for a click on a period that has died.
pub fn click(at: Position, model: &Model, area: Rect) -> Option<Command> {
    let area = area.inner(Margin::new(2, 0));
    let analysis = model.current().filter(|_| area.contains(at) && offset_in(area, at).y == 1)?;
    let start = last_letter(analysis)?.width() + DIED.chars().count();
    let column = usize::from(offset_in(area, at).x).checked_sub(start)?;
    let line = listed(model, &analysis.died, usize::from(area.width).saturating_sub(start));
    // Only the ellipsis at the end of the line is not ASCII.
    let up_to_click = line.trim_end_matches('…').get(..=column)?;
    let period = analysis.died.first.get(up_to_click.split_whitespace().count().checked_sub(1)?)?;
    Some(Command::new(Explain::This(*period)))
}

fn last_letter(analysis: &Analysis) -> Option<Span<'static>> {
    let n = analysis.word.len();
    Some(Span::raw(format!("w[{n}] = {}  ", excerpt(&analysis.word, n.checked_sub(1)?..n, 14))))
}

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let area = area.inner(Margin::new(2, 0));
    let Some(analysis) = model.current() else { return };
    let Some(letter) = last_letter(analysis) else { return };
    let indent = letter.width();
    let line = |lead: Span<'static>, verb: Span<'static>, periods: &FirstPeriods| {
        let room = usize::from(area.width).saturating_sub(indent + verb.width());
        let periods = if periods.count == 0 {
            Span::styled("none", theme.faint)
        } else {
            Span::raw(listed(model, periods, room))
        };
        Line::from(vec![lead, verb, periods])
    };
    let born = line(letter, Span::styled(BORN, theme.warm), &analysis.born);
    let died = line(" ".repeat(indent).into(), Span::styled(DIED, theme.bad), &analysis.died);
    canvas.lines(area, [born, died]);
}

/// Periods with spaces between them, as many as fit in `width`, then `…` if there are more.
fn listed(model: &Model, periods: &FirstPeriods, width: usize) -> String {
    let mut line = String::new();
    for (&period, number) in periods.first.iter().zip(1..) {
        let text = FilterNames::of(model.screen.only).name(period);
        // Any period but the very last must leave room for a space and the ellipsis.
        let reserved = if number == periods.count { 0 } else { 2 };
        if line.len() + text.len() + reserved > width {
            return line + "…";
        }
        line += &(text + " ");
    }
    if (periods.first.len() as u64) < periods.count { line + "…" } else { line }
}
