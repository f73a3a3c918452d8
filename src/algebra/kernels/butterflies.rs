//! Add, compare and select on the trellis of one shift register.
//!
//! States 2j and 2j + 1 both lead to j, and to j plus half the number of states. A metric is a cost,
//! and the greatest stands for a state that cannot be reached.

/// States to a vector.
pub(super) const LANES: usize = 16;
/// With more outputs, the costs of a step would not fit in one shuffle's table.
pub(super) const MOST_OUTPUTS: usize = 3;

/// For one branch into each of sixteen states, the two bytes of its cost in a step's table.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(32))]
pub(super) struct Lookups(pub [[u8; 2]; LANES]);

/// The output on every branch.
#[derive(Debug)]
pub struct ButterflyLabels {
    pub(super) outputs: usize,
    /// For sixteen states at a time: the branches from even states, and those from odd ones.
    pub(super) groups: Vec<[Lookups; 2]>,
}

impl ButterflyLabels {
    pub fn suits(states: usize, outputs: usize) -> bool {
        states >= 2 * LANES && outputs <= MOST_OUTPUTS
    }
    /// `labels` has the outputs of the two branches into each state, with the first bit highest.
    /// `None` for a trellis that is too small, or that has too many outputs.
    pub fn new(labels: &[[u8; 2]], outputs: usize) -> Option<Self> {
        let group = |states: &[[u8; 2]; LANES]| {
            let bytes = |label: u8| [2 * label, 2 * label + 1];
            [0, 1].map(|side| Lookups(states.map(|own| bytes(own[side]))))
        };
        Self::suits(labels.len(), outputs).then(|| Self {
            outputs,
            groups: labels.as_chunks().0.iter().map(group).collect(),
        })
    }
}

/// The cost of each output: the sizes of the values whose signs it goes against.
#[inline(always)]
pub(super) fn costs(values: &[i32]) -> [u16; 1 << MOST_OUTPUTS] {
    let mut costs = [0; 1 << MOST_OUTPUTS];
    for (place, &value) in values.iter().rev().enumerate() {
        for (label, cost) in costs.iter_mut().enumerate() {
            let against = if label >> place & 1 == 1 {
                value
            } else {
                -value
            };
            *cost += against.max(0) as u16;
        }
    }
    costs
}

pub(super) fn add_compare_select(
    labels: &ButterflyLabels,
    values: &[i32],
    metrics: &mut [u16],
    decisions: &mut [u16],
) {
    let mut before = metrics.to_vec();
    let steps = values.chunks_exact(labels.outputs);
    for (values, decisions) in steps.zip(decisions.chunks_exact_mut(labels.groups.len())) {
        let costs = costs(values);
        before.copy_from_slice(metrics);
        let pairs = before
            .as_chunks::<2>()
            .0
            .as_chunks::<LANES>()
            .0
            .iter()
            .cycle();
        let groups = labels.groups.iter().zip(pairs);
        let results = metrics.as_chunks_mut::<LANES>().0.iter_mut().zip(decisions);
        for ((lookups, pairs), (metrics, decision)) in groups.zip(results) {
            *decision = 0;
            for lane in 0..LANES {
                let cost = |side: usize| costs[usize::from(lookups[side].0[lane][0] / 2 % 8)];
                let [even, odd] = [0, 1].map(|side| pairs[lane][side].saturating_add(cost(side)));
                metrics[lane] = even.min(odd);
                *decision |= u16::from(odd < even) << lane;
            }
        }
    }
}
