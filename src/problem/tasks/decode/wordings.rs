//! The decodings that papers ask for, in their words.

use super::{BURST, COMPLETE, LEADERS};
use crate::problem::{Key, Wording};

pub(super) const WORDINGS: &[Wording] = &[
    Wording {
        title: "Decode a received word",
        explanation: "Finds the errors and the codeword, by the usual method for the code.",
        phrases: &[
            "decode",
            "correct",
            "correct the errors",
            "correct a received word",
            "received vector",
            "nearest neighbour decoding",
            "nearest codeword",
            "most likely codeword",
            "codeword sent",
            "transmitted codeword",
            "error locator polynomial",
            "error positions",
            "error values",
            "chien search",
            "forney",
        ],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by syndromes and coset leaders",
        explanation: "Looks the syndrome up in a table, and subtracts its coset leader.",
        phrases: &["syndrome decoding", "table decoding", "coset decoding"],
        sets: &[(Key::ALGORITHM, "table")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode with the standard array",
        explanation: "Finds the word in the array, and reads the codeword at the top of its column.",
        phrases: &[
            "standard array decoding",
            "complete decoding",
            "slepian array decoding",
        ],
        sets: &[(Key::ALGORITHM, "table"), (Key::LAYOUT, "array")],
        asks: &[Key::CODE, Key::WORD, COMPLETE, LEADERS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by the Berlekamp–Massey algorithm",
        explanation: "Builds the error locator in Berlekamp's table, a syndrome a row.",
        phrases: &["berlekamp", "berlekamp massey", "bm", "iterative algorithm"],
        sets: &[(Key::ALGORITHM, "bm")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by Euclid's algorithm (Sugiyama)",
        explanation: "Solves the key equation by repeated division.",
        phrases: &[
            "sugiyama",
            "euclid",
            "euclidean algorithm",
            "extended euclidean algorithm",
            "key equation",
        ],
        sets: &[(Key::ALGORITHM, "euclid")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by Peterson's method",
        explanation: "Solves linear equations in the syndromes for the error locator.",
        phrases: &[
            "peterson",
            "peterson gorenstein zierler",
            "pgz",
            "direct solution",
            "newton identities",
        ],
        sets: &[(Key::ALGORITHM, "pgz")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by the Welch–Berlekamp algorithm",
        explanation: "Finds the message polynomial from one system of linear equations.",
        phrases: &["welch", "berlekamp welch", "interpolation"],
        sets: &[(Key::ALGORITHM, "welch")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by majority logic",
        explanation: "Decodes a Reed–Muller code by Reed's votes.",
        phrases: &[
            "majority logic",
            "reed decoding",
            "reed muller decoding",
            "majority vote",
        ],
        sets: &[(Key::ALGORITHM, "majority")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode with a Meggitt decoder",
        explanation: "Shifts the word round until an error reaches the last place.",
        phrases: &["meggitt", "cyclic decoder"],
        sets: &[(Key::ALGORITHM, "meggitt")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by Berlekamp's simplified table for a binary code",
        explanation: "Leaves out the steps whose discrepancy is always 0.",
        phrases: &["simplified berlekamp", "halved table"],
        sets: &[(Key::ALGORITHM, "bm"), (Key::LAYOUT, "binary")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by Massey's shift-register synthesis",
        explanation: "Finds the error locator as the shortest register that gives the syndromes.",
        phrases: &["massey", "shift register synthesis"],
        sets: &[(Key::ALGORITHM, "bm"), (Key::LAYOUT, "massey")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode, with evaluations by Horner's rule",
        explanation: "Evaluates each polynomial by nested multiplication.",
        phrases: &["horner", "horner rule", "nested multiplication"],
        sets: &[(Key::LAYOUT, "horner")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode from given syndromes",
        explanation: "Finds the errors when the paper gives the syndromes and not the word.",
        phrases: &["given syndromes", "from syndromes"],
        asks: &[Key::CODE, Key::SYNDROMES, Key::ALGORITHM],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode a word with erasures",
        explanation: "Type ? for each symbol that was erased.",
        phrases: &[
            "erasures",
            "erased",
            "errors and erasures",
            "missing symbols",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode to the nearest codeword",
        explanation: "Finds the distance to every codeword, even in a code that is not linear.",
        phrases: &[
            "distance to each codeword",
            "minimum distance decoding",
            "maximum likelihood decoding",
            "imld",
        ],
        sets: &[(Key::ALGORITHM, "nearest")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode two errors from S₁ and S₃",
        explanation: "Solves a quadratic for the locations, in a binary BCH code.",
        phrases: &["quadratic decoding", "s1 s3"],
        sets: &[(Key::ALGORITHM, "quadratic")],
        asks: &[Key::CODE, Key::WORD, Key::SYNDROMES],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode a convolutional code by Viterbi's algorithm",
        explanation: "Keeps the best path into each state of the trellis, a step a row, and traces back.",
        phrases: &[
            "viterbi",
            "viterbi decoding",
            "viterbi algorithm",
            "survivor path",
            "path metric",
            "branch metric",
            "trellis decoding",
            "soft decision decoding",
        ],
        asks: &[Key::CODE, Key::WORD, Key::TAIL, super::SOFT],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by bit flipping",
        explanation: "Flips the bits that are in the most failed checks, on the Tanner graph.",
        phrases: &[
            "bit flipping",
            "gallager",
            "ldpc",
            "low density parity check",
        ],
        sets: &[(Key::ALGORITHM, "flip")],
        asks: &[Key::CODE, Key::WORD],
        ..Wording::PLAIN
    },
    Wording {
        title: "Fill in erasures by peeling",
        explanation: "Solves each check that has one erased bit, until none is left or a stopping set is.",
        phrases: &[
            "peeling",
            "peeling decoder",
            "stopping set",
            "iterative erasure decoding",
        ],
        sets: &[(Key::ALGORITHM, "peel")],
        asks: &[Key::CODE, Key::WORD],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by the sum-product algorithm",
        explanation: "Passes log-likelihood ratios along the Tanner graph, a message a row.",
        phrases: &[
            "sum product",
            "belief propagation",
            "message passing",
            "log likelihood ratios",
            "tanh rule",
        ],
        sets: &[(Key::ALGORITHM, "sum-product")],
        asks: &[Key::CODE, Key::WORD, super::SOFT, Key::RATE],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by the min-sum algorithm",
        explanation: "Passes messages as sum-product does, but each check takes the least size.",
        phrases: &["min sum"],
        sets: &[(Key::ALGORITHM, "min-sum")],
        asks: &[Key::CODE, Key::WORD, super::SOFT, Key::RATE],
        ..Wording::PLAIN
    },
    Wording {
        title: "Decode by error trapping",
        explanation: "Shifts the syndrome until it is light enough to be the error.",
        phrases: &["error trapping", "trap"],
        sets: &[(Key::ALGORITHM, "trap")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Correct a burst by trapping it",
        explanation: "Shifts the syndrome until the burst lies in its lowest places.",
        phrases: &[
            "burst trapping",
            "decode a burst error",
            "fire code decoding",
        ],
        sets: &[(Key::ALGORITHM, "trap")],
        asks: &[Key::CODE, Key::WORD, BURST],
        ..Wording::PLAIN
    },
];
