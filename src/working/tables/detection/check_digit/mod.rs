//! A check digit: the weighted sum a place a row, and then the congruence.

mod missing;

use self::missing::{congruence, filled};
use crate::codes::check_digit::{CheckedNumber, Scheme, Weight};
use crate::working::{
    Column, Examined, Exhibit, Expression, Listed, Role, Stage, Text, Value, Why, Working, text,
};

/// `PRODUCT.at(i)` is the term of place i, and `SUM.at(i)` is the sum up to that place.
const PRODUCT: Role = Role::new("digit times its weight");
const SUM: Role = Role::new("weighted sum");
const RESIDUE: Role = Role::new("residue of a weighted sum");

/// X is ten, and ? is missing.
pub fn character(digit: Option<i64>) -> String {
    match digit {
        None => "?".into(),
        Some(10) => "X".into(),
        Some(digit) => digit.to_string(),
    }
}

pub fn written(digits: &[Option<i64>]) -> String {
    digits.iter().copied().map(character).collect()
}

pub fn exhibit(number: &CheckedNumber) -> Exhibit {
    Exhibit::new(Role::WORD, "number", Text::plain(&written(&number.digits)))
}

pub fn working(number: &CheckedNumber) -> Working {
    let sum = Exhibit::new(SUM.at(number.digits.len()), "sum", number.sum());
    let mut stages = vec![weighted_sum(number)];
    let answer = match number.missing_place() {
        None => verdict(number, &sum).facts("result", "Answer").using(sum),
        Some(place) => {
            stages.push(congruence(number, place, sum));
            filled(number, place)
                .facts("result", "Answer")
                .using(exhibit(number))
        }
    };
    stages.push(answer.with_idea(errors_detected(&number.scheme)));
    Working::new(stages)
}

fn weighted_sum(number: &CheckedNumber) -> Stage {
    let (mut table, mut sum) = (Listed::default(), 0);
    for (index, &digit) in number.digits.iter().enumerate() {
        let (place, weight) = (index + 1, number.weight(index));
        let factor = match weight {
            Weight::Times(factor) => factor,
            Weight::DoubleAndFold => 2,
        };
        let before = match index {
            0 => Expression::constant(0_i64),
            _ => Expression::named("sum so far", sum).of(SUM.at(index)),
        };
        let why = Why::default().using(Role::WORD);
        let (product, why) = match digit {
            None => {
                let remark = text!(
                    "This digit is missing. Call it $x$, and leave its term out of the sum for now."
                );
                (Value::Blank, why.remark(remark))
            }
            Some(digit) => {
                let product = weight.apply(digit);
                let mut rule =
                    Expression::named("weight", factor) * Expression::named("digit", digit);
                let mut remark = text!(
                    "Multiply the digit in place {} by its weight, and add that to the sum.",
                    place
                );
                if product != factor * digit {
                    rule = rule - Expression::constant(9_i64);
                    remark = text!(
                        "Doubling gives {}, and the digits of that are added, which is the same as subtracting 9.",
                        2 * digit
                    );
                } else if digit == 10 {
                    remark = remark.then(text!(" X stands for 10."));
                }
                sum += product;
                let total = before + Expression::named("product", product).of(PRODUCT.at(place));
                (
                    product.into(),
                    why.remark(remark)
                        .cell("product", "product", rule)
                        .cell("sum", "sum", total),
                )
            }
        };
        let digit = text!("${}$", digit.map_or("x".into(), |_| character(digit)));
        table.row(
            vec![
                place.into(),
                digit.into(),
                factor.into(),
                product,
                sum.into(),
            ],
            why,
        );
        table.defines("product", PRODUCT.at(place));
        table.defines("sum", SUM.at(place));
    }
    let columns = ["place", "digit", "weight", "product", "sum"].map(|key| Column::new(key, key));
    let idea = text!(
        "The last digit of a number is chosen to make a weighted sum of all its digits a multiple of {}. \
         That is one parity check, taken modulo {}. {}",
        number.scheme.modulus(),
        number.scheme.modulus(),
        weights_in_words(&number.scheme)
    );
    Stage::new("sum", "Weighted sum", columns.into(), table)
        .examining(Examined::last("sum", "the weighted sum"))
        .using(exhibit(number))
        .with_idea(idea)
}

fn weights_in_words(scheme: &Scheme) -> Text {
    match scheme {
        Scheme::Isbn10 { .. } => text!(
            "Some books use the weights 1, 2, …, 10, and others 10, 9, …, 1. The two weights of each place \
             add up to 11, so one sum is a multiple of 11 exactly when the other is."
        ),
        Scheme::Barcode => {
            text!("The weights are 1 and 3 in turn, and the last digit has the weight 1.")
        }
        Scheme::Luhn => text!(
            "Counting from the right, every second digit is doubled, and a product above 9 is replaced by the sum of its digits."
        ),
        Scheme::Weighted { .. } => text!(
            "Weights that differ from place to place let it notice when two digits change places."
        ),
    }
}

fn errors_detected(scheme: &Scheme) -> Text {
    match scheme {
        Scheme::Isbn10 { .. } => text!(
            "One wrong digit changes the sum by a weight times the error. Swapping two digits changes it by the \
             difference of their weights times their own difference. As 11 is prime, neither product \
             can be a multiple of 11, so every such error is detected. The sum does not say which digit \
             is wrong, but a digit that is lost from a known place can be found."
        ),
        Scheme::Barcode => text!(
            "Both 1 and 3 are prime to 10, so one wrong digit always changes the sum modulo 10. Swapping two \
             neighbours changes it by twice their difference, so that is detected unless they differ by 5."
        ),
        Scheme::Luhn => text!(
            "Doubling a digit and adding the digits of the product permutes 0 to 9, so one wrong digit \
             always changes the sum modulo 10. Swapping two neighbours is detected too, unless they are 0 and 9."
        ),
        Scheme::Weighted { modulus, .. } => text!(
            "One wrong digit changes the sum by its weight times the error. Swapping two digits changes it by \
             the difference of their weights times their own difference. Such an error is detected \
             unless that product is a multiple of {}.",
            *modulus
        ),
    }
}

fn verdict(number: &CheckedNumber, sum: &Exhibit) -> Listed {
    let (mut table, modulus, residue) =
        (Listed::default(), number.scheme.modulus(), number.residue());
    let remark = text!(
        "Only the remainder matters, and ${} = {}·{} + {}$.",
        number.sum(),
        modulus,
        number.sum().div_euclid(modulus),
        residue
    );
    let why = Why::default().remark(remark).cell(
        "value",
        "",
        sum.operand() % Expression::constant(modulus),
    );
    table.fact(text!("sum modulo {}", modulus), residue, why);
    table.defines("value", RESIDUE);
    let remark = match residue {
        0 => text!(
            "The sum is a multiple of {}, so the number is valid.",
            modulus
        ),
        _ => text!(
            "The sum is not a multiple of {}, so at least one digit is wrong. The check cannot say which.",
            modulus
        ),
    };
    let is_valid = Value::Truth(residue == 0);
    let why = Why::default().remark(remark).using(RESIDUE);
    table.fact(
        text!("valid"),
        is_valid.clone(),
        why.observed(
            "value",
            "Is it valid?",
            "yes if the remainder is 0",
            is_valid,
        ),
    );
    table
}
