//! One student on two computers, who types, wanders, quits, meets a broken disk and carries files
//! about. A plain model of their work says what each computer must have.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use proptest::prelude::*;
use proptest::sample::select;

use crate::lesson::{Lesson, Work};
use crate::testing::seeded;
use crate::tui::testing::Explorer;
use crate::tui::{Options, Student};

/// A text, a number, a list and a task.
const STEPS: &str = "
[[step]]\ntext = 'Why?'\nask = 'text'
[[step]]\ntext = 'Count.'\nword = 'ab'\nask = 'count'
[[step]]\ntext = 'List.'\nword = 'ab'\nask = 'classical-periods'
[[step]]\ntext = 'Find.'\nword = ''\nrequire = { length = 1 }\npanes = []
";
const TEXT: usize = 1;
const NUMBER: usize = 2;
const TASK: usize = 4;

#[derive(Clone, Debug)]
enum Move {
    Type(char),
    Backspace,
    /// Ctrl-U, and perhaps Ctrl-Z after it.
    Clear {
        undoes: bool,
    },
    Enter,
    Back,
    Skip,
    LeaveAndReturn,
    /// The explorer ends, and another starts.
    Quit,
    BreakDisk,
    MendDisk,
    ChangeComputer,
    OpenOtherComputersFile,
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    use Move::*;
    let others = vec![
        Backspace,
        Clear { undoes: false },
        Clear { undoes: true },
        Enter,
        Enter,
        Enter,
        Back,
        Skip,
        Skip,
        LeaveAndReturn,
        Quit,
        BreakDisk,
        MendDisk,
        ChangeComputer,
        ChangeComputer,
        OpenOtherComputersFile,
    ];
    let typing = select(vec!['1', '2', '2', '?']).prop_map(Type);
    prop::collection::vec(prop_oneof![1 => typing, 2 => select(others)], 1..70)
}

/// What one computer should hold. Each text has the number of the move that made it.
#[derive(Clone, Default)]
struct Expected {
    /// By step.
    answers: BTreeMap<usize, (usize, String)>,
    /// Every text that this computer knows to have been typed, with its step.
    typed: BTreeSet<(usize, usize, String)>,
    /// The `typed` texts that the student has replaced, while they were in sight or behind undo.
    replaced: BTreeSet<(usize, usize, String)>,
    /// The drafts that the shown step had when the student came to it, and that which it shows now.
    found: Vec<(usize, usize, String)>,
    shown: Option<(usize, usize, String)>,
}

struct Rules {
    gives_verdicts: bool,
}

impl Rules {
    fn is_readable(step: usize, text: &str) -> bool {
        step == TEXT || step == TASK || !text.contains('?')
    }

    fn is_confirmed(&self, step: usize, text: &str) -> bool {
        let is_right = match step {
            TEXT => false,
            NUMBER => text == "1",
            TASK => text.len() == 1,
            _ => text == "2",
        };
        self.gives_verdicts && is_right
    }

    fn take_answer(&self, expected: &mut Expected, step: usize, answer: &(usize, String)) {
        let rank = |(time, text): &(usize, String)| (self.is_confirmed(step, text), *time);
        if expected.answers.get(&step).is_none_or(|kept| rank(kept) < rank(answer)) {
            expected.answers.insert(step, answer.clone());
        }
    }
}

impl Expected {
    fn answer(&self, step: usize) -> &str {
        self.answers.get(&step).map_or("", |(_, text)| text)
    }

    /// With the latest last.
    fn standing(&self, step: usize) -> Vec<(usize, usize, String)> {
        self.typed.difference(&self.replaced).filter(|draft| draft.0 == step).cloned().collect()
    }

    fn drafts(&self, step: usize) -> Vec<String> {
        let texts = self.standing(step).into_iter().map(|(_, _, text)| text);
        texts.filter(|text| text != self.answer(step)).collect()
    }

    /// Gives what the student should see there.
    fn come_to(&mut self, step: usize) -> String {
        self.found = self.standing(step);
        self.shown = self.found.iter().rfind(|(_, _, text)| text != self.answer(step)).cloned();
        self.drafts(step).pop().unwrap_or(self.answer(step).to_owned())
    }

    fn note_typed(&mut self, step: usize, text: &str, time: usize) {
        if self.shown.as_ref().is_some_and(|shown| shown.2 == text && !self.found.contains(shown)) {
            return;
        }
        self.replaced.extend(self.shown.take());
        if !text.is_empty() && text != self.answer(step) {
            self.shown = Some((step, time, text.to_owned()));
            self.typed.extend(self.shown.clone());
        }
    }

    fn is_in(&self, work: &Work) -> bool {
        (1..=TASK).all(|step| {
            work.answer(step).unwrap_or_default() == self.answer(step)
                && work.drafts_of(step) == self.drafts(step)
        })
    }
}

struct Computer {
    explorer: Explorer,
    lesson: Lesson,
    folder: PathBuf,
    expected: Expected,
    is_broken: bool,
}

impl Computer {
    fn explorer(lesson: &Lesson, folder: &std::path::Path) -> Explorer {
        let student = Student {
            name: "s01".to_owned(),
            file: Some(folder.join("s01.toml")),
            ..Student::default()
        };
        Explorer::open(
            Options { lessons: vec![lesson.clone()], student, ..Options::default() },
            80,
            24,
        )
    }

    fn new(lesson: &Lesson, folder: PathBuf) -> Self {
        fs::create_dir(&folder).unwrap();
        let explorer = Self::explorer(lesson, &folder);
        Self {
            explorer,
            lesson: lesson.clone(),
            folder,
            expected: Expected::default(),
            is_broken: false,
        }
    }

    fn step(&self) -> usize {
        self.explorer.model().lessons.open.as_ref().unwrap().step + 1
    }

    /// What the student sees as theirs at the shown step.
    fn typed(&self) -> String {
        let open = self.explorer.model().lessons.open.as_ref().unwrap();
        if self.step() == TASK { self.explorer.word() } else { open.reply.text().to_owned() }
    }

    fn set_broken(&mut self, is_broken: bool) {
        let aside = self.folder.with_extension("aside");
        if is_broken && !self.is_broken {
            fs::rename(&self.folder, aside).unwrap();
            fs::write(&self.folder, "no folder").unwrap();
        } else if self.is_broken && !is_broken {
            fs::remove_file(&self.folder).unwrap();
            fs::rename(aside, &self.folder).unwrap();
        }
        self.is_broken = is_broken;
    }

    /// Work that cannot be saved is printed at the end, and the student opens that text later.
    fn quit_and_start_again(&mut self) {
        let lessons = &mut self.explorer.0.app.model.lessons;
        lessons.save_now();
        let sheet = lessons.all.last().unwrap();
        let printed = sheet.has_unsaved_work().then(|| sheet.to_toml().unwrap());
        assert!(printed.is_none() || self.is_broken);
        self.set_broken(false);
        self.explorer = Self::explorer(&self.lesson, &self.folder);
        if let Some(text) = printed {
            self.open_file_with(&text);
        }
    }

    fn open_file_with(&mut self, text: &str) {
        let path = self.folder.with_extension("txt");
        fs::write(&path, text).unwrap();
        self.explorer.press("Ctrl-X Esc :");
        self.explorer
            .send(crate::tui::event::Event::Paste(format!("open {}", path.display())))
            .press("Enter");
    }
}

fn play(moves: &[Move], gives_verdicts: bool) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("sheet.toml");
    let feedback = if gives_verdicts { "now" } else { "later" };
    fs::write(&path, format!("version = 3\ntitle = 'T'\nfeedback = '{feedback}'{STEPS}")).unwrap();
    let lesson = Lesson::read(&path).unwrap();
    let rules = Rules { gives_verdicts };
    let [mut here, mut there] =
        ["home", "school"].map(|name| Computer::new(&lesson, folder.path().join(name)));

    for (time, next) in moves.iter().enumerate() {
        let (step, before) = (here.step(), here.typed());
        let lessons = &here.explorer.model().lessons;
        let awaits_answer = lessons.awaits_answer();
        // A question that is solved has given the keys back to the word.
        let takes_typing = step == TASK || lessons.open_question().is_some();
        let mut shows_stored_work = false;
        match *next {
            Move::Type(_) | Move::Backspace | Move::Clear { .. } if !takes_typing => {}
            Move::Type(character) => {
                here.explorer.type_text(&character.to_string());
                let replaces = step == NUMBER && here.typed() == character.to_string();
                assert!(replaces || here.typed() == format!("{before}{character}"));
                here.expected.note_typed(step, &here.typed(), time);
            }
            Move::Backspace | Move::Clear { .. } if before.is_empty() => {}
            Move::Backspace => {
                here.explorer.press("Backspace");
                here.expected.note_typed(step, &before[..before.len() - 1], time);
            }
            Move::Clear { undoes } => {
                here.explorer.press("Ctrl-U");
                here.expected.note_typed(step, "", time);
                if undoes {
                    here.explorer.press("Ctrl-Z");
                    assert_eq!(here.typed(), before);
                    here.expected.note_typed(step, &before, time);
                }
            }
            Move::Enter if awaits_answer => {
                here.explorer.press("Enter");
                if !before.is_empty() && Rules::is_readable(step, &before) {
                    rules.take_answer(&mut here.expected, step, &(time, before.clone()));
                    let Expected { replaced, found, shown, .. } = &mut here.expected;
                    replaced.extend(found.iter().cloned().chain(shown.take()));
                    here.expected.note_typed(step, &before, time);
                }
            }
            Move::Enter | Move::Skip if step == TASK => {}
            Move::Enter | Move::Skip | Move::Back | Move::LeaveAndReturn => {
                here.explorer.press(match next {
                    Move::Enter => "Enter",
                    Move::Skip => "Ctrl-T",
                    Move::Back => "Ctrl-R",
                    _ => "Ctrl-X Esc 5 Enter",
                });
                shows_stored_work = true;
            }
            Move::Quit => {
                here.quit_and_start_again();
                shows_stored_work = true;
            }
            Move::BreakDisk => here.set_broken(true),
            Move::MendDisk => here.set_broken(false),
            Move::ChangeComputer => std::mem::swap(&mut here, &mut there),
            Move::OpenOtherComputersFile => {
                here.open_file_with(
                    &there.explorer.model().lessons.all.last().unwrap().to_toml().unwrap(),
                );
                for (&step, answer) in &there.expected.answers {
                    rules.take_answer(&mut here.expected, step, answer);
                }
                here.expected.typed.extend(there.expected.typed.clone());
                here.expected.replaced.extend(there.expected.replaced.clone());
                shows_stored_work = true;
            }
        }
        let work = here.explorer.model().lessons.all.last().unwrap().work();
        assert!(here.expected.is_in(work), "after move {time}: {work:?}");
        if shows_stored_work {
            let due = here.expected.come_to(here.step());
            assert_eq!(here.typed(), due, "after move {time}");
        }
    }
    for mut computer in [here, there] {
        computer.quit_and_start_again();
        let stored = Work::stored_at(&computer.folder.join("s01.toml"), &lesson, "s01").unwrap();
        assert!(computer.expected.is_in(&stored.unwrap_or_default()));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn nothing_that_is_typed_is_lost(moves in moves(), gives_verdicts: bool) {
        play(&moves, gives_verdicts);
    }
}
