//! SVG and TikZ.

use crate::{column, out, refusal, run};

/// The colours of a chart's data and of its marks.
const BLUE: &str = "#0072b2";
const VERMILION: &str = "#d55e00";
/// Its charts all differ from each other, and its table of factors is not symmetric.
const SHORT_WORD: &str = "aabcabbac";

/// The value of an attribute in a line of SVG, which holds one element.
fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    let (_, from_value) = element.split_once(&format!(" {name}=\"")).expect(name);
    from_value.split('"').next().unwrap()
}

fn coordinate(element: &str, name: &str) -> f64 {
    attribute(element, name).parse().unwrap()
}

/// A text element of an SVG figure.
struct Text<'a> {
    x: f64,
    y: f64,
    content: &'a str,
}

fn texts(svg: &str) -> Vec<Text<'_>> {
    let mut texts = Vec::new();
    for element in svg.lines().filter(|line| line.starts_with("<text ")) {
        let (_, content) = element.strip_suffix("</text>").unwrap().split_once('>').unwrap();
        texts.push(Text { x: coordinate(element, "x"), y: coordinate(element, "y"), content });
    }
    texts
}

/// The texts of each baseline from the top down, with spaces between, in the order of their x.
fn lines_of_text(svg: &str) -> Vec<String> {
    let mut texts = texts(svg);
    texts.sort_by(|a, b| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x)));
    let mut lines = Vec::new();
    for line in texts.chunk_by(|a, b| a.y == b.y) {
        let contents: Vec<&str> = line.iter().map(|text| text.content).collect();
        lines.push(contents.join(" "));
    }
    lines
}

/// The values of the chart with this title, for x from 1 to `n`, with spaces between. They are read
/// as a person would: by where the line of steps lies against the numbers on the axes.
fn charted(svg: &str, title: &str, n: usize) -> String {
    // A chart is drawn in this order: the numbers across, the numbers up, the title, the steps.
    let (before, after) = svg.split_once(&format!(">{title}</text>\n")).expect(title);
    let (before, _) = before.rsplit_once('\n').unwrap();
    let numbers = texts(before);
    let mut zeros = (0..numbers.len()).rev().filter(|&index| numbers[index].content == "0");
    let up = &numbers[zeros.next().unwrap()..];
    let across = &numbers[zeros.next().unwrap()..];
    let x_unit = (across[1].x - across[0].x) / across[1].content.parse::<f64>().unwrap();
    let y_unit = (up[0].y - up[1].y) / up[1].content.parse::<f64>().unwrap();
    // The baseline of a number lies a little below its tick.
    let zero_y = up[0].y - 2.5;

    let steps = after.lines().next().unwrap();
    assert_eq!(attribute(steps, "stroke"), BLUE);
    let mut points: Vec<(f64, f64)> = Vec::new();
    for point in attribute(steps, "points").split(' ') {
        let (x, y) = point.split_once(',').unwrap();
        points.push((x.parse().unwrap(), y.parse().unwrap()));
    }
    let mut values = Vec::new();
    for length in 1..=n {
        let middle = across[0].x + x_unit * length as f64;
        let (_, y) = points.iter().find(|&&(x, _)| x > middle).unwrap();
        let value = (zero_y - y) / y_unit;
        values.push((value.round() as i64).to_string());
    }
    values.join(" ")
}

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
    let labels_of_kinds: [(&str, &[&str]); 4] = [
        ("profile", &["Factor complexity", "Abelian complexity", "Balance", "Abelian border"]),
        ("growth", &["Periods", "Non-trivial", "Smallest p"]),
        ("factors", &["start", "length"]),
        ("arrays", &["w", "C", "S", "M", "G", "p ≥"]),
    ];
    for input in ["a", "'<&%'", "--generate random:4 --length 250"] {
        for (kind, labels) in labels_of_kinds {
            assert_has_labels(&format!("figure {input} --show {kind}"), labels);
        }
    }
    assert_has_labels("figure a --show path", &["Right for a, up for nothing"]);
    assert_has_labels(
        "figure --generate random:4 --length 250 --show path",
        &["Right for the others, up for d"],
    );
    assert_has_labels("figure '<&%' --show path", &[]);
    assert!(out("figure '<&%' --show path").contains(">Right for the others, up for &lt;</text>"));
}

/// Each label must be the whole of a text element in SVG, and of a node in TikZ.
#[track_caller]
fn assert_has_labels(command: &str, labels: &[&str]) {
    let svg = out(command);
    let tikz = out(&format!("{command} --format tikz"));
    assert!(!svg.contains("NaN") && !tikz.contains("NaN"), "{command}");
    let texts = texts(&svg);
    assert!(texts.iter().all(|text| !text.content.contains('<')), "{command}");
    for label in labels {
        assert!(texts.iter().any(|text| text.content == *label), "{command}: {label}");
        // TeX gets a hyphen by its code, and a sign by its command.
        let in_tex = label.replace('-', r"{\ttfamily\char45}").replace('≥', r"{$\ge$}");
        assert!(tikz.contains(&format!(") {{{in_tex}}};\n")), "{command}: {label} in TikZ");
    }
}

#[test]
fn the_figure_of_the_arrays_holds_what_the_command_prints() {
    let lines = lines_of_text(&out(&format!("figure {SHORT_WORD} --show arrays")));
    let mut expected = vec!["w a a b c a b b a c".to_owned()];

    let select = out(&format!("arrays {SHORT_WORD} --table select --format csv"));
    for name in ["C", "S"] {
        let rows = select.lines().filter(|row| row.starts_with(name));
        let values: Vec<&str> = rows.map(|row| row.rsplit(',').next().unwrap()).collect();
        expected.push(format!("{name} {}", values.join(" ")));
    }
    for (name, heading) in [("h", "h"), ("M", "m"), ("G", "g"), ("p ≥", "least_p")] {
        let values = column(&format!("arrays {SHORT_WORD}"), heading);
        expected.push(format!("{name} {}", values.replace('-', "−")));
    }
    for line in expected {
        assert!(lines.contains(&line), "{line} is not among {lines:#?}");
    }
}

#[test]
fn the_figure_of_the_factors_holds_what_the_command_prints() {
    let n = SHORT_WORD.len();
    let smallest = column(&format!("factors {SHORT_WORD}"), "smallest_p");
    let mut smallest = smallest.split(' ');
    let mut expected = Vec::new();
    for start in 0..n {
        let row: Vec<&str> = smallest.by_ref().take(n - start).collect();
        expected.push(row.join(" "));
    }
    // Only the numbers in the boxes have this size.
    let svg = out(&format!("figure {SHORT_WORD} --show factors"));
    let in_boxes: Vec<&str> =
        svg.lines().filter(|line| line.contains("font-size=\"10\"")).collect();
    assert_eq!(lines_of_text(&in_boxes.join("\n")), expected);
}

#[test]
fn the_charts_over_the_prefixes_show_what_the_commands_print() {
    let n = SHORT_WORD.len();
    let svg = out(&format!("figure {SHORT_WORD} --show growth"));
    let prefixes = format!("prefixes {SHORT_WORD}");
    assert_eq!(charted(&svg, "Periods", n), column(&prefixes, "count"));
    assert_eq!(charted(&svg, "Smallest p", n), column(&prefixes, "smallest_p"));

    let mut nontrivial = Vec::new();
    for length in 1..=n {
        let prefix = &SHORT_WORD[..length];
        nontrivial.push(column(&format!("periods {prefix} --count --only nontrivial"), "count"));
    }
    assert_eq!(charted(&svg, "Non-trivial", n), nontrivial.join(" "));
}

#[test]
fn the_figure_of_the_profile_shows_what_the_command_prints() {
    let n = SHORT_WORD.len();
    let svg = out(&format!("figure {SHORT_WORD} --show profile"));
    let profile = format!("profile {SHORT_WORD}");
    assert_eq!(charted(&svg, "Factor complexity", n), column(&profile, "factors"));
    assert_eq!(charted(&svg, "Abelian complexity", n), column(&profile, "abelian"));
    assert_eq!(charted(&svg, "Balance", n), column(&profile, "balance"));

    for (name, heading) in
        [("classical period", "classical_period"), ("Abelian border", "abelian_border")]
    {
        // The marks of each kind are drawn straight after its name.
        let (_, after) = svg.split_once(&format!(">{name}</text>\n")).expect(name);
        let marks = after.lines().take_while(|element| attribute(element, "fill") == VERMILION);
        assert_eq!(marks.count(), column(&profile, heading).matches('1').count(), "{name}");
    }
}

#[test]
fn a_path_has_the_cuts_of_a_period_only_if_one_is_asked_for() {
    let plain = out("figure aabaababaabab --show path");
    assert!(plain.contains("from the start of the path to its end") && !plain.contains("<circle"));
    assert!(out("figure aabaababaabab --show path --period 0,3").contains("<circle"));
}

#[test]
fn a_classical_period_is_the_word_over_its_shift() {
    let svg = out("figure abaababa --only classical --period 0,5");
    let lines = lines_of_text(&svg);
    for line in ["i 1 2 3 4 5 6 7 8", "w[i]", "a b a a b a b a", "w[i−5]", "border 3"] {
        assert!(lines.iter().any(|drawn| drawn == line), "{line} in {lines:?}");
    }
    // The letters of the shift stand under those that they are compared with.
    let letters: Vec<Text> =
        texts(&svg).into_iter().filter(|text| ["a", "b"].contains(&text.content)).collect();
    let (word, shifted) = letters.split_at(8);
    assert_eq!(shifted.len(), 8);
    for (above, below) in word[5..].iter().zip(shifted) {
        assert_eq!((above.x, above.content), (below.x, below.content));
    }
}

#[test]
fn a_pinned_period_gets_the_bound_or_its_fault_as_the_caption() {
    let says = |arguments: &str, sentence: &str| {
        let text = lines_of_text(&out(&format!("figure {arguments}"))).join(" ");
        assert!(text.contains(sentence), "{sentence} in {text}");
    };
    says("abaababaaba --only classical --period 0,5 --pin 8", "This word is 1 letter short");
    says("abaababaabaa --only classical --period 0,8 --pin 0,5", "w[7] = b, but w[12] = a");
    says("abaababa --period 1,2 --pin 0,3", "2×2×3 − 1 = 11 letters");
    says("abaaba --only classical --show arrays", "B 0 0 1 1 2 3");
    says("abaaba --only classical --show arrays", "Primitive root: aba, 2 times.");
    assert!(refusal("figure abab --period 0,2 --pin 5").contains("cannot draw (0,5)"));
    assert!(refusal("figure abab --map --only classical").contains("--period or --show arrays"));
}

#[test]
fn every_figure_can_go_without_its_caption() {
    let shown =
        ["runs", "profile", "path", "growth", "factors", "arrays", "arrays --only classical"];
    let others = ["--period 0,2", "--period 1,2 --pin 3", "--period 0,5 --only classical", "--map"];
    for subject in
        shown.map(|name| format!("--show {name}")).iter().map(String::as_str).chain(others)
    {
        let whole = out(&format!("figure abaababa {subject}"));
        let bare = out(&format!("figure abaababa {subject} --no-caption"));
        // After its first line, which has the size of the page, the picture is the same.
        let shapes = |svg: &str| svg.split_once('\n').unwrap().1.replace("</svg>\n", "");
        let caption = shapes(&whole).strip_prefix(&shapes(&bare)).expect(subject).to_owned();
        assert!(caption.lines().all(|line| line.starts_with("<text ")), "{subject}");
        assert!(caption.contains(".</text>") && !bare.contains(".</text>"), "{subject}");
        let height = |svg: &str| attribute(svg, "height").replace("pt", "").parse::<f64>().unwrap();
        assert!(height(&bare) < height(&whole), "{subject}");
    }
}
