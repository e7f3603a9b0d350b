//! Text that only lualatex and xelatex can set.

use unicode_normalization::UnicodeNormalization;
use unicode_script::{Script, UnicodeScript};

const MACRO: &str = r"\abelianforeign";

/// What to tell the user about a finished file, if pdflatex will not do it justice.
pub fn note_on_fonts(tex: &str) -> Option<&'static str> {
    // Only a call has the script and the code points on one line.
    let is_call = |line: &str| line.contains(MACRO) && line.contains(r"}{\U{");
    tex.lines().any(is_call).then_some(
        "pdflatex lacks some of these letters, and prints stand-ins; \
         lualatex or xelatex prints the same file with the letters themselves",
    )
}

pub(super) fn script_of(text: &str) -> Script {
    text.chars().next().map_or(Script::Common, |first| first.script())
}

pub(super) fn is_written_leftwards(script: Script) -> bool {
    use Script::*;
    matches!(script, Arabic | Hebrew | Syriac | Thaana | Nko | Adlam)
}

/// `text`, which is in one script, and what pdflatex prints in its place.
pub(super) fn with_stand_in(text: &str, stand_in: &str) -> String {
    let script = script_of(text);
    format!(
        "{MACRO}{{{}}}{{{}}}{{{}}}{{{}}}{{{stand_in}}}",
        script.short_name().to_lowercase(),
        script.full_name().replace('_', " "),
        u8::from(is_written_leftwards(script)),
        as_codes(text),
    )
}

/// `text` as calls of a macro with its code points, such as `\U{0418}\U{0432}`.
pub(super) fn as_codes(text: &str) -> String {
    let code =
        |c: char| if c == ' ' { " ".to_owned() } else { format!(r"\U{{{:04X}}}", u32::from(c)) };
    text.nfc().take(MOST_CODES).map(code).collect()
}

/// TeX reads a line into a buffer of limited size, and a cluster may have any number of accents.
const MOST_CODES: usize = 1_000;

/// A stand-in that is no wider than the letter would be.
pub(super) fn code_points(cluster: &str) -> String {
    let codes = cluster.chars().take(12).map(|c| format!("{:04X}", u32::from(c)));
    format!(r"\resizebox{{1.1em}}{{1.2ex}}{{{}}}", codes.collect::<Vec<_>>().join("+"))
}
