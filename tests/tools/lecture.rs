//! The manual's demonstration of Fine and Wilf, given key by key at 80×24 and put on beamer slides.

use crate::pty::Pty;
use crate::{Shell, block};

const PAGE: &str = include_str!("../../docs/teaching.md");

/// Each row of the demonstration's table: what to press, and what the screen then says.
fn rows() -> Vec<(Vec<&'static str>, &'static str)> {
    let (_, section) = PAGE.split_once("## Fine and Wilf in ten minutes").unwrap();
    let row = |line: &'static str| {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        (cells[1].split('`').skip(1).step_by(2).collect(), cells[2])
    };
    section.lines().filter(|line| line.starts_with("| `")).map(row).collect()
}

/// Presses one key, and waits for the frame that shows all that it has done.
fn press(pty: &mut Pty, key: &str) {
    let bytes = match key {
        "Esc" => "\x1b",
        "Enter" => "\r",
        "Tab" => "\t",
        "Shift-Tab" => "\x1b[Z",
        "Backspace" => "\x7f",
        "↑" => "\x1b[A",
        "↓" => "\x1b[B",
        "←" => "\x1b[D",
        letter => letter,
    };
    let frames = pty.output().frames;
    pty.send(bytes).until(key, |output| {
        let text = output.text();
        output.frames > frames && !text.contains("working") && !text.contains("Loading")
    });
}

fn run_command(pty: &mut Pty, command: &str) {
    press(pty, ":");
    pty.paste(command).shows(command);
    press(pty, "Enter");
}

/// The text of the screen with the lines of the right-hand panes joined, so that a sentence is found
/// wherever it wraps.
fn unwrapped(screen: &str) -> String {
    let right = screen.lines().map(|line| line.rsplit("││").next().unwrap());
    let right = right.map(|line| line.rsplit("┃│").next().unwrap().trim_end_matches('│').trim());
    right.collect::<Vec<_>>().join(" ")
}

/// Compiles `figure` on the manual's slide, and gives the words of that slide.
fn on_a_slide(shell: &Shell, figure: &str) -> String {
    shell.write("screen.tex", figure);
    shell.write("slide.tex", block(PAGE, "latex", "beamer"));
    let log =
        shell.run("pdflatex -interaction=nonstopmode -halt-on-error slide.tex; cat slide.log");
    assert!(!log.contains("Overfull") && !log.contains("Missing character"), "{log}");
    shell.run("pdftotext slide.pdf -")
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn each_screen_says_what_the_manual_promises_and_fits_on_a_slide() {
    let mut pty = Pty::shell(block(PAGE, "sh", "abelian abaababaaba"), 80, 24);
    pty.shows("Shift by 5");
    let shell = Shell::new();
    let rows = rows();
    assert!(rows.len() >= 10);
    for (number, (keys, words)) in rows.into_iter().enumerate() {
        for key in keys {
            match key.strip_prefix(':') {
                Some(command) => run_command(&mut pty, command),
                None => press(&mut pty, key),
            }
        }
        pty.until(words, |output| unwrapped(&output.text()).contains(words));
        let name = format!("screen-{number}.tex");
        run_command(&mut pty, &format!("export {name}"));
        pty.shows(&format!("as {name}."));
        let figure = std::fs::read_to_string(pty.home.path().join(name)).unwrap();
        assert!(on_a_slide(&shell, &figure).contains("w["), "{words}");
    }
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn a_figure_without_its_caption_fits_on_a_slide() {
    let shell = Shell::new();
    shell.run(block(PAGE, "sh", "--no-caption"));
    let words = on_a_slide(&shell, &shell.run("cat screen.tex"));
    assert!(words.contains("border 6") && !words.contains("period"), "{words}");
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn awkward_letters_stay_text_in_a_shift_and_in_the_border_array() {
    let shell = Shell::new();
    for subject in ["--period 0,4 --pin 1,7", "--period 0,6", "--show arrays"] {
        let figure = shell.run(&format!(
            r"abelian figure '%\{{_#~%\{{' --only classical {subject} --format tikz"
        ));
        assert!(on_a_slide(&shell, &figure).contains('%'), "{subject}");
    }
}
