//! What other programs print around a word: a label, quotes, and dots for "and so on".

const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('«', '»')];
const ELLIPSES: [&str; 6] = ["...", "…", "⋯", "\\ldots", "\\cdots", "\\dots"];

/// The text of a word without its decoration.
pub(super) struct Stripped {
    pub text: String,
    /// The parts that were dropped, from the outside in.
    pub dropped: Vec<String>,
}

/// Takes the decoration off `text`. A mark that also occurs inside the word is a letter, and stays.
pub(super) fn strip(text: &str) -> Stripped {
    let (label, mut rest) = split_label(text.trim());
    let mut dropped = Vec::from_iter(label.map(str::to_owned));
    while let Some((inner, marks)) = unwrapped(rest) {
        dropped.push(marks);
        rest = inner.trim();
    }

    // The dots of a list stand before its closing bracket, as in `[0, 1, ...]`.
    let is_list = rest.contains(',');
    let body = if is_list { rest.trim_end_matches([']', ')', '}', ';']).trim_end() } else { rest };
    let closing = &rest[body.len()..];
    let mut endings = ELLIPSES.to_vec();
    if is_list {
        // A list may also end like a sentence.
        endings.push(".");
    }
    for ending in endings {
        if let Some(before) = without_ending(body, ending) {
            dropped.push(ending.to_owned());
            return Stripped { text: format!("{before}{closing}"), dropped };
        }
    }
    Stripped { text: rest.to_owned(), dropped }
}

/// What comes before `ending` and its comma, if `text` ends so and that is decoration.
fn without_ending<'a>(text: &'a str, ending: &str) -> Option<&'a str> {
    let before = text.strip_suffix(ending)?.trim_end().trim_end_matches(',');
    let mark = ending.chars().next()?;
    if before.is_empty() || before.contains(mark) { None } else { Some(before) }
}

/// The label with which `text` starts, if it has one, and the rest. A label is Sage's `word:`, a
/// notebook's `Out[3]=`, R's `[1]`, or the left side of an assignment.
pub(super) fn split_label(text: &str) -> (Option<&str>, &str) {
    match label_length(text) {
        Some(length) => (Some(&text[..length]), text[length..].trim_start()),
        None => (None, text.trim_start()),
    }
}

fn label_length(text: &str) -> Option<usize> {
    let mut fields = text.splitn(3, ' ');
    let first = fields.next()?;
    let second = fields.next()?;
    let is_notebook = first.starts_with("Out[") && (first.ends_with("]=") || first.ends_with("]:"));
    let is_from_r = first == "[1]" && starts_value(second);
    if first == "word:" || is_notebook || is_from_r {
        return Some(first.len());
    }
    let is_assignment = matches!(second, "=" | ":=" | "<-")
        && first.chars().all(|c| c.is_alphanumeric() || c == '_')
        && fields.next().is_some_and(starts_value);
    if is_assignment { Some(first.len() + " ".len() + second.len()) } else { None }
}

/// Whether `text` starts as a string, a list or a Sage word does.
fn starts_value(text: &str) -> bool {
    quotes_opened(text).is_some() || text.starts_with(['[', '{']) || text.starts_with("Word(")
}

/// The quotation mark with which `text` starts, and the mark that would close it.
pub(super) fn quotes_opened(text: &str) -> Option<(char, char)> {
    QUOTES.into_iter().find(|&(open, _)| text.starts_with(open))
}

/// What stands within quotes or within Sage's `Word(…)`, and those marks.
fn unwrapped(text: &str) -> Option<(&str, String)> {
    let text = text.trim_end_matches(';');
    if let Some(inner) = text.strip_prefix("Word(").and_then(|rest| rest.strip_suffix(')')) {
        return Some((inner, "Word()".to_owned()));
    }
    let (open, close) = quotes_opened(text)?;
    let inner = text[open.len_utf8()..].strip_suffix(close)?;
    if inner.trim().is_empty() || inner.contains([open, close]) {
        return None;
    }
    Some((inner, format!("{open}{close}")))
}
