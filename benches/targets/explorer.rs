//! The time from a key going into a pseudo-terminal to the finished frame coming out of it.

use std::iter::repeat_n;
use std::process::Command;
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::percentile;
use crate::pty::{BINARY, Output, Pty};

const BACKSPACE: &str = "\x7f";
const DELETE: &str = "\x1b[3~";
const PAGE_DOWN: &str = "\x1b[6~";
const TO_START: &str = "\x01";
const STEP_BACK: &str = "\x10";
const STEP_ON: &str = "\x0e";
const RIGHT: &str = "\x1b[C";
const UNDO: &str = "\x1a";
/// A click on the first row of the word pane.
const CLICK: &str = "\x1b[<0;90;2M";

pub struct Explorer {
    pty: Pty,
}

/// The milliseconds from a key to the first frame after it, and to the finished frame.
struct Delay {
    first_frame: f64,
    finished: f64,
}

fn is_finished(output: &Output) -> bool {
    let text = output.text();
    text.contains("prefix ") && !text.contains("working") && !text.contains("… periods")
}

impl Explorer {
    fn open(word: &str, length: usize, flags: &str) -> Self {
        Self::open_with(BINARY, word, length, flags)
    }

    fn open_with(binary: &str, word: &str, length: usize, flags: &str) -> Self {
        let binary = std::path::absolute(binary).unwrap();
        let binary = shlex::try_quote(binary.to_str().unwrap()).unwrap();
        let command = format!("exec {binary} --generate {word} --length {length} {flags}");
        let mut pty = Pty::shell(&command, 200, 50);
        pty.shows("prefix ");
        Self { pty }
    }

    /// The first view, once it shows the periods.
    pub fn ready(binary: &str, word: &str, length: usize) -> Self {
        let mut explorer = Self::open_with(binary, word, length, "");
        explorer.pty.until("the periods", is_finished);
        explorer
    }

    /// The milliseconds from `key` to the finished frame.
    pub fn time_to_finish(&mut self, key: &str) -> f64 {
        self.time(key, is_finished).finished
    }

    /// Sends `keys`, and waits for a frame that is `finished`.
    fn time(&mut self, keys: &str, finished: fn(&Output) -> bool) -> Delay {
        std::thread::sleep(Duration::from_millis(5));
        let frames = self.pty.output().frames;
        let start = Instant::now();
        self.pty.send(keys).until("a frame", |output| output.frames > frames);
        let first_frame = 1e3 * start.elapsed().as_secs_f64();
        self.pty.until("the result", finished);
        Delay { first_frame, finished: 1e3 * start.elapsed().as_secs_f64() }
    }

    fn set_up(&mut self, keys: &[&str]) -> &mut Self {
        for key in keys {
            self.time(key, is_finished);
        }
        self
    }

    /// Times each of the `keys`, with the untimed keys `between` after each. The explorer remembers
    /// its last few prefixes, so no case may go back and forth between the same ones.
    fn measure<'a>(
        &mut self,
        title: &str,
        keys: impl IntoIterator<Item = &'a str>,
        between: &[&str],
    ) {
        let mut first_frames = Vec::new();
        let mut finished = Vec::new();
        for key in keys {
            let delay = self.time(key, is_finished);
            first_frames.push(delay.first_frame);
            finished.push(delay.finished);
            self.set_up(between);
        }
        let median = percentile(&mut finished, 50);
        let tail = percentile(&mut finished, 99);
        let first_frame_tail = percentile(&mut first_frames, 99);
        println!("| {title} | {median:.1} | {tail:.1} | {first_frame_tail:.1} |");
    }

    /// Quits, and gives the most memory ever held, in megabytes.
    pub fn close(mut self) -> f64 {
        self.pty.send("\x03");
        let child: &mut dyn portable_pty::Child = &mut *self.pty.child;
        let process = child.downcast_mut::<std::process::Child>().unwrap();
        process.wait4().unwrap().rusage.maxrss as f64 / 1e6
    }
}

/// The `count` letters that follow the first `length` of a word. Typing others would thin its periods.
fn continuation(word: &str, length: usize, count: usize) -> Vec<String> {
    let total = (length + count).to_string();
    let output =
        Command::new(BINARY).args(["word", "--generate", word, "--length", &total]).output();
    let letters = output.unwrap().stdout;
    letters[length..length + count].iter().map(|&letter| char::from(letter).to_string()).collect()
}

/// Keys that change the end of a word of `length` letters, so many of each kind, with their titles.
pub fn keys_at_the_end(
    word: &str,
    length: usize,
    count: usize,
) -> [(&'static str, Vec<String>); 4] {
    let times = |key: &str| vec![key.to_owned(); count];
    [
        ("typing at the end", continuation(word, length, count)),
        ("Backspace", times(BACKSPACE)),
        ("stepping back", times(STEP_BACK)),
        ("stepping on", times(STEP_ON)),
    ]
}

const HEADING: &str =
    "| Milliseconds | Median | 99th percentile | First frame, 99th |\n|---|--:|--:|--:|";

pub fn keys() {
    for length in [10_000, 100_000] {
        for word in ["fibonacci", "random:4"] {
            keys_in_the_first_view(word, length);
        }
    }
    keys_in_the_other_views();
}

fn keys_in_the_first_view(word: &str, length: usize) {
    println!("{word}, {length} letters\n\n{HEADING}");
    let count = if length > 10_000 { 100 } else { 400 };
    let mut explorer = Explorer::ready(BINARY, word, length);
    for (title, keys) in keys_at_the_end(word, length, count) {
        explorer.measure(title, keys.iter().map(String::as_str), &[]);
    }
    let times = |key| repeat_n(key, count);
    explorer.measure("scrolling a page", times(PAGE_DOWN), &[]);
    explorer.measure("a letter that kills all", times("x"), &[BACKSPACE; 2]);
    explorer.set_up(&[TO_START]).measure("an edit near the start", times("b"), &[UNDO, RIGHT]);
    let middle = format!("prefix {}", length / 2);
    explorer.set_up(&["\t", ":"]).pty.send(&middle).send("\r").shows(&format!("{middle}/"));
    explorer.set_up(&["]", CLICK]).measure("an edit in the middle", times("a"), &[UNDO, RIGHT]);
    // The filters go round in fives, and only this one has work to do.
    explorer.set_up(&["\t", "f", "f"]).measure("the non-deducible filter", times("f"), &["f"; 4]);
    println!("\nmemory: {:.0} MB\n", explorer.close());
}

fn keys_in_the_other_views() {
    println!("fibonacci, the other views\n\n{HEADING}");
    let views = [
        ("Map, 10,000 letters: stepping back", 10_000, "--view map", "["),
        ("Map, 100,000 letters: stepping back", 100_000, "--view map", "["),
        ("factors, 20,000 letters: stepping back", 20_000, "--view factors", "["),
        ("Growth, 10,000 letters: stepping back", 10_000, "--view growth", "["),
        ("Trace, 200 letters: one step", 200, "--view trace --algorithm list", RIGHT),
    ];
    for (title, length, flags, key) in views {
        let mut explorer = Explorer::open("fibonacci", length, flags);
        explorer.pty.until("the picture", is_finished);
        explorer.measure(title, repeat_n(key, 20), &[]);
    }
}

pub fn runs() {
    for word in ["fibonacci", "random:4", "repeat:a"] {
        println!("The Runs view, {word}, 2,000 letters\n\n{HEADING}");
        let mut explorer = Explorer::open(word, 2_000, "--view runs");
        explorer.pty.until("the runs", is_finished);
        explorer.measure("stepping back", repeat_n("[", 100), &[]);
        explorer.measure("a page of the list", repeat_n(PAGE_DOWN, 100), &[]);
        explorer.measure("another order", ["l", "b"].repeat(50), &[]);
        explorer.measure("the last run, and the first", ["G", "g"].repeat(50), &[]);
        explorer.measure("zooming", ["z", "z", "x", "x"].repeat(25), &[]);
        explorer.set_up(&["b", "i"]);
        explorer.measure("typing", continuation(word, 2_000, 100).iter().map(String::as_str), &[]);
        println!();
    }
    let mut explorer = Explorer::open("fibonacci", 100_000, "--view runs");
    explorer.time("i", |_| true);
    let mut echoes = Vec::new();
    for key in continuation("fibonacci", 100_000, 50) {
        explorer.pty.pause(100);
        echoes.push(explorer.time(&key, |_| true).first_frame);
    }
    println!(
        "The slowest echo while the runs of 100,000 Fibonacci letters are counted: {:.0} ms",
        percentile(&mut echoes, 100)
    );
}

pub fn million() {
    println!(
        "| 1,000,000 letters | Opening | Typing at the end | A key while busy | Memory |\n|---|--:|--:|--:|--:|"
    );
    for word in ["random:4", "fibonacci", "repeat:a"] {
        let start = Instant::now();
        let mut explorer = Explorer::ready(BINARY, word, 999_980);
        let opening = start.elapsed().as_secs_f64();
        let mut typing = Vec::new();
        for key in continuation(word, 999_980, 20) {
            typing.push(explorer.time_to_finish(&key));
        }
        // Each of these edits cancels the work of the one before.
        explorer.set_up(&[TO_START]);
        let mut busy = Vec::new();
        for _ in 0..20 {
            busy.push(explorer.time(DELETE, |_| true).first_frame);
        }
        let typing = percentile(&mut typing, 50);
        let busy = percentile(&mut busy, 100);
        println!(
            "| {word} | {opening:.1} s | {typing:.0} ms | {busy:.0} ms | {:.0} MB |",
            explorer.close()
        );
    }
}

/// Typing at the end of a million letters, with each kind of period listed.
pub fn classical() {
    println!(
        "| Typing at the end of 1,000,000 letters | all | classical | Ratio |\n|---|--:|--:|--:|"
    );
    for word in ["random:4", "fibonacci", "repeat:a"] {
        let mut explorers = ["all", "classical"].map(|only| {
            let mut explorer = Explorer::open(word, 999_940, &format!("--only {only}"));
            explorer.pty.until("the periods", is_finished);
            explorer
        });
        // The two take each key in turn, so that a busy spell slows both alike.
        let mut times = [Vec::new(), Vec::new()];
        for key in continuation(word, 999_940, 60) {
            for (explorer, times) in explorers.iter_mut().zip(&mut times) {
                times.push(explorer.time_to_finish(&key));
            }
        }
        let [all, classical] = times.map(|mut times| percentile(&mut times, 50));
        println!("| {word} | {all:.0} ms | {classical:.0} ms | {:.2} |", classical / all);
    }
}
