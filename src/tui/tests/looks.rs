//! Themes, the mouse wheel, and what practice leaves on the screen.

use crossterm::event::{Event, KeyModifiers, MouseEvent, MouseEventKind};
use ratatui::style::{Color, Modifier};

use super::driver::Driver;

#[test]
fn each_theme_keeps_the_terminals_own_background() {
    let mut driver = Driver::example();
    driver.press("Space");
    let colours = |driver: &mut Driver| -> Vec<Color> {
        let cells = driver.buffer().content;
        assert!(cells.iter().all(|cell| cell.bg == Color::Reset));
        cells.iter().map(|cell| cell.fg).collect()
    };
    assert!(colours(&mut driver).contains(&Color::Yellow));
    let on_white = colours(driver.press("T").shows("Theme: light"));
    assert!(on_white.contains(&Color::Blue) && !on_white.contains(&Color::Yellow));
    let stark = colours(driver.press("T").shows("Theme: high-contrast"));
    assert!(stark.iter().all(|&colour| colour == Color::Reset));
    let cells = driver.buffer().content;
    assert!(
        !cells
            .iter()
            .any(|cell| cell.modifier.contains(Modifier::DIM))
    );
}

#[test]
fn the_wheel_moves_among_the_rows_that_are_shown() {
    let mut driver = Driver::example();
    driver.press("Space*3");
    for (kind, row) in [
        (MouseEventKind::ScrollUp, "▶ 2"),
        (MouseEventKind::ScrollDown, "▶ 3"),
        (MouseEventKind::ScrollDown, "▶ 3"),
    ] {
        driver.app.handle(&Event::Mouse(MouseEvent {
            kind,
            column: 10,
            row: 10,
            modifiers: KeyModifiers::NONE,
        }));
        driver.shows(row);
    }
}

#[test]
fn in_practice_every_entry_of_the_field_table_can_be_seen() {
    Driver::example()
        .press("p")
        .shows("1    0001")
        .shows("α¹⁴  1001");
    let mut driver = Driver::of("decode rs(31,27) x^20");
    driver.press("p").hides("α³⁰").press("↑").shows("α³⁰");
}

#[test]
fn practice_on_cosets_does_not_mark_the_next_member() {
    let mut driver = Driver::of("cosets -n 15");
    driver.shows("●").press("p").hides("●");
}
