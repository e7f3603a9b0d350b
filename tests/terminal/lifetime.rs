//! However the explorer ends, the shell is usable and the word is not lost.

use std::process::Command;

use crate::drawing::resize;
use crate::pty::{BINARY, Output, Pty};
use crate::typing::explorer;

fn signal(pty: &Pty, name: &str) {
    let kill = Command::new("sh").args(["-c", &format!("kill -{name} {}", pty.pid())]).status();
    assert!(kill.unwrap().success());
}

fn is_restored(output: &Output) -> bool {
    let screen = output.parser.screen();
    let has_mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
    !(screen.alternate_screen() || screen.bracketed_paste() || screen.hide_cursor() || has_mouse)
}

#[track_caller]
fn ends(pty: &mut Pty, status: u32, last_words: &str) {
    pty.shows(last_words).until("the terminal as it was", is_restored);
    assert_eq!(pty.child.wait().unwrap().exit_code(), status);
    let modes = format!("{:?}", pty.master.as_ref().unwrap().0.get_termios().unwrap().local_flags);
    assert!(modes.contains("ICANON"), "{modes}");
}

/// Every word that the explorer has saved, as `abelian word` reads it.
fn saved_words(pty: &Pty) -> Vec<String> {
    let found =
        Command::new("find").arg(pty.home.path()).args(["-name", "word-*.txt"]).output().unwrap();
    let read = |path| Command::new(BINARY).args(["word", "--file", path]).output().unwrap().stdout;
    String::from_utf8(found.stdout)
        .unwrap()
        .lines()
        .map(|path| String::from_utf8(read(path)).unwrap())
        .collect()
}

#[test]
fn quitting_prints_the_word() {
    ends(explorer("abelian aba").send("ab\x03"), 0, "Your word: abaab");
    ends(explorer("abelian aba").send("\tq"), 0, "Your word: aba");
    ends(
        explorer("abelian --generate dekking --length 2000").send("\x03"),
        0,
        "--generate dekking",
    );
}

#[test]
fn a_long_edited_word_is_saved() {
    let mut pty = explorer("abelian --generate repeat:ab --length 2000");
    ends(pty.send("c\x03"), 0, "Your word is saved");
    assert_eq!(saved_words(&pty), ["ab".repeat(1000) + "c\n"]);
}

#[test]
fn signals_end_it_cleanly() {
    for (name, status) in [("TERM", 143), ("INT", 130), ("QUIT", 131)] {
        let mut pty = explorer("abelian aba");
        signal(pty.send("b").shows("prefix 4/4"), name);
        ends(&mut pty, status, "Your word: abab");
    }
}

#[test]
#[cfg(debug_assertions)]
fn a_panic_on_any_thread_ends_it_cleanly() {
    for thread in ["interface", "worker"] {
        let mut pty = explorer(&format!("ABELIAN_TEST_CRASH={thread} abelian abaa"));
        ends(pty.send("b").shows("abelian has crashed"), 101, "Your word: abaab");
    }
}

#[test]
fn when_the_terminal_closes_it_saves_the_word_and_goes() {
    let mut pty = explorer("abelian aba");
    pty.send("b").shows("prefix 4/4").output().is_closed = true;
    // The reading thread lets go of the terminal once it has read something more.
    resize(&mut pty, 90, 24).master = None;
    assert_eq!(pty.child.wait().unwrap().exit_code(), 129);
    assert_eq!(saved_words(&pty), ["abab\n"]);
}

#[test]
#[cfg(target_os = "linux")]
fn it_stops_and_comes_back_whole() {
    let mut pty = explorer("abelian abaababa");
    let before = pty.shows("16 periods").output().text();
    signal(&pty, "TSTP");
    pty.until("the shell's screen", is_restored);
    let state = || std::fs::read_to_string(format!("/proc/{}/stat", pty.pid())).unwrap();
    let pause = || std::thread::sleep(std::time::Duration::from_millis(10));
    assert!((0..10_000).inspect(|_| pause()).any(|_| state().contains(") T ")));
    signal(&pty, "CONT");
    pty.until("the same screen", |output| output.text() == before).send("a").shows("19 periods");
    ends(pty.send("\x03"), 0, "Your word");
    let sent = String::from_utf8_lossy(&pty.output().bytes).into_owned();
    assert_eq!(sent.matches("\x1b[?1049l").count(), sent.matches("\x1b[?1049h").count());
}

#[test]
#[cfg(target_os = "linux")]
fn idle_it_never_wakes() {
    let mut pty = explorer("abelian --generate fibonacci --length 4181");
    let threads = format!("/proc/{}/task", pty.shows("3,453,511 periods").pid());
    // For each thread, the time that it has run and how often it was scheduled.
    let activity = || -> Vec<String> {
        std::thread::sleep(std::time::Duration::from_millis(400));
        let read = |thread: std::fs::DirEntry| {
            let file = |name| std::fs::read_to_string(thread.path().join(name)).unwrap();
            file("stat") + file("status").split_once("voluntary_ctxt_switches").unwrap().1
        };
        std::fs::read_dir(&threads).unwrap().flatten().map(read).collect()
    };
    assert!((0..20).any(|_| activity() == activity()));
}

#[test]
fn with_its_output_redirected_it_points_to_periods() {
    Pty::shell("abelian abaab > file; echo status $?", 120, 24)
        .shows("abelian periods")
        .shows("status 2");
    Pty::shell("abelian periods", 120, 24).shows("no word: give one");
}

#[test]
fn suspending_stops_the_whole_job_or_says_that_it_cannot() {
    let mut pty = Pty::shell("PS1='ready> ' exec sh -i", 80, 24);
    pty.shows("ready>").send("sh -c 'abelian abaab; echo over'\n").shows("prefix 5/5");
    pty.send("\t:suspend\r").shows("Stopped").until("the shell's screen", is_restored);
    // The shell reports the wrapper at once, a moment before the explorer has stopped reading.
    pty.pause(500)
        .send("fg\n")
        .shows("prefix 5/5")
        .send("[")
        .shows("prefix 4/5")
        .send("q")
        .shows("over");

    let mut alone = explorer("abelian abaab");
    alone.send("\t:suspend\r").until("the explorer again", |output| {
        let screens = output.bytes.windows(8).filter(|bytes| bytes == b"\x1b[?1049h").count();
        screens == 2 && output.text().contains("prefix 5/5")
    });
    ends(alone.send("q"), 0, "Your word: abaab");
}

#[test]
fn a_hang_up_ends_the_longest_search_with_its_word_unless_it_is_ignored() {
    let search = "abelian search --sigma 3 --avoid 2 --min-p 2 --longest";
    let mut pty = Pty::shell(&format!("exec {search}"), 100, 24);
    signal(pty.shows("longest so far"), "HUP");
    assert_eq!(pty.shows("only a lower bound").child.wait().unwrap().exit_code(), 129);

    let mut pty = Pty::shell(&format!("trap '' HUP; exec {search}"), 100, 24);
    signal(pty.shows("longest so far"), "HUP");
    signal(pty.pause(300), "TERM");
    assert_eq!(pty.child.wait().unwrap().exit_code(), 143);
}

fn on_the_sheet() -> Pty {
    let sheet = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/sheet-2.toml");
    let command = format!("exec abelian --lesson '{sheet}' --student s01 --answers work/s01.toml");
    let mut pty = Pty::shell(&command, 80, 50);
    pty.shows("1/7");
    pty
}

#[test]
fn a_draft_outlasts_quitting_and_a_hang_up() {
    let drafts =
        |pty: &Pty| std::fs::read_to_string(pty.home.path().join("work/s01.toml")).unwrap();
    let mut pty = on_the_sheet();
    ends(pty.send("ab\x03"), 0, "Step 1 has only a draft");
    assert!(drafts(&pty).contains("{ text = \"ab\""));

    let mut pty = on_the_sheet();
    signal(pty.send("ba").shows("▸ ba"), "HUP");
    assert_eq!(pty.child.wait().unwrap().exit_code(), 129);
    assert!(drafts(&pty).contains("{ text = \"ba\""));
}

#[test]
fn quitting_tries_again_to_save_and_otherwise_prints_the_answers_and_fails() {
    for is_mended in [true, false] {
        let mut pty = on_the_sheet();
        let folder = pty.home.path().join("work");
        std::fs::write(&folder, "a file where the folder should be").unwrap();
        pty.send("1\r").shows("not being saved");
        if is_mended {
            std::fs::remove_file(&folder).unwrap();
            assert!(pty.send("\x03").child.wait().unwrap().success());
            assert!(
                std::fs::read_to_string(folder.join("s01.toml")).unwrap().ends_with("1 = \"1\"\n")
            );
        } else {
            ends(pty.send("\x03").shows("[answers]\n1 = \"1\""), 2, "They are also in");
        }
    }
}
