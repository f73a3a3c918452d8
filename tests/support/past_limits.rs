//! A command just past each limit. The tests read the refusal; the benchmarks time it.

/// Each line, with the bytes of the file that its `{}` stands for.
pub fn commands() -> Vec<(String, Vec<u8>)> {
    let nested = format!("{}1{}", "(".repeat(65), ")".repeat(65));
    let duals = format!("{}hamming(3){}", "dual(".repeat(65), ")".repeat(65));
    let lines = [
        "field 2^21",
        "cosets -n 1048577",
        "calc -q 2 99999999999999999999999^99999999999999999999999",
        "divide x^1048577 x",
        "divide (x^3+x+1)^65535*(x^5+x^2+1)^65535 x",
        "divide x^1048576 x^524288+1",
        "roots -q 2^20 (x+1)^255",
        &format!("calc -q 4 {nested}"),
        &format!("design {duals}"),
        "design bch(n=1000003,t=1)",
        "design rs(m=20,t=40000)",
        "design rs(m=20,t=600)",
        "decode rs(m=13,t=2049) 0",
        "decode rs(m=9,t=65) 0 --algorithm pgz",
        "decode rs(m=20,t=300) 0",
        "decode bch(63,39) 0 --algorithm table",
        "decode bch(15,7) 0 --algorithm table --layout array",
        "design extend(bch(m=11,t=1))",
        "weights bch(127,64)",
        "weights hamming(11)",
        "design qr(8209)",
        "design conv(177777,100001)",
        "simulate conv(7,5) --bits 1000001",
        "simulate conv(46321,51271) --bits 100000",
        "find conv(23,35) transfer",
        "decode hamming(3) 0 --algorithm flip --iterations 1001",
        "simulate rs(7,3) --trials 1e13",
        "weights bch(7,4) --threads 1025",
        "design rm(1,11)",
        "design simplex(11)",
        "decode rs(m=10,t=2) 0 --algorithm gao",
        "decode bch(255,191) 0 --algorithm meggitt",
        "probability bch(255,191) --rate 0.1",
        &format!("lfsr {}", "1".repeat(4097)),
        "bounds -n 4097 -d 3",
        "channel -n 16385 -t 8",
        "channel -n 16384 -t 513",
        "factor x^4097+x+1",
        "field 128 --layout addition",
        "generate rs(7,3) --count 1001",
        "identify -q 2^20 --generator x^600+1",
        &format!("identify --codeword {}", "1101000 ".repeat(65)),
    ];
    let files = [
        ("solve {}", (4 << 20) + 1),
        ("check bch(7,4) --input {}", (32 << 20) + 1),
    ];
    let lines = lines.map(|line| (line.into(), Vec::new()));
    let files = files.map(|(line, size)| (line.into(), vec![b'1'; size]));
    lines.into_iter().chain(files).collect()
}
