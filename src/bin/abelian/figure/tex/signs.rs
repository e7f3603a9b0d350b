//! Signs and single letters beyond ASCII, as LaTeX spells them without any package of fonts.

/// What stands between dollar signs.
#[rustfmt::skip]
pub(super) const MATHEMATICS: &[(char, &str)] = &[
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

/// Commands that every engine has in its default fonts.
#[rustfmt::skip]
pub(super) const COMMANDS: &[(char, &str)] = &[
    ('…', r"\dots"), ('ß', r"\ss"), ('æ', r"\ae"), ('Æ', r"\AE"), ('œ', r"\oe"), ('Œ', r"\OE"),
    ('ø', r"\o"), ('Ø', r"\O"), ('ı', r"\i"), ('ȷ', r"\j"), ('ł', r"\sffamily\l"),
    ('Ł', r"\sffamily\L"), ('¡', r"\textexclamdown"), ('¿', r"\textquestiondown"),
];

/// What pdflatex must take from another font or build, and the other engines have as it is.
#[rustfmt::skip]
pub(super) const BUILT: &[(char, &str)] = &[
    ('þ', r"\fontencoding{T1}\selectfont\th"), ('Þ', r"\fontencoding{T1}\selectfont\TH"),
    ('ð', r"\fontencoding{T1}\selectfont\dh"), ('Ð', r"\fontencoding{T1}\selectfont\DH"),
    ('đ', r"\fontencoding{T1}\selectfont\dj"), ('Đ', r"\fontencoding{T1}\selectfont\DJ"),
    ('ŋ', r"\fontencoding{T1}\selectfont\ng"), ('Ŋ', r"\fontencoding{T1}\selectfont\NG"),
    ('«', r"\fontencoding{T1}\selectfont\guillemotleft"),
    ('»', r"\fontencoding{T1}\selectfont\guillemotright"),
    ('„', r"\fontencoding{T1}\selectfont\quotedblbase"),
    ('‚', r"\fontencoding{T1}\selectfont\quotesinglbase"), ('€', r"\texteuro"),
    ('£', r"\textsterling"), ('¥', r"\textyen"), ('¢', r"\textcent"), ('§', r"\textsection"),
    ('¶', r"\textparagraph"), ('©', r"\textcopyright"), ('®', r"\textregistered"),
    ('™', r"\texttrademark"), ('‰', r"\textperthousand"), ('№', r"\textnumero"),
    ('º', r"\textordmasculine"), ('ª', r"\textordfeminine"), ('ə', r"\rotatebox[origin=c]{180}{e}"),
    ('ǝ', r"\rotatebox[origin=c]{180}{e}"), ('Ə', r"\scalebox{1.55}{\rotatebox[origin=c]{180}{e}}"),
    ('ɔ', r"\reflectbox{c}"), ('Ɔ', r"\reflectbox{C}"), ('ɛ', r"$\varepsilon$"),
    ('ħ', r"\rlap{\kern-.08em\={}}h"),
    ('Ħ', r"\rlap{\raise1.2ex\hbox{\vrule height.04em width.75em}}H"), ('ẞ', "SS"), ('ʻ', "`"),
    ('ʼ', "'"), ('ʿ', "`"), ('ʾ', "'"), ('✓', r"$\surd$"), ('✗', r"$\times$"),
    ('□', r"\framebox(6,6){}"), ('∎', r"\rule{.6em}{.6em}"),
];

pub(super) const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ";
