//! Named words and morphisms.

use super::READING;
use crate::input::generate;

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
            let word = generate::word(recipe, 0, READING).unwrap().prefix(length).unwrap();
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
        let prefix = generate::fixed_point(rules, start)
            .and_then(|(word, _)| word.prefix(6).map_err(generate::with_advice));
        prefix.map_or_else(|error| error.to_string(), |word| word.to_string())
    };
    let cases = [
        ("a->ab,b->a", "abaaba"),
        (" a -> a b ; b → a, ", "abaaba"),
        ("0->01 1->10", "011010"),
        ("0->0[10] [10]->[10]0", "0,10,10,0,10,0"),
        ("a->ab,b->b", "abbbbb"),
        ("a->abc b-> c->cc", "abcccc"),
        ("a->b,b->a", "the morphism is not prolongable on a"),
        ("a->bb,b->ba", "the morphism is not prolongable on a"),
        ("0->10, 1->0001", "000110"),
        (r"$a \mapsto ab,\quad b \to a$.", "abaaba"),
        (r"\varphi: a \mapsto abc, b \mapsto \varepsilon, c \mapsto cc", "abcccc"),
        ("a⟼ab, b⟼a", "abaaba"),
        ("{0 -> {0, 1}, 1 -> {1, 0}}", "011010"),
        ("{0 -> {0, 10}, 10 -> {10, 0}}", "0,10,10,0,10,0"),
        (r#"{"a" -> "ab", "b" -> "a"}"#, "abaaba"),
        ("WordMorphism: a->ab, b->a", "abaaba"),
        ("WordMorphism: 0->0,10, 10->10,0", "0,10,10,0,10,0"),
        ("WordMorphism('a->ab,b->a')", "abaaba"),
        ("{'a': 'ab', 'b': 'a'}", "abaaba"),
        ("{0: [0, 1], 1: [1, 0]}", "011010"),
        (r#"morphism tm "0->01 1->10";"#, "011010"),
        (r#""0->01 1->10""#, "011010"),
        ("a->ab, b->a.", "abaaba"),
        ("a->a., .->a", "a.aa.a"),
        ("(->(),)->(", "()(()("),
        ("a->ab,b->a,b", "“b” is not a rule"),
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
