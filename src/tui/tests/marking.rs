//! The student's page.

use insta::assert_snapshot;

use super::driver::Driver;

/// The syndrome of 100111 is 001, and this student has written it from the other end.
pub fn page_with_a_wrong_syndrome() -> Driver {
    let mut driver = Driver::of("decode linear(G=100110/010011/001101) 100111");
    driver.press("P");
    for line in [
        "H = 101100/110010/011001",
        "s = 100",
        "e = 000100",
        "c = 100011",
    ] {
        driver.type_text(line).press("Enter");
    }
    driver
}

#[test]
fn each_line_has_its_mark() {
    assert_snapshot!(page_with_a_wrong_syndrome().screen());
}

#[test]
fn enter_on_a_wrong_line_goes_to_its_row() {
    let mut driver = Driver::of("decode rs(15,11) x^3");
    driver.press("P").type_text("S2 = a^5").press("Enter");
    driver
        .shows("✗")
        .press("↑ Enter")
        .shows("You wrote")
        .shows("α⁶");
}

#[test]
fn the_lines_are_kept_when_the_page_is_closed() {
    let mut driver = page_with_a_wrong_syndrome();
    driver
        .press("Esc")
        .hides("e = 000100")
        .press("P")
        .shows("e = 000100");
}

#[test]
fn the_lines_outlive_an_edit_but_not_a_new_question() {
    let mut driver = page_with_a_wrong_syndrome();
    driver.press("Esc e Ctrl-U").type_text("100110");
    driver.press("Ctrl-S P").shows("e = 000100");
    driver
        .press("Esc /")
        .type_text("decode the received word 110111");
    driver.press("Enter Ctrl-S P").hides("e = 000100");
    driver.press("Esc u P").shows("e = 000100");
}

#[test]
fn a_line_that_cannot_be_read_says_why_and_leaves_the_others_marked() {
    let mut driver = page_with_a_wrong_syndrome();
    driver.type_text("z = 1").press("Enter");
    driver.shows("is not a name in this working").shows("✓");
}
