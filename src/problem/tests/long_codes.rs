//! The codes of standards, on which the packed and wide kernels run.

use crate::decode::{Received, Source};
use crate::problem::tasks::Decode;
use crate::testing::posed;

const CODES: [(&str, usize); 5] = [
    ("bch(n=4200,m=13,t=8)", 8),
    ("bch(n=1500,m=17,t=2)", 2),
    ("rs(544,514,m=10,b=0)", 15),
    ("bch(n=1023,q=4,t=3)", 3),
    ("bch(23,12)", 2),
];

#[test]
fn every_word_within_the_radius_is_restored() {
    for (spec, radius) in CODES {
        let answer = posed(&format!("simulate {spec} --errors {radius} --trials 20"))
            .question
            .answer();
        assert!(answer.contains(&("corrected", 20_usize.into())), "{spec}");
    }
}

/// A packed trial is unpacked to be stepped, and its syndromes are then checked by Horner's rule.
#[test]
fn a_trial_past_the_radius_has_the_syndromes_of_its_word() {
    for (spec, radius) in CODES {
        let simulation = posed(&format!(
            "simulate {spec} --errors {} --trials 5",
            radius + 2
        ))
        .question;
        simulation.answer();
        let (_, trial) = simulation.wrong_trial(0).unwrap();
        let setting = trial.downcast::<Decode>().unwrap().setting();
        let (
            Received {
                source: Source::Word(word),
                ..
            },
            Some(sent),
        ) = (&setting.received, &setting.sent)
        else {
            panic!("{spec} has no word");
        };
        let code = setting.code.with_zeros().unwrap();
        assert!(sent.remainder(code.generator(), code.field()).is_zero());
        assert_eq!(word.minus(sent, code.field()).weight(), radius + 2);
        let values = code
            .run()
            .exponents()
            .map(|j| word.evaluate(code.beta_power(j as i64), code.field()));
        assert!(values.eq(code.at_run(word)), "{spec}");
    }
}
