//! The colours of a factorization's pieces and letters.

use abelian_periods::{Excess, Factorization, Piece};
use ratatui::style::Style;

use super::evidence::Evidence;
use crate::tui::widgets::canvas::Canvas;

/// A factorization with all that decides how it looks.
pub struct Styled<'a, 'b> {
    pub cut: Factorization<'a>,
    pub excess: Option<Excess>,
    pub evidence: &'a Evidence,
    pub canvas: &'a Canvas<'b>,
}

impl Styled<'_, '_> {
    pub fn is_fault(&self, piece: &Piece) -> bool {
        self.excess.as_ref().is_some_and(|excess| excess.piece == *piece)
    }

    pub fn caption(&self, piece: &Piece) -> Style {
        if self.is_fault(piece) { self.canvas.theme.bad } else { Style::new() }
    }

    /// The letter too many stands out from its piece.
    pub fn letter(&self, piece: &Piece, index: usize) -> Style {
        let is_excess = self.excess.as_ref().is_some_and(|excess| excess.position == index + 1);
        if is_excess { self.canvas.theme.fault } else { self.canvas.theme.piece(piece.role) }
    }
}
