//! Window sizes, colours and character sets.

use portable_pty::PtySize;
use vt100::Color;

use crate::pty::Pty;
use crate::typing::explorer;

pub fn resize(pty: &mut Pty, cols: u16, rows: u16) -> &mut Pty {
    pty.master.as_ref().unwrap().0.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
    pty
}

#[test]
fn every_view_and_pop_up_comes_back_from_a_tiny_window() {
    let views = [
        ("1", "M and G"),
        ("2", "T[h,p]"),
        ("m", "each factor"),
        ("3", "BruteForce"),
        ("4", "Smallest p at"),
    ];
    for (key, title) in views.into_iter().chain([("5", "Parikh"), ("?", "Help"), (":", "Commands")])
    {
        let mut pty = explorer("abelian abaababa --view map");
        pty.send(key).shows(title);
        resize(&mut pty, 10, 3).shows("too small");
        resize(&mut pty, 1, 1).until("one cell", |output| output.text().trim() == "t");
        resize(&mut pty, 80, 24).shows(title);
        pty.send("\x1b[<0;80;24M\x1b[<0;80;24m\x1b[<0;1;24M\x03").shows("Your word: abaababa");
    }
}

#[test]
fn without_colour_the_selection_still_shows() {
    for command in ["NO_COLOR=1 abelian abaababa", "abelian abaababa --theme mono"] {
        let mut pty = explorer(command);
        let output = pty.shows("▸ (1,2)").output();
        let screen = output.parser.screen();
        assert!(screen.cell(6, 4).unwrap().inverse() && !screen.cell(7, 4).unwrap().inverse());
        for cell in
            (0..24).flat_map(|row| (0..80).map(move |column| screen.cell(row, column).unwrap()))
        {
            assert_eq!((cell.fgcolor(), cell.bgcolor()), (Color::Default, Color::Default));
        }
    }
}

#[test]
fn no_theme_sends_rgb() {
    for theme in ["auto", "dark", "light"] {
        let mut pty = explorer(&format!("NO_COLOR=1 abelian abaababa --theme {theme}"));
        pty.shows("16 periods").send("\t2").shows("T[h,p]").send("4").shows("Smallest p at");
        let sent = String::from_utf8_lossy(&pty.output().bytes).into_owned();
        assert!(sent.contains("38;5;") && !sent.contains("38;2;") && !sent.contains("48;2;"));
    }
}

#[test]
fn ascii_sends_nothing_else() {
    let mut pty = explorer("abelian abaababa --ascii");
    pty.shows("> (1,2)")
        .send("\t2")
        .shows("T[h,p]")
        .send("4")
        .shows("Smallest p at")
        .send("?")
        .shows("Help");
    assert!(pty.output().bytes.is_ascii());
}

#[test]
fn a_long_command_has_a_progress_bar_and_compare_a_chart() {
    Pty::shell("exec abelian periods --count --generate fibonacci --length 9000000", 80, 24)
        .shows("% ");
    Pty::shell("abelian compare --lengths 50 --sigmas 2", 80, 24).shows("σ = 2   brute");
}

#[test]
fn an_old_terminal_gets_ascii_and_no_colour() {
    let mut pty = explorer("LC_ALL=C TERM=vt100 abelian abaababa");
    let sent = pty.shows("> (1,2)").output().bytes.clone();
    assert!(sent.is_ascii() && !sent.windows(5).any(|bytes| bytes == b"38;5;"));
}
