//! Running text: names, titles and the sentences of a lesson.

use unicode_normalization::UnicodeNormalization;
use unicode_script::Script;
use unicode_segmentation::UnicodeSegmentation;

use super::foreign::{code_points, is_written_leftwards, script_of, with_stand_in};
use super::letters::{OTHER_FONT, typeset};

/// TeX reads a line into a buffer of limited size.
const LINE: usize = 100;
const LONGEST_STRETCH: usize = 200;
/// A word of more letters may be broken anywhere, or it would run off the page.
const LONGEST_WORD: usize = 40;

pub fn prose(text: &str) -> String {
    let clusters: Vec<&str> = text.graphemes(true).collect();
    let mut tex = String::new();
    let mut line_start = 0;
    let mut word_length = 0;
    let mut rest = &clusters[..];
    while !rest.is_empty() {
        let (stretch, after) = rest.split_at(stretch_length(rest));
        rest = after;
        let line_length = tex.len() - line_start;
        match stretch {
            ["\n"] => tex += "\\par\n",
            [" "] if line_length > LINE => tex += "\n",
            [" "] => tex += " ",
            _ => tex += &set(stretch),
        }
        word_length = if matches!(stretch, [" " | "\n"]) { 0 } else { word_length + 1 };
        // Chinese and Japanese have no spaces, and a line may end after any of their letters.
        if word_length > LONGEST_WORD || is_east_asian(script_of(stretch[0])) {
            tex += "\\allowbreak%\n";
        }
        if tex.ends_with('\n') {
            line_start = tex.len();
        }
    }
    tex
}

/// How many of the first clusters must be set together. The letters of many scripts take their
/// shape from their neighbours, and words that are written leftwards their place.
fn stretch_length(clusters: &[&str]) -> usize {
    let script = script_of(clusters[0]);
    let stands_alone =
        matches!(script, Script::Latin | Script::Common | Script::Inherited | Script::Unknown);
    if stands_alone || is_east_asian(script) {
        return 1;
    }
    let belongs = |cluster: &&&str| {
        script_of(cluster) == script || **cluster == " " && is_written_leftwards(script)
    };
    let length = clusters.iter().take(LONGEST_STRETCH).take_while(belongs).count();
    // A space belongs to the stretch only between two of its words.
    if clusters[length - 1] == " " { length - 1 } else { length }
}

fn is_east_asian(script: Script) -> bool {
    matches!(script, Script::Han | Script::Hiragana | Script::Katakana | Script::Hangul)
}

fn set(stretch: &[&str]) -> String {
    // One Greek letter is mathematics, but several are a word.
    if let [cluster] = stretch
        && let Some(tex) = in_text_font(cluster)
    {
        return tex;
    }
    let stand_in: String = stretch.iter().map(|cluster| stand_in(cluster)).collect();
    with_stand_in(&stretch.concat(), &stand_in)
}

/// The TeX for `cluster` in running text, if pdflatex can set it. The braces around a sign keep TeX
/// from joining it to the next, as it would make a dash of `--`.
fn in_text_font(cluster: &str) -> Option<String> {
    Some(match cluster {
        "?" | "!" | ";" | "-" | "'" | "*" | "@" | "[" => format!("{{{cluster}}}"),
        "%" | "&" | "#" => format!(r"\{cluster}"),
        "<" | ">" | "|" => format!("${cluster}$"),
        "’" => "{'}".to_owned(),
        "‘" => "{`}".to_owned(),
        "“" => "{``}".to_owned(),
        "”" => "{''}".to_owned(),
        "‐" | "‑" => "{-}".to_owned(),
        "–" => "{--}".to_owned(),
        "—" => "{---}".to_owned(),
        _ => typeset(cluster)?.replace(OTHER_FONT, ""),
    })
}

/// What pdflatex prints for `cluster`: a Latin spelling if there is one, since a reader makes more
/// of `Ivan` than of the code points of Иван.
fn stand_in(cluster: &str) -> String {
    if let Some(tex) = in_text_font(cluster) {
        return tex;
    }
    let plain: String = cluster.nfkc().collect();
    if !plain.is_ascii() && !plain.starts_with(char::is_alphabetic) {
        return code_points(cluster);
    }
    let latin = deunicode::deunicode(&plain);
    let spelled: Option<String> = latin.trim().graphemes(true).take(20).map(in_text_font).collect();
    match spelled {
        // deunicode writes `[?]` for what it cannot spell.
        Some(spelled) if !latin.contains("[?]") => spelled,
        _ => code_points(cluster),
    }
}
