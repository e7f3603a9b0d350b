//! Worksheets and figures, compiled.

use crate::Shell;

const NAMES: [&str; 9] = [
    "Nguyễn Thị Hường",
    "Ștefan Wałęsa",
    "Þórður Əliyev",
    "Иван",
    "Γιώργος",
    "שרה לוי",
    "王小明",
    "علی\u{200c}رضا",
    r"\input{x} 100% #_^~&$",
];

const STEPS: &str = r#"
[[step]]
text = 'Signs: u ≠ v, a ∈ Σ, «so», 90°, w₁w₂ⁿ, ℕ, €5, ∮, 🙂, {\bad} $x$ #1 %.'
word = "ễжλ你ễжλ你"
period = [0, 4]

[[step]]
text = "Prove it."
word = ""

[[step]]
text = "Где он умирает?"
word = "жễжжж"
ask = "dies-at"
cell = [0, 2]
"#;

/// The text of the PDF that `engine` makes of `name`, with a form feed after each page.
fn compiled(shell: &Shell, engine: &str, name: &str) -> String {
    shell.run(&format!("{engine} -interaction=nonstopmode -halt-on-error {name}.tex"));
    assert!(
        !shell.run(&format!("cat {name}.log")).contains("Missing character"),
        "{engine} {name}"
    );
    shell.run(&format!("pdftotext {name}.pdf -"))
}

fn worksheet(steps: &str, names: &[&str], flags: &str) -> Shell {
    let shell = Shell::new();
    shell.write("lesson.toml", &format!("version = 2\ntitle = 'Übung № 1'\n{steps}"));
    let students: String = names.iter().map(|name| format!(" --student '{name}'")).collect();
    shell.run(&format!("abelian worksheet lesson.toml {students} {flags} > sheet.tex"));
    shell
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn a_sheet_and_its_solutions_compile_with_any_names_and_signs() {
    for flags in ["", "--solutions"] {
        let shell = worksheet(STEPS, &NAMES, flags);
        let text = compiled(&shell, "pdflatex", "sheet");
        assert_eq!(text.matches('\x0c').count(), NAMES.len());
        for legible in ["Nguyễn", "Ștefan", "Ivan", "∈", "«so»", "100%"] {
            assert!(text.contains(legible), "{legible} in {text}");
        }
        for engine in ["lualatex", "xelatex"] {
            let text = compiled(&shell, engine, "sheet");
            for legible in ["Nguyễn", "Иван", "Γιώργος", "Где он умирает"]
            {
                assert!(text.contains(legible), "{engine}: {legible} in {text}");
            }
        }
    }
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn the_example_sheets_compile_for_each_name_on_a_roster() {
    let shell = Shell::new();
    shell.write("class.csv", "\u{feff}Group;ID\r\nA;s01\r\nB;é_2 & 100%\r\n");
    let sheets = [
        (include_str!("../fixtures/sheet-2.toml"), 1),
        (include_str!("../../assets/classical-sheet.toml"), 2),
        (include_str!("../../assets/example-sheet.toml"), 2),
    ];
    let worksheet = "abelian worksheet sheet.toml --roster class.csv --roster-column ID";
    for (sheet, pages_each) in sheets {
        shell.write("sheet.toml", sheet);
        shell.run(&format!("{worksheet} > sheet.tex; {worksheet} --solutions > solutions.tex"));
        assert_eq!(compiled(&shell, "pdflatex", "sheet").matches('\x0c').count(), 2 * pages_each);
        assert_eq!(compiled(&shell, "pdflatex", "solutions").matches(": solutions").count(), 2);
    }
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn every_latin_letter_and_common_sign_compiles() {
    let blocks = [
        '!'..='\u{3ff}',
        '\u{1d00}'..='\u{1eff}',
        '\u{2010}'..='\u{22ff}',
        '\u{25a0}'..='\u{27ff}',
    ];
    let text: String =
        blocks.into_iter().flatten().map(|c| format!("\\u{:04x} ", u32::from(c))).collect();
    let unbroken = "_é".repeat(20_000);
    let steps = format!("[[step]]\ntext = \"{text}\"\n[[step]]\ntext = '{unbroken}'");
    assert!(compiled(&worksheet(&steps, &["s01"], ""), "pdflatex", "sheet").contains("s01"));
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn formulas_are_typeset_by_every_engine() {
    let shell = Shell::new();
    let formulas = r"$\varphi^{n+1}(a_{i_j})$ $w \in \{a,b\}^* \subseteq \Sigma^\omega$ $\gcd(p,q) \nmid |w|_a$ $\mathbb{N} \ne \varnothing$ $x^2 \% \#$ \$5";
    let with_arguments = r"$\overline{w_1}^2 \tilde w_i \tilde{uv}^* \tilde{\tilde{a}}^2$ $2^\frac{n–1}{\sqrt5}$ $\binom{w}{ab}^2 \binom{}{}$ $i \pmod{p}^2 x_\pmod2$ $\mathrm{Fac \ell \Gamma'} \mathcal{AP}_w \sqrt{[x]} \tilde{a^2}^3$";
    let formulas = format!("{formulas} {}", with_arguments.replace('\'', "′"));
    let step =
        format!("text = '{formulas}.'\nask = 'choice'\nchoices = ['$α_1$', '[x] 5%']\nanswer = 1");
    shell.write("lesson.toml", &format!("version = 3\ntitle = 'On $\\mu$'\n[[step]]\n{step}"));
    shell.run("abelian worksheet lesson.toml --solutions > sheet.tex");
    for engine in ["pdflatex", "lualatex", "xelatex"] {
        let text = compiled(&shell, engine, "sheet");
        for legible in ["∈", "gcd", "$5", "[x] 5%", "√", "mod p", "Fac"] {
            assert!(text.contains(legible), "{engine}: {legible} in {text}");
        }
    }
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn every_page_has_its_name_and_text_alone_has_room_to_write() {
    let steps = "[[step]]\ntext = 'Prove it.'\n".repeat(9);
    let text = compiled(&worksheet(&steps, &["Ada", "Bea"], ""), "pdflatex", "sheet");
    let pages: Vec<&str> = text.split_terminator('\x0c').collect();
    assert_eq!(pages.len(), 4);
    for (page, heading) in pages.iter().zip(["Ada", "Ada, page 2", "Bea", "Bea, page 2"]) {
        assert!(page.contains(heading), "{page}");
    }
}

#[test]
#[ignore = "needs other programs: .ci/run tools"]
fn a_figure_compiles_alone_and_within_a_paper() {
    let shell = Shell::new();
    shell.run(r"abelian figure 'ễж≠%\{ąж' --period 0,4 --output figure.tex");
    shell.write("paper.tex", r"\documentclass{article}\usepackage{tikz}\begin{document}\input{figure}\par\input{figure}\end{document}");
    for name in ["figure", "paper"] {
        assert!(compiled(&shell, "pdflatex", name).contains("0436"));
        assert!(compiled(&shell, "lualatex", name).contains('ж'));
    }
}
