//! Finding the two sides of each rule, among labels, brackets and separators.

use super::MorphismError;
use super::tokens::{Token, spelled};

/// The tokens of a morphism, divided into rules.
pub(super) struct RuleLayout {
    /// The two sides of each rule, in the order of the text. There is at least one rule.
    pub rules: Vec<Sides>,
    /// Whether braces stand around all the rules, as they do in Mathematica and Python.
    pub is_in_braces: bool,
}

/// What stands on either side of a rule's arrow.
pub(super) struct Sides {
    pub left: Vec<Token>,
    pub right: Vec<Token>,
}

pub(super) fn of(tokens: &[Token]) -> Result<RuleLayout, MorphismError> {
    // Find the sign that stands between the two sides of a rule. It is the arrow, if the text has
    // one. Otherwise it is the colon of a dictionary, or else the equals sign of h(a) = ab. A
    // single colon among several equations only ends a label, as in h: h(a) = ab, h(b) = a.
    let is_used = |sign: &Token| tokens.iter().any(|token| token.holds(sign));
    let is_labelled_equations =
        count(tokens, &Token::Colon) == 1 && count(tokens, &Token::Equals) > 1;
    let signs = [Token::Arrow, Token::Colon, Token::Equals];
    let sign = signs
        .into_iter()
        .find(|sign| is_used(sign) && !(*sign == Token::Colon && is_labelled_equations))
        .ok_or(MorphismError::NoRules)?;
    let is_in_braces =
        tokens.iter().any(|token| matches!(token, Token::Group('{', _)) && token.holds(&sign));
    Ok(RuleLayout { rules: rules_in(tokens, &sign)?, is_in_braces })
}

fn count(tokens: &[Token], sign: &Token) -> usize {
    tokens.iter().filter(|token| *token == sign).count()
}

/// The rules among `tokens`, or in the groups there. `sign` stands between a rule's two sides.
fn rules_in(tokens: &[Token], sign: &Token) -> Result<Vec<Sides>, MorphismError> {
    if tokens.contains(sign) {
        return cut_at(sign, tokens);
    }
    // Everything before the first group of rules is a label, such as `WordMorphism` or
    // `morphism tm`, and is skipped.
    let mut rules = Vec::new();
    let after_label = tokens.iter().position(|token| token.holds(sign)).unwrap_or(0);
    for (index, token) in tokens.iter().enumerate().skip(after_label) {
        match token {
            Token::Group(_, inside) if token.holds(sign) => rules.extend(rules_in(inside, sign)?),
            Token::Space | Token::Comma | Token::Colon => {}
            Token::Letter(stop) if stop == "." => {}
            _ => return Err(MorphismError::NotARule(spelled(trimmed(&tokens[index..])))),
        }
    }
    Ok(rules)
}

fn cut_at(sign: &Token, tokens: &[Token]) -> Result<Vec<Sides>, MorphismError> {
    let mut parts = tokens.split(|token| token == sign).peekable();
    let before_first_sign = parts.next().unwrap_or_default();
    let ends_label = |token: &Token| matches!(token, Token::Colon | Token::Equals);
    let mut left = trimmed(before_first_sign.rsplit(ends_label).next().unwrap_or_default());

    // Between two signs stand the right side of one rule and the left side of the next.
    let mut rules = Vec::new();
    while let Some(part) = parts.next() {
        let mut sides = (part, &[][..]);
        if parts.peek().is_some() {
            let end = part.iter().rposition(|token| *token != Token::Space).map_or(0, |at| at + 1);
            let gap = part[..end].iter().rposition(Token::is_separator);
            sides = part[..end].split_at(gap.ok_or(MorphismError::JoinedRules)?);
        }
        let (right, next_left) = sides;
        rules.push(Sides { left: left.to_vec(), right: trimmed(right).to_vec() });
        left = trimmed(next_left);
    }
    drop_closing_stop(&mut rules);
    Ok(rules)
}

/// Drops a colon or a full stop from the end of the last rule, where it only ends the sentence or
/// statement. The full stop stays if there is another in the rules, since it is then a letter.
fn drop_closing_stop(rules: &mut [Sides]) {
    let stop = Token::Letter(".".to_owned());
    let sides = rules.iter().flat_map(|rule| [&rule.left, &rule.right]);
    let stops: usize = sides.map(|side| count(side, &stop)).sum();
    if let Some(last) = rules.last_mut()
        && let Some((end, before)) = last.right.split_last()
        && (*end == Token::Colon || (*end == stop && stops == 1))
    {
        last.right = trimmed(before).to_vec();
    }
}

/// `tokens`, without the spaces and commas at either end.
pub(super) fn trimmed(tokens: &[Token]) -> &[Token] {
    let start = tokens.iter().position(|token| !token.is_separator()).unwrap_or(0);
    let end = tokens.iter().rposition(|token| !token.is_separator()).map_or(0, |last| last + 1);
    &tokens[start..end]
}
