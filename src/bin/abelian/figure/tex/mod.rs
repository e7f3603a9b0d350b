//! Any text in plain ASCII that TeX sets with its default fonts, never as a user's command.
//!
//! One file serves every engine. What pdflatex has no command for is written twice: as code points
//! for lualatex and xelatex, and as the nearest that pdflatex can print. `assets/letters.tex` has
//! the macros that choose between them.

mod foreign;
mod formula;
mod letters;
mod prose;
mod signs;

pub use foreign::note_on_fonts;
pub use formula::with_formulas;
pub use prose::prose;
use unicode_segmentation::UnicodeSegmentation;

/// Sets the letters of a word, each of which must stay distinct from all others.
pub fn escaped(text: &str) -> String {
    let letter = |cluster: &str| {
        letters::typeset(cluster)
            .unwrap_or_else(|| foreign::with_stand_in(cluster, &foreign::code_points(cluster)))
    };
    text.graphemes(true).map(letter).collect()
}

/// The definitions that must come before `body`, if it needs any. They need graphicx.
pub fn macros_for(body: &str) -> &'static str {
    const MACROS: &str = include_str!("../../../../../assets/letters.tex");
    if body.contains(r"\abelian") { MACROS } else { "" }
}
