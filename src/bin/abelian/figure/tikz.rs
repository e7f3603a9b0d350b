//! A drawing as TikZ that plain pdflatex compiles, alone or through `\input`.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::drawing::{Anchor, Colour, Drawing, Frame, Shape};

pub(super) fn write(drawing: &Drawing) -> String {
    let Drawing { width, height, .. } = drawing;
    let shapes: String = drawing.shapes.iter().map(|shape| command(shape) + "\n").collect();
    format!(
        r"% {}
% Compile this file as it is, or \input it in a document that loads tikz.
\ifdefined\tikzpicture
  \def\abelianend{{}}
\else
  \documentclass{{article}}
  \usepackage[paperwidth={width:.1}pt,paperheight={:.1}pt,margin=0pt]{{geometry}}
  \usepackage{{tikz}}
  \begin{{document}}\noindent
  \def\abelianend{{\end{{document}}}}
\fi
\begin{{tikzpicture}}[x=1pt,y=-1pt,every node/.style={{inner sep=0pt}}]
\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});
{shapes}\end{{tikzpicture}}%
\abelianend
",
        drawing.title,
        height + 1.0,
    )
}

fn command(shape: &Shape) -> String {
    let rectangle = |Frame { x, y, width, height }: &Frame| {
        format!("({x:.2},{y:.2}) rectangle ({:.2},{:.2})", x + width, y + height)
    };
    match shape {
        Shape::Fill(frame, colour) => {
            format!(r"\fill[fill={}] {};", rgb(*colour), rectangle(frame))
        }
        Shape::Outline(frame, colour, line_width) => {
            format!(r"\draw[draw={},line width={line_width}pt] {};", rgb(*colour), rectangle(frame))
        }
        Shape::Text((x, y), text, pen) => {
            let anchor = match pen.anchor {
                Anchor::Start => "base west",
                Anchor::Middle => "base",
                Anchor::End => "base east",
            };
            let (size, family) = (pen.size, if pen.is_monospace { "tt" } else { "sf" });
            format!(
                r"\node[anchor={anchor},text={},font=\fontsize{{{size}}}{{{size}}}\{family}family] at ({x:.2},{y:.2}) {{{}}};",
                rgb(pen.colour),
                text.graphemes(true).map(escaped).collect::<String>(),
            )
        }
    }
}

fn rgb(colour: Colour) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// One cluster in plain ASCII, never as a command of the user's.
fn escaped(cluster: &str) -> String {
    let decomposed: Vec<char> = cluster.nfd().collect();
    let typeset = match decomposed[..] {
        [c] if c.is_ascii_alphanumeric() || " (),.:=+[]/".contains(c) => Some(c.to_string()),
        // The typewriter font has all of ASCII in its places, in every encoding.
        [c] if c.is_ascii_graphic() => Some(format!(r"{{\ttfamily\char{}}}", u32::from(c))),
        [c] => symbol(c).map(|command| format!("{{{command}}}")),
        [base, mark] if base.is_ascii_alphabetic() => {
            accent(mark).map(|accent| format!(r"\{accent}{{{base}}}"))
        }
        _ => None,
    };
    // pdflatex has no glyph for it, so its code point stands in, no wider than the letter.
    typeset.unwrap_or_else(|| {
        let codes: Vec<String> = cluster.chars().map(|c| format!("{:04X}", u32::from(c))).collect();
        format!(r"\resizebox{{1.1em}}{{1.2ex}}{{{}}}", codes.join("+"))
    })
}

fn accent(mark: char) -> Option<char> {
    let marks = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{308}\u{30a}\u{30c}\u{327}";
    marks.chars().zip("`'^~=u\"rvc".chars()).find(|(known, _)| *known == mark).map(|(_, tex)| tex)
}

fn symbol(c: char) -> Option<String> {
    const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi \
                         mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";
    let command = match c {
        'α'..='ω' => {
            return Some(format!(r"$\{}$", GREEK.split(' ').nth(c as usize - 'α' as usize)?));
        }
        '⊂' => r"$\subset$",
        '⊃' => r"$\supset$",
        '−' => "$-$",
        '×' => r"$\times$",
        '…' => r"\dots",
        '‹' => r"$\langle$",
        '›' => r"$\rangle$",
        'ß' => r"\ss",
        'æ' => r"\ae",
        'œ' => r"\oe",
        'ø' => r"\o",
        _ => return None,
    };
    Some(command.to_owned())
}
