//! Bits that run in time, and are written in a group for each step.

use crate::algebra::Element;
use crate::notation::{ELLIPSIS, abridged};

/// Where bits are run together, so many of them count as one term.
const BITS_A_TERM: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequence {
    /// With nothing in each erased place.
    bits: Vec<Option<bool>>,
    /// The sizes of the groups, which repeat. With none, the bits are run together.
    groups: Vec<usize>,
}

impl Sequence {
    pub fn packed(bits: &[bool]) -> Self {
        Self::grouped(bits, Vec::new())
    }

    pub fn grouped(bits: &[bool], groups: Vec<usize>) -> Self {
        Self::with_erasures(bits.iter().copied().map(Some).collect(), groups)
    }

    pub fn with_erasures(bits: Vec<Option<bool>>, mut groups: Vec<usize>) -> Self {
        if groups.iter().all(|&size| size <= 1) {
            groups.clear();
        }
        Self { bits, groups }
    }

    /// Other bits, written in the same groups.
    pub fn like(&self, bits: Vec<Option<bool>>) -> Self {
        Self::with_erasures(bits, self.groups.clone())
    }

    pub fn symbols(&self) -> &[Option<bool>] {
        &self.bits
    }

    pub fn element(&self, place: usize) -> Option<Element> {
        self.bits.get(place).copied()?.map(Element::from)
    }

    /// With at most `most` groups.
    pub(super) fn print(&self, most: usize) -> String {
        let digit = |bit: &Option<bool>| bit.map_or('?', |bit| if bit { '1' } else { '0' });
        let written = |group: &[Option<bool>]| group.iter().map(digit).collect::<String>();
        if self.groups.is_empty() {
            let gap = || format!(" {ELLIPSIS} ");
            return abridged(self.bits.chunks(BITS_A_TERM), most.max(4), written, gap).concat();
        }
        let (mut rest, mut groups) = (&self.bits[..], Vec::new());
        for &size in self.groups.iter().cycle() {
            if rest.is_empty() {
                break;
            }
            let (group, later) = rest.split_at(size.min(rest.len()));
            groups.push(group);
            rest = later;
        }
        abridged(groups.into_iter(), most, written, || ELLIPSIS.into()).join(" ")
    }
}
