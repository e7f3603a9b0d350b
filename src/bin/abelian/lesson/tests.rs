//! The built-in lessons, and what a teacher is told about a faulty one.

use abelian_periods::Word;
use proptest::prelude::{any, prop};
use proptest::{prop_assert, proptest};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::built_in::COURSE;
use super::{Feedback, Lesson, PaneName, Task, built_in, file::parse, student_name};
use crate::flag::command_line;
use crate::testing::{noise, seeded};

#[test]
fn tasks_explain_a_wrong_answer() {
    let wrong = [
        (1, "aabbcc", "a occurs 2 times, not 3"),
        (2, "abaaba", "(0,3) is a period"),
        (3, "abababab", "2 is a classical period"),
        (4, "abcaab", "(0,3) died at w[5] = a"),
        (5, "abaab", "M[2] should be 5"),
        (6, "aaaaabbbbb", "fewer than 25"),
        (7, "abababab", "(0,4) is deducible"),
        (8, "abaababaabaababaababa", "fewer than 21 letters"),
        (11, "abcbacb", "w[1..6] = abcbac is an Abelian square"),
        (12, "aabbabababaa", "two factors of length 2 differ by 2"),
    ];
    let lessons = built_in();
    for (number, word, reason) in wrong {
        let task = lessons[number - 1].1.steps.iter().find_map(|step| step.task.as_ref()).unwrap();
        let why = task.judge(&Word::new(word)).unwrap_err().to_string();
        assert!(why.contains(reason), "{number}: {why}");
    }
}

#[test]
fn no_task_starts_solved_and_the_last_of_each_lesson_withstands_random_typing() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for (_, lesson) in built_in() {
        let tasks: Vec<_> =
            lesson.steps.iter().filter_map(|step| Some((step, step.task.as_ref()?))).collect();
        for (step, task) in &tasks {
            let shown = step.word.factor(0..step.screen.prefix.unwrap_or(step.word.len()));
            assert!(task.judge(&shown).is_err(), "{} starts out solved", lesson.title);
        }
        // Even knowing the length and the letters.
        let task = tasks.last().unwrap().1;
        let (n, alphabet) =
            task.answer.as_ref().map(|answer| (answer.len(), answer.alphabet())).unwrap();
        let mut typed = || {
            Word::from_letters(
                (0..n).map(|_| &alphabet[random.next_u32() as usize % alphabet.len()]),
            )
        };
        let solved = (0..1000).filter(|_| task.judge(&typed()).is_ok()).count();
        assert!(solved < 40, "{}: {solved} in 1,000", lesson.title);
    }
}

/// Frozen: lessons that teachers wrote for version 1 must open in every later release.
const VERSION_1: &str = include_str!("../../../../tests/fixtures/lesson-v1.toml");

#[test]
fn a_lesson_of_version_1_opens_whole() {
    let lesson = parse(VERSION_1).unwrap();
    assert_eq!((&*lesson.title, &*lesson.summary.to_string()), ("Every key", "Of version 1."));
    let flags: Vec<String> =
        lesson.steps.iter().map(|step| command_line(&step.screen.to_flags())).collect();
    let first = "--view map --prefix 8 --period 1,2 --only nontrivial --cell 0,2";
    assert_eq!(flags, [first, "", ""]);
    assert!(lesson.steps.iter().all(|step| step.screen.trace.algorithm.name() == "heap"));
    assert_eq!(lesson.steps[0].text.to_string(), "One paragraph.\nAnother.");
    assert_eq!(lesson.steps[1].word, Word::new("abaababaabaab"));
    assert!(lesson.steps[1].shows_arrays);
    let task = lesson.steps[2].task.as_ref().unwrap();
    assert!(
        task.judge(&Word::new("abaababa")).is_ok() && task.judge(&Word::new("babbabab")).is_err()
    );
}

#[test]
fn each_requirement_can_fail_and_the_error_names_the_line() {
    let changes = [
        ("version = 1", "version = 5", "line 1: this abelian reads lessons up to version 4, not 5"),
        ("summary =", "sumary =", "line 3: unknown field `sumary`"),
        ("\"fibonacci\"\nlength", "\"fibonaci\"\nlength", "line 11: no word is named “fibonaci”"),
        ("length = 13", "", "line 5: a step takes either word, or generate with length"),
        ("\"map\"", "\"mapp\"", "line 13: unknown variant `mapp`"),
        ("prefix = 8", "prefix = 80", "line 14: the word has only 13 letters"),
        ("period = [1, 2]", "period = [0, 2]", "line 15: (0,2) is not a period"),
        ("\"nontrivial\"", "\"some\"", "line 17: “some” is none of all, nontrivial"),
        ("\"heap\"", "\"auto\"", "line 18: “auto” is none of brute"),
        ("answer = \"abaababa\"", "", "line 29: a task needs an answer"),
        (
            "of = \"fibonacci\"",
            "of = \"dekking\"",
            "line 27: the answer fails its own task: this is not",
        ),
        ("\nlength = 8", "\nlength = 9", "has 8 letters, not 9"),
        ("max_length = 8", "max_length = 7", "fewer than 8 letters"),
        ("letters = 2", "letters = 3", "2 different letters, not 3"),
        ("a = 5", "a = 4", "a occurs 5 times"),
        ("has = [[0, 3]]", "has = [[0, 4]]", "(0,4) is not a period"),
        ("lacks = [[0, 2]]", "lacks = [[0, 5]]", "(0,5) is a period"),
        ("classical = [3]", "classical = [5]", "5 is a classical period"),
        ("nondeducible = [[1, 2]]", "nondeducible = [[1, 4]]", "(1,4) is deducible"),
        ("[0, 2, 4]", "[0, 3, 4]", "(0,3) is still alive"),
        ("m = [1, 2]", "m = [1, -1]", "M[1] should be -1"),
        ("g = [2, 2]", "g = [2, 3]", "G[2] should be 3"),
        ("g = [2, 2]", "g = [4, 2]", "a head of 4"),
        ("smallest_p = 2", "smallest_p = 3", "the smallest period is (1,2)"),
        ("min_periods = 16", "min_periods = 17", "fewer than 17"),
        ("max_periods = 16", "max_periods = 15", "more than 15"),
    ];
    for (from, to, message) in changes {
        let error = parse(&VERSION_1.replacen(from, to, 1)).expect_err(to).to_string();
        assert!(error.starts_with("line ") && error.contains(message), "{to}: {error}");
    }
}

/// Frozen, as are the words that it draws.
const VERSION_2: &str = include_str!("../../../../tests/fixtures/lesson-v2.toml");

#[test]
fn faults_in_questions_name_their_line() {
    let changes = [
        ("version = 2", "version = 1", "random needs version = 2"),
        ("\"is-period\"", "\"is-a-period\"", "is none of periods"),
        ("cell = [1, 3]", "", "needs a pair"),
        ("cell = [1, 3]", "period = [1, 3]", "cell = [h, p]"),
        ("cell = [0, 3]", "cell = [5, 3]", "worth asking"),
        ("sigma = 2", "sigma = 1", "from 2 to 26"),
        ("length = 8 }\nask = \"periods", "length = 80 }\nask = \"periods", "up to 40 letters"),
        ("ask = \"m\"", "ask = \"m\"\nanswer = \"1\"", "works it out"),
        ("ask = \"m\"", "ask = \"m\"\nword = \"ab\"", "one of word, generate and random"),
    ];
    for (from, to, message) in changes {
        let error = parse(&VERSION_2.replacen(from, to, 1)).expect_err(to).to_string();
        assert!(error.starts_with("line ") && error.contains(message), "{to}: {error}");
    }
}

/// Frozen, as are the words that it draws.
const VERSION_3: &str = include_str!("../../../../tests/fixtures/lesson-v3.toml");

#[test]
fn a_lesson_of_version_3_opens_whole() {
    let lesson = parse(VERSION_3).unwrap();
    assert_eq!(lesson.feedback, Feedback::Later);
    let first = &lesson.steps[0];
    assert_eq!((&*first.text.to_string(), &*first.word.to_string()), ("Count φ³(a).", "abaab"));
    assert_eq!((first.points, first.panes.as_deref()), (2, Some(&[PaneName::Factorization][..])));
    assert_eq!(first.hint.as_ref().unwrap().to_string(), "Start with a.");
    assert_eq!(first.solution_text.as_ref().unwrap().to_string(), "It costs $5.");
    assert_eq!(lesson.steps[9].word.to_string(), "1001");
    let flags = command_line(&lesson.steps[9].screen.to_flags());
    assert_eq!(flags, "--view runs --equivalence additive --sort length");
}

#[test]
fn faults_in_version_3_name_their_line() {
    let changes = [
        ("version = 3", "version = 2", "needs version = 3"),
        (r"\varphi^3", r"\input{x}", r"line 6: in $\input{x}(a)$: \input is no"),
        ("(a)$", "(a)", "line 6: a $ is not closed"),
        ("points = 2", "points = -2", "points"),
        ("[\"factorization\"]", "[\"tracks\"]", "is none of periods"),
        ("answer = 2", "answer = 3", "from 1 to 2"),
        ("max_length = 3", "", "needs max_length"),
        ("view = \"trace\"", "", "trace"),
        ("palindrome = false", "palindrome = true", "this task is impossible"),
    ];
    for (from, to, message) in changes {
        let error = parse(&VERSION_3.replacen(from, to, 1)).expect_err(to).to_string();
        assert!(error.starts_with("line ") && error.contains(message), "{to}: {error}");
    }
}

/// One task, with these further lines.
fn task(lines: &str) -> Lesson {
    parse(&format!("version = 2\ntitle = 'T'\n[[step]]\ntext = 'Do it.'\n{lines}")).unwrap()
}

#[test]
fn balanced_false_asks_for_an_unbalanced_word() {
    let lesson = task("require = { balanced = false }");
    assert!(lesson.steps[0].judge("abab").unwrap_err().to_string().contains("it is balanced"));
    assert!(lesson.is_right(1, "aabb") && lesson.notes.is_empty());

    let released = task("require = { length = 4, balanced = false }\nanswer = 'abab'");
    assert!(released.is_right(1, "abab") && released.notes[0].what.starts_with("line 6"));

    let word = |require: &str| {
        let lesson = task(&format!("random = {{ sigma = 2, length = 5 }}\nrequire = {require}"));
        (0..40)
            .map(|n| lesson.for_student(&format!("s{n}")).steps[0].word.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(word("{ has = [[0, 3]], balanced = false }"), word("{ has = [[0, 3]] }"));
}

#[test]
fn a_tasks_word_is_read_back_as_it_was_saved() {
    let typed = ["abab", "a,b", "a;b;a", "[a,b]", "\"a\",b", "[\"a\"]"].map(Word::new);
    let lists = [&["10"][..], &["10", "2"], &["'a'", "bc"]].map(Word::from_letters);
    for word in typed.iter().chain(&lists) {
        assert_eq!(Task::word_of_answer(&Task::answer_of(word)).unwrap(), *word);
    }
    assert_eq!([&typed[0], &lists[1]].map(Task::answer_of), ["abab", "10,2"]);
    // This is what a released explorer meant by it.
    assert_eq!(Task::word_of_answer("a,b").unwrap(), Word::new("ab"));
}

#[test]
fn what_cannot_be_seen_is_no_part_of_a_name() {
    for typed in [
        "\u{feff}Zoë Li",
        "Zoe\u{200d}\u{308} \u{200b} Li\r",
        "\u{202a}Zo\u{ad}ë\u{a0}Li\u{202c}\x1a",
    ] {
        assert_eq!(student_name(typed).unwrap(), "Zoë Li");
    }
    let persian = "علی\u{200c}زاده";
    assert_eq!(student_name(persian).unwrap(), persian);
    assert!(student_name("\u{feff}").is_err());
}

fn samples() -> Vec<&'static str> {
    let mut samples = [VERSION_1, VERSION_2, VERSION_3].repeat(8);
    samples.extend([include_str!("../../../../tests/fixtures/lesson-v4.toml")].repeat(2));
    samples.extend(COURSE.iter().flat_map(|(_, texts)| *texts));
    samples
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn noise_in_a_lesson_opens_or_names_a_line(
        text in prop::sample::select(samples()),
        at in any::<prop::sample::Index>(),
        removed in 0..4usize,
        inserted in noise(&["0", "9", "-", "9223372036854775807", "\"", "[", "]", "\n", "[[step]]\n", "\\u001b", ","]),
        kept in 0..20usize,
    ) {
        let mut bytes = text.as_bytes().to_vec();
        let at = at.index(bytes.len());
        bytes.splice(at..bytes.len().min(at + removed), inserted.into_iter().take(kept));
        match parse(&String::from_utf8_lossy(&bytes)) {
            Ok(lesson) => prop_assert!(lesson.steps.iter().all(|step| !step.text.to_string().contains('\x1b'))),
            Err(error) => prop_assert!(error.to_string().starts_with("line "), "{}", error),
        }
    }
}

#[test]
fn a_key_that_does_not_belong_is_blamed_on_its_own_line() {
    let generated = "generate = 'fibonacci'\nlength = 5";
    let cases = [
        (
            "ask = 'text'\nanswer = 'So.'".to_owned(),
            "line 6: a text question takes no answer, since you mark it",
        ),
        (format!("{generated}\nstart = 'b'"), "line 7: start goes with morphism"),
        (
            "morphism = 'a->ab,b->a'\nlength = 5\nseed = 1".to_owned(),
            "line 7: seed goes with generate",
        ),
        (format!("{generated}\napply = 'a->0'"), "line 7: apply: the morphism lacks a rule for b"),
        (format!("{generated}\nrange = '9:'"), "line 7: the range starts at 9"),
        ("word = 'ab'\napply = 'a->0'".to_owned(), "line 6: the morphism lacks a rule for b"),
        ("morphism = 'a->bb,b->ba'\nlength = 5".to_owned(), "with a; start picks another letter"),
    ];
    for (keys, message) in cases {
        let text = format!("version = 3\ntitle = 'T'\n[[step]]\ntext = 'Do it.'\n{keys}");
        let error = parse(&text).expect_err(&keys).to_string();
        assert!(error.contains(message) && !error.contains("--"), "{keys}: {error}");
    }
}

#[test]
fn the_ranges_of_a_lesson_share_one_limit() {
    let step = |from: usize| {
        format!(
            "[[step]]\ntext = 'See.'\ngenerate = 'fibonacci'\nlength = 50000000\nrange = '{from}:{}'\n",
            from + 10
        )
    };
    let text = format!("version = 3\ntitle = 'T'\n{}{}", step(1_000), step(49_999_990));
    let error = parse(&text).unwrap_err().to_string();
    assert!(error.starts_with("line 12: the ranges of one lesson may skip 50,000,000"), "{error}");
}

#[test]
fn a_step_with_classical_periods_takes_only_those() {
    let error = |keys: &str| {
        let step = format!("text = 'Look.'\nword = 'abaababa'\nonly = 'classical'\n{keys}");
        let outcome = super::file::parse(&format!("version = 3\ntitle = 'T'\n[[step]]\n{step}"));
        outcome.err().map(|error| format!("{error:#}")).unwrap_or_default()
    };
    assert_eq!(error("period = [0, 5]\npin = [1, 2]"), "");
    assert!(error("period = [0, 3]").contains("line 7: 3 is not a classical period"));
    assert!(error("period = [1, 5]").contains("line 7: a classical period is written [0, p]"));
    assert!(error("pin = [5, 5]").contains("line 7: (5,5) is a period of no word"));
    assert!(error("ask = 'm'").contains("line 7: this question is about Abelian periods"));
}
