//! Finite fields and error-correcting codes that are chosen at run time, with their working.
//!
//! | To | Start from |
//! |---|---|
//! | calculate in GF(pᵐ) | [`Field`] |
//! | encode, decode, or find a distance | [`Code`] |
//! | have any question answered, and read its working a row at a time | [`Problem`] |
//!
//! ```
//! use cyclotome::{Code, Verdict};
//!
//! let code = Code::new("rs(15,9)")?;
//! let mut word = code.encode(&[1, 2, 3, 4, 5, 6, 7, 8, 9])?;
//! word[4] ^= 7;
//!
//! let Verdict::Decoded(correction) = code.decode(&word)? else {
//!     panic!("this code corrects three errors");
//! };
//! assert_eq!(correction.errors(), [(4, 7)]);
//! assert_eq!(correction.message(), [1, 2, 3, 4, 5, 6, 7, 8, 9]);
//! # Ok::<(), cyclotome::Error>(())
//! ```
//!
//! An element's integer is its coefficients read in base p. A word is a list of such integers from
//! position 0, which in a polynomial code is the coefficient of x⁰.
//!
//! The default feature, `cli`, adds the whole program as the function `run`. With
//! `default-features = false`, nothing for a terminal or a command line is built.

// Much of the core serves only the program, and the full build still reports what nothing uses.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod algebra;
#[cfg(feature = "cli")]
mod cli;
mod codes;
#[cfg(feature = "cli")]
mod command;
mod decode;
mod export;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod library;
mod notation;
mod problem;
mod progress;
#[cfg(test)]
mod testing;
#[cfg(feature = "cli")]
mod tui;
#[cfg(feature = "cli")]
mod workbench;
mod working;

/// The README's example runs with the others.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(feature = "cli")]
pub use cli::run;
pub use library::{
    Code, Correction, Distance, Element, Error, Failure, Field, Problem, Row, Solution, Stage,
    Value, Verdict, Working,
};
