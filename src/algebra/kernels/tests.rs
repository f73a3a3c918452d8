//! Each kernel, portable or not, gives what the field's own multiplication gives.

use proptest::prelude::*;

use super::{ButterflyLabels, Divider, Image, Kernels, LinearMap, Sieve};
use crate::algebra::Subfield;
use crate::algebra::{Element, Polynomial};
use crate::testing::{config, field};

#[test]
fn a_long_row_of_a_huge_field_is_scaled_as_its_entries_are() {
    let mut rng = fastrand::Rng::with_seed(1);
    for order in [1 << 17, 1 << 20] {
        let field = field(order);
        let row: Vec<Element> = (0..200).map(|_| Element(rng.u32(0..order))).collect();
        let (scale, mut sums) = (Element(rng.u32(2..order)), row.clone());
        field.add_scaled(&mut sums, &row, scale);
        let expected = row
            .iter()
            .map(|&entry| field.add(entry, field.multiply(entry, scale)));
        assert!(expected.eq(sums));
    }
}

#[test]
fn packed_division_leaves_the_remainder_of_long_division() {
    let mut rng = fastrand::Rng::with_seed(1);
    let cases = [
        (2, 1),
        (2, 64),
        (2, 104),
        (2, 200),
        (2, 336),
        (2, 1000),
        (512, 3),
        (1024, 30),
        (65536, 64),
    ];
    for (order, degree) in cases {
        let field = field(order);
        let mut random = |count| Vec::from_iter((0..count).map(|_| Element(rng.u32(0..order))));
        let divisor = Polynomial::new([random(degree), vec![Element::ONE]].concat());
        let mut divider =
            Divider::new(&divisor, &Subfield::whole(&field), 2 * degree + 150).unwrap();
        for length in [0, degree / 2, degree + 1, 2 * degree + 150] {
            let word = Polynomial::new(random(length));
            let packed = divider.pack(word.coefficients());
            assert_eq!(Polynomial::new(divider.unpack(&packed)), word);
            for kernels in Kernels::all() {
                divider.kernels = kernels;
                let remainder = Polynomial::new(divider.unpack(&divider.remainder(&packed)));
                assert_eq!(remainder, word.remainder(&divisor, &field));
            }
        }
    }
}

#[test]
fn the_sieve_finds_the_roots_that_a_polynomial_was_given() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (order, width) in [(512, 511), (1024, 544), (8192, 4200), (65536, 3001)] {
        let field = field(order);
        let places = std::collections::BTreeSet::from_iter(
            (0..6).map(|_| rng.usize(..width)).chain([0, width - 1]),
        );
        let polynomial = Polynomial::from_roots(
            places
                .iter()
                .chain([&0])
                .map(|&own| field.alpha_power(own as i64)),
            &field,
        );
        for kernels in Kernels::all() {
            let (sieve, mut found) = (
                Sieve::new(kernels, &field, field.alpha(), 10).unwrap(),
                Vec::new(),
            );
            sieve
                .find_roots(polynomial.coefficients(), width, &mut found)
                .unwrap();
            assert!(found.iter().eq(&places));
        }
    }
}

#[test]
fn the_vector_butterflies_agree_with_the_portable_ones() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (states, outputs) in [(32, 1), (64, 2), (256, 3)] {
        let labels: Vec<[u8; 2]> = (0..states)
            .map(|_| [0; 2].map(|_| rng.u8(0..1 << outputs)))
            .collect();
        let labels = ButterflyLabels::new(&labels, outputs).unwrap();
        let values: Vec<i32> = (0..20 * outputs).map(|_| rng.i32(-9..10)).collect();
        let start: Vec<u16> = (0..states)
            .map(|_| if rng.bool() { u16::MAX } else { rng.u16(0..9) })
            .collect();
        let [portable, best] = [Kernels::Portable, Kernels::best()].map(|kernels| {
            let (mut metrics, mut decisions) = (start.clone(), vec![0; 20 * states / 16]);
            kernels.add_compare_select(&labels, &values, &mut metrics, &mut decisions);
            (metrics, decisions)
        });
        assert_eq!(portable, best);
    }
}

proptest! { #![proptest_config(config(200))]

    #[test]
    fn the_kernels_agree_with_plain_arithmetic(
        order in prop::sample::select(&[2_u32, 4, 16, 32, 256][..]),
        (height, width) in (1..40_usize, 1..80_usize),
        seed in any::<u64>(),
    ) {
        let field = field(order);
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut random = |count: usize| -> Vec<Element> {
            (0..count).map(|_| Element(rng.u32(0..order))).collect()
        };
        let scales = random(height);
        let rows: Vec<Vec<Element>> = (0..height).map(|_| random(width)).collect();
        let plain = |column: usize| {
            let terms = scales.iter().zip(&rows);
            terms.fold(Element::ZERO, |sum, (&scale, row)| {
                field.add(sum, field.multiply(scale, row[column]))
            })
        };
        let expected: Vec<Element> = (0..width).map(plain).collect();

        for kernels in [Kernels::Portable, Kernels::best()] {
            let mut map = LinearMap::new(&field, height, width, |row, column| rows[row][column]);
            map.kernels = kernels;
            prop_assert_eq!(&map.apply(&scales).unwrap(), &expected);

            let terms: Vec<(usize, Element)> = scales.iter().copied().enumerate().collect();
            let [first, second] = &mut <[Image; 2]>::default();
            for image in [map.image(&scales, first), map.image_of_terms(&terms, second)] {
                let image = image.unwrap();
                prop_assert_eq!(&image.elements().collect::<Vec<_>>(), &expected);
                let mut zeros = Vec::new();
                image.find_zeros(&mut zeros);
                prop_assert!(zeros.into_iter().eq((0..width).filter(|&i| expected[i].is_zero())));
            }

            let mut sums = vec![Element::ZERO; width];
            for (scale, row) in scales.iter().zip(&rows) {
                kernels.add_scaled(&mut sums, row, &field.products().unwrap()[scale.0 as usize]);
            }
            prop_assert_eq!(&sums, &expected);
        }
        let column: Vec<Element> = rows.iter().map(|row| row[0]).collect();
        prop_assert_eq!(field.dot(&scales, &column), expected[0]);
    }

    #[test]
    fn evaluating_along_a_progression_agrees_with_horner(
        order in prop::sample::select(&[2_u32, 7, 27, 256, 1024][..]),
        numbers in prop::collection::vec(any::<u32>(), 0..20),
        (first, ratio) in (0..2000_i64, 0..2000_i64),
    ) {
        let field = field(order);
        let polynomial = Polynomial::new(numbers.iter().map(|n| Element(n % order)).collect());
        let point = |j: i64| field.alpha_power(first + j * ratio);
        let expected: Vec<Element> = (0..9).map(|j| polynomial.evaluate(point(j), &field)).collect();
        let ratio = field.alpha_power(ratio);
        prop_assert_eq!(polynomial.evaluate_along(point(0), ratio, 9, &field), expected);
    }
}
