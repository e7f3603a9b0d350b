//! Morphisms as papers and programs write them.

use abelian_periods::{Morphism, Word};

/// The image of each of the `letters`, with spaces between its letters and bars between the images.
fn images(rules: &str, letters: &str) -> String {
    let morphism: Morphism = rules.parse().unwrap_or_else(|error| panic!("{rules}: {error}"));
    let image = |letter: &str| {
        let image = morphism.apply(&Word::from_letters([letter]));
        let image = image.unwrap_or_else(|error| panic!("{rules}: {error}"));
        image.spell(0..image.len()).collect::<Vec<_>>().join(" ")
    };
    letters.split(' ').map(image).collect::<Vec<_>>().join("|")
}

#[test]
fn notation_is_read_as_its_author_meant_it() {
    #[rustfmt::skip]
    let cases = [
        // The items of a list are letters, however few.
        ("{x -> {12}, y -> {7}}", "x y", "12|7"),
        ("{1 -> {12}, 2 -> {21}}", "1 2", "12|21"),
        ("{x -> {12, 7}, y -> {}}", "x y", "12 7|"),
        (r"{x \[Rule] {12}, y \[Rule] {-7}}", "x y", "12|-7"),
        ("m = {'x': [12], 'y': (7, 10)}", "x y", "12|7 10"),
        ("{'up': ['up', 'down'], 'down': ['up']}", "up down", "up down|up"),
        ("x -> [0 10], y -> [3]", "x y", "0 10|3"),
        ("{'a': 10, 'b': '11'}", "a b", "10|1 1"),
        ("a->ab, b->∅", "a b", "a b|"),
        ("0->0,10, 10->10", "0 10", "0 10|10"),
        ("10->ab, 11->b", "10 11", "a b|b"),
        // Here the braces only group.
        ("a->{ab}, b->{a}", "a b", "a b|a"),
        ("a->{xy}, b->{}", "a b", "x y|"),
        ("{0 -> {01}, 1 -> {10}}", "0 1", "0 1|1 0"),
        (r"x \mapsto {12}, y \mapsto \mathtt{70}", "x y", "1 2|7 0"),
        // Powers.
        (r"x \mapsto y^3x, y \mapsto x", "x y", "y y y x|x"),
        (r"x \mapsto y^{3}x, y \mapsto (xy)^2", "x y", "y y y x|x y x y"),
        ("x→y³x, y→((xy)²z)^2", "x y", "y y y x|x y x y z x y x y z"),
        ("x->y^10, y->x^0", "x y", "y y y y y y y y y y|"),
        (r"0 \to 0^21, 1 \to [10]^2", "0 1", "0 0 1|10 10"),
        // The empty word.
        ("a->λ, b->b", "a b", "|b"),
        (r"a \to \lambda, b \to \epsilon, c \to Λ, d \to d", "a b c d", "|||d"),
        (r"\alpha \to \alpha\beta, \beta \to \varepsilon", "α β", "α β|"),
        ("a->λ, b->μ", "a b", "λ|μ"),
        ("a->aλ, λ->x", "a λ", "a λ|x"),
        // Signs of numbers.
        ("a→−2, b→+1", "a b", "-2|1"),
        ("a -> –12, b -> 1 (-1) 1", "a b", "-12|1 -1 1"),
        // Letters with marks.
        (r"a_1 \mapsto a_1a_{10}, a_{10} \mapsto a'\bar{a}", "a_1 a_10", "a_1 a_10|a' ā"),
        ("a₁→a₁a₂, a₂→a₁", "a₁ a₂", "a₁ a₂|a₁"),
        // Arrays and equations.
        ("\\begin{array}{r@{\\;}cl} a & \\mapsto & ab \\\\[2pt]\n b & \\mapsto & a \\\\ \\end{array}", "a b", "a b|a"),
        (r"\[ \sigma_1 \colon \left\{ \begin{array}{l} 0 \to 01 \\ 1 \to 0 \end{array} \right. \]", "0 1", "0 1|0"),
        (r"h = \begin{cases} {\tt 0} \mapsto {\tt 01}, \\ {\tt 1} \mapsto {\tt 0}. \end{cases}", "0 1", "0 1|0"),
        (r"$\varphi(a) = ab$ and $\varphi (b) = a$.", "a b", "a b|a"),
        (r"a \to ab \quad\text{and}\quad b \to a", "a b", "a b|a"),
        (r"WordMorphism('a \to  and b \to a')", "a b", "|a"),
        ("dict(a='ab', b='a')", "a b", "a b|a"),
        ("['a->ab', 'b->a']", "a b", "a b|a"),
        // Signs that are letters.
        ("a->+-, b->#$", "a b", "+ -|# $"),
        ("a->.-, b->-.", "a b", ". -|- ."),
        ("a->(, b->)", "a b", "(|)"),
        (r#"a->"(a)", b->"b^2""#, "a b", "( a )|b ^ 2"),
        ("a->a·b, b->·-", "a b", "a b|· -"),
        ("a->and, b->x", "a b", "a n d|x"),
    ];
    for (rules, letters, expected) in cases {
        assert_eq!(images(rules, letters), expected, "{rules}");
    }
}

#[test]
fn notation_never_becomes_letters() {
    let cases = [
        ("a->a^n b, b->a", "“^n”"),
        (r"a \to a^{-1}, b \to a", "an exponent is a whole number"),
        (r"a \to (ab)^\omega, b \to a", "an exponent is a whole number"),
        ("0->0^21, 1->0", "in braces"),
        ("a->a^99999999999999999999999", "1,000,000 letters"),
        ("a->((a^1000)^1000)^1000", "1,000,000 letters"),
        (r"a \to ab \cdots b", r"“\cdots”"),
        ("a->ab...b", "“...”"),
        (r"a \to \binom{0}{1}", r"“\binom”"),
        (r"a \to \begin{pmatrix} 0 \\ 1 \end{pmatrix}", "vector"),
        ("a->(0,0)(1,1)", "vector"),
        ("{a -> {{0,0},{1,1}}}", "vector"),
        (r"0 \mapsto 01, \quad 1 \mapsto 10 \qquad (1)", "the number of an equation"),
        ("a → ab, b → a (Fibonacci)", "a remark"),
        ("a->ab, b->a % Fibonacci", "“%”"),
        ("a->a⁻¹b, b->a", "an exponent is a whole number"),
        ("a->aⁿb, b->a", "an exponent is a whole number"),
        ("a->0 1 10, b->2 11", "one letter or several"),
        ("{'a': 'ab', 'b': None}", "write ε"),
        ("a->h(b)a, b->a", "“h(b)”"),
        ("a->ab|ba, b->a", "“|”"),
        ("h(a)=ab, g(b)=a", "another morphism"),
        ("a->a*b, b->a", "“*”"),
        ("{0: [0]*3}", "“*”"),
        ("a->0.5, b->1", "“.”"),
        ("a->-1, b->10", "one letter or several"),
        ("0->010, 10->0", "one letter or several"),
        ("a->(ab, b->a", "not closed"),
        ("a->ab), b->a", "closes no bracket"),
        ("a->\"ab", "not closed"),
        ("{a->ab, b->a} and more", "is not a rule"),
        (&format!("a->{}", "(".repeat(100_000)), "too deeply"),
    ];
    for (rules, cause) in cases {
        let error = rules.parse::<Morphism>().expect_err(rules).to_string();
        assert!(error.contains(cause), "{rules}: {error}");
    }
}
