//! The period map: the table T, or a picture of how dense the periods are.
//!
//! ```text
//! h\p   1   2   3   4   5        h\p 1         551       1101
//!   0   1/  3·  8   6·  8          0 /░░▒▒▓▓▓▓▓██████████████+
//!   1      [8]  6·  8   8        262     ░▒▒▓▓▓▓███████████+
//! ```
//!
//! In marks, a cell with any period is `░`, from a third `▒`, from two thirds `▓`, and if full `█`.
//! A cell with a newborn shows that instead, and one with no period takes the fate of most of its
//! pairs.

use anyhow::Result;
use ratatui::layout::Rect;
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::grid::{self, Grid, Shape};
use crate::pictures::period_map::{Bin, Fate, PeriodMap};
use crate::pictures::{Cell, Window};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::job::{Job, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{AbelianPeriods, Analysis, Model, Viewport};
use crate::tui::theme::{MapColours, Theme};

/// The action that goes from the period map to the picture of factors, or back.
#[derive(Clone, Copy)]
pub struct Switch;

#[rustfmt::skip]
pub const KEYS: Section = Section { title: "In the two maps", pane: Some(Pane::MAIN), bindings: &[
    bind(&grid::GO_TO_CELL, "cell H,P", "/", "",     "put the cursor on any pair"),
    bind(&Switch,           "factors",  "m", "mode", "smallest periods of all factors, or back"),
] };

const SHADES: [&str; 4] = ["░", "▒", "▓", "█"];

#[derive(Clone, PartialEq)]
struct MapQuery {
    analysis: Shared<Analysis>,
    window: Window,
    has_numbers: bool,
}

pub struct MapPane {
    job: Job<MapQuery, PeriodMap>,
}

impl Default for MapPane {
    fn default() -> Self {
        let job = Job::new(|MapQuery { analysis, window, has_numbers }, progress| {
            let AbelianPeriods { all, bounds, .. } =
                analysis.abelian.as_ref().expect("no map is asked for without the Abelian periods");
            PeriodMap::new(&analysis.word, all, bounds, *window, *has_numbers, progress)
        });
        Self { job }
    }
}

fn shape(model: &Model, n: usize) -> Shape {
    Shape {
        rows: n.div_ceil(2),
        columns: n,
        first_row: 0,
        has_halves: model.has_fine_pictures,
        fills_pane: false,
    }
}

fn viewport(model: &Model) -> Viewport {
    let cursor = Cell::of(model.map_cursor());
    Viewport { cursor, zoom: model.screen.map.zoom, scroll: model.map_scroll }
}

fn grid(model: &Model, pane: Rect) -> Option<Grid> {
    Grid::new(pane, shape(model, model.prefix()), viewport(model))
}

/// How much of the height of `pane` the map of the whole word would fill.
pub fn height_used(model: &Model, pane: Rect) -> u16 {
    Grid::new(pane, shape(model, model.word().len()), viewport(model))
        .map_or(0, |grid| grid.pane_height())
}

pub fn perform(command: &Command, model: &mut Model, pane: Rect) -> Result<()> {
    if let Some(grid) = grid(model, pane)
        && let Some(cell) =
            grid.perform(command, &mut model.screen.map.zoom, &mut model.map_scroll)?
    {
        model.point_at(cell.period());
    }
    Ok(())
}

pub fn mouse(mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
    let grid = grid(model, pane);
    grid::mouse(mouse, model, Pane::MAIN, pane, grid.as_ref(), |model, cell| {
        model.point_at(cell.period())
    })
}

impl MapPane {
    pub fn update(&mut self, model: &mut Model, pane: Rect) {
        let mut query = None;
        if let Some(grid) = grid(model, pane) {
            model.map_scroll = grid.scroll();
            if let Some(cursor) = &mut model.screen.map.cursor {
                *cursor = grid.cursor.period();
            }
            if let Some(analysis) = model.current().filter(|now| now.abelian.is_some()) {
                let Grid { window, has_numbers, .. } = grid;
                query = Some(MapQuery { analysis: analysis.clone(), window, has_numbers });
            }
        }
        self.job.request(query, &mut model.scheduler);
    }

    pub fn draw(&self, canvas: &mut Canvas, pane: Rect, is_focused: bool) {
        let model = canvas.model;
        let theme = canvas.theme;
        let grid = grid(model, pane);
        let has_numbers = grid.as_ref().is_some_and(|grid| grid.has_numbers);
        let title =
            if has_numbers { "Map · T[h,p], the last prefix with period (h,p)" } else { "Map" };
        let room = canvas.frame(pane, title, is_focused);
        let Some(grid) = grid else { return };
        let Some(map) = self.job.result() else { return canvas.waiting(room) };

        let bin = grid.window.bin;
        if bin.row * bin.column > 1 {
            let scale = format!("a cell spans {} h × {} p", bin.row, bin.column);
            canvas.top_note(pane, title, [scale]);
        }
        let colours = if model.has_fine_pictures && !has_numbers { theme.map } else { None };
        match &colours {
            Some(colours) => {
                grid.paint(canvas, "h\\p", &map.bins, |bin| colour(colours, bin.fate, bin.density))
            }
            None => grid.draw(canvas, "h\\p", &map.bins, |bin, width| cell(&theme, bin, width)),
        }

        let legend = Legend { theme, colours, has_numbers, prefix: model.prefix() };
        if let Some(line) = legend.fitting(pane.width) {
            canvas.bottom_note(pane, line);
        }
    }
}

/// What the marks or the colours of the map mean.
struct Legend {
    theme: Theme,
    /// `None` if the map is drawn in characters.
    colours: Option<MapColours>,
    has_numbers: bool,
    /// The number that a living period has in the table.
    prefix: usize,
}

impl Legend {
    /// The fullest legend that fits on the border of a pane. First the names are shortened, and
    /// then fates are dropped from the end.
    fn fitting(&self, pane_width: u16) -> Option<Line<'static>> {
        let fits = |line: &Line| line.width() + 4 <= usize::from(pane_width);
        let full = self.line(&Fate::ALL, Fate::name);
        if fits(&full) {
            return Some(full);
        }
        let counts = (1..=Fate::ALL.len()).rev();
        counts.map(|count| self.line(&Fate::ALL[..count], Fate::short_name)).find(fits)
    }

    fn line(&self, fates: &[Fate], name: fn(Fate) -> &'static str) -> Line<'static> {
        let mut spans = Vec::new();
        for &fate in fates {
            if fate != Fate::Alive {
                spans.push(Span::raw("  "));
            }
            spans.extend(self.sample(fate));
            spans.push(Span::raw(format!(" {}", name(fate))));
        }
        Line::from(spans)
    }

    /// How this fate looks on the map.
    fn sample(&self, fate: Fate) -> Vec<Span<'static>> {
        if let Some(colours) = &self.colours {
            if fate == Fate::Alive {
                let ramp = colours.ramp.map(|shade| Span::styled("█", shade));
                return [vec![Span::raw(">0 ")], ramp.to_vec(), vec![Span::raw(" 100%")]].concat();
            }
            return match colour(colours, fate, 0.0) {
                Some(ink) => vec![Span::styled("█", ink)],
                None => vec![Span::styled("·", self.theme.faint)],
            };
        }
        let (mark, style) = look(&self.theme, fate);
        let text = match fate {
            Fate::Alive if self.has_numbers => format!("{} =", self.prefix),
            Fate::Alive => SHADES.concat(),
            Fate::NeverBorn if self.has_numbers => "-1 =".to_owned(),
            _ => mark.to_owned(),
        };
        vec![Span::styled(text, style)]
    }
}

/// Only a bin that is all periods has the last colour of the ramp.
fn colour(colours: &MapColours, fate: Fate, density: f64) -> Option<Color> {
    match fate {
        Fate::Alive => Some(colours.ramp[(density * (colours.ramp.len() - 1) as f64) as usize]),
        Fate::JustBorn => Some(colours.just_born),
        Fate::Dead => None,
        Fate::RuledOutByG => Some(colours.ruled_out_by_g),
        Fate::NeverBorn => Some(colours.never_born),
    }
}

/// The mark and the style of a fate, where the map is drawn in characters.
fn look(theme: &Theme, fate: Fate) -> (&'static str, Style) {
    match fate {
        Fate::Alive => (" ", theme.accent.bold()),
        Fate::JustBorn => ("+", theme.warm.bold()),
        Fate::Dead => ("·", theme.faint),
        Fate::RuledOutByG => ("/", theme.faint),
        Fate::NeverBorn => ("x", theme.bad.not_bold()),
    }
}

fn cell(theme: &Theme, bin: &Bin, width: usize) -> Span<'static> {
    let (mark, style) = look(theme, bin.fate);
    let text = match (bin.t, bin.fate) {
        (Some(t), Fate::NeverBorn) => format!("{t:>0$} ", width - 1),
        (Some(t), _) => format!("{t:>0$}{mark}", width - 1),
        // Only a cell that is all periods is solid.
        (None, Fate::Alive) => SHADES[(bin.density * 3.0) as usize].repeat(width),
        (None, _) => mark.repeat(width),
    };
    Span::styled(text, style)
}
