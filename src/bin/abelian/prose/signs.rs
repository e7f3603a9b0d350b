//! The signs of mathematics, in Unicode and as LaTeX spells them without any package.

/// The small Greek letters from α, and the capitals from Α, in the order of Unicode. Capitals that
/// look Latin have no command.
const GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi \mathit{o} \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
const GREEK_CAPITALS: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P P \Sigma T \Upsilon \Phi X \Psi \Omega";

/// Each sign, with its spelling in LaTeX's mathematics.
#[rustfmt::skip]
const MATHEMATICS: &[(char, &str)] = &[
    ('⊂', r"\subset"), ('⊃', r"\supset"), ('×', r"\times"), ('‹', r"\langle"), ('›', r"\rangle"),
    ('ϕ', r"\phi"), ('ϵ', r"\epsilon"), ('ϑ', r"\vartheta"), ('∞', r"\infty"), ('→', r"\to"),
    ('←', r"\gets"), ('↑', r"\uparrow"), ('↓', r"\downarrow"), ('·', r"\cdot"), ('µ', r"\mu"),
    ('⟨', r"\langle"), ('⟩', r"\rangle"), ('≠', r"\neq"), ('≤', r"\le"), ('≥', r"\ge"),
    ('⩽', r"\le"), ('⩾', r"\ge"), ('≈', r"\approx"), ('≡', r"\equiv"), ('∼', r"\sim"),
    ('≃', r"\simeq"), ('≅', r"\cong"), ('≪', r"\ll"), ('≫', r"\gg"), ('≺', r"\prec"),
    ('≻', r"\succ"), ('⪯', r"\preceq"), ('⪰', r"\succeq"), ('∝', r"\propto"), ('∈', r"\in"),
    ('∉', r"\notin"), ('∋', r"\ni"), ('⊆', r"\subseteq"), ('⊇', r"\supseteq"),
    ('⊑', r"\sqsubseteq"), ('⊒', r"\sqsupseteq"), ('∪', r"\cup"), ('∩', r"\cap"),
    ('∖', r"\setminus"), ('∅', r"\emptyset"), ('∀', r"\forall"), ('∃', r"\exists"), ('¬', r"\neg"),
    ('∧', r"\wedge"), ('∨', r"\vee"), ('⊢', r"\vdash"), ('⊨', r"\models"), ('⊤', r"\top"),
    ('⊥', r"\bot"), ('±', r"\pm"), ('∓', r"\mp"), ('÷', r"\div"), ('∗', r"\ast"), ('⋆', r"\star"),
    ('∘', r"\circ"), ('⋅', r"\cdot"), ('•', r"\bullet"), ('⊕', r"\oplus"), ('⊗', r"\otimes"),
    ('∑', r"\sum"), ('∏', r"\prod"), ('∫', r"\int"), ('√', r"\surd"), ('∂', r"\partial"),
    ('∇', r"\nabla"), ('∣', r"\mid"), ('∥', r"\parallel"), ('‖', r"\Vert"), ('⌊', r"\lfloor"),
    ('⌋', r"\rfloor"), ('⌈', r"\lceil"), ('⌉', r"\rceil"), ('↦', r"\mapsto"), ('⟼', r"\longmapsto"),
    ('⟶', r"\longrightarrow"), ('↔', r"\leftrightarrow"), ('⇒', r"\Rightarrow"),
    ('⇐', r"\Leftarrow"), ('⇔', r"\Leftrightarrow"), ('⟹', r"\Longrightarrow"),
    ('⟺', r"\Longleftrightarrow"), ('⋯', r"\cdots"), ('ℓ', r"\ell"), ('ℵ', r"\aleph"),
    ('ϱ', r"\varrho"), ('ϖ', r"\varpi"), ('△', r"\triangle"), ('◇', r"\diamond"),
    ('⋄', r"\diamond"), ('♯', r"\sharp"), ('♭', r"\flat"), ('†', r"\dagger"), ('‡', r"\ddagger"),
    ('♠', r"\spadesuit"), ('♣', r"\clubsuit"), ('♥', r"\heartsuit"), ('♦', r"\diamondsuit"),
    ('−', "-"), ('°', r"^\circ"), ('′', "'"), ('″', "''"), ('≔', ":="), ('≢', r"\not\equiv"),
    ('⊄', r"\not\subset"), ('⊈', r"\not\subseteq"), ('∤', r"\not|"), ('∄', r"\not\exists"),
    ('∆', r"\triangle"), ('½', r"\frac12"), ('⅓', r"\frac13"), ('⅔', r"\frac23"), ('¼', r"\frac14"),
    ('¾', r"\frac34"), ('ℕ', r"\mathbf{N}"), ('ℤ', r"\mathbf{Z}"), ('ℚ', r"\mathbf{Q}"),
    ('ℝ', r"\mathbf{R}"), ('ℂ', r"\mathbf{C}"),
];

/// Further commands that an author may write, and those for which the table above has several signs.
#[rustfmt::skip]
const OTHER_COMMANDS: &[(char, &str)] = &[
    ('⟨', r"\langle"), ('⟩', r"\rangle"), ('≤', r"\leq"), ('≥', r"\geq"), ('≤', r"\leqslant"),
    ('≥', r"\geqslant"), ('≠', r"\ne"), ('→', r"\rightarrow"), ('←', r"\leftarrow"), ('…', r"\dots"),
    ('…', r"\ldots"), ('∅', r"\varnothing"), ('∧', r"\land"), ('∨', r"\lor"), ('¬', r"\lnot"),
    ('⟺', r"\iff"), ('⟹', r"\implies"), ('∤', r"\nmid"), ('|', r"\vert"), ('|', r"\lvert"),
    ('|', r"\rvert"), ('‖', r"\|"), (':', r"\colon"), ('′', r"\prime"), ('{', r"\{"), ('}', r"\}"),
    ('#', r"\#"), ('%', r"\%"), ('ℕ', r"\mathbb{N}"), ('ℤ', r"\mathbb{Z}"), ('ℚ', r"\mathbb{Q}"),
    ('ℝ', r"\mathbb{R}"), ('ℂ', r"\mathbb{C}"),
];

pub const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ";

/// What stands between dollar signs for a Greek letter or a sign beyond ASCII.
pub fn spelling(sign: char) -> Option<String> {
    let listed = MATHEMATICS.iter().find(|&&(known, _)| known == sign);
    greek(sign).or(listed.map(|&(_, tex)| tex.to_owned()))
}

/// Each letter and sign, with each of its spellings.
pub(super) fn all_spellings() -> impl Iterator<Item = (char, &'static str)> {
    let small = ('α'..).zip(GREEK.split(' '));
    let capitals = ('Α'..).zip(GREEK_CAPITALS.split(' '));
    let signs = OTHER_COMMANDS.iter().chain(MATHEMATICS).copied();
    small.chain(capitals).chain(signs)
}

/// The letter or the sign that a `command`, such as `\le`, stands for.
pub fn sign_of(command: &str) -> Option<char> {
    let (sign, _) = all_spellings().find(|&(_, tex)| tex == command)?;
    Some(sign)
}

pub fn greek(letter: char) -> Option<String> {
    let nth =
        |list: &'static str, first: char| list.split(' ').nth(letter as usize - first as usize);
    match letter {
        'α'..='ω' => nth(GREEK, 'α').map(str::to_owned),
        'Α'..='Ω' => nth(GREEK_CAPITALS, 'Α').map(|name| format!(r"\mathrm{{{name}}}")),
        _ => None,
    }
}
