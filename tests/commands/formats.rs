//! What each command prints. Scripts rely on all of it, so no expectation here may change.

use crate::{out, run, run_with};

#[test]
fn periods() {
    let cases = [
        ("aaa", "(0,1)\n(0,2)\n(1,2)\n(0,3)\n"),
        ("a", "(0,1)\n"),
        ("''", ""),
        ("'' --count", "0\n"),
        ("'' --smallest", ""),
        ("'' --format csv", "h,p,blocks,tail\n"),
        ("abaababa --count --format csv", "count\n16\n"),
        ("abaababa --count --only nondeducible --format json", "{\"count\":8}\n"),
        ("abaababa --only nontrivial --format csv", "h,p,blocks,tail\n1,2,3,1\n0,3,2,2\n2,3,2,0\n"),
        ("abaababa --smallest --format json", "{\"h\":1,\"p\":2,\"blocks\":3,\"tail\":1}\n"),
        ("aabbabab --only full", "(0,4)\n(0,8)\n"),
        ("abc --only nontrivial --smallest", ""),
        ("'0, 1, 10, 0, 10, 1' --smallest", "(0,3)\n"),
        ("aAAa --ignore-case --smallest", "(0,1)\n"),
    ];
    for (arguments, expected) in cases {
        for algorithm in ["auto", "brute", "select", "array", "list", "heap"] {
            assert_eq!(
                out(&format!("periods {arguments} --algorithm {algorithm}")),
                expected,
                "{arguments}"
            );
        }
    }
}

#[test]
fn smallest_stops_early() {
    // Finding all the periods of these would take far longer than any test run.
    for algorithm in ["auto", "brute", "select"] {
        let command = format!(
            "periods --smallest --generate thue-morse --length 2000000 --algorithm {algorithm}"
        );
        assert_eq!(out(&command), "(0,2)\n");
    }
}

#[test]
fn tables() {
    let cases = [
        (
            "prefixes abaa --format csv",
            "length,count,born,died,smallest_h,smallest_p\n1,1,1,0,0,1\n2,1,1,1,0,2\n3,3,2,0,0,2\n4,4,2,1,1,2\n",
        ),
        (
            "prefixes a",
            "length  count  born  died  smallest_h  smallest_p\n     1      1     1     0           0           1\n",
        ),
        ("arrays abbbb --format csv", "h,m,g,least_p\n0,1,1,1\n1,-1,1,-1\n2,-1,1,-1\n"),
        ("arrays ab --format json", "{\"h\":0,\"m\":1,\"g\":0,\"least_p\":1}\n"),
        (
            "arrays aba --table select --format csv",
            "array,index,letter,value\nC,1,a,1\nC,2,b,3\nC,3,,4\nS,1,a,1\nS,2,a,3\nS,3,b,2\n",
        ),
        ("arrays abb --table t --format csv", "h,p,t\n0,1,1\n0,2,3\n1,2,-1\n0,3,3\n"),
        (
            "arrays abaababa --table t",
            "h\\p  1  2  3  4  5  6  7  8\n  0  1  3  8  6  8  8  8  8\n  1     8  6  8  8  8  8\n  \
             2        8  8  8  8\n  3           8  8\n",
        ),
        (
            "factors aab --format csv",
            "start,length,smallest_h,smallest_p\n1,1,0,1\n1,2,0,1\n1,3,1,2\n2,1,0,1\n2,2,0,2\n3,1,0,1\n",
        ),
        ("word --morphism 'a->ab,b->a' --length 8", "abaababa\n"),
        ("word '[0; 10; 2]'", "0,10,2\n"),
        ("word --generate random:4 --length 20 --seed 7", "aacccbadbdabcbbcbaba\n"),
    ];
    for (arguments, expected) in cases {
        assert_eq!(out(arguments), expected, "{arguments}");
    }
}

#[test]
fn explain() {
    let yes = "\
(1,2) is an Abelian period: the 2 blocks are anagrams; head and tail have no letter more often than a block.
piece    positions  letters  (a,b)
head     1          a        (1,0)
block 1  2..3       ba       (1,1)
block 2  4..5       ab       (1,1)
tail     6          a        (1,0)
";
    assert_eq!(out("explain abaaba --period 1,2"), yes);
    let noes = [
        (
            "aabb --period 0,2",
            "block 2, bb, is no anagram of block 1, aa: it has two b, and block 1 has none",
        ),
        ("abb --period '(1, 2)'", "the head a needs one a, but the block bb has none"),
        ("aabbb --period 0,3", "the tail bb needs two b, but the block aab has one"),
        ("ab --period 1,1", "the head must be shorter than a block"),
        ("ab --period 1,2", "take 3 letters, but the word has 2"),
        ("ab --period 0,1 --format csv", "block 2,2,1,b,a:0 b:1,\"block 2, b, is no anagram"),
    ];
    for (arguments, reason) in noes {
        let no = run(&format!("explain {arguments}"));
        assert!(no.status == 1 && no.out.contains(reason), "{}", no.out);
    }
}

#[test]
fn with_several_words_each_row_is_named_and_names_stay_text() {
    let file = ">=1+1 sum\nAB\n>a,\"b\x1b\u{9b}\nA\n";
    let printed = |arguments| run_with(arguments, file).out;
    assert_eq!(printed("periods"), "=1+1\t(0,2)\na,\"b␛‹009B›\t(0,1)\n");
    assert_eq!(
        printed("periods --count --format csv"),
        "name,count\n'=1+1,1\n\"a,\"\"b␛‹009B›\",1\n"
    );
    let json = "{\"name\":\"=1+1\",\"word\":\"AB\"}\n{\"name\":\"a,\\\"b\\u001b\\u009b\",\"word\":\"A\"}\n";
    assert_eq!(printed("word --format json"), json);
    assert_eq!(printed("periods --record 2"), "(0,1)\n");
    assert_eq!(
        run_with("periods --count --lines --file -", "aa\n\nab\n").out,
        "line 1\t2\nline 3\t1\n"
    );
}

#[test]
fn notes_go_to_standard_error() {
    let noted = run("word Cargo.toml");
    assert_eq!(noted.out, "Cargo.toml\n");
    assert!(noted.err.contains("--file Cargo.toml"));
    let controls = run_with("word", "a\x1b[2Jb");
    assert!(controls.out == "a␛[2Jb\n" && controls.err.contains("stand-ins"));
    assert_eq!(run_with("word --encoding latin1", b"caf\xe9").out, "café\n");
}

#[test]
fn compare_times_each_algorithm_on_the_same_words() {
    let table = out(
        "compare --algorithms auto,brute,select,array,list,heap --lengths 40 --sigmas 3 --words 1 --format csv",
    );
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!(rows[0], ["sigma", "length", "algorithm", "mean_periods", "mean_ms"]);
    let count: f64 = out("periods --count --generate random:3 --length 40").trim().parse().unwrap();
    assert!(rows.len() == 7 && rows[1..].iter().all(|row| row[3].parse() == Ok(count)), "{table}");
}

#[test]
fn help_completions_and_the_manual_page() {
    insta::assert_snapshot!("help", out("--help"));
    assert!(out("explore --help").contains("--up-letter <LETTER>"));
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(out(&format!("completions {shell}")).contains("smallest"), "{shell}");
    }
    let page = out("man");
    assert!(
        page.contains(".TH abelian 1")
            && page.contains("\\-\\-smallest")
            && page.contains("\\-\\-morphism")
    );
}

#[test]
fn a_range_is_the_word_in_every_command() {
    let commands = [
        "periods",
        "prefixes",
        "arrays",
        "explain --period 1,2",
        "factors",
        "word",
        "figure --map",
    ];
    for command in commands {
        let whole = out(&format!("{command} abaab"));
        assert_eq!(
            out(&format!("{command} --generate fibonacci --length 999,999,999 --range 9-13")),
            whole
        );
        assert_eq!(run_with(&format!("{command} - --range 3:"), "bb\nabaab").out, whole);
    }
}

#[test]
fn decoration_is_dropped_with_a_note_unless_the_letters_are_named() {
    let sage = run("periods --count 'word: 0100101001001...'");
    assert!(sage.out == "39\n" && sage.err.contains("--letters graphemes"));
    assert_eq!(out("word '\"ab\"' --letters graphemes"), "\"ab\"\n");
    assert_eq!(out("word - --letters graphemes"), "-\n");
    assert!(run("word /dev/fd/63").err.contains("--file /dev/fd/63"));
    for (file, word) in
        [("letters", "\"word:>a,b\\0..1...\"\n"), ("tokens", "10,\"a\",word:,\\,...\n")]
    {
        assert_eq!(out(&format!("word --file tests/fixtures/released/word-{file}.txt")), word);
    }
}

#[test]
fn the_word_can_stand_beside_its_answer() {
    let printed = |format| {
        run_with(&format!("periods --count --lines --show-word --format {format}"), "aa\na;=1+1\n")
            .out
    };
    assert_eq!(
        run_with("periods --count --lines --show-word", "aa\nab\n").out,
        "line 1\taa\t2\nline 2\tab\t1\n"
    );
    assert!(printed("csv").starts_with("name,word,count\nline 1,aa,2\n"));
    assert!(printed("json").starts_with("{\"name\":\"line 1\",\"word\":\"aa\",\"count\":2}\n"));
}

#[test]
fn a_semicolon_lets_no_formula_into_a_spreadsheet() {
    let word = "'a;=1+1' --letters graphemes --format csv";
    assert_eq!(out(&format!("word {word}")), "word\n\"a;=1+1\"\n");
    assert!(out(&format!("explain {word} --period 0,6")).contains(",\"a;'=1+1\","));
}

#[test]
fn explain_has_the_counts_as_an_object_in_json() {
    let row = out("explain 'a\"a' --period 0,3 --format json");
    let row: serde_json::Value = serde_json::from_str(&row).unwrap();
    assert_eq!(row["counts"], serde_json::json!({ "a": 2, "\"": 1 }));
}

#[test]
fn runs_and_powers() {
    let runs = "start,length,h,p,blocks,tail,parikh\n5,3,0,1,3,0,a:1 b:0\n1,6,1,2,2,1,a:1 b:1\n1,7,0,3,2,1,a:2 b:1\n";
    let cases = [
        ("runs ababaaa --format csv", runs),
        ("runs ababaaa --count", "3\n"),
        ("runs ababaaa --count --anchored --format csv", "count\n4\n"),
        ("runs ababaaa --count --min-p 2 --max-p 2 --anchored", "2\n"),
        ("runs ababaaa --min-blocks 3 --format bed", "word\t4\t7\th=0;p=1;blocks=3\n"),
        (
            "runs ababaaa --parikh 'b:1, a:2' --format json",
            "{\"start\":1,\"length\":7,\"h\":0,\"p\":3,\"blocks\":2,\"tail\":1,\"parikh\":\"a:2 b:1\",\"counts\":{\"a\":2,\"b\":1}}\n",
        ),
        ("runs ababaaa --parikh a:1,c:1 --count", "0\n"),
        ("runs ',:,:' --letters graphemes --parikh ',:1,::1' --count", "1\n"),
        ("runs '' --format csv", "start,length,h,p,blocks,tail,parikh\n"),
        (
            "powers abaababa --format csv",
            "p,occurrences,distinct,inequivalent,most_blocks\n1,1,1,1,2\n2,3,3,1,3\n3,2,2,1,2\n",
        ),
        ("powers abaababa --count --exponent 3", "1\n"),
        ("powers --count --generate keranen --length 100000", "0\n"),
        ("powers --count --exponent 3 --generate dekking --length 100000", "0\n"),
    ];
    for (arguments, expected) in cases {
        assert_eq!(out(arguments), expected, "{arguments}");
    }
    let bed = run_with("runs --format bed --range 3:", ">chr1 x\nTTACGGT\n>chr2\nACGTT\n").out;
    assert_eq!(bed, "chr1\t4\t6\th=0;p=1;blocks=2\nchr2\t3\t5\th=0;p=1;blocks=2\n");
}
