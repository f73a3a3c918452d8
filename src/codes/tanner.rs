//! A binary check matrix as a graph, with an edge between a check and a bit for each 1.

use std::collections::VecDeque;
use std::ops::Range;

use super::Bits;
use crate::algebra::{Element, Matrix};

/// Edges are numbered along the rows of the matrix. Dependent rows are kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TannerGraph {
    /// The first edge of each check, and then the number of edges.
    starts: Vec<usize>,
    edges: Vec<Edge>,
    /// For each bit, the numbers of its edges.
    at_bit: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub check: usize,
    pub bit: usize,
}

impl TannerGraph {
    /// Each check lists its bits in ascending order.
    pub fn new(length: usize, checks: &[Vec<usize>]) -> Self {
        let mut graph = Self {
            starts: vec![0],
            edges: Vec::new(),
            at_bit: vec![Vec::new(); length],
        };
        for (check, bits) in checks.iter().enumerate() {
            for &bit in bits {
                graph.at_bit[bit].push(graph.edges.len());
                graph.edges.push(Edge { check, bit });
            }
            graph.starts.push(graph.edges.len());
        }
        graph
    }

    pub fn of_matrix(matrix: &Matrix) -> Self {
        let ones = |row: &Vec<Element>| {
            let is_one = |&bit: &usize| !row[bit].is_zero();
            (0..row.len()).filter(is_one).collect()
        };
        let checks: Vec<Vec<usize>> = matrix.rows().iter().map(ones).collect();
        Self::new(matrix.width(), &checks)
    }

    /// The number of bits.
    pub fn length(&self) -> usize {
        self.at_bit.len()
    }

    pub fn checks(&self) -> Range<usize> {
        0..self.starts.len() - 1
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn edges_of_check(&self, check: usize) -> Range<usize> {
        self.starts[check]..self.starts[check + 1]
    }

    pub fn edges_of_bit(&self, bit: usize) -> &[usize] {
        &self.at_bit[bit]
    }

    pub fn bits_of(&self, check: usize) -> impl Iterator<Item = usize> + Clone {
        let edges = &self.edges[self.edges_of_check(check)];
        edges.iter().map(|edge| edge.bit)
    }

    /// A 1 for each check that the word fails.
    pub fn syndrome(&self, word: &[bool]) -> Bits {
        let parity = |check| self.bits_of(check).fold(false, |sum, bit| sum ^ word[bit]);
        self.checks().map(parity).collect()
    }

    /// The edges of a shortest cycle, in order, starting from a bit. `None` if there is no cycle.
    pub fn shortest_cycle(&self) -> Option<Vec<Edge>> {
        const LEAST_POSSIBLE: usize = 4;
        let mut shortest: Option<Vec<Edge>> = None;
        let mut search = Search::new(self);
        for bit in 0..self.length() {
            let to_beat = shortest.as_ref().map_or(usize::MAX, Vec::len);
            if to_beat > LEAST_POSSIBLE {
                shortest = search.cycle_from(bit, to_beat).or(shortest);
            }
        }
        shortest
    }
}

/// A breadth-first search. The nodes are the bits and then the checks.
struct Search<'a> {
    graph: &'a TannerGraph,
    visits: Vec<Option<Visit>>,
}

#[derive(Clone, Copy)]
struct Visit {
    /// The bit from which the search began, so that nothing need be cleared for the next.
    root: usize,
    depth: usize,
    by_edge: Option<usize>,
}

impl<'a> Search<'a> {
    fn new(graph: &'a TannerGraph) -> Self {
        Self {
            graph,
            visits: vec![None; graph.length() + graph.checks().len()],
        }
    }

    fn across(&self, edge: usize, node: usize) -> usize {
        let Edge { check, bit } = self.graph.edges[edge];
        match node == bit {
            true => self.graph.length() + check,
            false => bit,
        }
    }

    /// Two branches of the search that meet close a cycle. From a bit on a shortest cycle, they
    /// share nothing but that bit.
    fn cycle_from(&mut self, root: usize, to_beat: usize) -> Option<Vec<Edge>> {
        let mut visit = Visit {
            root,
            depth: 0,
            by_edge: None,
        };
        self.visits[root] = Some(visit);
        let mut queue = VecDeque::from([root]);
        while let Some(node) = queue.pop_front() {
            visit = self.visits[node].filter(|own| 2 * (own.depth + 1) < to_beat)?;
            let edges = match node.checked_sub(self.graph.length()) {
                Some(check) => self.graph.edges_of_check(check).collect(),
                None => self.graph.edges_of_bit(node).to_vec(),
            };
            for edge in edges.into_iter().filter(|&own| Some(own) != visit.by_edge) {
                let next = self.across(edge, node);
                if self.visits[next].is_some_and(|own| own.root == root) {
                    let mut cycle = self.way_back(node);
                    cycle.reverse();
                    cycle.push(self.graph.edges[edge]);
                    cycle.extend(self.way_back(next));
                    return Some(cycle);
                }
                self.visits[next] = Some(Visit {
                    depth: visit.depth + 1,
                    by_edge: Some(edge),
                    root,
                });
                queue.push_back(next);
            }
        }
        None
    }

    fn way_back(&self, mut node: usize) -> Vec<Edge> {
        let mut edges = Vec::new();
        while let Some(edge) = self.visits[node].and_then(|visit| visit.by_edge) {
            edges.push(self.graph.edges[edge]);
            node = self.across(edge, node);
        }
        edges
    }
}
