//! The CRC of a standard, a byte a row.

use super::{bits_value, hexadecimal};
use crate::codes::Bits;
use crate::codes::crc::Model;
use crate::working::{Column, Exhibit, Listed, Role, Stage, Text, Value, Why, Working, text};

/// A wider register is shown only in hexadecimal.
const WIDEST_IN_BITS: usize = 16;
/// `REGISTER.at(i)` is the register after i bytes.
const REGISTER: Role = Role::new("register of a CRC");
const READ_OUT: Role = Role::new("register as it is read out");

pub fn hex_value(bits: &Bits) -> Value {
    Text::plain(&format!("0x{}", hexadecimal(bits))).into()
}

pub fn generator_exhibit(model: &Model) -> Exhibit {
    Exhibit::new(
        Role::GENERATOR_POLYNOMIAL,
        "g(x)",
        Value::descending(model.generator.polynomial()),
    )
}

pub fn working(model: &Model, bytes: &[u8]) -> Working {
    let registers = model.registers(bytes);
    let last = Exhibit::new(
        REGISTER.at(bytes.len()),
        "register",
        hex_value(&registers[bytes.len()]),
    );
    let read_out = model.read_out(&registers[bytes.len()]);
    Working::new(vec![
        byte_by_byte(model, bytes, &registers),
        answer(model, last, &read_out),
    ])
}

fn byte_by_byte(model: &Model, bytes: &[u8], registers: &[Bits]) -> Stage {
    let (mut table, generator) = (Listed::default(), generator_exhibit(model));
    let in_bits = |register| (model.width() <= WIDEST_IN_BITS).then(|| bits_value(register));
    let start = match model.initial.is_zero() {
        true => text!("The register starts at 0, as in the plain division."),
        false => text!(
            "The register does not start at 0, so that zero bytes added at the front of a message change its CRC."
        ),
    };
    let cells = vec![
        text!("start").into(),
        Value::Blank,
        in_bits(&model.initial).into(),
        hex_value(&model.initial),
    ];
    table.row(cells, Why::default().remark(start));
    table.defines("hex", REGISTER.at(0));
    let end = if model.reflects_input {
        "least"
    } else {
        "most"
    };
    for (index, &byte) in bytes.iter().enumerate() {
        let (entering, after) = (model.entering(byte), &registers[index + 1]);
        let remark = text!(
            "Byte {} enters with its {} significant bit first. Shift the register up 8 places, add the \
             byte at its top, and keep the remainder modulo $g(x)$.",
            index + 1,
            end
        );
        let mut why = Why::default()
            .remark(remark)
            .using(REGISTER.at(index))
            .using(generator.symbol);
        if let Some(bits) = in_bits(after) {
            why = why.observed(
                "bits",
                "register",
                "the coefficients of the remainder, highest first",
                bits,
            );
        }
        let byte = hex_value(&Bits::of_number(byte.into(), 8));
        table.row(
            vec![
                byte,
                bits_value(&entering),
                in_bits(after).into(),
                hex_value(after),
            ],
            why,
        );
        table.defines("hex", REGISTER.at(index + 1));
    }
    let is_narrow = model.width() <= WIDEST_IN_BITS;
    let columns = vec![
        Column::new("byte", "byte"),
        Column::new("entering", "bits in"),
        Column::new("bits", if is_narrow { "register" } else { "" }),
        Column::new("hex", if is_narrow { "in hex" } else { "register" }),
    ];
    Stage::new("bytes", "Byte by byte", columns, table).using(generator).with_idea(text!(
        "The register holds the remainder of the long division so far, with its highest power first. \
         A remainder depends only on the last remainder and the new bits, so the division can go on \
         a byte at a time. Adding each byte at the top of the register does the work of the {} zeros \
         that are appended on paper. A program that shifts to the right holds this register reversed.",
        model.width()
    ))
}

fn answer(model: &Model, last: Exhibit, read_out: &Bits) -> Stage {
    let (mut table, mut source) = (Listed::default(), last.symbol);
    if model.reflects_output {
        let remark = text!(
            "This CRC is read out with its lowest power first, so reverse the {} bits of the register.",
            model.width()
        );
        table.fact(
            text!("register reversed"),
            hex_value(read_out),
            Why::default().remark(remark).using(source),
        );
        source = READ_OUT.into();
        table.defines("value", source);
    }
    let remark = match model.mask.is_zero() {
        true => text!("Nothing is added at the end, so this is the CRC."),
        false => text!(
            "Add {} bit by bit, modulo 2, so that zero bytes added after a frame do not go unnoticed.",
            hex_value(&model.mask)
        ),
    };
    table.fact(
        text!("CRC"),
        hex_value(&(read_out ^ &model.mask)),
        Why::default().remark(remark).using(source),
    );
    table.facts("result", "Answer").using(last).with_idea(text!(
        "A standard fixes five things: the generator, the register's first contents, which end of a byte \
         enters first, which end of the register is read first, and a mask to add at the end. Two \
         programs agree on a CRC only if they agree on all five. Which errors are detected depends \
         on the generator and the order of the bits, and not on the first contents or the mask."
    ))
}
