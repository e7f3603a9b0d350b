//! Finding the two sides of each rule, among labels, brackets and separators.

use super::MorphismError;
use super::pieces::{Piece, spelled};

pub(super) struct Layout {
    /// At least one.
    pub rules: Vec<Sides>,
    /// Whether braces stand around all the rules, as they do in Mathematica and Python.
    pub is_in_braces: bool,
}

/// What stands on either side of a rule's arrow.
pub(super) struct Sides {
    pub left: Vec<Piece>,
    pub right: Vec<Piece>,
}

pub(super) fn of(pieces: &[Piece]) -> Result<Layout, MorphismError> {
    // With no arrow it may be a dictionary, and with no colon either, equations such as h(a) = ab.
    let is_used = |sign: &Piece| pieces.iter().any(|piece| piece.holds(sign));
    let is_labelled_equations = is_used(&Piece::Equals)
        && count(pieces, &Piece::Colon) == 1
        && count(pieces, &Piece::Equals) > 1;
    let signs = [Piece::Arrow, Piece::Colon, Piece::Equals];
    let sign = signs
        .into_iter()
        .find(|sign| is_used(sign) && !(*sign == Piece::Colon && is_labelled_equations))
        .ok_or(MorphismError::NoRules)?;
    let is_in_braces =
        pieces.iter().any(|piece| matches!(piece, Piece::Group('{', _)) && piece.holds(&sign));
    Ok(Layout { rules: rules_in(pieces, &sign)?, is_in_braces })
}

fn count(pieces: &[Piece], sign: &Piece) -> usize {
    pieces.iter().filter(|piece| *piece == sign).count()
}

/// The rules among `pieces`, or in the groups there. `sign` stands between a rule's two sides.
fn rules_in(pieces: &[Piece], sign: &Piece) -> Result<Vec<Sides>, MorphismError> {
    if pieces.contains(sign) {
        return cut_at(sign, pieces);
    }
    // All before the first group of rules is a label, such as `WordMorphism` or `morphism tm`.
    let mut rules = Vec::new();
    let after_label = pieces.iter().position(|piece| piece.holds(sign)).unwrap_or(0);
    for (index, piece) in pieces.iter().enumerate().skip(after_label) {
        match piece {
            Piece::Group(_, inside) if piece.holds(sign) => rules.extend(rules_in(inside, sign)?),
            Piece::Space | Piece::Comma | Piece::Colon => {}
            Piece::Letter(stop) if stop == "." => {}
            _ => return Err(MorphismError::NotARule(spelled(trimmed(&pieces[index..])))),
        }
    }
    Ok(rules)
}

fn cut_at(sign: &Piece, pieces: &[Piece]) -> Result<Vec<Sides>, MorphismError> {
    let mut parts = pieces.split(|piece| piece == sign).peekable();
    let before_first_sign = parts.next().unwrap_or_default();
    let ends_label = |piece: &Piece| matches!(piece, Piece::Colon | Piece::Equals);
    let mut left = trimmed(before_first_sign.rsplit(ends_label).next().unwrap_or_default());

    // Between two signs stand the right side of one rule and the left side of the next.
    let mut rules = Vec::new();
    while let Some(part) = parts.next() {
        let mut sides = (part, &[][..]);
        if parts.peek().is_some() {
            let end = part.iter().rposition(|piece| *piece != Piece::Space).map_or(0, |at| at + 1);
            let gap = part[..end].iter().rposition(Piece::is_separator);
            sides = part[..end].split_at(gap.ok_or(MorphismError::JoinedRules)?);
        }
        let (right, next_left) = sides;
        rules.push(Sides { left: left.to_vec(), right: trimmed(right).to_vec() });
        left = trimmed(next_left);
    }
    drop_closing_stop(&mut rules);
    Ok(rules)
}

/// Drops the full stop that ends a paper's sentence, unless a full stop is a letter elsewhere.
fn drop_closing_stop(rules: &mut [Sides]) {
    let stop = Piece::Letter(".".to_owned());
    let sides = rules.iter().flat_map(|rule| [&rule.left, &rule.right]);
    let stops: usize = sides.map(|side| count(side, &stop)).sum();
    if let Some(last) = rules.last_mut()
        && let Some((end, before)) = last.right.split_last()
        && (*end == Piece::Colon || (*end == stop && stops == 1))
    {
        last.right = trimmed(before).to_vec();
    }
}

/// `pieces`, without the spaces and commas at either end.
pub(super) fn trimmed(pieces: &[Piece]) -> &[Piece] {
    let start = pieces.iter().position(|piece| !piece.is_separator()).unwrap_or(0);
    let end = pieces.iter().rposition(|piece| !piece.is_separator()).map_or(0, |last| last + 1);
    &pieces[start..end]
}
