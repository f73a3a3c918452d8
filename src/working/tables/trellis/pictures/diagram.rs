//! The state diagram of an encoder with one input and up to eight states, laid out as books have it.

use crate::codes::convolutional::{Branch, ConvolutionalCode, State};
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Direction, Place, Shape};
use crate::working::{Sketch, Space, Text, text};

/// The corners of a branch's arrow, and the place of its label.
struct Route(&'static [Place], Place, Anchor);

struct Layout {
    size: Space,
    nodes: &'static [Place],
    /// For each state: the branch that lets a 0 into the register, and the one that lets in a 1.
    routes: &'static [[Route; 2]],
}

use Anchor::{First, Last, Middle};

#[rustfmt::skip]
const LAYOUTS: [Layout; 3] = [
    Layout {
        size: Space { width: 58, height: 5 },
        nodes: &[(16, 2), (40, 2)],
        routes: &[
            [Route(&[(14, 3), (14, 4), (6, 4), (6, 2), (13, 2)], (6, 3), Middle),
             Route(&[(16, 1), (16, 0), (40, 0), (40, 1)], (28, 0), Middle)],
            [Route(&[(40, 3), (40, 4), (16, 4), (16, 3)], (28, 4), Middle),
             Route(&[(42, 1), (42, 0), (50, 0), (50, 2), (43, 2)], (50, 1), Middle)],
        ],
    },
    Layout {
        size: Space { width: 64, height: 7 },
        nodes: &[(13, 3), (32, 6), (32, 0), (51, 3)],
        routes: &[
            [Route(&[(11, 4), (11, 5), (4, 5), (4, 3), (9, 3)], (4, 4), Middle),
             Route(&[(13, 2), (13, 0), (28, 0)], (21, 0), Middle)],
            [Route(&[(28, 6), (13, 6), (13, 4)], (21, 6), Middle),
             Route(&[(33, 5), (33, 1)], (35, 3), First)],
            [Route(&[(30, 1), (30, 5)], (28, 3), Last),
             Route(&[(35, 0), (50, 0), (50, 2)], (43, 0), Middle)],
            [Route(&[(50, 4), (50, 6), (35, 6)], (43, 6), Middle),
             Route(&[(52, 2), (52, 1), (59, 1), (59, 3), (54, 3)], (59, 2), Middle)],
        ],
    },
    Layout {
        size: Space { width: 76, height: 9 },
        nodes: &[(9, 4), (19, 8), (29, 4), (56, 8), (19, 0), (46, 4), (56, 0), (66, 4)],
        routes: &[
            [Route(&[(7, 5), (7, 6), (2, 6), (2, 4), (5, 4)], (0, 5), First),
             Route(&[(9, 3), (9, 0), (15, 0)], (9, 2), Middle)],
            [Route(&[(15, 8), (9, 8), (9, 5)], (9, 7), Middle),
             Route(&[(18, 7), (18, 1)], (18, 4), Middle)],
            [Route(&[(28, 5), (28, 6), (20, 6), (20, 7)], (26, 5), Last),
             Route(&[(33, 4), (42, 4)], (37, 3), Middle)],
            [Route(&[(52, 8), (23, 8)], (38, 8), Middle),
             Route(&[(55, 7), (55, 6), (47, 6), (47, 5)], (49, 5), First)],
            [Route(&[(20, 1), (20, 2), (29, 2), (29, 3)], (23, 1), First),
             Route(&[(23, 0), (52, 0)], (38, 0), Middle)],
            [Route(&[(45, 5), (45, 6), (30, 6), (30, 5)], (38, 6), Middle),
             Route(&[(46, 3), (46, 2), (55, 2), (55, 1)], (52, 1), Last)],
            [Route(&[(57, 1), (57, 7)], (57, 4), Middle),
             Route(&[(60, 0), (66, 0), (66, 3)], (66, 1), Middle)],
            [Route(&[(66, 5), (66, 8), (60, 8)], (66, 6), Middle),
             Route(&[(68, 3), (68, 2), (73, 2), (73, 4), (70, 4)], (75, 3), Last)],
        ],
    },
];

pub fn applies(code: &ConvolutionalCode) -> bool {
    code.inputs() == 1 && code.cells() <= LAYOUTS.len() && code.outputs() <= 4
}

/// `arrow` gives the label and the tone of each branch that is drawn.
pub fn draw(
    code: &ConvolutionalCode,
    lit: Option<State>,
    arrow: impl Fn(Branch) -> Option<(Text, Tone)>,
    space: Space,
) -> Sketch {
    let mut sketch = Sketch::default();
    let fits =
        |layout: &&Layout| layout.size.width <= space.width && layout.size.height <= space.height;
    let Some(layout) = LAYOUTS
        .get(code.cells() - 1)
        .filter(|_| applies(code))
        .filter(fits)
    else {
        return sketch;
    };
    // This keeps its height the same however few arrows there are.
    sketch.label((0, layout.size.height - 1), First, text!(" "), Tone::Prose);
    for (state, &place) in code.states().zip(layout.nodes) {
        let (name, is_lit) = (code.state_value(state), lit == Some(state));
        let name = if is_lit {
            text!("$[{}]$", name)
        } else {
            text!("$({})$", name)
        };
        sketch.label(
            place,
            Middle,
            name,
            if is_lit { Tone::Strong } else { Tone::Label },
        );
    }
    for &branch in code.branches() {
        let entered = branch.to.index() >> (code.cells() - 1);
        let Route(corners, place, anchor) = layout.routes[branch.from.index()][entered];
        if let Some((label, tone)) = arrow(branch) {
            draw_arrow(&mut sketch, corners, tone);
            sketch.label(place, anchor, label, tone);
        }
    }
    sketch
}

fn draw_arrow(sketch: &mut Sketch, corners: &[Place], tone: Tone) {
    for ends in corners.windows(2) {
        sketch.wire(ends[0], ends[1], tone);
    }
    if let [.., before, tip] = *corners {
        let direction = match (tip.0.cmp(&before.0), tip.1 > before.1) {
            (std::cmp::Ordering::Less, _) => Direction::Left,
            (std::cmp::Ordering::Greater, _) => Direction::Right,
            (_, true) => Direction::Down,
            (_, false) => Direction::Up,
        };
        sketch.add(Shape::Arrowhead(tip, direction), tone);
    }
}
