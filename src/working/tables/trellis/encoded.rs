//! A message, with its path through the trellis.

use std::sync::Arc;

use crate::codes::Bits;
use crate::codes::convolutional::{Branch, ConvolutionalCode, Frame, Tail};
use crate::working::{Exhibit, Role, Value};

#[derive(Clone)]
pub struct Encoded {
    pub code: Arc<ConvolutionalCode>,
    pub message: Bits,
    pub frame: Frame,
    pub path: Arc<[Branch]>,
}

impl Encoded {
    pub fn new(code: &Arc<ConvolutionalCode>, message: &Bits, tail: Tail) -> Self {
        Self {
            code: code.clone(),
            message: message.clone(),
            frame: code.frame(message.len() / code.inputs(), tail),
            path: code.path(message, tail).into(),
        }
    }

    pub fn codeword(&self) -> Value {
        self.code.codeword_value(&self.code.codeword(&self.path))
    }

    pub fn message_exhibit(&self) -> Exhibit {
        Exhibit::new(Role::MESSAGE, "u", self.code.message_value(&self.message))
    }

    /// All the bits of one output.
    pub(super) fn stream(&self, output: usize) -> Bits {
        let bit = |branch: &Branch| branch.output.bit(output, self.code.outputs());
        self.path.iter().map(bit).collect()
    }
}
