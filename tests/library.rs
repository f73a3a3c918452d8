//! The public Rust interface, with or without the program.
#![cfg(test)]

use std::time::Duration;

use cyclotome::{Code, Error, Field, Problem, Verdict};

#[test]
fn the_field_of_aes_gives_the_products_in_its_standard() {
    let field = Field::with_modulus(256, "0x11B").unwrap();
    let byte = |integer| field.element(integer).unwrap();
    assert_eq!(byte(0x57) + byte(0x83), byte(0xD4));
    assert_eq!(byte(0x57) * byte(0x83), byte(0xC1));
    assert_eq!(byte(0x53).inverse(), Some(byte(0xCA)));
}

#[test]
fn elements_obey_the_laws_of_a_field_and_read_back() {
    for order in [2, 7, 8, 9, 25] {
        let field = Field::new(order).unwrap();
        let elements = Vec::from_iter((0..order).filter_map(|integer| field.element(integer)));
        for &a in &elements {
            assert_eq!(field.parse(&a.to_string()), Ok(a));
            assert_eq!(a.pow(order), a);
            for &b in &elements {
                assert_eq!((a + b) * (a - b), a * a + -(b * b));
            }
        }
    }
}

#[test]
#[should_panic(expected = "different fields")]
fn elements_of_different_fields_do_not_mix() {
    let usual = Field::new(16).unwrap();
    let other = Field::with_modulus(16, "x^4+x^3+1").unwrap();
    assert_ne!(usual.alpha(), other.alpha());
    let _ = usual.alpha() * other.alpha();
}

/// HELLO WORLD in a QR code of version 1-M, whose bytes are sent from the highest power down.
#[test]
fn a_qr_code_gets_its_check_bytes() {
    let mut message = [
        32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17,
    ];
    message.reverse();
    let code = Code::new("rs(26,16,q=256,b=0)").unwrap();
    let mut codeword = code.encode(&message).unwrap();
    codeword.reverse();
    assert_eq!(
        codeword[16..],
        [196, 35, 39, 119, 235, 215, 231, 226, 93, 23]
    );
}

#[test]
fn each_kind_of_code_corrects_what_its_distance_promises() {
    for (spec, distance) in [
        ("rs(15,9)", 7),
        ("bch(n=17,q=4,delta=7,b=6)", 7),
        ("bch(n=4200,m=13,t=1)", 3),
        ("golay(11)", 5),
        ("extend(golay(23))", 8),
        ("rm(1,4)", 8),
        ("hamming(7,4)", 3),
        ("grs(q=7,k=3,points=0 1 2 3 4 5 6)", 5),
        ("product(parity(4),parity(3))", 4),
        ("{000,111}", 3),
    ] {
        let code = Code::new(spec).unwrap();
        let found = code.distance(Duration::from_secs(600)).unwrap();
        assert_eq!(found.exact(), Some(distance), "{spec}");
        let light = code.decode(found.witness()).unwrap().into_result().unwrap();
        assert!(light.errors().is_empty(), "{spec}");

        let q = code.alphabet_size();
        let message = Vec::from_iter((1..=code.dimension() as u32).map(|number| number % q));
        let codeword = code.encode(&message).unwrap();
        let mut word = codeword.clone();
        let places = Vec::from_iter((0..(distance - 1) / 2).map(|index| 2 * index + 1));
        for &place in &places {
            word[place] = (word[place] + 1) % q;
        }
        let correction = code.decode(&word).unwrap().into_result().unwrap();
        let wrong = Vec::from_iter(correction.errors().iter().map(|&(place, _)| place));
        assert_eq!(wrong, places, "{spec}");
        assert_eq!(correction.codeword(), codeword, "{spec}");
        assert_eq!(correction.message(), message, "{spec}");

        let erasures = Vec::from_iter(0..distance - 1);
        let mut word = codeword.clone();
        word[..distance - 1].fill(1);
        let Verdict::Decoded(filled) = code.decode_with_erasures(&word, &erasures).unwrap() else {
            panic!("{spec}");
        };
        assert_eq!(filled.codeword(), codeword, "{spec}");
    }
}

#[test]
fn bad_input_is_an_error_that_says_where() {
    let code = Code::new("rs(7,3)").unwrap();
    assert!(matches!(
        code.encode(&[1, 2]),
        Err(Error::Length {
            found: 2,
            needed: 3,
            ..
        })
    ));
    assert!(matches!(
        code.decode(&[0, 0, 8, 0, 0, 0, 0]),
        Err(Error::Symbol {
            position: 2,
            symbol: 8,
            ..
        })
    ));
    assert!(matches!(
        code.decode_with_erasures(&[0; 7], &[7]),
        Err(Error::Position { position: 7, .. })
    ));
    let large = Code::new("extend(qr(103))").unwrap();
    assert!(matches!(
        large.decode(&[0; 104]),
        Err(Error::NoDecoder { .. })
    ));
    for spec in [
        "",
        "conv(7,5)",
        "{00,01,11}",
        "linear(H=@Cargo.toml)",
        "rs(7,9)",
    ] {
        let error = Code::new(spec).unwrap_err();
        assert!(
            matches!(&error, Error::Input { name, .. } if name == "code"),
            "{error}"
        );
    }
    for order in [0, 1, 6, 1 << 21, u32::MAX] {
        assert!(Field::new(order).is_err());
    }
    let misspelt = Problem::new("decode").with("algoritm", "euclid").solve();
    assert!(
        misspelt
            .unwrap_err()
            .to_string()
            .ends_with("did you mean algorithm?")
    );
}

#[test]
fn the_code_of_the_zero_word_has_no_distance() {
    let code = Code::new("linear(H=10/01)").unwrap();
    assert_eq!(code.encode(&[]), Ok(vec![0, 0]));
    assert_eq!(code.distance(Duration::MAX), None);
}

/// The errors α⁴x³ + α⁹x⁸ + α³x¹³ have the locator (1 + α³x)(1 + α⁸x)(1 + α¹³x) = 1 + α⁹x³.
#[test]
fn a_working_ends_on_the_locator_of_its_answer() {
    let solution = Problem::new("decode")
        .with("code", "rs(15,9)")
        .with("word", "a^4x^3 + a^9x^8 + a^3x^13")
        .solve()
        .unwrap();
    let locator = Some(vec![1, 0, 0, 0b1010]);
    assert_eq!(solution.answer("locator").unwrap().as_integers(), locator);
    let working = solution.working();
    let mut stages = working.stages();
    let table = stages.find(|stage| stage.name() == "berlekamp-massey");
    let last = table.unwrap().rows().last().unwrap();
    assert_eq!(last.cell("locator").unwrap().as_integers(), locator);
    let mut rows = working.stages().flat_map(|stage| stage.rows());
    assert!(rows.all(|row| !row.reasons().is_empty()));
}

#[test]
fn threads_can_share_a_code_and_a_working() {
    let code = Code::new("golay(23)").unwrap();
    let solution = Problem::new("field").with("q", 8).solve().unwrap();
    let (field, working) = (Field::new(8).unwrap(), solution.working());
    std::thread::scope(|scope| {
        for place in 0..4 {
            let (code, field, solution, working) = (&code, &field, &solution, &working);
            scope.spawn(move || {
                let mut word = [0; 23];
                word[place] = 1;
                let correction = code.decode(&word).unwrap().into_result().unwrap();
                assert_eq!(correction.errors(), [(place, 1)]);
                let order = solution.answer("order").unwrap().as_integer();
                assert_eq!(order, Some(field.order().into()));
                assert_ne!(working.stages().len(), 0);
            });
        }
    });
}
