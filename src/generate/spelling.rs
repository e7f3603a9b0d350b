//! Morphisms as papers, Sage, Walnut, Python and Mathematica spell them.

use unicode_segmentation::UnicodeSegmentation;

use super::rules::{Rule, is_integer};

/// They are replaced in this order, so each comes before any that it contains.
#[rustfmt::skip]
const ARROWS: [&str; 17] = [
    "\\longmapsto", "\\longrightarrow", "\\rightarrow", "\\mapsto", "\\to",
    "|-->", "|->", "-->", "=>", ":>", "→", "↦", "⟼", "⟶", "⇒", "−>", "–>",
];
const SPACES: [&str; 9] = ["\\qquad", "\\quad", "\\\\", "\\,", "\\;", "\\ ", "&", "$", " and "];
const EMPTY_WORDS: [&str; 3] = ["\\varepsilon", "\\epsilon", "ε"];
const ENCLOSING: [char; 10] = ['"', '\'', '“', '”', '‘', '’', '{', '}', '(', ')'];

/// Whether a rule gives one letter, as in `a->(`. Such a letter is meant, even if it is a mark that
/// [`respelled`] would drop.
pub(super) fn is_renaming(rule: &Rule) -> bool {
    matches!(&rule.image[..], [letter] if !EMPTY_WORDS.contains(&letter.as_str()))
}

/// The same rules as `a->ab,b->a`, with numbers of several digits as `[10]`.
pub(super) fn respelled(text: &str) -> String {
    let mut text = text.to_owned();
    for (marks, plain) in [(&ARROWS[..], "->"), (&SPACES, " "), (&EMPTY_WORDS, "")] {
        for mark in marks {
            text = text.replace(mark, plain);
        }
    }
    // With no arrow, it may be a dictionary.
    if !text.contains("->") {
        text = text.replace(':', "->");
    }
    let Some(first_arrow) = text.find("->") else { return text };

    // A label goes: `WordMorphism: `, `φ: `, `WordMorphism(`, or Walnut's `morphism name "`.
    let before = text[..first_arrow].trim_end().trim_end_matches(ENCLOSING);
    let label = before.rfind([':', '=', '(', '"']).map_or(0, |at| at + 1);
    let text = text[label..].replace(ENCLOSING, "");
    let text = text.trim().trim_end_matches([';', '.', ':', ' ']);
    as_lists(text).unwrap_or_else(|| text.to_owned())
}

/// For rules whose images are lists, as in `0 -> 0, 1, 1 -> [1, 10]`.
fn as_lists(text: &str) -> Option<String> {
    let items = |part: &str| -> Vec<String> {
        let items = part.split([',', ';', ' ', '[', ']']).filter(|item| !item.is_empty());
        items.map(str::to_owned).collect()
    };
    let parts: Vec<Vec<String>> = text.split("->").map(items).collect();
    let is_negative = |item: &String| is_integer(item) && item.starts_with('-');
    let is_letter = |item: &String| {
        // A number of several digits is one letter only if it has a rule. `01` is two letters.
        let has_rule = parts.iter().any(|part| part.last() == Some(item));
        let is_number = is_integer(item) && !item.starts_with('0');
        item.graphemes(true).count() == 1 || (is_number && has_rule) || is_negative(item)
    };
    let has_list = parts.iter().any(|part| part.len() > 2) || parts.last()?.len() > 1;
    let has_negative = parts.iter().flatten().any(is_negative);
    if !(has_list || has_negative) || !parts.iter().flatten().all(is_letter) {
        return None;
    }
    let spelled = |item: &String| if is_integer(item) { format!("[{item}]") } else { item.clone() };
    let spell = |items: &Vec<String>| items.iter().map(spelled).collect::<Vec<_>>().join(" ");
    // The space keeps an empty image apart from the next rule.
    Some(parts.iter().map(spell).collect::<Vec<_>>().join("-> "))
}
