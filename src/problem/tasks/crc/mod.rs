//! `crc`: the check bits of a message or the verdict on a frame, and the CRC of bytes.

mod of_bits;
mod of_bytes;
mod read;

pub(in crate::problem) use read::{generator as read_generator, width as read_width};

use super::prelude::*;
use crate::problem::Shape;

const MESSAGE: Key = Key(&Input {
    name: "message",
    label: "Message or frame",
    help: "The bits in the order in which they are sent, or a polynomial; or else the text or the bytes",
    examples: &["1101011011", "x^5+x^2+1"],
    ..Input::TEXT
});
const GENERATOR: Key = Key(&Input {
    name: "generator",
    label: "Generator",
    help: "The generator, as bits from the highest power down, a polynomial, or a name such as CRC-32/ISO-HDLC",
    examples: &["10011", "x^4+x+1", "CRC-32/ISO-HDLC"],
    ..Input::TEXT
});
const RECEIVED: Key = Key(&Input {
    name: "received",
    label: "It was received",
    help: "The bits are a received frame, which is to be checked",
    ..SWITCH
});
const TEXT: Key = Key(&Input {
    name: "text",
    label: "It is text",
    help: "The message is text, whose bytes are taken in UTF-8",
    ..SWITCH
});
const HEX: Key = Key(&Input {
    name: "hex",
    label: "It is bytes in hex",
    help: "The message is bytes in hexadecimal",
    ..SWITCH
});
const WIDTH: Key = Key(&Input {
    name: "width",
    label: "Width in bits",
    help: "The number of check bits; the generator is then given without its top term",
    is_rare: true,
    ..Input::TEXT
});
const INITIAL: Key = Key(&Input {
    name: "init",
    label: "First contents",
    help: "For bytes: the first contents of the register, such as 0xffff",
    is_rare: true,
    ..Input::TEXT
});
const MASK: Key = Key(&Input {
    name: "xorout",
    label: "Added at the end",
    help: "For bytes: what is added to the result, such as 0xffff",
    is_rare: true,
    ..Input::TEXT
});
const REFLECT_INPUT: Key = Key(&Input {
    name: "refin",
    label: "Low bit first",
    help: "For bytes: each enters with its least significant bit first",
    ..SWITCH
});
const REFLECT_OUTPUT: Key = Key(&Input {
    name: "refout",
    label: "Result reversed",
    help: "For bytes: the register is reversed at the end",
    ..SWITCH
});
const SWITCH: Input = Input {
    shape: Shape::Switch,
    is_rare: true,
    ..Input::TEXT
};

pub const TASK: Task = Task(&Description {
    name: "crc",
    about: "Work out a CRC, or check a received frame",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Words,
    arguments: &[MESSAGE, GENERATOR],
    options: &[
        RECEIVED,
        TEXT,
        HEX,
        WIDTH,
        INITIAL,
        MASK,
        REFLECT_INPUT,
        REFLECT_OUTPUT,
    ],
    form_starts_with: Borrowed::Only(&[]),
    examples: &[
        "1101011011 x^4+x+1",
        "11010110111110 10011 --received --layout register",
        "hello CRC-8/SMBUS --text",
    ],
    read: read::question,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Work out the CRC of a message",
        explanation: "Appends the zeros, and divides in bits to get the frame that is sent.",
        phrases: &[
            "crc",
            "cyclic redundancy check",
            "frame check sequence",
            "fcs",
            "transmitted frame",
            "modulo 2 division",
        ],
        sets: &[(RECEIVED, "no")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Check a received frame by its CRC",
        explanation: "Divides the frame by the generator, and accepts it if nothing is left.",
        phrases: &["crc receiver", "received frame", "is the frame accepted"],
        sets: &[(RECEIVED, "yes")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Work out a CRC with a shift register",
        explanation: "Clocks the circuit, a bit a row.",
        phrases: &["crc circuit", "crc hardware"],
        sets: &[(Key::LAYOUT, "register")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Work out a standard CRC of text or bytes",
        explanation: "Follows CRC-32 or another CRC of the catalogue, a byte a row.",
        phrases: &[
            "crc32",
            "crc16",
            "crc8",
            "checksum of bytes",
            "ethernet",
            "modbus",
        ],
        sets: &[(TEXT, "yes")],
        ..Wording::PLAIN
    },
];
