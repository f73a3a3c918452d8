//! The distance of a code that is made of two others.

use super::{Argument, Distance};
use crate::algebra::{Element, Polynomial};
use crate::codes::combination::{Combination, Combiner, unit};

impl Combination {
    /// By the method's theorem, from what is known of the parts' distances.
    pub fn distance(&self, parts: [&Distance; 2]) -> Distance {
        let [first, second] =
            [0, 1].map(|index| parts[index].witness.padded(self.parts[index].length()));
        let zero = vec![Element::ZERO; first.len()];
        let witness = match self.method {
            Combiner::Product => self.join(&first, &second),
            Combiner::Interleaving(depth) => self.join(&first, &unit(0, depth)),
            Combiner::Plotkin if 2 * parts[0].upper <= parts[1].upper => self.join(&first, &zero),
            Combiner::Plotkin => self.join(&zero, &second),
        };
        let lowers = parts.map(|part| part.lower);
        Distance::by_theorem(
            (
                Argument::Parts(self.method, lowers),
                self.method.distance(lowers),
            ),
            (
                Argument::LightestParts(self.method),
                Polynomial::new(witness),
            ),
        )
    }
}
