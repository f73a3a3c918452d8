//! Circuits: shift registers that are drawn and clocked, and the gates of a matrix code.

pub mod circuit;
pub mod clocked;
mod gate_drawing;
pub mod gates;
mod network;
pub mod tape;
