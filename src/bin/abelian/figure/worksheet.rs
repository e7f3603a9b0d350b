//! A lesson as a sheet of exercises, in LaTeX that plain pdflatex compiles.

use abelian_periods::{Factorization, Period, Word};

use super::tex::{escaped, macros_for, prose, with_formulas};
use crate::lesson::{Asked, Card, Lesson, Prompt, Room, Step, Task};
use crate::prose::reasons::{role_name, vector};
use crate::prose::{clipped, counted, excerpt, label, widest_label};

const PREAMBLE: &str = r"\documentclass[10pt]{article}
\usepackage[a4paper,margin=16mm,top=18mm,headsep=4mm]{geometry}
\usepackage{graphicx}
\makeatletter
\newcommand{\ps@sheet}{\def\@oddhead{\hfill\student, page \thepage}\def\@oddfoot{}}
\makeatother
\pagestyle{sheet}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\setlength{\tabcolsep}{2pt}
\newcommand{\room}{\rule[-2mm]{0pt}{7mm}}
\newcommand{\cell}[1]{\room\vtop{\halign{\hfil##\hfil\cr#1\cr\hbox to 5.5mm{}\cr\noalign{\vskip-\baselineskip}}}}
\newcommand{\place}[1]{\multicolumn{1}{c}{\scriptsize #1}}
\newcommand{\answerline}{\par\rule{0pt}{7mm}\dotfill\par}
";
const CELLS_PER_ROW: usize = 22;
const MOST_LETTERS: usize = 220;
const MOST_PIECES: usize = 8;

/// A new page for each student, and their name on every page. A sheet without a student has a line
/// on which to write a name.
pub fn document(sheets: &[(&str, Lesson)], is_solved: bool) -> String {
    let pages: String =
        sheets.iter().map(|(student, lesson)| sheet(student, lesson, is_solved)).collect();
    let macros = macros_for(&pages);
    format!("{PREAMBLE}{macros}\\begin{{document}}\n\\raggedright\n{pages}\\end{{document}}\n")
}

fn sheet(student: &str, lesson: &Lesson, is_solved: bool) -> String {
    let name =
        if student.is_empty() { r"Name: \rule{5cm}{0.4pt}".to_owned() } else { prose(student) };
    let title = with_formulas(&lesson.heading);
    let kind = if is_solved { ": solutions" } else { "" };
    let summary = with_formulas(&lesson.summary);
    let mut steps = String::new();
    let shows_points = lesson.exercises().any(|(_, step)| step.points != 1);
    for (number, step) in (1..).zip(&lesson.steps) {
        steps += &exercise(number, step, is_solved, shows_points);
    }
    format!(
        "\\def\\student{{{name}}}\\setcounter{{page}}{{1}}\\thispagestyle{{empty}}\n\
         {{\\Large\\bfseries {title}{kind}}}\\hfill \\student\\par\n{summary}\\par\\medskip\n{steps}\\clearpage\n"
    )
}

fn exercise(number: usize, step: &Step, is_solved: bool, shows_points: bool) -> String {
    let card = step.card();
    let rest_of_prompt = card.rest_of_prompt();
    let Card { text, word, asked, points, solution_text, .. } = card;
    let mut work = match (asked, &step.task) {
        (Asked::Answer(prompt), _) => {
            let room = room_for_question(&prompt, &word, is_solved.then_some(step));
            format!("{}\\par\n{room}", prose(&rest_of_prompt))
        }
        (_, Some(task)) if is_solved => solution_of_task(task),
        (Asked::Word(Some(length @ ..=MOST_LETTERS)), _) => {
            boxes(1, &vec![String::new(); length], CELLS_PER_ROW)
        }
        (Asked::Word(_), _) => lines(2),
        (Asked::Nothing(Some(pair)), _) => pieces(&word, pair, true),
        // The text alone may ask for something, such as a proof.
        (Asked::Nothing(None), _) => lines(if is_solved { 0 } else { 4 }),
    };
    if is_solved && let Some(solution) = &solution_text {
        work += &format!("\\textit{{Solution.}} {}\\par\n", with_formulas(solution));
    }
    let mut worth = String::new();
    if shows_points && step.is_exercise() {
        worth = format!(" ({})", counted(points, "point"));
    }
    // A page breaks between steps, if it can.
    format!(
        "\\filbreak\\medskip\\textbf{{{number}.}}{worth} {}\\par\\nopagebreak\n{}{work}",
        with_formulas(&text),
        letters(&word)
    )
}

fn lines(count: usize) -> String {
    "\\answerline\n".repeat(count)
}

/// A box for each of the `cells`, in rows, with numbers above them that count from `first`.
fn boxes(first: usize, cells: &[String], per_row: usize) -> String {
    let mut tex = String::new();
    let mut next = first;
    for row in cells.chunks(per_row) {
        let columns = "c|".repeat(row.len());
        let places: Vec<String> =
            (next..next + row.len()).map(|place| format!(r"\place{{{place}}}")).collect();
        let contents: Vec<String> = row.iter().map(|cell| format!(r"\cell{{{cell}}}")).collect();
        tex += &format!(
            "\\begin{{tabular}}{{|{columns}}}{}\\\\\\hline\n{}\\\\\\hline\\end{{tabular}}\\par\\nopagebreak\n",
            places.join("&"),
            contents.join("&")
        );
        next += row.len();
    }
    tex
}

fn letters(word: &Word) -> String {
    let shown = word.spell(0..word.len().min(MOST_LETTERS));
    let cells: Vec<String> =
        shown.map(|letter| format!(r"\texttt{{{}}}", escaped(&label(letter)))).collect();
    // A letter that pdflatex lacks is set as its code point.
    let width = if word.alphabet().iter().all(|letter| letter.is_ascii()) {
        widest_label(word).div_ceil(2)
    } else {
        2 * widest_label(word)
    };
    let rest = word.len() - cells.len();
    let more = if rest > 0 {
        format!("and {} more\\par\n", counted(rest, "letter"))
    } else {
        String::new()
    };
    boxes(1, &cells, (CELLS_PER_ROW / width.max(1)).max(1)) + &more
}

fn solution_of_task(task: &Task) -> String {
    match task.solution() {
        Some(answer) => format!("One answer:\\par\n{}", letters(&answer)),
        None => format!("Any word that {} is right.\\par\n", prose(&task.wording())),
    }
}

/// A numbered box to tick for each choice. `ticked` is the number of the choice to tick, as it is
/// typed.
fn choices(prompt: &Prompt, ticked: Option<&str>) -> String {
    let mut tex = String::new();
    for (number, choice) in (1..).zip(&prompt.choices) {
        let choice = with_formulas(choice);
        let tick = if ticked == Some(&number.to_string()) { r"$\times$" } else { "" };
        tex += &format!(
            "\\nopagebreak\\quad\\framebox(7,7){{{tick}}}\\enspace({number}) {choice}\\par\n"
        );
    }
    tex
}

/// The question's choices, if it has any, and room for the answer. If a step is given as `solved`,
/// its solution is filled in.
fn room_for_question(prompt: &Prompt, word: &Word, solved: Option<&Step>) -> String {
    let is_solved = solved.is_some();
    let solution = solved.and_then(Step::solution);
    let answer = |count: usize| match &solution {
        Some(solution) => {
            let why = with_formulas(&solved.and_then(Step::explanation).unwrap_or_default());
            format!("\\textbf{{{}}}\\quad {why}\\par\n", prose(solution))
        }
        None if is_solved => String::new(),
        None => lines(count),
    };
    let room = match prompt.room {
        Room::Lines(count) => answer(count),
        Room::Boxes { first, count } => {
            let entries = match &solution {
                Some(solution) => solution.split(' ').map(|entry| format!("${entry}$")).collect(),
                None => vec![String::new(); count],
            };
            boxes(first, &entries, CELLS_PER_ROW)
        }
        Room::Pairs => pairs(word.len(), solution.as_deref()),
        Room::Pieces(period) => pieces(word, period, is_solved) + &answer(1),
    };
    choices(prompt, solution.as_deref()) + &room
}

/// The (h,p) plane, with a box for each pair, and a cross in the box of each pair that `solution`
/// lists.
fn pairs(n: usize, solution: Option<&str>) -> String {
    let heading: String = (1..=n).map(|p| format!("&{p}")).collect();
    let mut rows = String::new();
    for h in 0..n.div_ceil(2) {
        rows += &h.to_string();
        for p in 1..=n {
            rows += "&";
            if h >= p || h + p > n {
                continue;
            }
            let pair = Period::new(h, p).to_string();
            let is_marked = solution.is_some_and(|solution| solution.contains(&pair));
            rows += if is_marked {
                r"\fbox{\makebox(7,7){$\times$}}"
            } else {
                r"\fbox{\makebox(7,7){}}"
            };
        }
        rows += "\\\\[2pt]\n";
    }
    format!(
        "\\begin{{tabular}}{{r@{{\\quad}}*{{{n}}}{{c}}}}$h\\backslash p${heading}\\\\[2pt]\n{rows}\\end{{tabular}}\\par\n"
    )
}

/// A column for each piece of a factorization, with its letters and their counts or room for them.
fn pieces(word: &Word, period: Period, is_filled: bool) -> String {
    let Ok(cut) = Factorization::new(word, period) else { return String::new() };
    let count = cut.pieces().len();
    if count > MOST_PIECES {
        return String::new();
    }
    let room = 80 / count;
    let alphabet = clipped(&vector(word.alphabet().iter().map(|letter| label(letter))), 12);
    let mut names = period.to_string();
    let mut letters = r"\room letters".to_owned();
    let mut vectors = format!(r"\room {}", escaped(&alphabet));
    for piece in cut.pieces() {
        names += &format!(r"&\makebox[16mm]{{{}}}", role_name(piece.role));
        letters += "&";
        vectors += "&";
        if is_filled {
            letters += &escaped(&excerpt(word, piece.range.clone(), room));
            vectors += &escaped(&clipped(&vector(word.parikh(piece.range)), room));
        }
    }
    let rows = [names, letters, vectors].map(|row| row + "\\\\\\hline\n").concat();
    format!(
        "\\begin{{tabular}}{{|l|*{{{count}}}{{c|}}}}\\hline {rows}\\end{{tabular}}\\par\\nopagebreak\n"
    )
}
