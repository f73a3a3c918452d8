//! One of two decodings that are compared.

use crate::codes::BlockCode;
use crate::decode::Verdict;
use crate::working::Working;

pub struct Entrant<'a> {
    pub label: String,
    pub working: Working,
    pub verdict: &'a Verdict,
    pub code: &'a BlockCode,
    /// How many errors it is sure to correct, unless erasures have lowered that.
    pub capacity: Option<usize>,
}
