//! The line that names a problem's conventions.

use super::spec::Start;
use super::{ChosenCode, Family};
use crate::algebra::{Field, Subfield};
use crate::codes::Code;
use crate::notation::{Notation, Over, Printer, Style, superscript};
use crate::working::Finding;
use crate::working::tables::Beta;

/// The code, the field, the first root and the word order: where answers come to differ.
pub fn context(
    field: &Field,
    code: Option<&ChosenCode>,
    style: Style,
    is_hidden: impl Fn(Finding) -> bool,
) -> Vec<String> {
    let mut parts = vec![describe_field(field)];
    if let Some(chosen) = code {
        let name = if is_hidden(Finding::Dimension) && !chosen.dimension_given {
            chosen.name_with("k")
        } else {
            chosen.name()
        };
        // The zeros of a code given by its generator are for its Working to find.
        match chosen.with_zeros().filter(|_| {
            !(is_hidden(Finding::Dimension) && matches!(chosen.start, Start::Generator))
        }) {
            Some(code) => {
                // The table of a cyclic code may correct more errors than its run of zeros does.
                let capacity = (chosen.family != Family::Cyclic)
                    .then(|| format!(" t={}", code.run().capacity()));
                parts.insert(0, name + &capacity.unwrap_or_default());
                parts.push(describe_run(
                    code,
                    chosen.is_scanned() && is_hidden(Finding::FirstRoot),
                ));
            }
            None => parts.insert(0, name),
        }
    }
    parts.push(match code {
        Some(chosen) if chosen.block.polynomial().is_none() => "coordinates as typed".into(),
        _ => format!("words {} first", style.order.adjective()),
    });
    parts
}

/// "zeros α¹…α⁶".
fn describe_run(code: &Code, b_is_hidden: bool) -> String {
    let (beta, run) = (Beta::of(code), code.run());
    let zeros = match run.count {
        0 => "no zeros".into(),
        _ if b_is_hidden => format!("zeros from {}", beta.name('b')),
        1 => format!("zero {}", beta.name(run.first)),
        count => format!(
            "zeros {}…{}",
            beta.name(run.first),
            beta.name(run.first + count - 1)
        ),
    };
    match code.field().log(code.beta()) {
        Some(log) if code.beta() != code.field().alpha() => {
            format!("β=α{} {zeros}", superscript(log))
        }
        _ => zeros,
    }
}

pub(super) fn alpha_as_residue(field: &Field) -> String {
    let printer = Printer::new(&Subfield::whole(field), Style::default());
    printer
        .in_notation(Notation::Polynomial)
        .element(field.alpha(), Over::Field)
}

/// "GF(16) α⁴=α+1": enough to tell this field from any other of its order.
pub fn describe_field(field: &Field) -> String {
    let order = field.order();
    let Some(modulus) = field.modulus() else {
        if order == 2 {
            return "GF(2)".into();
        }
        return format!("GF({order}) α={}", field.alpha().integer());
    };
    if field.class_of_x() != Some(field.alpha()) {
        let modulus = Printer::modulus(modulus).replace('x', "θ");
        return format!("GF({order}) {modulus}=0 α={}", alpha_as_residue(field));
    }
    let printer = Printer::new(&Subfield::whole(field), Style::default());
    let top = field.alpha_power(field.degree().into());
    let reduced = printer
        .in_notation(Notation::Polynomial)
        .element(top, Over::Field);
    format!("GF({order}) α{}={reduced}", superscript(field.degree()))
}
