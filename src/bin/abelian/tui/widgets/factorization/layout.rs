//! What the factorization pane shows, and how its room is shared.

use std::ops::Range;

use abelian_periods::{Equivalence, Factorization, Period, Role, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::evidence::Evidence;
use super::stack::Stack;
use crate::prose::reasons::{sentence, verdict, why_period};
use crate::prose::{digits, widest_label};
use crate::tui::job::Shared;
use crate::tui::model::Model;
use crate::tui::widgets::layout::{inside, wrapped};

/// The rows that the pane needs for a short factorization with its caption.
pub const HEIGHT: u16 = 7;

/// Splits `area` into room for a picture and, below it, a pane for the pair under its cursor.
pub fn split_off(model: &Model, area: Rect) -> [Rect; 2] {
    let height = if model.pieces.is_expanded {
        area.height * 2 / 3
    } else {
        match area.height {
            ..12 => 0,
            12..16 => HEIGHT - 1,
            height => HEIGHT.max(height / 4),
        }
    };
    Layout::vertical([Fill(1), Length(height)]).areas(area)
}

/// A word and a pair to cut it by, period or not.
pub struct CutWord {
    pub word: Shared<Word>,
    pub period: Period,
    /// Whether the pair is known to be a period, which spares each frame a pass over the word.
    pub is_proved: bool,
    /// A title for the pane, in place of the usual one.
    pub title: Option<String>,
    /// If the word is a run and the pair is that run's, the equivalence that it is a run under.
    pub run_under: Option<Equivalence>,
}

pub struct PaneLayout {
    pub word: Shared<Word>,
    pub period: Period,
    pub title: String,
    pub is_period: bool,
    pub evidence: Evidence,
    pub caption: Vec<String>,
    pub ribbon_area: Rect,
    pub body: Rect,
    pub caption_area: Rect,
}

/// The widths of the columns beside the letters of a [`Stack`]. `span` may be 0.
pub struct Columns {
    pub name: usize,
    pub span: usize,
    pub letters: usize,
    pub vector: usize,
}

impl PaneLayout {
    pub fn new(subject: CutWord, pane: Rect) -> Self {
        let CutWord { word, period, is_proved, title, run_under } = subject;
        // Without heads there are no periods, so only the equivalence can say why blocks are alike.
        let without_periods = run_under.filter(|equivalence| !equivalence.has_heads());
        let (evidence, verdict) = match (Factorization::new(&word, period), without_periods) {
            (Ok(cut), Some(equivalence)) => {
                let (evidence, reason) = Evidence::of_run(&cut, equivalence);
                (evidence, Ok(reason))
            }
            (Ok(cut), None) if is_proved => (Evidence::Vectors, Ok(why_period(&cut))),
            _ => (Evidence::Vectors, verdict(&word, period)),
        };
        let room = inside(pane);
        let (usual_title, why) = match &verdict {
            Ok(why) => (format!("Factorization of {period}"), why),
            Err(why) => (format!("{period} is not a period"), why),
        };
        let caption = wrapped(&sentence(why), room.width);
        // The verdict on a pair that fails matters more than its pieces, so it is always shown.
        let kept_for_pieces = 3;
        let shows_caption =
            verdict.is_err() || usize::from(room.height) >= caption.len() + kept_for_pieces;
        let [ribbon_area, body, caption_area] = Layout::vertical([
            Length(if room.height >= 9 { 2 } else { 0 }),
            Fill(1),
            Length(if shows_caption { caption.len() as u16 } else { 0 }),
        ])
        .areas(room);
        Self {
            word,
            period,
            title: title.unwrap_or(usual_title),
            is_period: verdict.is_ok(),
            evidence,
            caption,
            ribbon_area,
            body,
            caption_area,
        }
    }

    pub fn cut(&self) -> Option<Factorization<'_>> {
        Factorization::new(&self.word, self.period).ok()
    }

    pub fn columns(&self) -> Columns {
        let n = self.word.len();
        let width = usize::from(self.body.width);
        let name = "block ".len() + digits(self.period.blocks(n));
        let span = if width >= 70 { 2 * digits(n) + 3 } else { 0 };
        // The vectors are the evidence, so they get their room before the letters do.
        let first_block = self.cut().and_then(|cut| cut.piece_at(self.period.h));
        let evidence = first_block.map(|block| self.evidence.of_piece(&self.word, &block));
        let whole = evidence.unwrap_or_default().len() + usize::from(!self.is_period);
        let room = width.saturating_sub(name + span + 4);
        let vector = if whole + 2 <= room { whole } else { room * 2 / 3 };
        Columns { name, span, letters: room - vector, vector }
    }

    pub fn stack(&self, is_expanded: bool) -> Option<Stack<'_>> {
        let cut = self.cut()?;
        let height = usize::from(self.body.height);
        let letter_width = widest_label(&self.word) + usize::from(self.word.has_tokens());
        Some(Stack {
            cut,
            letters_per_row: (self.columns().letters / letter_width).max(1),
            rows_per_piece: if is_expanded {
                usize::MAX
            } else {
                (height / cut.pieces().len()).max(1)
            },
            height,
        })
    }

    /// Where the stack starts until the user scrolls: so that the piece at fault is in sight.
    pub fn natural_top(&self, stack: &Stack) -> usize {
        if self.is_period {
            return 0;
        }
        let Some(excess) = stack.cut.excess() else { return 0 };
        if excess.piece.role == Role::Head {
            return 0;
        }
        // The row with the letter too many goes at the bottom.
        let row_at_fault = stack.rows_from(excess.position - 1).next();
        let start = row_at_fault.map_or(0, |row| row.letters.start);
        stack.earlier(start, stack.height.saturating_sub(1))
    }
}

impl CutWord {
    /// The shown prefix, cut by any pair. `None` until the periods of the prefix are known.
    pub fn of_prefix(model: &Model, period: Period) -> Option<Self> {
        let word = model.current()?.word.clone();
        let is_proved = model.selection.listed == Some(period);
        Some(Self { word, period, is_proved, title: None, run_under: None })
    }

    /// The factor of the word at `range`, cut by a pair, under a title of its own.
    pub fn of_factor(model: &Model, range: Range<usize>, period: Period, title: String) -> Self {
        let word = Shared::new(model.word().factor(range));
        Self { word, period, is_proved: false, title: Some(title), run_under: None }
    }

    /// The shown prefix, cut by the selected period.
    pub fn selected(model: &Model) -> Option<Self> {
        Self::of_prefix(model, model.screen.period?)
    }
}
