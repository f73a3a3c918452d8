//! The line that names a problem's conventions.

use super::{ChosenCode, Family, Origin};
use crate::algebra::{Field, Subfield};
use crate::codes::Code;
use crate::notation::{CountFrom, Notation, Over, Printer, Style, superscript};
use crate::working::tables::Beta;
use crate::working::{Finding, Text, Value, text};

/// Which conventions make a difference to a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Relevant {
    /// The modulus and α of the problem's largest field, and the zeros that are powers of α.
    pub field: bool,
    pub word_order: bool,
}

impl Relevant {
    pub const NONE: Self = Self {
        field: false,
        word_order: false,
    };
    pub const FIELD: Self = Self {
        field: true,
        word_order: false,
    };

    /// For arithmetic on symbols alone, which in a prime field needs no α.
    pub fn of_symbols(alphabet: &Subfield) -> Self {
        Self {
            field: alphabet.size().exponent > 1,
            word_order: false,
        }
    }

    /// For a question whose words are this code's. It does arithmetic on the symbols, and if
    /// `uses_zeros` in the field of the zeros too.
    pub fn of_code(code: &ChosenCode, uses_zeros: bool) -> Self {
        let has_modulus = Self::of_symbols(code.block.alphabet()).field;
        Self {
            field: has_modulus || uses_zeros && code.with_zeros().is_some(),
            word_order: code.follows_order(),
        }
    }
}

/// The code, the field, the first root and the word order: where answers come to differ.
pub fn context(
    alphabet: &Subfield,
    code: Option<&ChosenCode>,
    relevant: Relevant,
    style: Style,
    is_hidden: impl Fn(Finding) -> bool,
) -> Vec<String> {
    let is_early = is_hidden(Finding::Dimension);
    // The zeros of a code given by its generator are for its Working to find.
    let shows_zeros = |chosen: &&ChosenCode| {
        relevant.field && !(is_early && matches!(chosen.origin, Origin::Generator))
    };
    let with_zeros = code
        .filter(shows_zeros)
        .and_then(|chosen| chosen.with_zeros());
    let mut parts = Vec::new();
    if let Some(chosen) = code {
        let mut name = match is_early && !chosen.is_dimension_given {
            true => chosen.name_with("k"),
            false => chosen.name(),
        };
        // The table of a cyclic code may correct more errors than its run of zeros does.
        if let Some(code) = with_zeros.filter(|_| chosen.family != Family::Cyclic) {
            name += &format!(" t={}", code.run().capacity());
        }
        parts.push(name);
    }
    parts.push(match relevant.field {
        true => describe_field(alphabet.field()),
        false => format!("GF({})", alphabet.order()),
    });
    if let Some((chosen, code)) = code.zip(with_zeros) {
        let b_is_hidden = chosen.is_scanned() && is_hidden(Finding::FirstRoot);
        // Only in a BCH code is it understood that the run brings other zeros with it.
        let is_part = chosen.family == Family::Cyclic && code.zeros().count() > code.run().count;
        parts.push(describe_run(code, b_is_hidden, is_part));
    }
    match code.and_then(|chosen| ends(chosen, style)) {
        Some([left, right]) => parts.push(format!("places {left} to {right}")),
        None if relevant.word_order => {
            parts.push(format!("words {} first", style.order.adjective()))
        }
        None => {}
    }
    parts
}

/// The numbers of a word's leftmost and rightmost places. `None` if they are exponents, or run
/// from 0 upwards without any choice having been made.
fn ends(code: &ChosenCode, style: Style) -> Option<[usize; 2]> {
    let (style, length) = (code.adapt(style), code.block.length());
    let is_chosen = code.follows_order() || style.counting() == CountFrom::One;
    let number = |index| style.counting().number(style.order.position(index, length));
    (is_chosen && code.block.polynomial().is_none()).then(|| [0, length - 1].map(number))
}

/// "Work in GF(16), where α⁴ = α+1. The zeros are α¹…α⁶. Words are written lowest power first."
pub(super) fn in_words(
    alphabet: &Subfield,
    code: Option<&ChosenCode>,
    relevant: Relevant,
    style: Style,
    hides_results: bool,
) -> Text {
    let mut sentences = Vec::new();
    let field = alphabet.field();
    if relevant.field && field.order() > 2 {
        sentences.push(text!(
            "Work in GF({}), where ${}$.",
            field.order(),
            relations(field).join(", ").replace('=', " = ")
        ));
    }
    let is_designed = |chosen: &&ChosenCode| match chosen.origin {
        Origin::Zeros => chosen.family != Family::Cyclic || !hides_results,
        _ => !hides_results,
    };
    let with_zeros = code
        .filter(is_designed)
        .and_then(|chosen| chosen.with_zeros());
    if let Some(code) = with_zeros.filter(|code| relevant.field && code.run().count > 0) {
        let (beta, run) = (Beta::of(code), code.run());
        let mut zeros = match run.count {
            1 => text!("The designed zero is ${}$", beta.name(run.first)),
            count => text!(
                "The consecutive zeros are ${}$ {} ${}$",
                beta.name(run.first),
                if count == 2 { "and" } else { "to" },
                beta.name(run.first + count - 1)
            ),
        };
        if code.beta() != field.alpha() {
            zeros = zeros.then(text!(
                ", with $β = {}$",
                Value::Spelled(code.beta(), Notation::Power)
            ));
        }
        sentences.push(zeros.then(text!(".")));
    }
    if let Some([left, right]) = code.and_then(|chosen| ends(chosen, style)) {
        sentences.push(text!(
            "The places of a word are numbered {} to {} from the left.",
            left,
            right
        ));
    } else if relevant.word_order {
        sentences.push(text!(
            "Words are written with the {} power of $x$ first.",
            style.order.adjective()
        ));
    }
    let joined = sentences
        .into_iter()
        .reduce(|all, next| all.then(text!(" {}", next)));
    joined.unwrap_or_default()
}

/// "zeros α¹…α⁶".
fn describe_run(code: &Code, b_is_hidden: bool, is_part: bool) -> String {
    let (beta, run) = (Beta::of(code), code.run());
    let zeros = match run.count {
        0 => "no zeros".into(),
        _ if b_is_hidden => format!("zeros from {}", beta.name('b')),
        1 if is_part => format!("zeros include {}", beta.name(run.first)),
        1 => format!("zero {}", beta.name(run.first)),
        count => format!(
            "zeros {}{}…{}",
            if is_part { "include " } else { "" },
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
    let mut parts = vec![format!("GF({})", field.order())];
    parts.extend(relations(field));
    parts.join(" ")
}

/// The equations that fix a field's arithmetic and its α.
fn relations(field: &Field) -> Vec<String> {
    let Some(modulus) = field.modulus() else {
        return Vec::from_iter(
            (field.order() > 2).then(|| format!("α={}", field.alpha().integer())),
        );
    };
    if field.class_of_x() != Some(field.alpha()) {
        let modulus = Printer::modulus(modulus).replace('x', "θ");
        return vec![
            format!("{modulus}=0"),
            format!("α={}", alpha_as_residue(field)),
        ];
    }
    let printer = Printer::new(&Subfield::whole(field), Style::default());
    let top = field.alpha_power(field.degree().into());
    let reduced = printer
        .in_notation(Notation::Polynomial)
        .element(top, Over::Field);
    vec![format!("α{}={reduced}", superscript(field.degree()))]
}
