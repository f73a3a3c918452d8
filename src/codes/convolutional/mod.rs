//! Binary convolutional codes: their encoders, trellises, distances and weights.

pub mod bivariate;
mod branch;
pub mod catastrophic;
mod encoding;
pub mod free_distance;
mod puncturing;
mod register;
pub mod spectrum;
mod taps;
#[cfg(test)]
pub mod tests;
pub mod transfer;

pub use branch::{Branch, State, Tuple};
pub use encoding::{Frame, Tail};
pub use puncturing::Puncturing;
pub use register::{Contents, Register};
pub use taps::Taps;

/// An encoder has at most 2 to this power of states.
pub const MOST_CELLS: usize = 14;
pub const MOST_INPUTS: usize = 4;
pub const MOST_OUTPUTS: usize = 8;
/// The most message bits in one frame.
pub const LONGEST_MESSAGE: usize = 1_000_000;

/// An encoder, with one section of its trellis.
#[derive(Debug, PartialEq, Eq)]
pub struct ConvolutionalCode {
    registers: Vec<Register>,
    puncturing: Puncturing,
    /// By the state that they leave, and then by their input.
    leaving: Vec<Branch>,
    /// By the state that they enter, and then by the one that they leave.
    entering: Vec<Branch>,
    /// For each state, the input that lets only zeros into the registers.
    homeward: Vec<Tuple>,
}

impl ConvolutionalCode {
    /// The registers are within the limits, and each has a generator for every output.
    pub fn new(registers: Vec<Register>, puncturing: Puncturing) -> Self {
        let mut code = Self {
            registers,
            puncturing,
            leaving: Vec::new(),
            entering: Vec::new(),
            homeward: Vec::new(),
        };
        for state in code.states() {
            for input in 0..code.fan() {
                code.leaving.push(code.clock(state, Tuple(input as u8)));
            }
            let contents = code.contents(state, Tuple::ZERO);
            let fed_back = Vec::from_iter(contents.iter().map(|own| own.delayed(0)));
            code.homeward.push(Tuple::of_bits(&fed_back));
        }
        code.entering = code.leaving.clone();
        code.entering.sort_by_key(|branch| branch.to);
        code
    }

    /// What each register holds while this input arrives in this state.
    pub fn contents(&self, state: State, input: Tuple) -> Vec<Contents> {
        let name = state.bits(self.cells());
        let mut start = 0;
        let fill = |(index, register): (usize, &Register)| {
            let cells = &name[start..start + register.memory()];
            start += cells.len();
            register.contents(input.bit(index, self.inputs()), cells)
        };
        self.registers.iter().enumerate().map(fill).collect()
    }

    fn clock(&self, from: State, input: Tuple) -> Branch {
        let mut outputs = vec![false; self.outputs()];
        let mut cells = Vec::new();
        for (register, contents) in self.registers.iter().zip(self.contents(from, input)) {
            for (output, &taps) in outputs.iter_mut().zip(&register.generators) {
                *output ^= contents.tapped(taps);
            }
            cells.extend((0..register.memory()).map(|delay| contents.delayed(delay)));
        }
        Branch {
            from,
            to: State::of_bits(&cells),
            input,
            output: Tuple::of_bits(&outputs),
        }
    }

    pub fn registers(&self) -> &[Register] {
        &self.registers
    }

    pub fn puncturing(&self) -> &Puncturing {
        &self.puncturing
    }

    /// k, the bits that enter in one step.
    #[inline]
    pub fn inputs(&self) -> usize {
        self.registers.len()
    }

    /// n, the bits that one step makes before any are punctured.
    pub fn outputs(&self) -> usize {
        self.registers[0].generators.len()
    }

    /// The length of the longest register.
    pub fn memory(&self) -> usize {
        let memories = self.registers.iter().map(Register::memory);
        memories.max().unwrap_or(0)
    }

    /// In all the registers together.
    pub fn cells(&self) -> usize {
        self.registers.iter().map(Register::memory).sum()
    }

    pub fn state_count(&self) -> usize {
        1 << self.cells()
    }

    pub fn states(&self) -> impl Iterator<Item = State> + Clone + use<> {
        (0..self.state_count() as u16).map(State)
    }

    /// Every list of n bits, in the order of their numbers.
    pub fn output_tuples(&self) -> impl Iterator<Item = Tuple> + use<> {
        (0..=Tuple::ones(self.outputs()).0).map(Tuple)
    }

    /// How many branches leave each state, and enter each.
    #[inline]
    pub fn fan(&self) -> usize {
        1 << self.inputs()
    }

    pub fn is_recursive(&self) -> bool {
        self.registers.iter().any(Register::is_recursive)
    }

    pub fn is_punctured(&self) -> bool {
        let period = self.puncturing.period();
        self.puncturing.length(period) < period * self.outputs()
    }

    /// The message bits and the sent bits of one period of the puncturing.
    pub fn rate_fraction(&self) -> [usize; 2] {
        let period = self.puncturing.period();
        [period * self.inputs(), self.puncturing.length(period)]
    }

    pub fn rate(&self) -> f64 {
        let [message, sent] = self.rate_fraction();
        message as f64 / sent as f64
    }

    pub fn branches(&self) -> &[Branch] {
        &self.leaving
    }

    #[inline]
    pub fn branch(&self, from: State, input: Tuple) -> Branch {
        self.leaving[from.index() << self.inputs() | input.index()]
    }

    pub fn leaving(&self, state: State) -> &[Branch] {
        &self.leaving[state.index() * self.fan()..][..self.fan()]
    }

    #[inline]
    pub fn entering(&self, state: State) -> &[Branch] {
        &self.entering[state.index() << self.inputs()..][..self.fan()]
    }

    /// The state that one of the entering branches leaves. With one register it needs no look-up, for
    /// which each step of a traceback would have to wait.
    #[inline]
    pub fn predecessor(&self, state: State, place: usize) -> State {
        match self.inputs() {
            1 => State(((state.index() << 1 | place) & (self.homeward.len() - 1)) as u16),
            _ => self.entering(state)[place].from,
        }
    }

    /// The branch that a tail takes from this state.
    pub fn homeward(&self, state: State) -> Branch {
        self.branch(state, self.homeward[state.index()])
    }

    /// The number of 1s that a branch sends at this step.
    pub fn weight(&self, branch: Branch, step: usize) -> usize {
        branch.output.masked(self.puncturing.kept(step)).weight()
    }
}
