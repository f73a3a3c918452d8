//! The values that decide a decoding's course, as the decoder takes them when they are supposed.

use std::collections::BTreeMap;

use super::roles;
use crate::algebra::Polynomial;
use crate::decode::Supposed;
use crate::working::tables::polynomials::euclid::{REMAINDER, V};
use crate::working::{Role, Symbol, Value};

const DECISIVE: [Role; 13] = [
    Role::SYNDROME,
    roles::SYNDROME_POLYNOMIAL,
    roles::MODIFIED_POLYNOMIAL,
    roles::MODIFIED_SYNDROME,
    roles::TRIAL_LOCATOR,
    roles::DISCREPANCY,
    roles::REGISTER_LENGTH,
    REMAINDER,
    V,
    roles::DETERMINANT,
    roles::LOCATOR,
    roles::LOCATOR_VALUE,
    roles::EVALUATOR,
];

pub(super) fn is_decisive(symbol: Symbol) -> bool {
    DECISIVE.contains(&symbol.role)
}

/// As the decoder takes them, for a run of `count` syndromes whose first has the subscript `first`.
pub(super) fn supposed(fixed: &BTreeMap<Symbol, Value>, first: usize, count: usize) -> Supposed {
    let mut supposed = Supposed::default();
    for (symbol, value) in fixed {
        let number = symbol.index.unwrap_or_default();
        let place = usize::try_from(number).ok();
        match value {
            Value::Element(element, _) => {
                let (values, place) = match symbol.role {
                    roles::DISCREPANCY => {
                        supposed.discrepancies.insert(number, *element);
                        continue;
                    }
                    Role::SYNDROME => (
                        &mut supposed.syndromes,
                        place.and_then(|j| j.checked_sub(first)),
                    ),
                    roles::MODIFIED_SYNDROME => (&mut supposed.modified, place),
                    roles::DETERMINANT => (&mut supposed.determinants, place),
                    roles::LOCATOR_VALUE => (&mut supposed.locator_values, place),
                    _ => continue,
                };
                values.extend(place.map(|place| (place, *element)));
            }
            Value::Polynomial(polynomial, _) => {
                suppose_polynomial(&mut supposed, *symbol, polynomial, count);
            }
            Value::Integer(length) if symbol.role == roles::REGISTER_LENGTH => {
                let length = usize::try_from(*length)
                    .ok()
                    .filter(|&length| length <= count);
                supposed
                    .lengths
                    .extend(length.map(|length| (number, length)));
            }
            _ => {}
        }
    }
    supposed
}

fn suppose_polynomial(supposed: &mut Supposed, symbol: Symbol, value: &Polynomial, count: usize) {
    let numbered = symbol.index.map(|number| (number, value.clone()));
    let coefficients = (0..count).map(|degree| (degree, value.coefficient(degree)));
    match symbol.role {
        roles::SYNDROME_POLYNOMIAL => supposed.syndromes.extend(coefficients),
        roles::MODIFIED_POLYNOMIAL => supposed.modified.extend(coefficients),
        roles::TRIAL_LOCATOR => supposed.trial_locators.extend(numbered),
        REMAINDER => supposed.remainders.extend(numbered),
        V => supposed.multipliers.extend(numbered),
        roles::LOCATOR => supposed.locator = Some(value.clone()),
        roles::EVALUATOR => supposed.evaluator = Some(value.clone()),
        _ => {}
    }
}
