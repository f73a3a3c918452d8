//! Published tables, and laws that tie one calculation to another.

use super::spectrum::Spectrum;
use super::transfer::Transfer;
use super::*;
use crate::codes::random::Rng;

/// From octal generators, whose highest bit is the current input.
pub fn of_octal(generators: &[u32]) -> ConvolutionalCode {
    let places = generators.iter().max().unwrap().ilog2() as usize + 1;
    let taps = |&own: &u32| Taps::new(own).reversed(places);
    let register = Register {
        generators: generators.iter().map(taps).collect(),
        feedback: Taps::ONE,
    };
    ConvolutionalCode::new(vec![register], Puncturing::none(generators.len()))
}

/// It has one or two inputs, and may be recursive or punctured.
pub fn random_code(rng: &mut Rng, most_memory: usize) -> ConvolutionalCode {
    loop {
        let inputs = 1 + usize::from(rng.below(3) == 0);
        let outputs = inputs + 1 + rng.below(2);
        let register = |_| {
            let count = 2 << (1 + rng.below(most_memory / inputs));
            let is_recursive = rng.below(3) == 0;
            let mut taps = || rng.below(count) as u32;
            Register {
                generators: (0..outputs).map(|_| Taps::new(taps())).collect(),
                feedback: Taps::new(if is_recursive { taps() | 1 } else { 1 }),
            }
        };
        let registers: Vec<Register> = (0..inputs).map(register).collect();
        let mut columns = vec![Tuple::ones(outputs)];
        columns.extend((0..rng.below(3)).map(|_| Tuple(1 + rng.below((1 << outputs) - 1) as u8)));
        if !catastrophic::common_factor(&registers).is_zero() {
            return ConvolutionalCode::new(registers, Puncturing::new(columns).unwrap());
        }
    }
}

fn plain_codes() -> impl Iterator<Item = ConvolutionalCode> {
    let mut rng = Rng::with_seed(3);
    let codes = std::iter::repeat_with(move || random_code(&mut rng, 3));
    let is_plain = |code: &ConvolutionalCode| !code.is_punctured() && !code.is_recursive();
    codes.filter(is_plain).take(150)
}

/// Odenwalder's codes of rate 1/2 and 1/3.
#[test]
fn free_distances_are_those_of_the_tables() {
    let table: [(&[u32], usize); 8] = [
        (&[0o5, 0o7], 5),
        (&[0o15, 0o17], 6),
        (&[0o23, 0o35], 7),
        (&[0o53, 0o75], 8),
        (&[0o133, 0o171], 10),
        (&[0o561, 0o753], 12),
        (&[0o5, 0o7, 0o7], 8),
        (&[0o25, 0o33, 0o37], 12),
    ];
    for (generators, distance) in table {
        let search = free_distance::search(&of_octal(generators));
        assert_eq!(search.distance, distance);
        let weights = search.path.iter().map(|branch| branch.output.weight());
        assert_eq!(weights.sum::<usize>(), distance);
    }
}

#[test]
fn the_planetary_standard_has_its_published_spectrum() {
    let code = of_octal(&[0o133, 0o171]);
    let lines = Spectrum::of(&code).unwrap().lines(4);
    let triple = |line: &spectrum::Line| (line.weight, line.paths, line.information_bits);
    assert_eq!(
        Vec::from_iter(lines.iter().map(triple)),
        [
            (10, 11, 36),
            (12, 38, 211),
            (14, 193, 1404),
            (16, 1331, 11633)
        ]
    );
}

#[test]
fn the_common_factor_and_the_silent_loop_agree() {
    let mut catastrophes = 0;
    for code in plain_codes() {
        let is_shared = catastrophic::common_factor(code.registers()).weight() > 1;
        let witness = catastrophic::witness(&code);
        assert_eq!(witness.is_some(), is_shared, "{:?}", code.registers());
        let cycle = witness.unwrap_or_default();
        for (step, next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            assert_eq!(step.branch.to, next.branch.from);
            assert_eq!(step.branch.output, Tuple::ZERO);
        }
        catastrophes += usize::from(is_shared);
    }
    assert!(catastrophes > 10);
}

#[test]
fn the_transfer_function_expands_to_the_spectrum() {
    for code in plain_codes().filter(|code| !catastrophic::has_silent_loop(code)) {
        let lines = Spectrum::of(&code).unwrap().lines(3);
        assert_eq!(lines[0].weight, free_distance::search(&code).distance);

        let (transfer, heaviest) = (Transfer::of(&code), lines[lines.len() - 1].weight);
        let [series, _] =
            (transfer.numerator).series(&transfer.denominator, |(d, _)| d <= heaviest);
        for line in lines {
            let terms = series.terms().filter(|((d, _), _)| *d == line.weight);
            let paths: i64 = terms.clone().map(|(_, count)| count).sum();
            let ones: i64 = terms.map(|((_, n), count)| n as i64 * count).sum();
            assert_eq!(
                (paths as u128, ones as u128),
                (line.paths, line.information_bits)
            );
        }
    }
}
