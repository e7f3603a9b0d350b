//! A lesson as a sheet of exercises, in LaTeX that plain pdflatex compiles.

use abelian_periods::{Factorization, Period, Word};

use super::tex::{escaped, macros_for, prose};
use crate::lesson::{Lesson, Question, Step};
use crate::prose::reasons::{cause_of_death, role_name, sentence, vector, verdict};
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
/// Longer words have lines to write on, in place of a table of pairs.
const LONGEST_TABLE: usize = 16;
const MOST_PIECES: usize = 8;

/// A new page for each student, and their name on every page. One with no name has a line for it.
pub fn document(sheets: &[(&str, Lesson)], is_solved: bool) -> String {
    let page = |(student, lesson): &(&str, Lesson)| {
        let name =
            if student.is_empty() { r"Name: \rule{5cm}{0.4pt}".to_owned() } else { prose(student) };
        let steps: String = (1..)
            .zip(&lesson.steps)
            .map(|(number, step)| exercise(number, step, is_solved))
            .collect();
        let title = prose(&lesson.title);
        let kind = if is_solved { ": solutions" } else { "" };
        format!(
            "\\def\\student{{{name}}}\\setcounter{{page}}{{1}}\\thispagestyle{{empty}}\n\
             {{\\Large\\bfseries {title}{kind}}}\\hfill \\student\\par\n{}\\par\\medskip\n{steps}\\clearpage\n",
            prose(&lesson.summary)
        )
    };
    let pages: String = sheets.iter().map(page).collect();
    let macros = macros_for(&pages);
    format!("{PREAMBLE}{macros}\\begin{{document}}\n\\raggedright\n{pages}\\end{{document}}\n")
}

fn exercise(number: usize, step: &Step, is_solved: bool) -> String {
    let word = step.shown_word();
    let solution = step.solution().filter(|_| is_solved);
    let work = match (step.question, &step.task) {
        (Some(question), _) => format!(
            "{}\\par\n{}",
            prose(&question.prompt()),
            room_for(question, &word, solution.as_deref())
        ),
        (_, Some(task)) => match (task.answer.as_ref().filter(|_| is_solved), task.length()) {
            (Some(answer), _) => format!("One answer:\\par\n{}", letters(answer)),
            _ if is_solved => "Any word that does this is right.\\par\n".to_owned(),
            (_, Some(length @ ..=MOST_LETTERS)) => {
                boxes(1, &vec![String::new(); length], CELLS_PER_ROW)
            }
            _ => lines(2),
        },
        _ => match step.setup.period.or(step.setup.cell) {
            Some(period) => pieces(&word, period, true),
            None if is_solved => String::new(),
            // The text alone may ask for something, such as a proof.
            None => lines(4),
        },
    };
    // A page breaks between steps, if it can.
    format!(
        "\\filbreak\\medskip\\textbf{{{number}.}} {}\\par\\nopagebreak\n{}{work}",
        prose(&step.text),
        letters(&word)
    )
}

fn lines(count: usize) -> String {
    "\\answerline\n".repeat(count)
}

/// Numbered from `first`.
fn boxes(first: usize, cells: &[String], per_row: usize) -> String {
    let row = |(cells, first): (&[String], usize)| {
        let places: Vec<String> =
            (first..first + cells.len()).map(|place| format!(r"\place{{{place}}}")).collect();
        let columns = "c|".repeat(cells.len());
        let cells = cells.iter().map(|cell| format!(r"\cell{{{cell}}}"));
        let cells: Vec<String> = cells.collect();
        format!(
            "\\begin{{tabular}}{{|{columns}}}{}\\\\\\hline\n{}\\\\\\hline\\end{{tabular}}\\par\\nopagebreak\n",
            places.join("&"),
            cells.join("&")
        )
    };
    cells.chunks(per_row).zip((first..).step_by(per_row)).map(row).collect()
}

fn letters(word: &Word) -> String {
    let shown = word.spell(0..word.len().min(MOST_LETTERS));
    let cells: Vec<String> =
        shown.map(|letter| format!(r"\texttt{{{}}}", escaped(&label(letter)))).collect();
    // A letter that pdflatex lacks is set as its code point.
    let width = if word.alphabet().iter().all(|letter| letter.is_ascii()) {
        widest_label(word).div_ceil(2).max(1)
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

fn room_for(question: Question, word: &Word, solution: Option<&str>) -> String {
    let answer = |count: usize, why: Option<String>| match solution {
        Some(solution) => format!(
            "\\textbf{{{}}}\\quad {}\\par\n",
            prose(solution),
            prose(&why.unwrap_or_default())
        ),
        None => lines(count),
    };
    match question {
        Question::M | Question::G => {
            let blank = vec![String::new(); word.len().div_ceil(2)];
            boxes(
                0,
                &solution.map_or(blank, |text| {
                    text.split(' ').map(|entry| format!("${entry}$")).collect()
                }),
                CELLS_PER_ROW,
            )
        }
        Question::Periods(_) if word.len() <= LONGEST_TABLE => pairs(word.len(), solution),
        Question::Periods(_) => answer(6, None),
        Question::Smallest(_) | Question::Count(_) => answer(2, None),
        Question::IsPeriod(period) => {
            let why = verdict(word, period).unwrap_or_else(|why| why);
            pieces(word, period, solution.is_some()) + &answer(1, Some(sentence(&why)))
        }
        Question::DiesAt(period) => {
            pieces(word, period, solution.is_some()) + &answer(1, cause_of_death(word, period))
        }
    }
}

/// The (h,p) plane, with a box for each pair, and those of `solution` marked.
fn pairs(n: usize, solution: Option<&str>) -> String {
    let cell = |period: Period| match solution {
        _ if period.h >= period.p || period.h + period.p > n => String::new(),
        Some(solution) if solution.contains(&period.to_string()) => {
            r"\fbox{\makebox(7,7){$\times$}}".to_owned()
        }
        _ => r"\fbox{\makebox(7,7){}}".to_owned(),
    };
    let row = |h: usize| {
        format!(
            "{h}{}\\\\[2pt]\n",
            (1..=n).map(|p| format!("&{}", cell(Period::new(h, p)))).collect::<String>()
        )
    };
    let (heading, rows): (String, String) =
        ((1..=n).map(|p| format!("&{p}")).collect(), (0..n.div_ceil(2)).map(row).collect());
    format!(
        "\\begin{{tabular}}{{r@{{\\quad}}*{{{n}}}{{c}}}}$h\\backslash p${heading}\\\\[2pt]\n{rows}\\end{{tabular}}\\par\n"
    )
}

/// A column for each piece of a factorization, with its letters and their counts or room for them.
fn pieces(word: &Word, period: Period, is_filled: bool) -> String {
    let Some(cut) =
        Factorization::new(word, period).ok().filter(|cut| cut.pieces().nth(MOST_PIECES).is_none())
    else {
        return String::new();
    };
    let row = |name: &str, text: &dyn Fn(std::ops::Range<usize>) -> String| {
        let cells: String = cut
            .pieces()
            .map(|piece| {
                format!("&{}", if is_filled { escaped(&text(piece.range)) } else { String::new() })
            })
            .collect();
        format!("\\room {}{cells}\\\\\\hline\n", escaped(name))
    };
    let count = cut.pieces().count();
    let alphabet = clipped(&vector(word.alphabet().iter().map(|letter| label(letter))), 12);
    let names: String = cut
        .pieces()
        .map(|piece| format!("&\\makebox[16mm]{{{}}}", role_name(piece.role)))
        .collect();
    let room = 80 / count;
    format!(
        "\\begin{{tabular}}{{|l|*{{{count}}}{{c|}}}}\\hline {period}{names}\\\\\\hline\n{}{}\\end{{tabular}}\\par\\nopagebreak\n",
        row("letters", &|range| excerpt(word, range, room)),
        row(&alphabet, &|range| clipped(&vector(word.parikh(range)), room)),
    )
}
