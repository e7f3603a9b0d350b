//! The parsers, on files as people save them and on noise.

use std::io::{Cursor, Read};

use proptest::prelude::*;

use super::letters::{Letters, Reading};
use super::morphism::Morphism;
use super::records::{Layout, Records};
use super::{FileFormat, Limit, Record, exact_text, generate};
use crate::testing::{noise, seeded};

const READING: Reading =
    Reading { letters: Letters::Auto, ignore_case: false, limit: Limit::EXPLORER };

fn read_from(source: impl Read + 'static, layout: Layout) -> Result<Vec<Record>, String> {
    let records = Records::open(Box::new(source), None, layout, READING);
    records.and_then(Iterator::collect).map_err(|error| format!("{error:#}"))
}

fn read(bytes: impl Into<Vec<u8>>) -> Result<Vec<Record>, String> {
    read_from(Cursor::new(bytes.into()), Layout::default())
}

/// Each word with `·` between its letters.
fn spelled(records: &[Record]) -> Vec<String> {
    let spell =
        |Record { word, .. }: &Record| word.spell(0..word.len()).collect::<Vec<_>>().join("·");
    records.iter().map(spell).collect()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn one_word_however_it_is_saved() {
    let files: [Vec<u8>; 12] = [
        "abéab".into(),
        "\u{feff}abéab\n".into(),
        "abe\u{301}ab".into(),
        "ab\r\néa\r\nb\r\n\r\n".into(),
        "ab\réab\r".into(),
        "\n\n  abe\n\u{301}a\u{a0}b\t\n".into(),
        "# a comment\nabé\n# another\nab".into(),
        "['a', 'b', 'é',\n 'a', 'b']".into(),
        utf16("\u{feff}abé\r\nab", u16::to_le_bytes),
        utf16("\u{feff}abéab", u16::to_be_bytes),
        utf16("abéab\n", u16::to_le_bytes),
        utf16("abéab\n", u16::to_be_bytes),
    ];
    for file in files {
        assert_eq!(spelled(&read(file.clone()).unwrap()), ["a·b·é·a·b"], "{file:?}");
    }
}

#[test]
fn nothing_is_lost_between_chunks() {
    for line in ["é", "éa\r\n", "ébb\r", "# é\né\n", "10,"] {
        let once = read(line.repeat(2)).unwrap()[0].word.len() / 2;
        assert_eq!(read(line.repeat(70_000)).unwrap()[0].word.len(), 70_000 * once, "{line:?}");
    }
    let long_header = format!(">name {}\nACGT", "x".repeat(300_000));
    assert_eq!(spelled(&read(long_header).unwrap()), ["A·C·G·T"]);
}

#[test]
fn formats_and_their_quirks() {
    let cases: [(&str, &[&str]); 10] = [
        ("A title\n>one x\n;note\nacG\n#note\nT\n!note\n\n>two\r\nAA\r\n", &["A·C·G·T", "A·A"]),
        ("\u{feff}>one\nA\n\u{feff}>two\nC\n", &["A", "C"]),
        (">one\n>two\nC", &["", "C"]),
        ("# A000045\n#more\n5 5\n6 8\n\n7 13\n8\t-21 # odd\n\n\n", &["5·8·13·-21"]),
        ("0 1\n0 0\n0 1\n", &["0·1·0·0·0·1"]),
        ("[0, 1, 10, 11]", &["0·1·10·11"]),
        ("x;yy;x;", &["x·yy·x"]),
        ("x\u{37e}yy,x", &["x·yy·x"]),
        ("#a#\n#", &["#·a·#·#"]),
        ("", &[""]),
    ];
    for (file, words) in cases {
        assert_eq!(spelled(&read(file).unwrap()), words, "{file:?}");
    }
}

#[test]
fn what_is_ambiguous_names_the_flag_that_settles_it() {
    let notes = [
        ("0 1 10 11", "--letters tokens"),
        ("to be, or not", "--letters tokens"),
        ("ab,ba", "--letters graphemes"),
        ("ab\nba", "--lines"),
        ("1,,2", "empty item"),
        ("0 1\n1 0", "--file-format plain"),
    ];
    for (file, flag) in notes {
        assert!(read(file).unwrap()[0].notes.concat().contains(flag), "{file:?}");
    }
    let errors: [(&[u8], &str); 8] = [
        (b"ab\ncaf\xe9\n", "line 2 is not valid UTF-8; name the file's encoding, as in --encoding"),
        (b"\x7fELF\x02\x01\x01\0\0\0", "binary"),
        (b"\x1f\x8b\x08", "gunzip"),
        (b"><<>", "--file-format plain"),
        (b"@r\nACGT\n+\nIIII\n", "FASTQ"),
        (b"0 0\n1 1\n2 1\n4 3\n5 5\n", "line 4: this b-file has index 4 where 3 is due"),
        (b"Title\n0 0\n1 1\n2 1\n", "line 1: a b-file has an index and a value"),
        (b"\xff\xfe\0\0a\0\0\0", "UTF-32"),
    ];
    for (file, message) in errors {
        let error = read(file).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_record_is_picked_by_name_or_number() {
    let pick = |pick: &str| {
        let layout = Layout { pick: Some(pick.to_owned()), ..Layout::default() };
        read_from(&b">one\nA\n>two words\nC\n>three\nG\n"[..], layout).map(|found| spelled(&found))
    };
    assert_eq!(pick("two").unwrap(), ["C"]);
    assert_eq!(pick("3").unwrap(), ["G"]);
    assert_eq!(
        pick("4").unwrap_err(),
        "there is no record 4; the file has 3 words: one, two, three"
    );
}

#[test]
fn endless_input_meets_a_limit() {
    let error = |byte| read_from(std::io::repeat(byte), Layout::default()).unwrap_err();
    assert!(error(b'a').contains("limit of 1,000,000 letters"));
    assert!(error(b'\n').contains("limit of 256 MiB"));
    assert!(error(0).contains("binary"));
}

#[test]
fn a_stray_byte_order_mark_is_no_letter_and_tokens_never_run_together() {
    assert_eq!(READING.split("\u{feff}a\u{feff}b").unwrap().word.to_string(), "ab");
    assert_eq!(READING.split("🇮,🇹").unwrap().word.to_string(), "🇮,🇹");
}

#[test]
fn case_is_folded_letter_for_letter() {
    let word = Reading { ignore_case: true, ..READING }.split("AaΣςẞßÉ").unwrap().word;
    assert_eq!(word.to_string(), "aaσσßßé");
}

#[test]
fn generated_words_begin_as_they_should() {
    let cases = [
        ("fibonacci", "abaababaabaab"),
        ("thue-morse", "abbabaabbaababba"),
        ("tribonacci", "abacabaabacab"),
        ("period-doubling", "abaaabababaaabaa"),
        ("paperfolding", "110110011100100111011000"),
        ("kolakoski", "12211212212211211221"),
        ("dekking", "aabcaabcbbcacc"),
        ("keranen", "abcacdcbcdcadcdbdab"),
        ("sturmian:1", "abaababaabaab"),
        ("sturmian:2,1", "aabaaabaaab"),
        ("sturmian:99999999999", "aaaa"),
        ("repeat:abc", "abcabca"),
        ("random:1", "aaa"),
    ];
    for (recipe, start) in cases {
        for length in [0, 1, start.len()] {
            let word = generate::word(recipe, length, 0, READING).unwrap();
            assert_eq!(word.to_string(), start[..length], "{recipe}");
        }
    }
}

#[test]
fn dekking_avoids_abelian_cubes_and_keranen_squares() {
    for (name, power) in [("dekking", 3), ("keranen", 2)] {
        let word = generate::named(name, 500).unwrap();
        for (start, p) in
            (0..500).flat_map(|start| (1..=(500 - start) / power).map(move |p| (start, p)))
        {
            let block = |k: usize| word.parikh(start + k * p..start + (k + 1) * p);
            assert!((1..power).any(|k| block(k) != block(0)), "{name} at {start}");
        }
    }
}

#[test]
fn morphisms_in_every_spelling() {
    let fixed_point = |rules: &str, start| {
        let word = Morphism::parse(rules).and_then(|morphism| morphism.fixed_point(start, 6));
        word.map_or_else(|error| error.to_string(), |word| word.to_string())
    };
    let cases = [
        ("a->ab,b->a", "abaaba"),
        (" a -> a b ; b → a, ", "abaaba"),
        ("0->01 1->10", "011010"),
        ("0->0[10] [10]->[10]0", "0,10,10,0,10,0"),
        ("a->ab,b->b", "abbbbb"),
        ("a->abc b-> c->cc", "abcccc"),
        ("a->ba,b->a", "the morphism is not prolongable on a"),
        ("a->a", "the morphism stops growing at 1 letter"),
        ("a->ab,b->", "the morphism stops growing at 2 letters"),
        ("a->ab", "the morphism lacks a rule for b"),
        ("a->ab,b->a,a->b", "the morphism repeats the rule for a"),
        ("ab->a", "a rule maps one letter"),
        ("a->ab,b", "“b” is not a rule"),
        ("a->abb->a", "rules need a comma or a space"),
        ("a-", "a morphism needs rules with ->"),
    ];
    for (rules, outcome) in cases {
        assert!(
            fixed_point(rules, None).starts_with(outcome),
            "{rules}: {}",
            fixed_point(rules, None)
        );
    }
    assert_eq!(fixed_point("a->ab,b->ba", Some("b")), "baabab");
}

fn has_only_real_letters(record: &Record) -> bool {
    record
        .word
        .alphabet()
        .iter()
        .all(|name| !name.is_empty() && !name.contains(char::is_whitespace))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn noise_in_a_file_gives_words_or_a_message(
        bytes in noise(&[
            ">", ">id ", ";", "# ", "\n", "\r", " ", "\t", ",", "[", "]", "'", "0 1\n", "1 1\n", "2 -5\n",
            "9223372036854775807 1\n", "acgt", "ß", "\u{301}", "\u{feff}", "\u{a0}", "🇮", "\u{200d}", "\u{600}",
        ]),
        format in prop::option::of(prop::sample::select(<FileFormat as clap::ValueEnum>::value_variants())),
        lines in any::<bool>(),
    ) {
        match read_from(Cursor::new(bytes), Layout { format, lines, ..Layout::default() }) {
            Ok(records) => prop_assert!(!records.is_empty() && records.iter().all(has_only_real_letters)),
            Err(message) => prop_assert!(message.len() > 20),
        }
    }

    #[test]
    fn noise_as_a_morphism_gives_a_fixed_point_or_a_message(
        bytes in noise(&["a->a", "b->", "a", "b", "->", ",", " ", "[", "]", "[10]", "é", "\u{301}"]),
    ) {
        if let Ok(morphism) = Morphism::parse(&String::from_utf8_lossy(&bytes))
            && let Ok(word) = morphism.fixed_point(None, 40)
        {
            let image = morphism.apply(&word).unwrap();
            let shared = image.len().min(40);
            prop_assert_eq!(word.len(), 40);
            prop_assert!(image.spell(0..shared).eq(word.spell(0..shared)));
        }
    }

    #[test]
    fn noise_read_as_a_word_can_be_written_and_read_back(
        bytes in noise(&["a", "10", ",", " ", "[", "]", "'", "\"", "#", ">", "\u{feff}", "\u{301}", "🇮", "\u{600}"]),
        letters in prop::sample::select(vec![Letters::Auto, Letters::Graphemes, Letters::Tokens]),
    ) {
        let word = Reading { letters, ..READING }.split(&String::from_utf8_lossy(&bytes)).unwrap().word;
        let (text, letters) = exact_text(&word);
        let file = Box::new(Cursor::new(format!("# A word\n{text}\n")));
        let layout = Layout { format: Some(FileFormat::Plain), ..Layout::default() };
        let mut records = Records::open(file, Some("utf-8"), layout, Reading { letters, ..READING }).unwrap();
        prop_assert_eq!(records.next().unwrap().unwrap().word, word);
    }

    #[test]
    fn a_list_gives_back_its_items(
        items in prop::collection::vec("-?[0-9]{1,3}|[a-zé]{1,2}", 2..30),
        separator in "[,;] ?\n?",
        bracketed in any::<bool>(),
    ) {
        let list = items.join(&separator);
        let records = read(if bracketed { format!("[{list}]\n") } else { list }).unwrap();
        prop_assert_eq!(spelled(&records), [items.join("·")]);
    }
}
