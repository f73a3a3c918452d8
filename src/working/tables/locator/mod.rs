//! Decoding through an error locator: Berlekamp–Massey, Euclid and Peterson–Gorenstein–Zierler.

mod answer;
mod berlekamp;
mod berlekamp_halved;
mod berlekamp_layouts;
mod conjugates;
pub mod decoding;
mod erasures;
mod euclid;
mod euclid_long;
mod euclid_words;
mod forney;
mod horner;
mod ideas;
pub mod lfsr;
mod massey;
mod peterson;
mod quadratic;
mod rework;
pub mod roles;
mod roots;
mod supposed;
mod syndromes;
mod terms;
mod trace;
mod values;
mod verdict;

pub use trace::DecodingTrace;
