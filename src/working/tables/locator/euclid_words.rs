//! What both layouts of Euclid's algorithm say of where it starts and stops.

use super::DecodingTrace;
use crate::algebra::euclid::Row;
use crate::working::{Text, text};

pub(super) const TITLES: &[&str] = &["Euclid", "Scaling"];

/// What follows a row whose remainder is called `name`.
pub(super) fn stop_or_go(trace: &DecodingTrace, name: &str, row: &Row) -> Text {
    let bound = trace.euclid_bound();
    match row.remainder.degree() {
        None => text!("${} = 0$, so the algorithm ends here.", name),
        Some(degree) if degree < bound => {
            text!(
                "${}$ has degree {}, which is below {}, so stop.",
                name,
                degree,
                bound
            )
        }
        Some(degree) => {
            text!(
                "${}$ has degree {}, which is not below {}, so divide by it.",
                name,
                degree,
                bound
            )
        }
    }
}

/// The reasons for the two starting rows.
pub(super) fn start(trace: &DecodingTrace, u: &str, v: &str) -> [Text; 2] {
    let first = text!(
        "Start from ${}$, the modulus of the key equation, with ${} = 1$ and ${} = 0$.",
        trace.key_modulus(),
        u,
        v
    );
    let name = match trace.erasure_count() {
        0 => text!("$S(x)$, whose coefficients are the syndromes"),
        _ => text!("the modified syndrome polynomial $T(x)$"),
    };
    [
        first,
        text!("Next comes {}, with ${} = 0$ and ${} = 1$.", name, u, v),
    ]
}
