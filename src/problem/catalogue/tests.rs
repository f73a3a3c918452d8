//! Questions as papers put them, and what each should find first.

use super::{Catalogue, Destination, Outline};
use crate::notation::Choice;
use crate::problem::{Key, Task};
use crate::working::Layout;

/// On each line a phrase, then the task and the values that it settles.
const PHRASES: &str = "
    parity check matrix => find H
    parity-check matrices => find H
    partiy chek matrix => find H
    check mat => find H
    H => find H
    generator matrix => find G
    Write down a generator matrix for the code with parity check matrix H => find G
    Find a parity check matrix for C and its minimum distance => find H, d
    Find the minimum distance of the binary linear code with generator matrix G => find d
    minimal distance => find d
    minimum distnace => find d
    min dist => find d
    What is the minimum distance of the Hamming code? => find d
    how many errors => find corrects
    How many errors can C correct? => find corrects
    How many errors can this code detect? => find detects
    How many errors can it detect and correct? => find detects, corrects
    error-correcting capability => find corrects
    is it perfect => find perfect
    Show that the code is perfect => find perfect
    Is C an MDS code? => find mds
    Prove that it is a cyclic code => find cyclic
    Is the code linear? => find linear
    Show that C is self-dual => find self dual
    List all the codewords of C => find codewords
    list the code words => find codewords
    How many codewords does C have? => find size
    State the length, dimension and minimum distance => find n, k, d
    What are the parameters of the code? => find n, k, d
    Find the rate of the code => find rate
    Put G in standard form => find standard
    Express G in systematic form => find standard
    standard array => find array
    Construct a Slepian array => find array
    Construct the table of syndromes => find leaders
    coset leaders => find leaders
    Draw the state diagram of the encoder => find states
    Find the free distance of the convolutional code => find dfree
    Is the encoder catastrophic? => find catastrophic
    Draw the Tanner graph => find tanner
    weight distribution => find weights
    Find a generator matrix for the dual code => find dual
    covering radius => find covering radius
    Find the generator polynomial of the BCH code of length 15 => find g
    Find the check polynomial of the cyclic code of length 7 => find h
    generating idempotent => find idempotent
    Decode the received word 1011001 => decode 1011001
    Decode the words 1212 and 2102 using the parity check matrix => decode
    Which codeword was most likely sent? => decode
    nearest neighbor decoding => decode
    Find the error locator polynomial => decode
    Sugiyama => decode euclid
    sugiama => decode euclid
    Decode the received vector using the Euclidean algorithm => decode euclid
    Peterson => decode pgz
    Use the Peterson-Gorenstein-Zierler decoder => decode pgz
    Berlekamp–Massey => decode bm
    Berlekamp-Welch => decode welch
    Gao => decode gao
    syndrome decoding => decode table
    Use syndrome decoding to correct the received word => decode table
    Decode 1101 using the standard array => decode table array 1101
    Meggitt => decode meggitt
    Horner's rule => decode horner
    majority logic decoding => decode majority
    What is the syndrome of the word 100110? => check 100110
    Is 1000110 a codeword? => check 1000110
    Encode the message 1011 => encode 1011
    Find the systematic codeword for message 1011 in the (7,4) cyclic code with g(x)=1+x+x^3 => encode 1011 cyclic(7,4,g=1+x+x^3)
    Encode 1011 in the (7,4) cyclic code with g(x) = (1+x)(1+x+x^3) => encode 1011
    Encode 1011 using the generator matrix => encode 1011
    shift register encoder => encode register
    addition table => field addition
    Write out the multiplication table of GF(4) => field multiplication
    Construct the field GF(16) => field
    Zech's logarithms => field zech
    inverse of an element => calc
    Find the multiplicative inverse of x+1 in GF(8) => calc
    minimal polynomial => cosets
    Write down the minimal polynomials of the elements of GF(16) => cosets
    cyclotomic cosets modulo 15 => cosets
    Factorise x^8 - 1 into irreducible polynomials over GF(3) => factor
    Show that x^4+x+1 is primitive => factor
    Find the quotient and remainder => divide
    long division => divide long
    Find the roots of the polynomial => roots
    linear complexity of a sequence => lfsr
    MacWilliams => weights dual
    Use the MacWilliams identity to find the weight enumerator of the dual => weights dual
    probability of undetected error => probability undetected
    Hamming bound => bounds
    Gilbert-Varshamov => bounds
    Does a binary linear [9,5,4] code exist? => bounds
    Determine all binary cyclic codes of length 4 => codes yes
    How many cyclic codes of length 15 are there? => codes yes
    Construct a double-error-correcting BCH code of length 15 => design
    Reed-Solomon => design
    Find the number of distinct ternary cyclic [13, 7] codes => codes yes
    Give the generator polynomial of a binary cyclic [15, 11, 3] code => find g
    How many words does it have? => find size
    How many errors can be corrected? => find corrects
    Find a systematic matrix of that code => find standard
    Let C be a linear code whose generator matrix is G. Decode 1212 => decode 1212
    Let α be a primitive element of GF(16). Find the minimal polynomial of α^3 => cosets
    C is the binary code with parity check matrix H. Find the dimension of C => find k
    Find the codeword corresponding to the information sequence 101 => encode
    The word 1101011 is received. Correct it => decode 1101011
    Use the sphere-packing bound to show that no such code exists => bounds
    Calculate the probability that a word is decoded correctly => probability correct
    Show that the code is single-error-correcting => find corrects
    Verify that x^3+x+1 is irreducible => factor
    Find the order of each element => field
    Draw the encoding circuit => encode register
    Find a basis for the dual code => find dual
    syndrome look-up table => find leaders
";

fn first(catalogue: &Catalogue, phrase: &str) -> Option<Outline> {
    match catalogue.search(phrase).into_iter().next()?.destination {
        Destination::Form(outline) => Some(outline),
        _ => None,
    }
}

#[test]
fn a_phrase_from_a_paper_finds_its_question_first() {
    let catalogue = Catalogue::built_in();
    let mut misses = Vec::new();
    for line in PHRASES.trim().lines() {
        let (phrase, expected) = line.trim().split_once(" => ").unwrap();
        let found = first(&catalogue, phrase).map(|outline| {
            let values = outline.sets.iter().map(|(_, value)| format!(" {value}"));
            outline.task.name().to_string() + &values.collect::<String>()
        });
        if found.as_deref().map(str::trim_end) != Some(expected) {
            misses.push(format!("{phrase}: {found:?}, not {expected}"));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn a_sentence_says_how_its_code_is_given() {
    let catalogue = Catalogue::built_in();
    let kind = |phrase| {
        first(&catalogue, phrase)
            .unwrap()
            .code_kind
            .map(|kind| kind.title)
    };
    assert_eq!(
        kind("distance of the code with check matrix H"),
        Some("parity-check matrix")
    );
    assert_eq!(kind("decode a BCH code"), Some("BCH"));
    assert_eq!(kind("find a check matrix"), None);
}

#[test]
fn an_example_is_found_by_the_name_of_its_method() {
    let found = Catalogue::built_in().search("Sugiyama example");
    let Destination::Example(preset, index) = &found[0].destination else {
        panic!("{} is no example", found[0].title);
    };
    assert_eq!(preset.problem(*index).input(Key::ALGORITHM), "euclid");
}

#[test]
fn a_wording_names_only_inputs_and_values_that_its_task_takes() {
    for task in Task::ALL {
        for wording in task.description().asked_as {
            let set = wording.sets.iter().map(|(key, _)| key);
            assert!(
                set.chain(wording.asks).all(|key| task.keys().contains(key)),
                "{}",
                wording.title
            );
            for &(key, value) in wording.sets {
                let choices = if key == Key::LAYOUT {
                    Layout::names()
                } else {
                    key.choices()
                };
                assert!(
                    choices.is_empty() || choices.contains(&value),
                    "{}",
                    wording.title
                );
            }
        }
    }
}
