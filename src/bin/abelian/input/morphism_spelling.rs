//! Morphisms as papers, Sage, Walnut, Python and Mathematica spell them.

use unicode_segmentation::UnicodeSegmentation;

use super::letters::is_integer;

/// Longer ones before those that they contain.
#[rustfmt::skip]
const ARROWS: [&str; 17] = [
    "\\longmapsto", "\\longrightarrow", "\\rightarrow", "\\mapsto", "\\to",
    "|-->", "|->", "-->", "=>", ":>", "→", "↦", "⟼", "⟶", "⇒", "−>", "–>",
];
const SPACES: [&str; 9] = ["\\qquad", "\\quad", "\\\\", "\\,", "\\;", "\\ ", "&", "$", " and "];
const EMPTY_WORDS: [&str; 3] = ["\\varepsilon", "\\epsilon", "ε"];
const ENCLOSING: [char; 10] = ['"', '\'', '“', '”', '‘', '’', '{', '}', '(', ')'];

/// The same rules as `a->ab,b->a`, with numbers of several digits as `[10]`.
pub(super) fn respelled(text: &str) -> String {
    let replaced = |text: String, marks: &[&str], by| {
        marks.iter().fold(text, |text, mark| text.replace(mark, by))
    };
    let text = replaced(
        replaced(replaced(text.to_owned(), &ARROWS, "->"), &SPACES, " "),
        &EMPTY_WORDS,
        "",
    );
    // A dictionary.
    let text = if text.contains("->") { text } else { text.replace(':', "->") };
    let Some(first_arrow) = text.find("->") else { return text };

    // `WordMorphism: `, `φ: `, `WordMorphism(`, or Walnut's `morphism name "`.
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
    let is_letter = |item: &String| {
        item.graphemes(true).count() == 1
            || is_integer(item)
                && parts.iter().any(|part| part.last() == Some(item))
                && !item.starts_with('0')
    };
    let has_list = parts.iter().any(|part| part.len() > 2) || parts.last()?.len() > 1;
    if !has_list || !parts.iter().flatten().all(is_letter) {
        return None;
    }
    let spelled = |item: &String| if is_integer(item) { format!("[{item}]") } else { item.clone() };
    let spell = |items: &Vec<String>| items.iter().map(spelled).collect::<Vec<_>>().join(" ");
    Some(parts.iter().map(spell).collect::<Vec<_>>().join("->"))
}
