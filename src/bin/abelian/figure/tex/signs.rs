//! Signs of running text and single letters beyond ASCII, as LaTeX spells them without any package
//! of fonts.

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
