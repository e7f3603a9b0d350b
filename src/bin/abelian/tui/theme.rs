//! Colours, and the characters that stand in for others under `--ascii`.
//!
//! Only the 256 indexed colours are used, as some terminals garble RGB. The hues are blue and
//! orange, which every common kind of colour blindness tells apart, and no meaning rests on
//! colour alone but in the pictures, which the mono theme draws in marks.

use abelian_periods::Role;
use clap::ValueEnum;
use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

/// A choice of colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum ThemeName {
    #[default]
    Auto,
    Dark,
    Light,
    Mono,
}

impl ThemeName {
    /// The flag wins over `NO_COLOR`, as that convention asks.
    pub fn resolve(flag: Option<Self>) -> Self {
        flag.unwrap_or(if crate::environment::has_colour() { Self::Auto } else { Self::Mono })
    }

    pub fn parse(name: &str) -> anyhow::Result<Self> {
        crate::prose::one_of(name, Self::value_variants().iter().map(|&it| (it.name(), it)))
    }

    pub fn name(self) -> &'static str {
        ["auto", "dark", "light", "mono"][self as usize]
    }

    pub fn next(self) -> Self {
        Self::value_variants()[(self as usize + 1) % Self::value_variants().len()]
    }

    pub fn styles(self) -> Theme {
        // Auto has mid-tones, which can be read whichever the background is.
        let [accent, warm, faint, bad] = match self {
            Self::Auto => [32, 166, 244, 162],
            Self::Dark => [75, 214, 247, 211],
            Self::Light => [25, 130, 241, 125],
            Self::Mono => return Theme::MONO,
        };
        // From few periods to many. Each ramp moves steadily away from its background's brightness.
        let (ramp, ruled_out) = match self {
            Self::Light => ([195, 153, 117, 75, 39, 33, 26, 20, 18], [224, 230]),
            Self::Dark => ([17, 18, 25, 31, 37, 43, 79, 121, 194], [53, 58]),
            _ => ([54, 60, 25, 31, 37, 36, 42, 78, 149], [132, 101]),
        };
        let [never_born, ruled_out_by_g] = ruled_out.map(Color::Indexed);
        let map = MapColours {
            ramp: ramp.map(Color::Indexed),
            just_born: Color::Indexed(208),
            never_born,
            ruled_out_by_g,
        };
        let ink = |colour| Style::new().fg(Color::Indexed(colour));
        let chip = |text, background| ink(text).bg(Color::Indexed(background));
        Theme {
            accent: ink(accent),
            warm: ink(warm),
            faint: ink(faint),
            bad: ink(bad).bold(),
            selected: chip(231, 25).bold(),
            end: chip(16, 215),
            blocks: [chip(16, 75), chip(16, 153)],
            fault: chip(231, 125).bold(),
            map: Some(map),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Theme {
    pub accent: Style,
    pub warm: Style,
    pub faint: Style,
    pub bad: Style,
    pub selected: Style,
    /// A head or a tail.
    pub end: Style,
    pub blocks: [Style; 2],
    pub fault: Style,
    /// The colours of pictures. The mono theme has none, and draws them in marks.
    pub map: Option<MapColours>,
}

#[derive(Clone, Copy)]
pub struct MapColours {
    pub ramp: [Color; 9],
    pub just_born: Color,
    pub never_born: Color,
    pub ruled_out_by_g: Color,
}

impl MapColours {
    /// The colour of the value `rank`, when `count` values are spread over the ramp. The ramp's first
    /// colour is left out, as it hardly stands out from the background.
    pub fn shade(&self, rank: usize, count: usize) -> Color {
        let steps = self.ramp.len() - 2;
        self.ramp[1 + rank * steps / count.saturating_sub(1).max(1)]
    }
}

/// Text that can be read on one of the 216 colours of xterm's cube.
pub fn on(background: Color) -> Style {
    let Color::Indexed(index @ 16..232) = background else { return Style::new() };
    let red = (index - 16) / 36;
    let green = (index - 16) / 6 % 6;
    // The eye is most sensitive to green, and hardly to blue.
    let is_bright = red + 3 * green >= 6;
    Style::new().fg(Color::Indexed(if is_bright { 16 } else { 231 })).bg(background)
}

impl Theme {
    const MONO: Self = Self {
        accent: Style::new().bold(),
        warm: Style::new().bold(),
        faint: Style::new().dim(),
        bad: Style::new().bold(),
        selected: Style::new().reversed(),
        end: Style::new(),
        blocks: [Style::new().bold().underlined(), Style::new().bold()],
        fault: Style::new().reversed().bold(),
        map: None,
    };

    /// The mark and the style of one of several things to choose from.
    pub fn choice(&self, is_chosen: bool) -> (&'static str, Style) {
        if is_chosen { ("▸", self.selected) } else { (" ", Style::new()) }
    }

    pub fn piece(&self, role: Role) -> Style {
        match role {
            Role::Block(number) => self.blocks[(number - 1) % 2],
            Role::Head | Role::Tail => self.end,
        }
    }
}

/// Each character that the explorer draws with, and under it the one that stands in for it.
const DRAWN: [(&str, &str); 4] = [
    ("─━│┃╭╮╰╯┊├┼┤╌┌┐┘└┬", "-=|#++++:|||.+++++"),
    ("●▸▲■↑↓←→⊂⊃✗✓", "O>^#^v<><>xv"),
    ("░▒▓█▁▂▃▄▅▆▇", "-o%#1234567"),
    ("·…“”−–×²Θ", ".~\"\"--x2O"),
];

/// Rewrites a finished frame in ASCII, but for the user's `letters`.
pub fn to_ascii(buffer: &mut Buffer, letters: &[String]) {
    let mut stand_ins = Vec::new();
    for (drawn, plain) in DRAWN {
        for (drawn, plain) in drawn.chars().zip(plain.chars()) {
            if !letters.iter().any(|letter| letter.contains(drawn)) {
                stand_ins.push((drawn, plain));
            }
        }
    }
    for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
        let Some(shown) = cell.symbol().chars().next() else { continue };
        let is_braille = ('\u{2801}'..='\u{28ff}').contains(&shown);
        if let Some(&(_, plain)) = stand_ins.iter().find(|&&(drawn, _)| drawn == shown) {
            cell.set_char(plain);
        } else if is_braille {
            cell.set_char('*');
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Relative luminance, as WCAG 2 defines it, of one of xterm's colours from 16 on.
    fn luminance(colour: Color) -> f64 {
        let Color::Indexed(index) = colour else { panic!("{colour:?} is not an indexed colour") };
        let cube = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
        let rgb = match index - 16 {
            at @ ..216 => [at / 36, at / 6 % 6, at % 6].map(cube),
            grey => [8 + 10 * (grey - 216); 3],
        };
        let linear = rgb.map(|channel| ((f64::from(channel) / 255.0 + 0.055) / 1.055).powf(2.4));
        0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]
    }

    #[test]
    fn text_stands_out_from_its_background() {
        let black = Color::Indexed(16);
        let white = Color::Indexed(231);
        let cases = [
            (ThemeName::Auto, black, 3.5),
            (ThemeName::Auto, white, 3.5),
            (ThemeName::Dark, black, 4.5),
            (ThemeName::Light, white, 4.5),
        ];
        for (name, background, least) in cases {
            let Theme { accent, warm, faint, bad, selected, end, blocks, fault, .. } =
                name.styles();
            let styles = [accent, warm, faint, bad, selected, end, blocks[0], blocks[1], fault];
            for style in styles.into_iter().chain(name.styles().map.unwrap().ramp.map(on)) {
                let ratio = (luminance(style.fg.unwrap()) + 0.05)
                    / (luminance(style.bg.unwrap_or(background)) + 0.05);
                assert!(ratio.max(1.0 / ratio) >= least, "{name:?} {style:?}: {ratio}");
            }
        }
    }
}
