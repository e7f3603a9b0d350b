//! Each kind of question, with right and wrong answers.

use proptest::prelude::*;

use crate::lesson::file::parse;
use crate::lesson::{Step, Unreadable, built_in};
use crate::testing::{noise, seeded};

fn step(keys: &str) -> Step {
    let lesson = parse(&format!("version = 3\ntitle = 'T'\n[[step]]\ntext = 'Say.'\n{keys}"));
    lesson.unwrap().steps.remove(0)
}

#[test]
fn answers_are_read_as_people_type_them() {
    type Wrong<'a> = &'a [(&'a str, &'a str)];
    #[rustfmt::skip]
    let cases: &[(&str, &[&str], Wrong)] = &[
        ("ask = 'periods'\nonly = 'nontrivial'",
         &["(1,2) (0,3) (2,3)", "2,3; 0,3; 1,2", "{(0, 3), (1, 2) and (2, 3)}.", "（１，２）（０，３）（２，３）", "1 2 0 3 2 3 1 2"],
         &[("(1,2)", "two periods are missing, both with p = 3"), ("(0,2)", "(0,2) is no period: "), ("(1,4)", "not non-trivial"),
           ("(1,2,0) (3)", "two numbers"), ("(1.2)", "not a whole number"), ("(-1,2)", "two numbers"), ("none", "three periods")]),
        ("ask = 'smallest'", &["1,2", "[1, 2]"], &[("(0,3)", "a smaller one"), ("2", "two numbers"), ("1,2 0,3", "one period")]),
        ("ask = 'count'", &["16", "16 periods."], &[("1,600", "fewer than 1600"), ("15 16", "one whole"), ("-16", "more"), ("not 16", "one whole")]),
        ("ask = 'm'", &["1 2 3 4", "M = [1, 2, 3, 4]"], &[("1 1 3 4", "M[1] is not 1: a block must be longer"), ("1 2 3 −1", "some block"), ("1234", "4 numbers")]),
        ("ask = 'g'", &["3,3,2,2"], &[("3 2 2 2", "G[1] is not 2: there is a wider gap")]),
        ("ask = 'is-period'\ncell = [0, 2]", &["No.", "n"], &[("YES", "letters of block 2 again"), ("maybe", "yes or no")]),
        ("ask = 'dies-at'\ncell = [0, 2]", &["4", "w[4]", "the 4th letter"], &[("3", "still alive"), ("5", "dead before"), ("never", "some letter kills")]),
        ("ask = 'dies-at'\ncell = [1, 2]", &["Never"], &[("9", "from 1 to 8")]),
        ("ask = 'parikh'", &["a:5 b:3", "b=3, a=5"], &[("a:5 b:2", "b"), ("a:5", "b")]),
        ("ask = 'classical-periods'", &["5 7 8", "8, 5, 7"], &[("5 7", "length"), ("3 5 7 8", "3"), ("5 8", "missing")]),
        ("ask = 'periods'\nonly = 'classical'", &["5 7 8"], &[("5 8", "missing")]),
        ("ask = 'smallest'\nonly = 'classical'", &["5"], &[("7", "a smaller one"), ("3", "w[4] = a, but w[7] = b"), ("0", "at least 1")]),
        ("ask = 'count'\nonly = 'classical'", &["3"], &[("16", "fewer")]),
        ("ask = 'borders'", &["a aba", "3 1"], &[("1", "missing"), ("1 2 3", "ab"), ("none", "at least one")]),
        ("ask = 'borders'\nequivalence = 'abelian'", &["1 2 3 5 6 7"], &[("1 3", "missing"), ("1 2 3 4 5 6 7", "baba")]),
        ("ask = 'complexity'\nmax_length = 4", &["2 3 4 5"], &[("2 4 4 5", "length 2"), ("2 3", "4 numbers")]),
        ("ask = 'complexity'\nmax_length = 4\nequivalence = 'abelian'", &["2 2 2 2"], &[("2 3 4 5", "length 2")]),
        ("ask = 'choice'\nchoices = ['x', 'y']\nreasons = ['Too odd.', 'So.']\nanswer = 2", &["2"], &[("1", "Too odd"), ("3", "from 1 to 2")]),
        ("ask = 'next-step'\nview = 'trace'\nalgorithm = 'brute'\ncell = [0, 2]", &["no"], &[("yes", "w[3..4], again"), ("2", "yes or no")]),
        ("ask = 'next-step'\nview = 'trace'\nalgorithm = 'select'\ncell = [0, 2]", &["5"], &[("2", "2 is select_b(1)"), ("4", "w[4] is not b"), ("none", "enough b"), ("9", "no such")]),
    ];
    for &(keys, right, wrong) in cases {
        let step = step(&format!("word = 'abaababa'\n{keys}"));
        for text in right.iter().copied().chain([&*step.solution().unwrap()]) {
            step.judge(text).unwrap_or_else(|why| panic!("{text}: {why}"));
        }
        for (text, reason) in wrong {
            let why = step.judge(text).expect_err(text).to_string();
            assert!(why.contains(reason), "{text}: {why}");
        }
    }
}

#[test]
fn papers_keyboards_and_python_write_answers_in_their_own_ways() {
    let choices = "ask = 'choice'\nchoices = ['11', '12', '15']\nanswer = 2";
    #[rustfmt::skip]
    let cases: &[(&str, &str, &[&str], &[&str])] = &[
        ("aabab", "ask = 'parikh'",
         &["a:3，b:2", "{'a': 3, 'b': 2}", "Counter({'b': 2, 'a': 3})", "[('a', 3), ('b', 2)]", "A=3; B=2", "3a 2b", "3 a and 2 b",
           "a3 b2", "a^3 b^2", "|w|_a = 3, |w|_b = 2", "P(w) = (3, 2)", "(b,a) = (2,3)", "a→3, b→2, c→0", "3 2", "ａ：３、ｂ：２"],
         &["a:2，b:3", "(b,a) = (3,2)", "c:3 d:2", "2 3"]),
        ("00101", "ask = 'parikh'", &["0:3 1:2", "{1: 2, 0: 3}", "[(0, 3), (1, 2)]", "[3, 2]", "٠:٣، ١:٢"], &["0:2 1:3"]),
        ("aAA", "ask = 'parikh'", &["A:2 a:1"], &["a:2 A:1"]),
        ("a:a，", "ask = 'parikh'", &["a:2 ::1 ，:1", "a=2, :=1, ，=1"], &["a:2 ::1"]),
        ("-1,10,-1", "ask = 'parikh'", &["−1:2 10:1", "{-1: 2, 10: 1}"], &["-1:1 10:2"]),
        ("abcabca", "ask = 'borders'",
         &["a，abca", "['a', 'abca']", "{1, 4}", "[word: a, word: abca]", "A and abca", "«a» «abca»", "[['a'], ['a', 'b', 'c', 'a']]", "1.4"],
         &["a", "set()", "a,b,c,a a"]),
        ("abc", "ask = 'borders'", &["[]", "set()", "None", r"$\emptyset$", "no borders", "–"], &["1"]),
        ("0,1,10,0,1", "ask = 'borders'", &["0,1", "0 1", "2", "[[0, 1]]", "(0, 1)"], &["0", "1,0", "none"]),
        ("1,10,1,10,1", "ask = 'borders'", &["1 1,10,1", "1; 1, 10, 1", "[[1], [1, 10, 1]]", "1,3"], &["1,10,1"]),
        ("10110", "ask = 'borders'", &["10", "2"], &["1"]),
        ("nono", "ask = 'borders'", &["no"], &["none"]),
        ("abab", "ask = 'classical-periods'", &["2 4\u{202c}", "p=2, p=4", "{2, 4}", "२ ४", "array([2, 4])", "[np.int64(2), np.int64(4)]"], &["2"]),
        ("abab", "ask = 'smallest'", &["h=0, p=2", "p = 2, h = 0", "р=2, h=0", "(h,p) = (0;2)", "(p,h) = (2,0)", "{'h': 0, 'p': 2}", "$(0,2)$"], &["h=1, p=2"]),
        ("abaababa", "ask = 'm'", &["{0: 1, 1: 2, 3: 4, 2: 3}", "M[0]=1, M[1]=2, M[2]=3, M[3]=4"], &["{0: 1, 1: 2, 2: 4, 3: 3}"]),
        ("abbbb", "ask = 'm'", &["1 ‐1 ﹣1", "1 —1 －1"], &["1 1 1"]),
        ("abaababa", "ask = 'complexity'\nmax_length = 2", &["f(1) = 2, f(2) = 3"], &["{2: 2, 1: 3}"]),
        ("ab", choices, &["12", "2", "(2)", "2. 12", "１２."], &["11", "1", "3"]),
        ("ab", "ask = 'choice'\nchoices = ['2', '1', 'p = 1']\nanswer = 3", &["3", "P=1"], &["1", "2"]),
    ];
    for &(word, keys, right, wrong) in cases {
        let step = step(&format!("word = '{word}'\n{keys}"));
        for text in right.iter().copied().chain([&*step.solution().unwrap()]) {
            step.judge(text).unwrap_or_else(|why| panic!("{word}: {text}: {why}"));
        }
        for text in wrong {
            let why = step.judge(text).expect_err(text);
            assert!(!why.is::<Unreadable>(), "{word}: {text}: {why}");
        }
    }
}

#[test]
fn what_could_be_misread_is_not_read() {
    for (keys, texts) in [
        ("ask = 'parikh'", &["a:3 b", "a:3 ?b:2", "a:3.5 b:2", "a:3 a:2", "3", "\u{200b}"][..]),
        ("ask = 'count'", &["2²", "1.600", "n>=8", ".5", "1-6"]),
        ("ask = 'classical-periods'", &["3 ... 5", "3 … 5", "the"]),
        ("ask = 'smallest'", &["p=0, p=2", "(0,1) (0,2)", "(0,3) (0,5)"]),
        ("ask = 'complexity'\nmax_length = 4", &["{1: 2, 2: 3}"]),
        ("ask = 'choice'\nchoices = ['11', '12']\nanswer = 2", &["13", "1 2 3"]),
    ] {
        let step = step(&format!("word = 'aabab'\n{keys}"));
        for text in texts {
            assert!(step.judge(text).expect_err(text).is::<Unreadable>(), "{keys}: {text}");
        }
    }
}

fn built_in_questions() -> Vec<Step> {
    let steps = built_in().iter().flat_map(|(_, lesson)| lesson.steps.clone());
    steps.filter(|step| step.question.is_some()).collect()
}

#[test]
fn what_one_kind_forgives_all_do() {
    let shifted = |text: &str, from: std::ops::RangeInclusive<char>, to: u32| -> String {
        let moved = |c: char| char::from_u32(c as u32 - *from.start() as u32 + to).unwrap();
        text.chars().map(|c| if from.contains(&c) { moved(c) } else { c }).collect()
    };
    let questions = built_in_questions();
    let kinds: std::collections::BTreeSet<_> =
        questions.iter().map(|step| step.question.as_ref().unwrap().name()).collect();
    assert!(kinds.len() >= 10, "{kinds:?}");
    for step in questions {
        let right = step.solution().unwrap();
        for text in [
            format!("\u{202a}{right}\u{202c}\u{feff}"),
            format!("  {}。", right.replace(' ', "，")),
            format!("[{}]", right.replace(' ', ", ")),
            format!("Answer: “{}”", right.replace(' ', "\u{a0}").to_uppercase()),
            shifted(&right, '!'..='~', 0xff01),
            shifted(&right, '0'..='9', 0x660).replace('-', "–"),
            shifted(&right, '0'..='9', 0x1e950),
        ] {
            step.judge(&text)
                .unwrap_or_else(|why| panic!("{}: {text}: {why}", step.card().wording()));
        }
    }
}

#[test]
fn a_reason_leaves_something_to_do() {
    let lessons = built_in();
    let lyndon = &lessons[13].1.steps[4];
    let square = "babaabaab".repeat(2);
    for conjugate in (0..9).map(|start| &square[start..start + 9]).filter(|it| *it != "aabaabbab") {
        assert!(!lyndon.judge(conjugate).unwrap_err().to_string().contains("aab"));
    }
    for step in built_in_questions() {
        let question = step.question.as_ref().unwrap();
        let Some(explanation) = question.explanation(&step.shown_word()) else { continue };
        let explanation = explanation.to_string().to_lowercase();
        for wrong in ["yes", "no", "1", "99"].into_iter().filter_map(|text| step.judge(text).err())
        {
            let reason = wrong.to_string().to_lowercase();
            assert!(!reason.contains(explanation.trim_end_matches('.')), "{reason}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    /// Otherwise a sheet with no verdicts would give one, by saying that it cannot read an answer.
    #[test]
    fn noise_is_as_readable_for_one_word_as_for_another(
        ask in prop::sample::select(vec!["periods", "smallest", "count", "m", "parikh", "classical-periods", "borders"]),
        bytes in noise(&["0", "1", "2", "3", "0,2 ", "a", "b", "p", " ", ",", ":", "(", ")", "[[", ".", "，", "\u{200d}", "np.int64("]),
    ) {
        let text = String::from_utf8_lossy(&bytes);
        let is_read = |word: &str| {
            let step = step(&format!("word = '{word}'\nask = '{ask}'"));
            !step.judge(&text).is_err_and(|why| why.is::<Unreadable>())
        };
        prop_assert_eq!(is_read("abab"), is_read("aaab"));
    }
}
