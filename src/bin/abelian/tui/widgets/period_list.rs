//! The period list.
//!
//! ```text
//! ╭ 16 periods · all ─────╮      ╭ 3 periods · classical ╮
//! │   (h,p)  blocks  tail │      │   p  exponent  border │
//! │ ▸ (1,2)       3     1 ┃      │ ▸ 5       8/5       3 │
//! ╰───────────────── 1/16 ╯      ╰────────────────── 1/3 ╯
//! ```

use abelian_periods::{Filter, Period};
use num_integer::Integer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::list;
use super::ribbon::ribbon;
use crate::prose::{FilterNames, counted, digits, grouped};
use crate::tui::command::Command;
use crate::tui::event::Mouse;
use crate::tui::keymap::Pane;
use crate::tui::model::{Action, Analysis, Model};

/// The heading of the list, and the text of each of its rows. All are equally wide.
struct Columns {
    is_classical: bool,
    /// The digits of the length of the whole word, so that no column moves from prefix to prefix.
    digits: usize,
}

impl Columns {
    fn of(model: &Model) -> Self {
        let is_classical = model.screen.only == Filter::Classical;
        Self { is_classical, digits: digits(model.word().len()) }
    }

    fn heading(&self) -> String {
        self.line(if self.is_classical {
            ["p", "exponent", "border"]
        } else {
            ["(h,p)", "blocks", "tail"]
        })
    }

    /// `sign` follows the name of an Abelian period.
    fn row(&self, period: Period, n: usize, sign: &str) -> String {
        let p = period.p;
        let cells = if self.is_classical {
            [p.to_string(), fraction(n, p), (n - p).to_string()]
        } else {
            [format!("{period}{sign}"), period.blocks(n).to_string(), period.tail(n).to_string()]
        };
        self.line(cells.each_ref().map(String::as_str))
    }

    fn line(&self, [first, second, third]: [&str; 3]) -> String {
        let digits = self.digits;
        if self.is_classical {
            let exponent = (2 * digits + "/".len()).max("exponent".len());
            let border = digits.max("border".len());
            format!("{first:>digits$}  {second:>exponent$}  {third:>border$}")
        } else {
            let pair = 2 * digits + "(,)=".len();
            let tail = digits.max("tail".len());
            format!("{first:pair$}{second:>6}  {third:>tail$}")
        }
    }
}

/// `n/p` in its lowest terms: `8/5`, or `3`.
fn fraction(n: usize, p: usize) -> String {
    let divisor = n.gcd(&p);
    if divisor == p { (n / p).to_string() } else { format!("{}/{}", n / divisor, p / divisor) }
}

/// The list's pane at the left of `area`, and the rest.
pub fn split_off(model: &Model, area: Rect) -> [Rect; 2] {
    // The borders take two columns, the mark of the selection three, and the right margin two.
    let needed = Columns::of(model).heading().len() as u16 + 7;
    let width = if area.width >= 120 { needed.max(area.width * 7 / 25) } else { needed };
    Layout::horizontal([Length(width), Fill(1)]).areas(area)
}

pub fn update(model: &mut Model, pane: Rect) {
    model.selection.visible_rows = list::rows(pane).height;
}

/// The wheel moves the selection wherever it is turned, so a view asks here last.
pub fn mouse(mouse: Mouse, model: &mut Model, pane: Rect) -> Option<Command> {
    let count = model.current().map_or(0, |now| now.listed.count());
    let motion = list::motion(mouse, pane, model.selection.top_row, count)?;
    if !matches!(mouse, Mouse::Wheel(..)) {
        model.focus = Pane::MAIN;
    }
    Some(Command::new(Action::Select(motion)))
}

fn count(model: &Model) -> String {
    let count = model.current().map(|analysis| analysis.listed.count());
    count.map_or("… periods".to_owned(), |count| counted(count, "period"))
}

pub fn heading(model: &Model) -> String {
    format!("{} · {}", count(model), FilterNames::of(model.screen.only).title)
}

pub fn draw(canvas: &mut Canvas, pane: Rect, is_focused: bool) {
    let model = canvas.model;
    let names = FilterNames::of(model.screen.only);
    let fits = |text: &str| text.chars().count() + 4 <= usize::from(pane.width);
    let has_filter_in_title = fits(&heading(model));
    let title = if has_filter_in_title { heading(model) } else { count(model) };
    let room = canvas.frame(pane, &title, is_focused);
    canvas.shows_count = fits(&title);
    if !has_filter_in_title && model.screen.only != Filter::All {
        canvas.corner_note(pane, names.title, Style::new().bold());
    }
    if room.is_empty() {
        return;
    }
    match model.current() {
        None => canvas.waiting(room),
        Some(_) if model.prefix() == 0 => canvas.remark(room, "The empty prefix has no periods."),
        Some(analysis) if analysis.listed.count() == 0 => {
            canvas.remark(
                room,
                &format!("No period is {}. This filter keeps {}.", names.title, names.meaning),
            );
        }
        Some(analysis) => draw_rows(canvas, pane, analysis),
    }
}

fn draw_rows(canvas: &mut Canvas, pane: Rect, analysis: &Analysis) {
    let model = canvas.model;
    let theme = canvas.theme;
    let n = analysis.word.len();
    let columns = Columns::of(model);
    let heading = format!("   {}", columns.heading());
    let rows = list::rows(pane);
    let count = analysis.listed.count();
    let spare = usize::from(rows.width).saturating_sub(heading.len() + 3);
    let ribbon_width = if spare >= 8 { spare } else { 0 };
    list::draw_frame(canvas, pane, heading, model.selection.rank, count);

    let letters = analysis.word.letters();
    let mut shows_classical = false;
    for (row, period) in rows.rows().zip(analysis.listed.iter_from(model.selection.top_row)) {
        let is_selected = model.screen.period == Some(period);
        let is_just_born = period.h + period.p == n;
        let (mark, style) = if is_selected {
            ("▸", theme.selected)
        } else if is_just_born {
            ("+", theme.warm)
        } else {
            (" ", Style::new())
        };
        // Every word has its own length as a classical period, which is not worth a mark.
        let Period { h, p } = period;
        let is_marked =
            !columns.is_classical && h == 0 && p < n && letters.starts_with(&letters[p..]);
        shows_classical |= is_marked;
        let text = format!(" {mark} {} ", columns.row(period, n, if is_marked { "=" } else { "" }));
        let mut spans = vec![Span::styled(text, style), Span::raw(" ")];
        spans.extend(ribbon(&theme, period, n, ribbon_width));
        canvas.lines(row, [Line::from(spans)]);
    }
    let key = " = classical ";
    // The key shares the lower border with the position, such as `1/16`.
    let position_width = 2 * grouped(count).len() + 5;
    let has_room = key.len() + position_width <= pane.width.into();
    if shows_classical && model.screen.only == Filter::All && has_room {
        canvas.corner_note(pane, key.trim(), Style::new());
    }
}
