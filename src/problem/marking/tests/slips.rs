//! Wrong values that were worked out on paper, each under one slip.

use super::{marked, rows};

const SLIPS: &str = "
    calc -q 16 a^9*a^8                           | result = a                  | mod-q
    calc -q 16 a+a^2                             | result = a^3                | exponents-added
    calc -q 16 a^6                               | order = 3                   | gcd-for-order
    calc -q 16 a^6                               | order = 15                  | group-for-element
    calc -q 8 3*5                                | answer = 7                  | integer-product
    field 16                                     | a^4 = 1                     | overflow-wrapped
    divide x^5+x^4+x x^3+x+1                     | q(x) = x^2+x                | stopped-early
    divide -q 3 x^3+2x+1 x^2+x+2                 | q(x) = x+1                  | sign
    cosets -n 15                                 | M3(x) = (x+a^3)(x+a^6)      | conjugate-missing
    weights linear(q=3,G=1011/0112)              | A(z) = 1+z^3+3z^4+3z^5+z^6  | symbols-added
    find ham(3,3) n                              | n = 26                      | multiples-counted
    design bch(n=15,t=3)                         | k = 3                       | full-cosets
    find rm(2,4) k                               | k = 6                       | monomials-miscounted
    lfsr 10010111001011                          | C(x) = x^3+x+1              | locator-reversed
    calc -q 16 a^3/a^7                           | result = a^4                | exponent-sign
    cosets -n 21                                 | C5 = {5,10,20,40,17,34}     | mod-q
    cosets -n 15                                 | M3(x) = x^12+x^3+1          | power-substituted
    codes -n 7 --cyclic                          | number of codes = 3         | factors-for-codes
    decode hamming(7,4) 0110111                  | c = 0100111                 | word-reversed
    decode SIX_THREE 100111                      | c = 000001                  | error-for-codeword
    design rs(6,4,q=7)                           | g(x) = x^2+5x+6             | sign
    decode rs(15,11) a^4x^3+a^9x^8 --algorithm pgz | sigma1 = a^11             | swapped-coefficients
    decode rs(15,11) a^4x^3+a^9x^8               | e3 = a^3                    | roots-as-positions
    find rm(1,4) d                               | d = 2                       | wrong-power
    decode rm(1,3) 01010111                      | message = 1100              | terms-not-subtracted
    crc 11010011101 1011                         | remainder = 011             | integer-addition
    lfsr -q 3 01120221                           | C(x) = 1+x+x^2              | sign
    probability ham(3) --rate 0.1                | P(undetected) = 0.4834      | zero-word-counted
    roots -q 7 x^2+4x+2                          | roots = 6, 5                | sign
    roots -q 16 x^2+x+1                          | roots = a^5                 | root-missing
    cosets -n 13 -q 3                            | C1 = 1,2,4,8,3,6,12,11,9,5,10,7 | wrong-multiplier
    cosets -n 15                                 | C3 = 3, 6, 12               | conjugate-missing
    cosets -n 15                                 | C3 = 3, 6, 12, 24           | not-reduced
    factor x^6+1                                 | factors = x+1, x^2+x+1      | repeated-factor-missing
    factor x^7+1                                 | f(x) = (x+1)(x^6+x^5+x^4+x^3+x^2+x+1) | factoring-unfinished
    factor x^4+x^2+1                             | irreducible = yes           | only-roots-tried
    factor x^4+x^3+x^2+x+1                       | primitive = yes             | irreducible-for-primitive
    find linear(G=11110/01111) d                 | d = 4                       | lightest-row
    find hamming(3) d                            | d = 4                       | singleton-for-distance
    find hamming(3) d                            | d = 2                       | independent-columns
    find words(1110,1111,0111) d                 | d = 3                       | weight-for-distance
    find bch(n=23,t=2) d                         | d = 5                       | designed-for-true
    find extend(hamming(3)) corrects             | t = 2                       | t-rounded-up
    find hamming(3) detects                      | detects = 3                 | detects-distance
    find linear(G=110/011/101) k                 | k = 3                       | dependent-rows
    find linear(G=110/011) codewords             | codewords = 110, 011, 101   | zero-word-missing
    find linear(G=110/011) codewords             | codewords = 000, 110, 011   | combinations-missing
    weights hamming(3)                           | A(z) = 7z^3 + 7z^4 + z^7    | zero-word-missing
    weights hamming(3)                           | A(z) = 1 + 7z^4             | dual-listed
    find linear(G=1011/0112,q=3) H               | H = 1110/1201               | sign
    find cyclic(n=7,g=x^3+x+1) H                 | H = 1110100/0111010/0011101 | h-not-reversed
    find cyclic(n=7,g=x^3+x+1) G                 | G = 1011000/0101100/0010110/0001011 | word-reversed
    find SIX_THREE covering_radius               | rho = 1                     | packing-for-covering
    find SIX_THREE self_dual                     | self-dual = yes             | half-tested
    find golay(11) perfect                       | V = 67                      | sphere-symbols
    find hamming(3) perfect                      | V = 7                       | centre-missing
    find bch(15,7) delta                         | delta = 4                   | run-for-distance
    encode SIX_THREE 110                         | c = 110111                  | or-for-sum
    encode SIX_THREE 110                         | c = 011110                  | word-reversed
    encode hamming(7,4) 1011                     | c = 1011011                 | odd-parity
    encode rm(1,3) x1                            | c = 00001111                | variables-reversed
    encode cyclic(n=7,g=x^3+x+1) x^2+1           | c(x) = x^5+x^2+x+1          | product-encoding
    decode SIX_THREE 110110                      | e = 001000                  | syndrome-as-position
    decode SIX_THREE 110110                      | m = 110                     | uncorrected
    decode linear(G=1011/0112,q=3) 2000          | e = 1000                    | error-value-missing
    decode rs(15,11) x^3+x^4                     | positions = 11, 12          | roots-as-positions
    bounds -n 8 -d 3                             | Hamming bound = 29          | rounded-wrongly
    bounds -n 8 -d 3                             | Hamming bound = 6           | wrong-radius
    bounds -n 8 -d 3                             | Singleton bound = 32        | singleton-exponent
    probability hamming(3) --rate 0.1            | P(correct decoding) = 0.372 | no-error-term-missing
    probability hamming(3) --rate 0.1            | undetected = 0.4834         | zero-word-counted
    probability repetition(3) --rate p           | P(decoding error) = 3p^2(1-p) | first-term-only
    probability SIX_THREE --rate 0.1             | correct = 0.8857            | heavy-leaders-missing
encode conv(7,5) 1011                        | v = 11 10 00 01             | tail-missing
encode conv(7,5) 1011                        | v = 11 01 00 10 10 11       | outputs-swapped
encode conv(7,5) 1011                        | v = 110001 100111           | not-interleaved
encode conv(13,17) 1                         | v = 11 11 01 11             | taps-reversed
find conv(13,17) G                           | g1(D) = 1+D+D^3             | taps-reversed
find conv(13,17) dfree                       | dfree = 7                   | impulse-for-free-distance
find conv(7,5) constraint_length             | K = 2                       | memory-and-constraint-length
decode conv(7,5) 1111010000001011            | M3(00) = 5                  | worse-path-kept
decode conv(7,5) 1111010000001011            | message = 11010100          | tail-kept
decode conv(7,5) 1111010000001011            | message = 101011            | word-reversed
find linear(H=1100/0110/1010) girth          | girth = 3                   | half-cycle
decode linear(H=111) 1.5,-2,3 --algorithm min-sum | E0,0 = -1.5            | own-message-included
decode linear(H=111) 1.5,-2,3 --algorithm min-sum | B0 = -2                | channel-value-missing
";

#[test]
fn each_slip_is_named() {
    let missed = rows(SLIPS).filter_map(|[line, attempt, slip]| {
        let named = marked(line, attempt).map(|marking| {
            let slips = marking.marks[0].diagnosis.slips();
            Vec::from_iter(slips.map(|own| own.name))
        });
        let is_named = named.as_ref().is_ok_and(|named| named.contains(&slip));
        (!is_named).then(|| format!("{line}: {attempt}: {named:?}, not {slip}"))
    });
    let missed: Vec<String> = missed.collect();
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}
