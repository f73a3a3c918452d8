//! The bytes that are sent, played into a terminal emulator.

use crossterm::event::Event;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

use super::driver::Driver;
use crate::command::Palette;
use crate::notation::Tone;
use crate::problem::Preset;
use crate::tui::painter::paint;
use crate::tui::theme::Theme;
use crate::workbench::Workbench;

/// In the order of ECMA-48.
const STANDARD_COLOURS: [Color; 7] = [
    Color::Black,
    Color::Red,
    Color::Green,
    Color::Yellow,
    Color::Blue,
    Color::Magenta,
    Color::Cyan,
];

fn standard_colour(colour: Color) -> vt100::Color {
    let index = STANDARD_COLOURS.iter().position(|&own| own == colour);
    assert!(index.is_some() || colour == Color::Reset, "{colour}");
    index.map_or(vt100::Color::Default, |index| {
        vt100::Color::Idx(index as u8)
    })
}

struct Link {
    emulator: vt100::Parser,
    shown: Buffer,
}

impl Link {
    fn new(driver: &mut Driver) -> Self {
        let area = driver.buffer().area;
        let mut link = Self {
            emulator: vt100::Parser::new(
                area.height.try_into().unwrap(),
                area.width.try_into().unwrap(),
                0,
            ),
            shown: Buffer::empty(area),
        };
        link.send(driver);
        link
    }

    /// Checks that the emulator then shows the driver's screen, and returns the bytes it took.
    fn send(&mut self, driver: &mut Driver) -> usize {
        let next = driver.buffer();
        let bytes = paint(&self.shown, &next, None);
        self.emulator.process(bytes.as_bytes());
        for position in next.area.positions() {
            let (meant, shown) = (
                &next[position],
                self.emulator.screen().cell(position.y, position.x).unwrap(),
            );
            assert_eq!(
                meant.symbol().trim(),
                shown.contents().trim(),
                "at {position}:\n{}",
                driver.screen()
            );
            assert_eq!(meant.modifier.contains(Modifier::REVERSED), shown.inverse());
            assert_eq!(
                meant.modifier.contains(Modifier::UNDERLINED),
                shown.underline()
            );
            if meant.symbol() != " " {
                assert_eq!(meant.modifier.contains(Modifier::BOLD), shown.bold());
                assert_eq!(shown.fgcolor(), standard_colour(meant.fg), "at {position}");
                assert_eq!(meant.modifier.contains(Modifier::DIM), shown.dim());
            }
        }
        self.shown = next;
        bytes.len()
    }
}

#[test]
fn no_step_of_any_preset_writes_2_kb() {
    for name in Preset::built_in_names() {
        let preset = Preset::load(name).unwrap();
        for index in 0..preset.problems().len() {
            let mut driver =
                Driver::new(Workbench::of_preset(preset.clone(), index, false).unwrap());
            let mut link = Link::new(&mut driver);
            while !driver.screen().contains("Home replay") {
                let bytes = link.send(driver.press("Space"));
                assert!(bytes < 2000, "{bytes} bytes for:\n{}", driver.screen());
            }
        }
    }
}

#[test]
fn right_is_green_and_wrong_is_red_on_the_terminal() {
    let blank = Buffer::empty(Rect::new(0, 0, 2, 1));
    for (palette, label) in [(Palette::Dark, 6), (Palette::Light, 4)] {
        let theme = Theme {
            palette,
            has_colour: true,
        };
        for (tone, index) in [(Tone::Bad, 1), (Tone::Good, 2), (Tone::Label, label)] {
            let mut marked = blank.clone();
            marked.set_string(0, 0, "x", theme.style(tone));
            let mut emulator = vt100::Parser::default();
            emulator.process(paint(&blank, &marked, None).as_bytes());
            let shown = emulator.screen().cell(0, 0).unwrap().fgcolor();
            assert_eq!(shown, vt100::Color::Idx(index), "{tone:?}");
        }
    }
}

#[test]
fn overlays_and_wide_characters_leave_nothing_behind() {
    let mut driver = Driver::example();
    let mut link = Link::new(&mut driver);
    for keys in ["Space Enter", "Esc ?", "Esc 1", "3 Home > Space", "e"] {
        link.send(driver.press(keys));
    }
    driver.app.handle(&Event::Paste("漢字 a 漢".into()));
    for keys in ["", "Home x", "Backspace", "Esc", "e Ctrl-U"] {
        link.send(driver.press(keys));
    }
}
