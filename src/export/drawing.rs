//! A sketch, drawn with the lines and arrows of LaTeX's `picture`.

use crate::working::Text;
use crate::working::sketch::{Anchor, Direction, Marker, Place, Point, Shape, Sketch, Stroke};
use crate::working::sketch::{Space, middle_of};

/// A character's cell, in units of which six are the width of a typewriter letter.
const WIDTH: f64 = 6.0;
const HEIGHT: f64 = 12.0;
const UNIT: &str = "0.875pt";

/// `size` is the sketch's extent in cells, and `typeset` writes a label in LaTeX.
pub(super) fn draw(sketch: &Sketch, size: Space, typeset: impl Fn(&Text) -> String) -> String {
    let commands = sketch.shapes().map(|(shape, _)| command(shape, &typeset));
    let (width, height) = (size.width as f64 * WIDTH, size.height as f64 * HEIGHT);
    // The origin is at the top left, as the sketch's is, and so every height is negative.
    format!(
        "{{\\small\\setlength{{\\unitlength}}{{{UNIT}}}\\setlength{{\\fboxsep}}{{0.5pt}}%\n\
         \\begin{{picture}}({width},{height})(0,-{height})\n{}\n\\end{{picture}}}}",
        commands.collect::<Vec<_>>().join("\n")
    )
}

fn command(shape: &Shape, typeset: impl Fn(&Text) -> String) -> String {
    let put = |place: Place, object: String| put(middle_of(place), &object);
    match *shape {
        Shape::Wire(from, to) => {
            let (first, last) = (from.min(to), from.max(to));
            let (direction, cells) = match first.1 == last.1 {
                true => (Direction::Right, last.0 - first.0),
                false => (Direction::Down, last.1.abs_diff(first.1)),
            };
            let length = cells as f64 * pitch(direction);
            put(first, stroke("line", direction, length))
        }
        Shape::Tick(place, direction) => put(place, stroke("line", direction, WIDTH / 2.0)),
        // The tip touches the circle of an adder in the next cell.
        Shape::Arrowhead(place, direction) => {
            let length = pitch(direction) - WIDTH / 2.0;
            put(place, stroke("vector", direction, length))
        }
        Shape::Adder(place) => put(place, centred("$\\oplus$")),
        Shape::Curve(ref points) => {
            let segments = points.windows(2).map(|ends| segment(ends[0], ends[1]));
            segments.collect::<Vec<_>>().join("\n")
        }
        Shape::Edge(from, to, stroke) => edge(from, to, stroke),
        Shape::Mark(point, marker) => mark(point, marker),
        Shape::Label(place, anchor, ref text) => label(place, anchor, &typeset(text)),
    }
}

/// The distance from one cell to the next.
fn pitch(direction: Direction) -> f64 {
    match direction {
        Direction::Left | Direction::Right => WIDTH,
        Direction::Up | Direction::Down => HEIGHT,
    }
}

fn stroke(kind: &str, direction: Direction, length: f64) -> String {
    let slope = match direction {
        Direction::Left => "-1,0",
        Direction::Right => "1,0",
        Direction::Up => "0,1",
        Direction::Down => "0,-1",
    };
    format!("\\{kind}({slope}){{{length}}}")
}

/// `\line` has only a few slopes, but a Bézier curve can be straight at any slope.
fn segment(from: Point, to: Point) -> String {
    let middle = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1));
    format!("\\qbezier{}", [from, middle, to].map(coordinates).concat())
}

fn edge(from: Point, to: Point, stroke: Stroke) -> String {
    /// The units from one dot to the next.
    const SPACING: f64 = 3.0;
    let length = (WIDTH * (to.0 - from.0)).hypot(HEIGHT * (to.1 - from.1));
    let (dots, line) = ((length / SPACING).ceil(), segment(from, to));
    match stroke {
        Stroke::Dotted => line.replacen('(', &format!("[{dots}]("), 1),
        Stroke::Solid => line,
        Stroke::Bold => format!("\\linethickness{{1.4pt}}{line}\\thinlines"),
    }
}

fn mark(point: Point, marker: Marker) -> String {
    let object = match marker {
        Marker::Cross => centred("$\\times$"),
        Marker::Ring => "\\circle{4}".into(),
        Marker::Dot => "\\circle*{4}".into(),
    };
    put(point, &object)
}

/// It stands on white, which hides any line behind it. All the labels of a row share a baseline.
fn label(place: Place, anchor: Anchor, latex: &str) -> String {
    let (column, row) = middle_of(place);
    let (shift, side) = match anchor {
        Anchor::First => (-0.5, 'l'),
        Anchor::Middle => (0.0, 'c'),
        Anchor::Last => (0.5, 'r'),
    };
    let object = format!("\\makebox[0pt][{side}]{{\\colorbox{{white}}{{{latex}}}}}");
    put((column + shift, row + 0.25), &object)
}

fn centred(latex: &str) -> String {
    format!("\\makebox(0,0){{{latex}}}")
}

fn put(point: Point, object: &str) -> String {
    format!("\\put{}{{{object}}}", coordinates(point))
}

fn coordinates((column, row): Point) -> String {
    let [x, y] = [(column + 0.5) * WIDTH, -(row + 0.5) * HEIGHT];
    let [x, y] = [x, y].map(|length| (length * 100.0).round() / 100.0);
    format!("({x},{y})")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Tone;
    use crate::working::text;

    #[test]
    fn shapes_are_drawn_from_the_middles_of_their_cells_with_labels_on_top() {
        let mut sketch = Sketch::default();
        sketch.label((2, 1), Anchor::First, text!("$x$"), Tone::Math);
        sketch.wire((2, 0), (0, 1), Tone::Prose);
        sketch.add(Shape::Curve(vec![(0.0, 0.0), (3.0, 1.0)]), Tone::Prose);
        let size = Space {
            width: 4,
            height: 2,
        };
        let latex = draw(&sketch, size, |_| "$x$".into());
        let expected = [
            r"\begin{picture}(24,24)(0,-24)",
            r"\put(3,-6){\line(1,0){12}}",
            r"\put(3,-6){\line(0,-1){12}}",
            r"\qbezier(3,-6)(12,-12)(21,-18)",
            r"\put(12,-21){\makebox[0pt][l]{\colorbox{white}{$x$}}}",
            r"\end{picture}}",
        ];
        assert_eq!(latex.lines().skip(1).collect::<Vec<_>>(), expected);
    }
}
