//! The three charts.
//!
//! ```text
//! ╭ Periods ──────────╮╭ Non-trivial ──────╮
//! ╭ Smallest p ────────────────────────────╮
//! ╰──────────────────── 1 → 2 → 3 → 5 → 8 ─╯
//! ```

use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};

use crate::pictures::prefix_samples::{MEASURES, Sample};
use crate::prose::grouped;
use crate::tui::keymap::Pane;
use crate::tui::model::Model;
use crate::tui::widgets::chart::{self, Chart};
use crate::tui::widgets::{Canvas, inside};

/// The chart of each measure, with its pane.
pub fn charts(model: &Model, area: Rect, samples: &[Sample]) -> [(Rect, Chart); 3] {
    let [upper, lower] = Layout::vertical([Fill(1); 2]).areas(area);
    let [left, right] = Layout::horizontal([Fill(1); 2]).areas(upper);
    let panes = [left, right, lower];
    std::array::from_fn(|number| {
        let (_, measure) = MEASURES[number];
        let points: Vec<_> = samples.iter().map(|at| (at.length, measure(at))).collect();
        let margin = chart::margin_for(points.iter().map(|&(_, value)| value).max().unwrap_or(0));
        let xs = 1..model.word().len().max(1) + 1;
        (panes[number], Chart { points, xs, cursor: model.prefix(), marks: None, margin })
    })
}

pub fn draw(canvas: &mut Canvas, area: Rect, samples: &[Sample]) {
    let model = canvas.model;
    let is_sampled = samples.len() < model.word().len();
    // The titles are exact even where the curves are sampled.
    let now = model.current().and_then(|now| now.abelian.as_ref()).map(|now| Sample {
        length: model.prefix(),
        count: now.all.count(),
        nontrivial: now.nontrivial,
        smallest_p: now.all.nth(0).map_or(0, |period| period.p),
    });
    let charts = charts(model, area, samples);
    for ((pane, chart), (name, measure)) in charts.iter().zip(MEASURES) {
        let value = now.as_ref().map_or("…".to_owned(), |now| grouped(measure(now)));
        let title = format!("{name} at {}: {value}", grouped(model.prefix()));
        canvas.frame(*pane, &title, canvas.has_focus(Pane::MAIN));
        let has_spread = chart.draw(canvas, inside(*pane), canvas.theme.accent);
        if is_sampled {
            canvas.top_note(
                *pane,
                &title,
                [format!("sampled at {} prefixes", samples.len()), "sampled".to_owned()],
            );
        } else if has_spread {
            canvas.top_note(*pane, &title, [chart::SPREAD]);
        }
    }

    let [.., (smallest_p_pane, _)] = charts;
    canvas.bottom_note(smallest_p_pane, stairs(samples, is_sampled));
}

/// The values that the smallest p takes in turn.
fn stairs(samples: &[Sample], is_sampled: bool) -> String {
    let mut values: Vec<String> = samples.iter().map(|at| at.smallest_p.to_string()).collect();
    values.dedup();
    // Between two samples p may take other values, so arrows would claim too much.
    if is_sampled { format!("at the samples: {}", values.join(", ")) } else { values.join(" → ") }
}
