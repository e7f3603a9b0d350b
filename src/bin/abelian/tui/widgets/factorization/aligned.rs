//! The pane while it draws periods under the word: a classical one, or any two.
//!
//! A word that is wider than the pane runs on in further *bands*, as text runs on in lines.

use std::ops::Range;

use abelian_periods::Word;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::keys::{Action, PANE};
use crate::pictures::alignment::{
    self, Aligned, Alignment, Ink, Letter, Mark, MarkKind, shift_label,
};
use crate::prose::reasons::vector;
use crate::prose::{FilterNames, digits, label, round_step, widest_label};
use crate::tui::command::Command;
use crate::tui::model::Model;
use crate::tui::theme::Theme;
use crate::tui::widgets::{Canvas, inside, right_aligned, wrapped_around_sums};

/// The rows that the pane needs for one band with its caption.
pub fn height(model: &Model) -> u16 {
    if model.screen.pin.is_some() { 12 } else { 9 }
}

/// The width of a letter, with the space before it, where the whole word has room for that. Each
/// position then fits over its letter, and a vector under a block of two.
pub fn roomy_cell(word: &Word) -> usize {
    widest_label(word).max(digits(word.len())).max(2) + 1
}

/// What the pane draws. `None` if it draws a factorization instead, or nothing is selected.
pub fn subject(model: &Model) -> Option<Aligned> {
    let screen = &model.screen;
    let period = screen.map.cursor.or(screen.period).or(screen.pin)?;
    let is_drawn = screen.is_aligned() && model.prefix() > 0;
    is_drawn.then_some(Aligned { period, pin: screen.pin, only: screen.only })
}

/// How an alignment is set in a pane.
struct Bands<'a> {
    alignment: Alignment<'a>,
    /// The lines of the caption. There are none if they do not all fit.
    caption: Vec<String>,
    labels_width: usize,
    /// The width of a letter, with the space or the cut before it.
    cell_width: usize,
    per_band: usize,
    /// How many bands are in sight.
    count: usize,
    /// Whether there is room for the brackets and the vectors.
    has_marks: bool,
}

impl<'a> Bands<'a> {
    fn new(model: &'a Model, pane: Rect) -> Option<Self> {
        let alignment = Alignment::new(&model.current()?.word, subject(model)?);
        let room = inside(pane);
        let lines = alignment.lines(0..0);
        let labels: Vec<usize> = lines.iter().filter_map(label_width).collect();

        // The widths go by the whole word, so that nothing moves from prefix to prefix.
        let n = model.word().len();
        let longest_shift = if model.screen.is_classical() { shift_label(n).width() } else { 0 };
        let labels_width = labels.iter().copied().fold(longest_shift, usize::max);
        let width = usize::from(room.width).saturating_sub(labels_width);
        let narrow = widest_label(model.word()) + 1;
        let roomy = roomy_cell(model.word());
        let cell_width = if n * roomy <= width { roomy } else { narrow };
        let per_band = (width / cell_width).max(1);

        // Where rows are scarce, the letters and their positions come first, and then the caption.
        let mut caption = wrapped_around_sums(&alignment.caption(), room.width);
        if 1 + labels.len() + caption.len() > room.height.into() {
            caption.clear();
        }
        let height = usize::from(room.height) - caption.len();
        let band_height = 1 + lines.len();
        let has_marks = band_height <= height;
        let count = (height / band_height).clamp(1, n.div_ceil(per_band));
        Some(Self { alignment, caption, labels_width, cell_width, per_band, count, has_marks })
    }

    fn columns_in_sight(&self) -> usize {
        self.per_band * self.count
    }

    /// The greatest first column, which brings the end of the word into sight.
    fn last_start(&self) -> usize {
        self.alignment.word.len().saturating_sub(self.columns_in_sight())
    }

    /// The first column in sight. Until the user scrolls, it is 0 if that shows what matters most.
    fn start(&self, model: &Model) -> usize {
        let point = self.alignment.point_of_interest();
        let is_near_start = point < self.columns_in_sight();
        let natural = if is_near_start { 0 } else { point - self.per_band / 2 };
        model.pieces.top.unwrap_or(natural).min(self.last_start())
    }

    fn band(&self, columns: Range<usize>, theme: &Theme) -> Vec<Line<'static>> {
        let mut band = vec![self.labelled("i", [self.positions(&columns, theme)], theme)];
        for line in self.alignment.lines(columns.clone()) {
            match line {
                alignment::Line::Letters(label, letters) => {
                    band.push(self.labelled(&label, self.letters(&letters, theme), theme));
                }
                alignment::Line::Marks(marks) if self.has_marks => {
                    band.push(self.labelled("", self.marks(&marks, &columns, theme), theme));
                }
                alignment::Line::Marks(_) => {}
            }
        }
        band
    }

    fn labelled(
        &self,
        label: &str,
        spans: impl IntoIterator<Item = Span<'static>>,
        theme: &Theme,
    ) -> Line<'static> {
        let label = Span::styled(format!("{label:0$}", self.labels_width), theme.faint);
        std::iter::once(label).chain(spans).collect()
    }

    /// The position over each letter, or over some of them if the numbers are wider than the letters.
    fn positions(&self, columns: &Range<usize>, theme: &Theme) -> Span<'static> {
        let last = columns.end.min(self.alignment.word.len());
        let cells_needed = (digits(last) + 1).div_ceil(self.cell_width);
        let step = if cells_needed == 1 { 1 } else { round_step(cells_needed.max(5), 1) };
        let mut text = String::new();
        for position in (columns.start + 1..=last).filter(|at| at.is_multiple_of(step)) {
            let room = (position - columns.start) * self.cell_width - text.len();
            if digits(position) < room {
                text += &format!("{position:>room$}");
            }
        }
        Span::styled(text, theme.faint)
    }

    fn letters(&self, letters: &[Option<Letter>], theme: &Theme) -> Vec<Span<'static>> {
        let word = self.alignment.word;
        let mut spans = Vec::new();
        let mut previous_ink = None;
        for letter in letters {
            let Some(Letter { index, ink, follows_a_cut }) = *letter else {
                spans.push(Span::raw(" ".repeat(self.cell_width)));
                continue;
            };
            let style = match ink {
                Ink::Plain => Style::new(),
                Ink::Faint => theme.faint,
                Ink::Agrees => theme.blocks[0],
                Ink::Piece(role) => theme.piece(role),
                Ink::Fault => theme.fault,
            };
            spans.push(match previous_ink {
                _ if follows_a_cut => Span::styled("│", theme.faint),
                Some(previous) if previous == ink => Span::styled(" ", style),
                _ => Span::raw(" "),
            });
            let text: String = word.spell(index..index + 1).map(label).collect();
            spans.push(Span::styled(right_aligned(&text, self.cell_width - 1), style));
            previous_ink = Some(ink);
        }
        if let Some(Some(last)) = letters.last()
            && last.index + 1 < word.len()
        {
            spans.push(Span::styled("…", theme.faint));
        }
        spans
    }

    fn marks(&self, marks: &[Mark], columns: &Range<usize>, theme: &Theme) -> Vec<Span<'static>> {
        let mut spans = Vec::new();
        let mut next_column = columns.start;
        for mark in marks {
            let Some(part) = mark.within(columns) else { continue };
            spans.push(Span::raw(" ".repeat((part.start - next_column) * self.cell_width + 1)));
            next_column = part.end;
            let width = part.len() * self.cell_width - 1;
            spans.push(match mark.kind {
                MarkKind::BorderBelow => {
                    Span::styled(bracket(mark, &part, width, ["┌", "┐"]), theme.warm)
                }
                MarkKind::BorderAbove => {
                    Span::styled(bracket(mark, &part, width, ["└", "┘"]), theme.warm)
                }
                MarkKind::Vector(_) => Span::raw(format!("{:^width$}", wording(mark, width))),
                MarkKind::Fault => Span::styled(right_aligned("✗", width), theme.bad),
            });
        }
        spans
    }
}

fn label_width(line: &alignment::Line) -> Option<usize> {
    match line {
        alignment::Line::Letters(label, _) => Some(label.width()),
        alignment::Line::Marks(_) => None,
    }
}

/// The fullest wording of `mark` that fits in `width`, or nothing.
fn wording(mark: &Mark, width: usize) -> String {
    mark.wordings().into_iter().find(|text| text.len() <= width).unwrap_or_default()
}

/// The `part` of a bracket that is in sight. It has a corner only where the border itself ends,
/// and an arrow stands in for it at a single letter.
fn bracket(mark: &Mark, part: &Range<usize>, width: usize, corners: [&str; 2]) -> String {
    if width < 3 {
        let pointer = if matches!(mark.kind, MarkKind::BorderBelow) { "↓" } else { "↑" };
        return right_aligned(&(wording(mark, width - 1) + pointer), width);
    }
    let between = width - 2;
    let left = if part.start == mark.columns.start { corners[0] } else { "─" };
    let right = if part.end == mark.columns.end { corners[1] } else { "─" };
    format!("{left}{:─^between$}{right}", wording(mark, between))
}

/// Draws the pane with its frame.
pub fn draw(canvas: &mut Canvas, pane: Rect) {
    let model = canvas.model;
    let theme = canvas.theme;
    let is_focused = canvas.has_focus(PANE);
    if pane.is_empty() {
        return;
    }
    let Some(bands) = Bands::new(model, pane) else {
        canvas.frame(
            pane,
            if model.screen.is_classical() { "Shift" } else { "Periods" },
            is_focused,
        );
        return;
    };
    let alignment = &bands.alignment;
    let title = alignment.title();
    canvas.frame(pane, &title, is_focused);
    if let Some(pin) = model.screen.pin {
        let name = FilterNames::of(model.screen.only).name(pin);
        canvas.top_note(pane, &title, [format!("{name} is pinned")]);
    }

    let start = bands.start(model);
    let n = alignment.word.len();
    let end = (start + bands.columns_in_sight()).min(alignment.full_width());
    let mut lines = Vec::new();
    for first in (start..end.min(n)).step_by(bands.per_band) {
        lines.extend(bands.band(first..end.min(first + bands.per_band), &theme));
    }
    let room = inside(pane);
    let spare_rows = usize::from(room.height).saturating_sub(lines.len() + bands.caption.len());
    if spare_rows > 0 {
        lines.push(Line::default());
    }
    if spare_rows > 1 {
        lines.insert(0, Line::default());
    }
    let style = if alignment.holds() { Style::new() } else { theme.bad };
    lines.extend(bands.caption.iter().map(|line| Line::styled(line.clone(), style)));
    // The padding at the right of the pane takes the ellipsis of a row that goes on.
    canvas.lines(Rect { width: room.width + 1, ..room }, lines);

    let letters = alignment.word.alphabet();
    if start > 0 || end < n {
        canvas.bottom_note(pane, "scroll for more");
    } else if bands.has_marks && alignment.has_cuts() && letters.len() <= 4 {
        let alphabet = vector(letters.iter().map(|letter| label(letter)));
        canvas.bottom_note(pane, format!("vectors count {alphabet}"));
    }
}

/// Does nothing if the command is another pane's.
pub fn perform(command: &Command, model: &mut Model, pane: Rect) {
    match command.action() {
        Some(Action::Expand) => model.pieces.is_expanded = !model.pieces.is_expanded,
        Some(Action::Scroll(motion)) => {
            model.pieces.top = Bands::new(model, pane).map(|bands| {
                motion.from(bands.start(model), bands.last_start(), bands.columns_in_sight())
            });
        }
        None => {}
    }
}
