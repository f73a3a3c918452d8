//! Matrices, and the codes that they give.

pub mod code;
pub mod givens;
pub mod leaders;
pub mod reduction;
pub mod system;
