//! Boxes and text on a page, in points, with y running down.

/// `0xRRGGBB`. The hues are Okabe and Ito's, which colour-blind readers can tell apart.
pub(super) type Colour = u32;

pub(super) const INK: Colour = 0x1a1a1a;
pub(super) const GREY: Colour = 0x666666;
pub(super) const WHITE: Colour = 0xffffff;
pub(super) const BLUE: Colour = 0x0072b2;
pub(super) const SKY: Colour = 0x56b4e9;
pub(super) const ORANGE: Colour = 0xe69f00;
pub(super) const VERMILION: Colour = 0xd55e00;
pub(super) const YELLOW: Colour = 0xf0e442;

pub(super) type Point = (f64, f64);

/// `colour` mixed with white. A `strength` of 1 gives the colour itself, and 0 gives white.
pub(super) fn tint(colour: Colour, strength: f64) -> Colour {
    let mix = |channel: u8| (255.0 - (255.0 - f64::from(channel)) * strength).round() as u8;
    let [_, red, green, blue] = colour.to_be_bytes();
    Colour::from_be_bytes([0, mix(red), mix(green), mix(blue)])
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    /// This frame, slightly larger. Viewers show hairlines between boxes that only touch.
    pub fn overlapping(self) -> Self {
        Self { width: self.width + 0.3, height: self.height + 0.3, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub size: f64,
    pub colour: Colour,
    pub anchor: Anchor,
    pub is_monospace: bool,
}

impl Pen {
    pub const fn new(size: f64, colour: Colour, anchor: Anchor) -> Self {
        Self { size, colour, anchor, is_monospace: false }
    }

    /// A generous guess, as the reader's fonts are unknown.
    pub fn width_of(&self, text: &str) -> f64 {
        let per_column = if self.is_monospace { 0.62 } else { 0.56 };
        per_column * self.size * unicode_width::UnicodeWidthStr::width(text) as f64
    }
}

#[derive(Clone, Debug)]
pub(super) enum Shape {
    Fill(Frame, Colour),
    /// The edge of a frame, with the width of the line.
    Outline(Frame, Colour, f64),
    /// A line through these points, with its width.
    Line(Vec<Point>, Colour, f64),
    /// A disc around a point, with its radius.
    Dot(Point, Colour, f64),
    /// Text, placed by a point of its baseline. The pen's anchor says which point.
    Text(Point, String, Pen),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Drawing {
    pub title: String,
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<Shape>,
    /// The drawing as it was before its caption was begun.
    uncaptioned: Option<Extent>,
}

#[derive(Clone, Copy, Debug)]
struct Extent {
    shapes: usize,
    width: f64,
    height: f64,
}

impl Drawing {
    pub const MARGIN: f64 = 6.0;
    /// The room between the margins of a drawing that must fit on a slide. The text of beamer's
    /// usual frame is 307 points wide.
    pub const SLIDE_WIDTH: f64 = 294.0;
    pub const LEGEND: Pen = Pen::new(7.0, INK, Anchor::Start);
    pub const NOTE: Pen = Pen::new(8.0, GREY, Anchor::Start);

    pub fn new(title: String) -> Self {
        Self { title, ..Self::default() }
    }

    pub fn fill(&mut self, frame: Frame, colour: Colour) {
        self.cover(frame.x + frame.width, frame.y + frame.height);
        self.shapes.push(Shape::Fill(frame, colour));
    }

    pub fn outline(&mut self, frame: Frame, colour: Colour, line_width: f64) {
        self.cover(frame.x + frame.width, frame.y + frame.height);
        self.shapes.push(Shape::Outline(frame, colour, line_width));
    }

    pub fn line(&mut self, points: Vec<Point>, colour: Colour, line_width: f64) {
        for &(x, y) in &points {
            self.cover(x, y);
        }
        self.shapes.push(Shape::Line(points, colour, line_width));
    }

    pub fn dot(&mut self, centre: Point, colour: Colour, radius: f64) {
        let (x, y) = centre;
        self.cover(x + radius, y + radius);
        self.shapes.push(Shape::Dot(centre, colour, radius));
    }

    /// Writes a line of the caption. A figure draws its caption after all else.
    pub fn caption(&mut self, at: Point, text: String, pen: Pen) {
        let so_far = Extent { shapes: self.shapes.len(), width: self.width, height: self.height };
        self.uncaptioned.get_or_insert(so_far);
        self.text(at, text, pen);
    }

    pub fn without_caption(mut self) -> Self {
        let Some(Extent { shapes, width, height }) = self.uncaptioned else { return self };
        self.shapes.truncate(shapes);
        Self { width, height, ..self }
    }

    /// A caption of these lines, in small print from `y` down.
    pub fn notes(&mut self, y: f64, lines: impl IntoIterator<Item = String>) {
        self.caption_lines(y, lines, Self::NOTE);
    }

    /// A caption from `y` down, in lines that fit on a slide.
    pub fn wrapped_caption(&mut self, y: f64, text: &str, colour: Colour) {
        let pen = Pen { colour, ..Self::NOTE };
        let columns = (Self::SLIDE_WIDTH / pen.width_of("n")) as usize;
        self.caption_lines(y, textwrap::wrap(text, columns).into_iter().map(String::from), pen);
    }

    fn caption_lines(&mut self, y: f64, lines: impl IntoIterator<Item = String>, pen: Pen) {
        for (line, number) in lines.into_iter().zip(0..) {
            self.caption((Self::MARGIN, y + 11.0 * f64::from(number)), line, pen);
        }
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, pen: Pen) {
        let (x, y) = at;
        let text = text.into();
        let overhang = match pen.anchor {
            Anchor::Start => 1.0,
            Anchor::Middle => 0.5,
            Anchor::End => 0.0,
        };
        self.cover(x + overhang * pen.width_of(&text), y + pen.size / 4.0);
        self.shapes.push(Shape::Text(at, text, pen));
    }

    /// Writes `text` in the middle of a square cell of a table, at half the cell's size.
    pub fn entry(&mut self, cell: Frame, text: String, colour: Colour) {
        let pen = Pen::new((cell.width / 2.0).round(), colour, Anchor::Middle);
        let at = (cell.x + cell.width / 2.0, cell.y + cell.height / 2.0 + 0.35 * pen.size);
        self.text(at, text, pen);
    }

    /// A row of swatches, each followed by its name.
    pub fn legend(&mut self, top_left: Point, keys: impl IntoIterator<Item = (Colour, String)>) {
        let (mut x, y) = top_left;
        for (colour, name) in keys {
            self.fill(Frame { x, y, width: 7.0, height: 7.0 }, colour);
            self.text((x + 10.0, y + 6.0), &name, Self::LEGEND);
            x += 20.0 + Self::LEGEND.width_of(&name);
        }
    }

    /// Grows the page to hold a point.
    fn cover(&mut self, x: f64, y: f64) {
        self.width = self.width.max(x + Self::MARGIN);
        self.height = self.height.max(y + Self::MARGIN);
    }
}
