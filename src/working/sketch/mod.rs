//! A picture that stands above a stage's rows, as shapes on a grid of character cells.
//!
//! The screen and plain text set it in characters, and LaTeX draws the same shapes with lines.

mod characters;

use super::Text;
use crate::notation::Tone;

/// The most that a picture may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    pub width: usize,
    pub height: usize,
}

/// A cell's column and row, counted from the top left.
pub type Place = (usize, usize);

/// A column and a row that need not be whole. Whole numbers are the middle of a cell.
pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker {
    Cross,
    Ring,
    Dot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stroke {
    Dotted,
    Solid,
    Bold,
}

/// Which character of a label stands at its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    First,
    Middle,
    Last,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A level or upright line between the middles of two cells. Wires that meet are joined.
    Wire(Place, Place),
    /// A wire from the middle of a cell to its edge.
    Tick(Place, Direction),
    /// The graph of a function, through these points.
    Curve(Vec<Point>),
    /// A straight line between two nodes, at any slope.
    Edge(Point, Point, Stroke),
    Arrowhead(Place, Direction),
    Adder(Place),
    /// A measured point, or a node.
    Mark(Point, Marker),
    Label(Place, Anchor, Text),
}

/// It grows to hold what is put on it.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    lines: Vec<(Shape, Tone)>,
    /// These cover the lines, whichever was added first.
    symbols: Vec<(Shape, Tone)>,
}

impl Sketch {
    pub fn is_empty(&self) -> bool {
        self.shapes().next().is_none()
    }

    /// In the order of drawing, in which a later shape covers an earlier one.
    pub fn shapes(&self) -> impl Iterator<Item = &(Shape, Tone)> {
        self.lines.iter().chain(&self.symbols)
    }

    pub fn add(&mut self, shape: Shape, tone: Tone) {
        match shape {
            Shape::Wire(..) | Shape::Tick(..) | Shape::Curve(_) | Shape::Edge(..) => {
                self.lines.push((shape, tone))
            }
            _ => self.symbols.push((shape, tone)),
        }
    }

    /// A wire that goes along the row of `from`, and then along the column of `to`.
    pub fn wire(&mut self, from: Place, to: Place, tone: Tone) {
        let corner = (to.0, from.1);
        for end in [from, to] {
            if end != corner {
                self.add(Shape::Wire(end.min(corner), end.max(corner)), tone);
            }
        }
    }

    /// A box with these opposite corners.
    pub fn frame(&mut self, corner: Place, opposite: Place, tone: Tone) {
        self.wire(corner, opposite, tone);
        self.wire(opposite, corner, tone);
    }

    pub fn label(&mut self, place: Place, anchor: Anchor, text: Text, tone: Tone) {
        self.add(Shape::Label(place, anchor, text), tone);
    }
}

/// Puts the edges in an order in which the heavier strokes cover the lighter.
pub fn add_edges(sketch: &mut Sketch, mut edges: Vec<([Point; 2], Stroke, Tone)>) {
    edges.sort_by_key(|&(_, stroke, tone)| (stroke, tone != Tone::Faint));
    for ([from, to], stroke, tone) in edges {
        sketch.add(Shape::Edge(from, to, stroke), tone);
    }
}

pub fn middle_of((column, row): Place) -> Point {
    (column as f64, row as f64)
}
