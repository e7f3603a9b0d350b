//! SVG and TikZ.

use crate::{out, run};

#[test]
fn figures_of_the_papers_example() {
    insta::assert_snapshot!(
        "factorization_tikz",
        out("figure abaababa --period 1,2 --format tikz")
    );
    insta::assert_snapshot!("map_svg", out("figure abaa --map --period 1,2 --format svg"));
}

#[test]
fn letters_stay_text() {
    let figure =
        |format| out(&format!("figure '<&\\%_é你\x07$#{{}}^~' --period 0,2 --format {format}"));
    let svg = figure("svg");
    for letter in [">&lt;<", ">&amp;<", ">\\<", ">é<", ">你<", ">␇<"] {
        assert!(svg.contains(letter), "{letter}");
    }
    let tikz = figure("tikz");
    for code in "<&\\%_$#{}^~".bytes() {
        assert!(tikz.contains(&format!("{{{{\\ttfamily\\char{code}}}}};")), "{}", char::from(code));
    }
    assert!(tikz.is_ascii() && tikz.contains("\\'{e}") && tikz.contains("4F60"));
}

#[test]
fn a_file_is_replaced_only_on_request() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("figure.tex");
    std::fs::write(&path, "mine").unwrap();
    let command = format!("figure ab --map --output '{}'", path.display());
    assert!(run(&command).err.contains("--force"));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "mine");
    out(&format!("{command} --force"));
    assert!(std::fs::read_to_string(&path).unwrap().contains("tikzpicture"));
}

#[test]
fn greek_polish_and_hebrew_letters_are_themselves_and_in_order() {
    let tikz = out("figure ΓΔΩłą --period 0,5 --format tikz");
    assert!(
        ["\\Gamma", "\\Delta", "\\Omega", "\\l}", "\\k{a}"].iter().all(|name| tikz.contains(name))
    );
    assert!(!tikz.contains("resizebox"));
    assert!(out("figure אבבא --period 0,2").contains("(א\u{200e},ב\u{200e})"));
}

#[test]
fn the_runs_as_tracks_and_as_a_picture() {
    insta::assert_snapshot!("runs_svg", out("figure ababaaa --show runs"));
    let count = out("runs --count --generate random:4 --length 900");
    let picture = out("figure --show runs --generate random:4 --length 900 --format tikz");
    assert!(
        picture.contains(&format!("% {} Abelian runs", count.trim()))
            && picture.contains("position")
    );
}

#[test]
fn every_view_has_a_figure_for_any_word() {
    insta::assert_snapshot!("path_svg", out("figure abaababa --show path --period 1,2"));
    let kinds = [
        ("profile", "Balance"),
        ("path", "Right for"),
        ("growth", "Smallest p"),
        ("factors", "start"),
        ("arrays", "M"),
    ];
    for (kind, label) in kinds {
        for input in ["a", "'<&%'", "--generate random:4 --length 250"] {
            let svg = out(&format!("figure {input} --show {kind}"));
            assert!(
                svg.contains(label) && !svg.contains("NaN") && !svg.contains("<&"),
                "{kind} {input}"
            );
            assert!(out(&format!("figure {input} --show {kind} --format tikz")).contains(label));
        }
    }
}
