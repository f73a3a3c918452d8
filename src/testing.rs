//! What the unit tests share.

use std::sync::Arc;

use proptest::test_runner::{Config, RngSeed};

use crate::algebra::{Element, Field, Polynomial, PrimePower};
use crate::codes::{BlockCode, Code, Encoding};
use crate::command::{Command, Request, Subject};
use crate::problem::{Key, Posed, Problem, tasks};

/// Property tests draw the same cases on every run.
pub fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2718),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn field(order: u32) -> Field {
    Field::new(PrimePower::new(order).unwrap())
}

pub fn elements(field: &Field, integers: &[u32]) -> Vec<Element> {
    integers
        .iter()
        .map(|&integer| field.element(integer.into()).unwrap())
        .collect()
}

pub fn integers(elements: &[Element]) -> Vec<u32> {
    elements.iter().map(|element| element.integer()).collect()
}

pub fn polynomial(field: &Field, coefficients: &[u32]) -> Polynomial {
    Polynomial::new(elements(field, coefficients))
}

pub fn binary(bits: u64) -> Polynomial {
    Polynomial::from_integer(bits, 2)
}

/// The problem of a command line such as `design bch(15,7)`.
pub fn problem(line: &str) -> Problem {
    match Request::parse_line(line).unwrap().command {
        Command::Print(Subject::Problem(problem)) => problem,
        other => panic!("{other:?} is not a problem"),
    }
}

pub fn posed(line: &str) -> Posed {
    problem(line)
        .pose()
        .unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub fn block(spec: &str) -> BlockCode {
    let posed = Problem::new(tasks::design::TASK)
        .with(Key::CODE, spec)
        .pose();
    let posed = posed.unwrap_or_else(|error| panic!("{spec}: {error}"));
    posed.question.code().unwrap().block.clone()
}

pub fn code(spec: &str) -> Arc<Code> {
    block(spec).with_zeros().unwrap().clone()
}

pub fn codewords(code: &BlockCode) -> Vec<Polynomial> {
    let symbols: Vec<Element> = code.alphabet().elements().collect();
    let encode = |message| code.encode(&Polynomial::new(message), Encoding::Product);
    all_words(&symbols, code.dimension())
        .into_iter()
        .map(encode)
        .collect()
}

/// Every list of `length` entries from `symbols`.
pub fn all_words(symbols: &[Element], length: usize) -> Vec<Vec<Element>> {
    (0..length).fold(vec![Vec::new()], |words, _| {
        let longer = |word: &Vec<Element>| {
            symbols
                .iter()
                .map(|&symbol| [&word[..], &[symbol]].concat())
                .collect::<Vec<_>>()
        };
        words.iter().flat_map(longer).collect()
    })
}

/// Problems of kinds that no preset has, on which both the laws and the screen are tried.
pub const UNUSUAL: &[&str] = &[
    "field 16",
    "field 7",
    "field 25 --modulus x^2+x+1",
    "cosets -n 13 -q 3",
    "cosets -n 47",
    "codes -n 15 -q 4",
    "design shorten(rs(10,6,q=11),2)",
    "design cyclic(n=21,zeros=0,1,9)",
    "design cyclic(n=7,zeros=)",
    "design rs(255,223)",
    "encode rs(7,3) 'a 0 a^5' --order high",
    "encode bch(n=13,q=3,delta=4) 1202101 --encoding product",
    "encode rs(40,36) x^35+x^20+3",
    "check bch(15,7) 111000000000000 --layout long",
    "field 9 --layout addition,multiplication,square,zech,subfields,frobenius",
    "field 2 --layout square,zech",
    "calc -q 16 (a^7+a^3)/a^12-a^-1",
    "calc -q 929 74*3^-1-5^3",
    "calc -q 27 (x^2+1)^5/(2x^2+x)-x",
    "roots -q 16 x^3+a^6",
    "roots -q 16 x^3+a",
    "roots -q 9 x^3+2x+1",
    "roots -q 256 x^2+x",
    "divide -q 5 x^4+2x+1 2x+3",
    "divide -q 5 x^4+2x+1 2x^2+3 --layout long",
    "factor x^8+x^3+x^2+x",
    "factor -q 4 2x^5+1",
    "factor x^8+x^4+x^3+x+1",
    "factor -q 3 x^2+2",
    "factor x",
    "design 'linear(q=5,G=0 2 1 4/3 1 0 2/3 3 1 1)'",
    "design linear(q=3,H=1201/0112) --layout array,columns",
    "design shorten(dual(extend(hamming(3))),1)",
    "design cyclic(n=6,g=x^2+1)",
    "design cyclic(n=7,q=3,g=x^2+1)",
    "encode linear(q=3,G=10211/01120) 21",
    "check linear(q=3,G=10211/01120) 21000",
    "decode golay(23) x+x^5+x^20",
    "decode linear(H=110100/101010/011001) 100001 --layout array",
    "decode rs(7,3) x^2+x --compare table",
    "decode rs(15,9) a4x^3+a9x^8 --compare pgz",
    "distance golay(23)",
    "distance extend(golay(23))",
    "distance golay(11)",
    "decode rs(7,3) x^2+a3x^5 --algorithm gao",
    "decode rs(6,2,q=7,b=0) 1,?,0,0,0,0 --algorithm welch",
    "decode rs(7,3) 1+x+x^3 --algorithm gao",
    "decode rs(6,2,q=7) 1+x+x^3 --algorithm welch",
    "decode golay(11) 2x^9+x --algorithm meggitt",
    "decode bch(15,7) 1+x+x^3 --algorithm meggitt",
    "decode rm(2,4) 1000000000000000",
    "decode rm(1,3) 11000000",
    "encode rs(6,3,q=7) 1,5,3 --layout register",
    "lfsr -q 9 1,3,4,0,8,2",
    "probability rs(7,3) --rate 1e-9",
    "codes -n 255 --cyclic",
    "design extend(hamming(3))",
    "design rm(1,3)",
    "design rm(0,1)",
    "design 'grs(q=8,k=2,points=0 1 2 7,multipliers=1 3 3 5)'",
    "design grs(q=5,k=1,points=3)",
    "distance rm(1,4)",
    "distance cyclic(n=21,zeros=1,3,7,9)",
    "distance bch(127,43)",
    "distance qr(41)",
    "simulate bch(15,7) --trials 300",
    "simulate golay(11) --errors 3 --trials 100",
    "weights bch(15,11)",
    "bounds -n 10 -d 7 -q 3",
    "bounds -n 5 -d 3 -q 4",
    "design conv(13,17,taps=low)",
    "find conv(3,2) tree trellis states transfer spectrum constraint_length n k d",
    "find 'conv(3 1 3/1 2 2)' G circuit tree trellis dfree transfer catastrophic",
    "find conv(6,5,keep=11/10) catastrophic dfree",
    "encode conv(7,5) 1011 --layout diagram",
    "encode conv(15,17) 10110 --layout trellis",
    "encode conv(5,7,7) 10110 --layout tree --tail none",
    "encode 'conv(3 1 3/1 2 2)' 110110 --layout polynomials",
    "encode conv(171,133,keep=110/101) 1011",
    "decode conv(7,5,feedback=7,keep=11/10) '11 0 0? 1 10 1' --sent 000000000",
    "decode 'conv(3 1 3/1 2 2)' '110 001 111 010'",
    "decode conv(23,35) '11 01 11 00 10 11 01'",
    "decode conv(5,7,7) '0.5 -1 2 0.25 0 -1 1 1 -3' --tail none",
    "decode hamming(3) 1000001 --algorithm flip --iterations 2 --order high",
    "decode linear(H=1100/0111) '?1?0' --algorithm min-sum --rate 0.05",
    "decode linear(H=110/001) '30 -40 -2' --soft",
    "decode linear(H=110/011) 100 --algorithm peel",
    "simulate conv(7,5) --ebn0 1:3 --bits 20 --trials 30 --compare hard",
    "simulate hamming(3) --algorithm peel --trials 30",
];
