//! A sketch set in characters: box lines for its wires, and Braille dots for its curves.

use super::{Anchor, Direction, Marker, Place, Point, Shape, Sketch, Stroke};
use crate::notation::{Line, Printer, Tone};

/// A Braille character has two columns of four dots. These are their bits, from the top.
const DOTS: [[u32; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
const DOTS_A_CELL: (f64, f64) = (2.0, 4.0);
const BLANK_BRAILLE: u32 = 0x2800;

/// In ASCII, a curve passes through the top, the middle or the bottom of a cell.
const LEVELS: [char; 3] = ['\'', '-', '.'];

#[derive(Clone, Copy)]
enum Cell {
    /// Whether a wire leaves it to the left, to the right, upwards and downwards.
    Junction([bool; 4]),
    Dots(u32),
    Marked(Marker),
    Character(char),
}

struct Grid<'a> {
    printer: &'a Printer,
    rows: Vec<Vec<(Cell, Tone)>>,
}

impl Sketch {
    pub fn lines(&self, printer: &Printer) -> Vec<Line> {
        let mut grid = Grid {
            printer,
            rows: Vec::new(),
        };
        for (shape, tone) in self.shapes() {
            grid.draw(shape, *tone);
        }
        let line = |cells: &Vec<(Cell, Tone)>| {
            let mut line = Line::default();
            for (cell, tone) in cells {
                line.append(&printer.line(cell.character().encode_utf8(&mut [0; 4]), *tone));
            }
            line
        };
        grid.rows.iter().map(line).collect()
    }
}

impl Grid<'_> {
    fn draw(&mut self, shape: &Shape, tone: Tone) {
        match *shape {
            Shape::Wire(from, to) => self.wire(from, to, tone),
            Shape::Tick(place, direction) => self.join(place, direction, tone),
            Shape::Curve(ref points) => {
                for ends in points.windows(2) {
                    self.segment(ends[0], ends[1], tone);
                }
            }
            Shape::Edge(from, to, stroke) => self.edge(from, to, stroke, tone),
            Shape::Arrowhead(place, direction) => {
                let head = ['◄', '►', '▲', '▼'][direction as usize];
                *self.at(place) = (Cell::Character(head), tone);
            }
            Shape::Adder(place) => *self.at(place) = (Cell::Character('⊕'), tone),
            Shape::Mark(point, marker) => self.mark(point, marker, tone),
            Shape::Label(place, anchor, ref text) => {
                let spelled = text.print(self.printer, usize::MAX);
                self.label(place, anchor, &spelled, tone);
            }
        }
    }

    fn at(&mut self, (column, row): Place) -> &mut (Cell, Tone) {
        if self.rows.len() <= row {
            self.rows.resize(row + 1, Vec::new());
        }
        let cells = &mut self.rows[row];
        if cells.len() <= column {
            cells.resize(column + 1, (Cell::Character(' '), Tone::Prose));
        }
        &mut cells[column]
    }

    fn wire(&mut self, from: Place, to: Place, tone: Tone) {
        let ((left, top), (right, bottom)) = (from.min(to), from.max(to));
        for column in left..right {
            self.join((column, top), Direction::Right, tone);
            self.join((column + 1, top), Direction::Left, tone);
        }
        for row in top..bottom {
            self.join((right, row), Direction::Down, tone);
            self.join((right, row + 1), Direction::Up, tone);
        }
    }

    fn join(&mut self, place: Place, direction: Direction, tone: Tone) {
        let mut arms = match self.at(place).0 {
            Cell::Junction(arms) => arms,
            _ => [false; 4],
        };
        arms[direction as usize] = true;
        *self.at(place) = (Cell::Junction(arms), tone);
    }

    fn segment(&mut self, from: Point, to: Point, tone: Tone) {
        for point in points_between(from, to, DOTS_A_CELL) {
            self.dot(point, tone);
        }
    }

    fn edge(&mut self, from: Point, to: Point, stroke: Stroke, tone: Tone) {
        if self.printer.style().ascii {
            return self.plain_edge(from, to, stroke, tone);
        }
        let is_steep = 2.0 * (to.1 - from.1).abs() > (to.0 - from.0).abs();
        for (index, (column, row)) in points_between(from, to, DOTS_A_CELL).enumerate() {
            if stroke != Stroke::Dotted || index % 2 == 0 {
                self.dot((column, row), tone);
            }
            match stroke {
                Stroke::Bold if is_steep => self.dot((column - 0.5, row), tone),
                Stroke::Bold => self.dot((column, row - 0.25), tone),
                _ => {}
            }
        }
    }

    /// In ASCII, the character shows the stroke, and for a solid line its slope.
    fn plain_edge(&mut self, from: Point, to: Point, stroke: Stroke, tone: Tone) {
        let slope = (to.1 - from.1) / (to.0 - from.0);
        for point in points_between(from, to, (1.0, 1.0)) {
            let slanted = if slope > 0.0 { '\\' } else { '/' };
            let character = match (stroke, self.at(cell_of(point)).0) {
                (Stroke::Dotted, _) => '.',
                (Stroke::Bold, _) => '#',
                _ if slope == 0.0 => '-',
                _ if slope.abs() > 2.0 => '|',
                (_, Cell::Character(other @ ('/' | '\\'))) if other != slanted => 'X',
                _ => slanted,
            };
            *self.at(cell_of(point)) = (Cell::Character(character), tone);
        }
    }

    fn dot(&mut self, (column, row): Point, tone: Tone) {
        // A point on the border of two dots must always fall the same way, or the line has gaps.
        const NUDGE: f64 = 1e-6;
        let point = (column + NUDGE, row + NUDGE);
        let place = cell_of(point);
        let part = |coordinate: f64, parts: usize| {
            let offset = coordinate - coordinate.round() + 0.5;
            ((offset * parts as f64) as usize).min(parts - 1)
        };
        let bit = DOTS[part(point.0, 2)][part(point.1, 4)];
        let cell = match (self.printer.style().ascii, self.at(place).0) {
            (true, _) => Cell::Character(LEVELS[part(point.1, LEVELS.len())]),
            (false, Cell::Dots(others)) => Cell::Dots(others | bit),
            (false, _) => Cell::Dots(bit),
        };
        *self.at(place) = (cell, tone);
    }

    /// Two marks that fall in one cell stand side by side.
    fn mark(&mut self, point: Point, marker: Marker, tone: Tone) {
        let (column, row) = cell_of(point);
        let is_taken = matches!(self.at((column, row)).0, Cell::Marked(_));
        *self.at((column + usize::from(is_taken), row)) = (Cell::Marked(marker), tone);
    }

    fn label(&mut self, (column, row): Place, anchor: Anchor, spelled: &Line, tone: Tone) {
        let before = match anchor {
            Anchor::First => 0,
            Anchor::Middle => spelled.width() / 2,
            Anchor::Last => spelled.width().saturating_sub(1),
        };
        for (column, character) in (column.saturating_sub(before)..).zip(spelled.text().chars()) {
            *self.at((column, row)) = (Cell::Character(character), tone);
        }
    }
}

/// It takes a step for each dot in the direction in which it goes further.
fn points_between(from: Point, to: Point, dots: (f64, f64)) -> impl Iterator<Item = Point> {
    let (across, down) = (to.0 - from.0, to.1 - from.1);
    let steps = (dots.0 * across.abs()).max(dots.1 * down.abs());
    let steps = steps.round().max(1.0);
    (0..=steps as usize).map(move |step| {
        let along = step as f64 / steps;
        (from.0 + along * across, from.1 + along * down)
    })
}

fn cell_of((column, row): Point) -> Place {
    (column.round() as usize, row.round() as usize)
}

impl Cell {
    fn character(self) -> char {
        match self {
            Self::Character(character) => character,
            Self::Dots(bits) => char::from_u32(BLANK_BRAILLE + bits).unwrap_or(' '),
            Self::Marked(Marker::Cross) => 'x',
            Self::Marked(Marker::Ring) => 'o',
            Self::Marked(Marker::Dot) => '●',
            Self::Junction(arms) => match arms {
                [_, _, false, false] => '─',
                [false, false, _, _] => '│',
                [false, true, false, true] => '╭',
                [true, false, false, true] => '╮',
                [false, true, true, false] => '╰',
                [true, false, true, false] => '╯',
                [true, true, false, true] => '┬',
                [true, true, true, false] => '┴',
                [false, true, true, true] => '├',
                [true, false, true, true] => '┤',
                [true, true, true, true] => '┼',
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Field, Subfield};
    use crate::notation::Style;
    use crate::working::text;

    fn printed(sketch: &Sketch, ascii: bool) -> Vec<String> {
        let style = Style {
            ascii,
            ..Style::default()
        };
        let printer = Printer::new(&Subfield::whole(&Field::prime(2)), style);
        sketch.lines(&printer).iter().map(Line::text).collect()
    }

    #[test]
    fn wires_join_where_they_meet_and_a_label_covers_them() {
        let mut sketch = Sketch::default();
        sketch.label((6, 1), Anchor::Middle, text!("$α²$"), Tone::Math);
        sketch.frame((0, 0), (2, 2), Tone::Prose);
        sketch.wire((2, 1), (9, 0), Tone::Prose);
        assert_eq!(printed(&sketch, false), ["╭─╮      │", "│ ├──α²──╯", "╰─╯"]);
        assert_eq!(printed(&sketch, true), ["+-+      |", "| +--a^2-+", "+-+"]);
    }

    #[test]
    fn a_slanted_line_passes_through_the_dots_of_a_diagonal() {
        let mut sketch = Sketch::default();
        let diagonal = vec![(-0.25, -0.375), (1.25, 0.375)];
        sketch.add(Shape::Curve(diagonal), Tone::Prose);
        // These are the Braille patterns with dots 1 and 5, and with dots 3 and 8.
        assert_eq!(printed(&sketch, false), ["⠑⢄"]);
        assert_eq!(printed(&sketch, true), ["-."]);
    }
}
