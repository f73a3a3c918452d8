//! What people type, and that whatever is printed reads back.

use proptest::prelude::*;

use super::*;
use crate::algebra::{Element, Polynomial, PrimePower, Subfield};
use crate::testing::{binary, config, field, polynomial};

fn alphabet(order: u32, q: u32) -> Subfield {
    Subfield::new(&field(order), PrimePower::new(q).unwrap()).unwrap()
}

fn reader(order: u32, q: u32) -> Reader {
    Reader::new(&alphabet(order, q), Over::Alphabet, Style::default())
}

#[test]
fn an_element_has_many_spellings() {
    for text in [
        "a^7",
        "α⁷",
        "α⁻⁸",
        "alpha^{-8}",
        "\\alpha^{22}",
        "a**7",
        "a7",
        "a^3+a+1",
        "11",
        "011",
        "0xB",
        "0b1011",
        "a^9/a^2",
    ] {
        assert_eq!(
            reader(16, 16)
                .element(Source::new(text))
                .map(Element::integer),
            Ok(11),
            "{text}"
        );
    }
    assert_eq!(
        reader(7, 7)
            .element(Source::new("-1"))
            .map(Element::integer),
        Ok(6)
    );
}

#[test]
fn a_word_has_many_spellings() {
    let expected = polynomial(&field(8), &[1, 0, 3, 0, 0, 0, 2]);
    for text in [
        "1 + a^3x^2 + ax^6",
        "$r(X) = \\alpha X^{6} \\oplus \\alpha^3 \\cdot X^2 + 1$",
        "1 − α³z² + αz⁶",
        "1 + a3 x2 + a x6",
        "[1, 0, 3, 0, 0, 0, 2]",
        "r = (1 0 α³ 0 0 0 α)",
        "1 & 0 & a+1 & 0 & 0 & 0 & a",
        "001 000 011 000 000 000 010",
        "103_0002",
    ] {
        assert_eq!(
            reader(8, 8)
                .word(Source::new(text), 7)
                .map(|word| word.symbols),
            Ok(expected.clone()),
            "{text}"
        );
    }
}

#[test]
fn a_modulus_takes_the_reading_of_the_right_degree() {
    for text in [
        "x^4+x^3+1",
        "0x19",
        "0o31",
        "25",
        "11001",
        "a^4=a^3+1",
        "1 + D³ + D⁴",
    ] {
        assert_eq!(
            read_modulus(Source::new(text), 2, Some(4)),
            Ok(binary(0x19)),
            "{text}"
        );
    }
}

#[test]
fn a_fault_is_pointed_at() {
    for (text, fault) in [
        ("1 2 3 4 5 6 8", "8"),
        ("x^2 + y", "y"),
        ("(1 + x", "("),
        ("x + a/0", "/"),
    ] {
        let error = reader(8, 8).word(Source::new(text), 7).unwrap_err();
        assert_eq!(&text[error.span], fault, "{}", error.message);
    }
}

#[test]
fn wrapping_prefers_an_equals_sign_and_keeps_a_sign_with_its_term() {
    let wrapped = |text, width| {
        Line::new(text, Tone::Math)
            .wrap(width, 2)
            .iter()
            .map(Line::text)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        wrapped("S = 1 + α + α² = 0001 + 0010", 21),
        ["S = 1 + α + α²", "  = 0001 + 0010"]
    );
    assert_eq!(wrapped("1 + α + α² + α³", 12), ["1 + α + α²", "  + α³"]);
}

#[test]
fn control_characters_never_reach_a_line() {
    assert_eq!(
        Line::new("a\u{1b}[2J\u{9b}b\n", Tone::Prose).text(),
        "a?[2J?b "
    );
}

fn styles() -> impl Strategy<Value = Style> {
    let notations =
        prop::option::of(prop::sample::select(Notation::ALL).prop_map(|(_, notation)| notation));
    (notations, prop::sample::select(Order::ALL), any::<bool>()).prop_map(
        |(notation, (_, order), ascii)| Style {
            notation,
            order,
            ascii,
        },
    )
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn whatever_is_printed_reads_back(
        (order, q) in prop::sample::select(&[
            (2, 2), (16, 2), (16, 4), (16, 16), (7, 7),
            (27, 3), (81, 9), (169, 169), (256, 256), (256, 16),
        ][..]),
        style in styles(),
        numbers in prop::collection::vec(any::<u32>(), 2..9),
    ) {
        let alphabet = alphabet(order, q);
        let symbols: Vec<Element> = numbers
            .iter()
            .map(|number| alphabet.element((number % q).into()).unwrap())
            .collect();
        let word = Polynomial::new(symbols.clone());
        let (printer, reader) = (
            Printer::new(&alphabet, style),
            Reader::new(&alphabet, Over::Alphabet, style),
        );
        let shown = |text: String| printer.line(&text, Tone::Math).text();

        let text = shown(printer.element(symbols[0], Over::Alphabet));
        prop_assert_eq!(
            reader.element(Source::new(&text)),
            Ok(symbols[0]),
            "{}",
            text
        );
        let text = shown(printer.word(
            symbols.len(),
            |position| Some(symbols[position]),
            usize::MAX,
        ));
        prop_assert_eq!(
            reader
                .word(Source::new(&text), symbols.len())
                .map(|word| word.symbols),
            Ok(word.clone()),
            "{}",
            text
        );
        let text = shown(printer.polynomial(&word, Over::Alphabet, style.order, usize::MAX));
        prop_assert_eq!(reader.polynomial(Source::new(&text)), Ok(word), "{}", text);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_inside_it(
        text in "[ax01259αw²⁻^*+/(){}\\[\\] ,;=?_$\\\\bé-]{0,14}",
        style in styles(),
    ) {
        let (source, reader) = (
            Source::new(&text),
            Reader::new(&alphabet(16, 4), Over::Alphabet, style),
        );
        let faults = [
            reader.element(source).err(),
            reader.word(source, 3).err(),
            reader.polynomial_or_list(source).err(),
            read_modulus(source, 3, Some(2)).err(),
            Call::read(source).err(),
        ];
        for fault in faults.into_iter().flatten() {
            prop_assert!(text.get(fault.span).is_some());
        }
    }
}
