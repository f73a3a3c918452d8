//! The trellis and the Tanner graph on the screen.

use super::driver::Driver;

pub(super) const VITERBI: &str = "decode conv(7,5) '11 11 01 00 00 00 10 11'";
const EIGHT_STATES: &str = "decode conv(15,17) '11 11 01 00 00 00 10 11 01 11 00 00'";
const H: &str = "linear(H=110100/011010/100011/001101)";

#[test]
fn the_trellis_a_column_a_key() {
    let mut driver = Driver::of(VITERBI);
    insta::assert_snapshot!("viterbi_forward", driver.press("Space*5").screen());
    insta::assert_snapshot!("viterbi_in_ascii", driver.press("i").screen());
    insta::assert_snapshot!("viterbi_traceback", driver.press("i > Space*3").screen());
    insta::assert_snapshot!(
        "viterbi_eight_states",
        Driver::of(EIGHT_STATES).press("Space*7").screen()
    );
}

#[test]
fn a_flipped_bit_changes_the_sums_where_they_stand() {
    let mut driver = Driver::of(VITERBI);
    driver.press("Space*3").shows("11: 1+1=2").press("x");
    driver
        .shows("r = 11 11 [1]1 00")
        .shows("11: 1+0=1")
        .press("u")
        .shows("11: 1+1=2");
}

/// This word is at distance 2 from both 00 00 00 and 11 10 11.
#[test]
fn the_other_tied_path_gives_the_other_message() {
    let mut driver = Driver::of("decode conv(7,5) '11 ?0 00'");
    driver
        .press("Space*3")
        .shows("00: 2+0=2")
        .shows("11: 0+2=2 tie")
        .shows("t tied path");
    driver
        .press("End")
        .shows("message u        0")
        .shows("another path has the same metric");
    driver.press("Home Space*3 t").shows("00: 2+0=2 tie");
    driver.press("End").shows("codeword v       11 10 11");
}

#[test]
fn a_message_is_sent_from_the_designer_and_damaged() {
    let mut driver = Driver::of("encode conv(7,5) 1011");
    insta::assert_snapshot!("convolutional_circuit", driver.press("Space*3").screen());
    driver.press("d").shows("r = [1]1 10 00 01 01 11");
    driver
        .press("x l l l X End")
        .shows("corrected: 1 error and 1 erasure");
}

#[test]
fn the_graph_lights_its_failed_checks_and_takes_the_next_algorithm() {
    let mut driver = Driver::of(&format!("decode {H} 101011 --algorithm flip"));
    insta::assert_snapshot!("bit_flipping", driver.press("Space").screen());
    driver.press("a").shows("sum-product");
    insta::assert_snapshot!("sum_product", driver.press("> Space*4").screen());
}
