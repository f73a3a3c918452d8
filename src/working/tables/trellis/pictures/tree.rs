//! A few levels of the code tree. The branch for the input 0 goes straight on, and the others hang below it.

use crate::codes::convolutional::{Branch, ConvolutionalCode, State};
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Direction, Shape};
use crate::working::{Sketch, Space, text};

struct Tree<'a> {
    code: &'a ConvolutionalCode,
    /// The step at its root.
    first: usize,
    depth: usize,
    /// From step 0.
    marked: &'a [Branch],
    sketch: Sketch,
}

pub fn applies(code: &ConvolutionalCode) -> bool {
    code.inputs() <= 2
}

fn pitch(code: &ConvolutionalCode) -> usize {
    code.cells() + code.inputs() + code.outputs() + 9
}

/// It shows the levels round the last marked step, if `follows` is set, and else the first ones.
pub fn draw(code: &ConvolutionalCode, marked: &[Branch], follows: bool, space: Space) -> Sketch {
    const DEEPEST: usize = 4;
    let by_width = space.width.saturating_sub(code.cells() + 4) / pitch(code);
    let depth = (space.height.max(1).ilog2() as usize / code.inputs())
        .min(by_width)
        .min(DEEPEST);
    if depth == 0 {
        return Sketch::default();
    }
    let first = if follows {
        marked.len().saturating_sub(1) / depth * depth
    } else {
        0
    };
    let mut tree = Tree {
        code,
        first,
        depth,
        marked,
        sketch: Sketch::default(),
    };
    let root = marked.get(first).map_or(State::ZERO, |branch| branch.from);
    tree.grow(root, 0, 0, !marked.is_empty());
    if first > 0 {
        tree.sketch
            .label((0, 0), Anchor::First, text!("$‹$"), Tone::Strong);
    }
    tree.sketch
}

impl Tree<'_> {
    fn grow(&mut self, state: State, level: usize, row: usize, is_marked: bool) {
        let (code, column) = (self.code, 1 + level * pitch(self.code));
        let (name, tone) = match is_marked {
            true => (text!("$[{}]$", code.state_value(state)), Tone::Strong),
            false => (text!("$({})$", code.state_value(state)), Tone::Label),
        };
        self.sketch.label((column, row), Anchor::First, name, tone);
        if level == self.depth {
            return;
        }
        let (fork, end) = (column + code.cells() + 3, column + pitch(code) - 1);
        let leaves = code.fan().pow((self.depth - level - 1) as u32);
        let is_taken =
            |branch: &Branch| is_marked && self.marked.get(self.first + level) == Some(branch);
        let mut branches =
            Vec::from_iter(code.leaving(state).iter().map(|own| (is_taken(own), *own)));
        // The marked branch is drawn last, so that its tone holds where the wires meet.
        branches.sort_by_key(|&(is_taken, _)| is_taken);
        for (is_taken, branch) in branches {
            let own_row = row + branch.input.index() * leaves;
            let tone = if is_taken { Tone::Strong } else { Tone::Faint };
            self.sketch.wire((fork - 1, row), (fork, own_row), tone);
            self.sketch.wire((fork, own_row), (end, own_row), tone);
            if is_taken {
                self.sketch
                    .add(Shape::Arrowhead((end, own_row), Direction::Right), tone);
            }
            let tone = if is_taken { Tone::Strong } else { Tone::Math };
            self.sketch
                .label((fork + 2, own_row), Anchor::First, code.label(branch), tone);
            self.grow(branch.to, level + 1, own_row, is_taken);
        }
    }
}
