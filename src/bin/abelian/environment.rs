//! What the terminal can show, as far as the environment says.

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// The hardware terminals, and the entries of terminfo that say so in their names.
fn is_monochrome_terminal() -> bool {
    variable("TERM").is_some_and(|term| {
        let is_dec =
            term.strip_prefix("vt").is_some_and(|model| model.starts_with(char::is_numeric));
        is_dec || term.ends_with("-m") || term.ends_with("-mono")
    })
}

pub fn has_colour() -> bool {
    variable("NO_COLOR").is_none() && !is_monochrome_terminal()
}

/// With no locale at all, as in many containers, the terminal is most likely a modern one.
pub fn has_unicode() -> bool {
    match ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable) {
        Some(locale) if !cfg!(windows) => locale.to_lowercase().replace('-', "").contains("utf8"),
        _ => !is_monochrome_terminal(),
    }
}
