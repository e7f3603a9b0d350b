//! Keys and pastes, as terminals send them.

use crate::pty::Pty;

pub fn explorer(arguments: &str) -> Pty {
    let mut pty = Pty::shell(&format!("exec env {arguments}"), 80, 24);
    pty.shows("prefix ");
    pty
}

fn generated(name: &str, length: usize) -> String {
    let mut command = std::process::Command::new(crate::pty::BINARY);
    let output =
        command.args(["word", "--generate", name, "--length", &length.to_string()]).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn a_typed_word_is_explored() {
    let mut pty = explorer("abelian");
    pty.send("abaababa").shows("16 periods").shows("prefix 8/8");
    pty.send("\x10").shows("12 periods").shows("prefix 7/8").send("\x1b[1;2C").shows("prefix 8/8");
    pty.send("\x1b[B").shows("Factorization of (0,3)");
    pty.send("\x1b[<0;7;9M\x1b[<0;7;9m").shows("Factorization of (2,3)");
    pty.send(" ").until("play to start", |output| !output.text().contains("prefix 8/8"));
    pty.send("+++").shows("prefix 8/8");
}

#[test]
fn a_bracketed_paste_is_one_edit_and_its_list_has_an_end() {
    let mut pty = explorer("abelian");
    pty.paste(&generated("fibonacci", 4181)).shows("3,453,511 periods");
    pty.send("\tG").shows("▸ (0,4181)").send("\x1a").shows("prefix 0/0");
}

#[test]
fn wide_letters_keep_the_cursor_at_the_caret() {
    let mut pty = explorer("abelian");
    pty.send("a你好b\x1b[D\x7f").shows("│ a你b ");
    pty.until("the cursor after 你", |output| output.parser.screen().cursor_position() == (1, 5));
    pty.send("\x08").shows("│ ab ");
}

#[test]
fn clusters_are_one_letter_and_leave_the_borders_straight() {
    let mut pty = explorer("abelian ab");
    for letter in ["👩‍🔬", "♻️", "🇮🇹", "e\u{301}"] {
        pty.send(letter).send("c").shows("c:1").shows("4 letters").shows("prefix 4/4");
        let output = pty.output();
        for row in (0..20).filter(|&row| row != 3) {
            let edge = output.parser.screen().cell(row, 79).unwrap().contents();
            assert!(["│", "╮", "╯"].contains(&edge), "{letter}, row {row}:\n{}", output.text());
        }
        drop(output);
        pty.send("\x7f\x7f").shows("prefix 2/2");
    }
}

#[test]
fn pasted_commands_and_escape_sequences_are_only_letters() {
    let text = "aq\rb\x1b[31mq\nb\x1b]0;q\x07";
    let mut pty = explorer("abelian");
    pty.paste(text).shows("aqb␛[31mqb␛]0;q␇");
    assert!(!pty.output().bytes.windows(3).any(|bytes| bytes == b"\x1b]0"));
    pty.send("\x1a").shows("prefix 0/0").send(text).shows("│ aqb␛[31mqb ");
}

#[test]
fn a_hundred_kilobytes_arrive_with_or_without_brackets() {
    let word = generated("random:4", 100_000);
    explorer("abelian").paste(&word).shows("prefix 100000/100000");
    explorer("abelian").send(&word).shows("prefix 100000/100000");
    let table = format!("{}\tq", "ab".repeat(200));
    explorer("abelian").send(&table).shows("prefix 401/401");
}

#[test]
fn a_piped_word_opens_and_takes_keys() {
    let mut pty = Pty::shell("echo abaab | abelian", 80, 24);
    pty.shows("prefix 5/5").send("aba").shows("16 periods");
}

#[test]
fn a_long_computation_shows_progress_and_gives_way_to_an_edit() {
    let mut pty = explorer("abelian --generate fibonacci --length 999999");
    pty.shows("working").send("c").shows("c:1").send("\x15ab").shows("1 period ");
}

#[test]
fn a_teachers_lesson_opens_and_a_faulty_one_names_its_line() {
    let lesson = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/lesson-v1.toml");
    explorer(&format!("abelian mine --lesson '{lesson}'"))
        .shows("Every key")
        .send("\x03")
        .shows("Your word: mine");
    Pty::shell("printf 'version = 1\ntitle = 7' > x.toml; abelian --lesson x.toml", 80, 24)
        .shows("x.toml: line 2:");
}

#[test]
fn the_copied_command_reopens_the_screen() {
    let mut pty = explorer("abelian abaababa");
    pty.send("\t2[\x1b[A\x1b[C").shows("prefix 7/8").shows("Factorization of (0,3)").send("\x1b[C");
    let before = pty.shows("(0,4) is not").output().text();
    let copied = pty.send("c").shows("Copied: ").output().text();
    assert!(pty.output().bytes.windows(7).any(|bytes| bytes == b"\x1b]52;c;"));
    let lines: Vec<&str> = copied.split("Copied: ").nth(1).unwrap().lines().collect();
    explorer(&lines[..lines.len() - 1].join(" "))
        .until("the same screen", |output| output.text() == before);
}

#[test]
fn a_letter_for_the_path_must_be_in_the_word() {
    explorer("abelian --view path --up-letter -1 0,-1,10").shows("↑ -1");
    Pty::shell("abelian --up-letter c abaab; cat", 80, 24).shows("the word has no letter “c”");
}
