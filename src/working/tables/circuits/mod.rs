//! Shift registers, drawn and clocked.

pub mod circuit;
pub mod clocked;
pub mod lfsr;
pub mod tape;
