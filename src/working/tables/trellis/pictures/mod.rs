//! The drawings of a convolutional code. Each is empty if it has no room.

pub mod diagram;
pub mod encoder;
pub mod lattice;
pub mod paths;
pub mod tree;

use crate::notation::Printer;
use crate::working::Text;

pub fn width_of(text: &Text, printer: &Printer) -> usize {
    text.print(printer, usize::MAX).width()
}
