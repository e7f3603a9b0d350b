//! What the terminal can show, as far as the environment says.

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// Whether `TERM` names one of DEC's hardware terminals, such as `vt100`, or a terminfo entry whose
/// name says that it is monochrome.
fn is_monochrome_terminal() -> bool {
    let Some(term) = variable("TERM") else { return false };
    let is_dec = term.strip_prefix("vt").is_some_and(|model| model.starts_with(char::is_numeric));
    is_dec || term.ends_with("-m") || term.ends_with("-mono")
}

pub fn has_colour() -> bool {
    variable("NO_COLOR").is_none() && !is_monochrome_terminal()
}

pub fn has_unicode() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    if !cfg!(windows)
        && let Some(locale) = locale
    {
        return locale.to_lowercase().replace('-', "").contains("utf8");
    }
    // With no locale to go by, as in many containers, the terminal is most likely a modern one.
    !is_monochrome_terminal()
}
