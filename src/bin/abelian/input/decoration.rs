//! What other programs print around a word: a label, quotes, and dots for "and so on".

const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('«', '»')];
const ELLIPSES: [&str; 6] = ["...", "…", "⋯", "\\ldots", "\\cdots", "\\dots"];

/// The text without its decoration, and the parts that were dropped. The same mark inside the word
/// shows that it is a letter.
pub(super) fn strip(text: &str) -> (String, Vec<String>) {
    let (label, mut rest) = split_label(text.trim());
    let mut dropped: Vec<String> = label.map(str::to_owned).into_iter().collect();
    while let Some((inner, marks)) = unwrapped(rest) {
        dropped.push(marks);
        rest = inner.trim();
    }
    let body = rest.trim_end_matches([']', ')', '}', ';']).trim_end();
    let is_list = rest.contains(',');
    let (body, closing) = if is_list { rest.split_at(body.len()) } else { (rest, "") };
    let ends = ELLIPSES.into_iter().chain(is_list.then_some("."));
    let without = |end: &'static str| {
        let before = body.strip_suffix(end)?.trim_end().trim_end_matches(',');
        (!before.is_empty() && !before.contains(end.chars().next()?)).then_some((before, end))
    };
    match ends.into_iter().find_map(without) {
        Some((before, end)) => {
            dropped.push(end.to_owned());
            (format!("{before}{closing}"), dropped)
        }
        None => (rest.to_owned(), dropped),
    }
}

/// Sage's `word:`, a notebook's `Out[3]=`, R's `[1]`, or the left side of an assignment.
pub(super) fn split_label(text: &str) -> (Option<&str>, &str) {
    let mut fields = text.splitn(3, ' ');
    let first = fields.next().unwrap_or_default();
    let second = fields.next().unwrap_or_default();
    let starts_value = |text: &str| {
        closing_quote(text).is_some() || text.starts_with(['[', '{']) || text.starts_with("Word(")
    };
    let is_output = first.starts_with("Out[") && (first.ends_with("]=") || first.ends_with("]:"));
    let is_name = || first.chars().all(|c| c.is_alphanumeric() || c == '_');
    let length = match second {
        "" if !text.contains(' ') => 0,
        _ if first == "word:" || is_output || first == "[1]" && starts_value(second) => first.len(),
        "=" | ":=" | "<-" if is_name() && fields.next().is_some_and(starts_value) => {
            first.len() + 1 + second.len()
        }
        _ => 0,
    };
    let (label, rest) = text.split_at(length);
    (Some(label).filter(|label| !label.is_empty()), rest.trim_start())
}

/// The quotation mark that closes the one with which `text` starts.
pub(super) fn closing_quote(text: &str) -> Option<char> {
    QUOTES.into_iter().find(|&(open, _)| text.starts_with(open)).map(|(_, close)| close)
}

/// What stands within quotes or within Sage's `Word(…)`, and those marks.
fn unwrapped(text: &str) -> Option<(&str, String)> {
    let text = text.trim_end_matches(';');
    if let Some(inner) = text.strip_prefix("Word(").and_then(|rest| rest.strip_suffix(')')) {
        return Some((inner, "Word()".to_owned()));
    }
    let open = text.chars().next()?;
    let close = closing_quote(text)?;
    let inner = text[open.len_utf8()..].strip_suffix(close)?;
    (!inner.trim().is_empty() && !inner.contains([open, close]))
        .then(|| (inner, format!("{open}{close}")))
}
