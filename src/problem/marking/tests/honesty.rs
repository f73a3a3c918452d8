//! Every value of every element in a decoding.

use crate::problem::marking::Examiner;
use crate::problem::marking::answer_key::AnswerKey;
use crate::testing::posed;
use crate::working::Value;

#[test]
fn only_the_right_element_is_right_and_few_wrong_ones_get_a_certain_diagnosis() {
    for line in [
        "decode rs(15,9) a^2x+a^11x^6+a^7x^12",
        "decode rs(15,11) a^2x+a^11x^6 --algorithm pgz",
        "decode rs(7,3) a^2x+x^4 --algorithm euclid",
        "decode rs(n=10,k=6,q=11) 3x+7x^4",
        "decode bch(31,21) x^3+x^20",
    ] {
        let posed = posed(line);
        let (working, printer) = (posed.question.working(posed.layouts), posed.printer(false));
        let examiner = Examiner::new(&posed.question, &working, &printer);
        let field = printer.field();
        let (mut wrong, mut certain) = (0, 0);
        for entry in AnswerKey::new(&working, &printer).entries {
            let (Value::Element(right, over), true) = (&entry.cell.value, entry.is_listed) else {
                continue;
            };
            for element in (0..).map_while(|integer| field.element(integer)) {
                let value = Value::Element(element, *over);
                let is_right = examiner.judge(&value, &entry.cell).is_some();
                assert_eq!(is_right, element == *right, "{line}: {}", entry.cell.name);
                if !is_right {
                    wrong += 1;
                    certain += usize::from(examiner.diagnose(&value, &entry.cell).is_certain());
                }
            }
        }
        assert!(
            wrong > 50 && 20 * certain <= wrong,
            "{line}: {certain} of {wrong}"
        );
    }
}
