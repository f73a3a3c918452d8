//! The pictures in `screenshots/` and the key reference are made from the real interface.
//! These tests fail when one is stale, and remake it when `CYCLOTOME_UPDATE` is set.

use std::fmt::Write;
use std::path::Path;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

use super::driver::Driver;
use crate::tui::keys::GROUPS;

const CELL: (usize, usize) = (9, 19);
const MARGIN: usize = 10;
const BACKGROUND: &str = "#16181d";

fn keep(path: &str, made: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if std::env::var_os("CYCLOTOME_UPDATE").is_some() {
        std::fs::write(&path, made).unwrap();
    }
    let is_current =
        std::fs::read_to_string(&path).is_ok_and(|kept| kept.replace('\r', "") == made);
    assert!(
        is_current,
        "{} is stale: run `CYCLOTOME_UPDATE=1 cargo test pictures`",
        path.display()
    );
}

#[test]
fn the_screenshots_are_current() {
    keep(
        "screenshots/decoder.svg",
        &svg(&Driver::example().press("> Space*5").buffer()),
    );
    let mut driver =
        Driver::of("decode bch(15,7) 111000000000000 --modulus x^4+x^3+1 --algorithm pgz");
    keep(
        "screenshots/four-panes.svg",
        &svg(&driver.resize(120, 36).press("> > Space*3").buffer()),
    );
}

#[test]
fn the_gallery_is_current() {
    let mut practice = Driver::example();
    practice.press("p").type_text("a^3").press("Enter");
    keep("screenshots/practice.svg", &svg(&practice.buffer()));
    let marking = super::marking::page_with_a_wrong_syndrome().buffer();
    keep("screenshots/marking.svg", &svg(&marking));
    let scripts = [
        ("field", "field 16", "Space*6"),
        (
            "meggitt",
            "decode golay(23) x^20+x^13+x^4 --algorithm meggitt",
            "> Space*2",
        ),
        ("simulation", "simulate rs(15,11)", "Space*5"),
        ("cosets", "cosets -n 15", "> Space*4"),
        ("designer", "design bch(15,5)", "> Space*3"),
        (
            "compare",
            "decode bch(15,7) 111000000000000 --compare euclid",
            "> > Space*4",
        ),
    ];
    for (name, problem, keys) in scripts {
        let picture = svg(&Driver::of(problem).press(keys).buffer());
        keep(&format!("screenshots/{name}.svg"), &picture);
    }
}

#[test]
fn the_animations_are_current() {
    let mut driver = Driver::example();
    driver.press("> Space*2");
    keep("screenshots/stepping.svg", &film(driver, 6));
    keep(
        "screenshots/trellis.svg",
        &film(Driver::of(super::trellises::VITERBI), 16),
    );
}

/// A frame for each press of Space.
fn film(mut driver: Driver, presses: usize) -> String {
    const SECONDS_A_FRAME: usize = 2;
    let frames: Vec<String> = (0..presses)
        .map(|_| svg(&driver.press("Space").buffer()))
        .collect();
    let opening = frames[0].lines().next().unwrap();
    let mut film = format!("{opening}\n");
    for (index, frame) in frames.iter().enumerate() {
        let mut visibility = vec!["hidden"; frames.len()];
        visibility[index] = "visible";
        write!(
            film,
            "<g><animate attributeName=\"visibility\" values=\"{}\" dur=\"{}s\" \
             repeatCount=\"indefinite\"/>{frame}</g>",
            visibility.join(";"),
            frames.len() * SECONDS_A_FRAME,
        )
        .unwrap();
    }
    film + "</svg>\n"
}

#[test]
fn the_key_reference_is_current() {
    let mut page = String::from("# Keys\n\n`?` shows this list in the workbench.\n");
    for (group, bindings) in GROUPS {
        write!(page, "\n## {group}\n\n| Key | Does |\n|---|---|\n").unwrap();
        for binding in *bindings {
            writeln!(
                page,
                "| `{}` | {} |",
                binding.label.replace(' ', "` `"),
                binding.help
            )
            .unwrap();
        }
    }
    keep("docs/keys.md", &page);
}

fn colour(cell: &Cell) -> &'static str {
    match cell.fg {
        Color::Cyan => "#56c8d8",
        Color::Green => "#8fd177",
        Color::Red => "#f2777a",
        Color::Yellow => "#ffd866",
        _ if cell.modifier.contains(Modifier::DIM) => "#848b98",
        _ => "#dfe3ea",
    }
}

/// Each character is placed by itself and borders are paths, so the picture holds in any font.
fn svg(buffer: &Buffer) -> String {
    let (columns, rows) = (
        usize::from(buffer.area.width),
        usize::from(buffer.area.height),
    );
    let (width, height) = (columns * CELL.0 + 2 * MARGIN, rows * CELL.1 + 2 * MARGIN);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
         width=\"{width}\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" \
         font-size=\"15\">\n<rect width=\"{width}\" height=\"{height}\" rx=\"8\" \
         fill=\"{BACKGROUND}\"/>\n"
    );
    for (row, cells) in buffer.content.chunks(columns).enumerate() {
        let mut column = 0;
        for run in cells.chunk_by(|a, b| a.style() == b.style()) {
            write_run(
                &mut svg,
                run,
                MARGIN + column * CELL.0,
                MARGIN + row * CELL.1,
            );
            column += run.len();
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

fn write_run(svg: &mut String, run: &[Cell], left: usize, top: usize) {
    let mut ink = colour(&run[0]);
    if run[0].modifier.contains(Modifier::REVERSED) {
        let (width, height) = (run.len() * CELL.0, CELL.1);
        write!(
            svg,
            "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" fill=\"{ink}\"/>"
        )
        .unwrap();
        ink = BACKGROUND;
    }
    let [mut path, mut dots, mut text] = [(); 3].map(|()| String::new());
    for (index, cell) in run.iter().enumerate() {
        let x = left + index * CELL.0;
        match (stroke(cell.symbol()), cell.symbol()) {
            (Some(stroke), _) => write!(path, "M{x} {top}{stroke}").unwrap(),
            (_, " ") => {}
            (_, symbol) if let Some(own) = braille(symbol, x, top) => dots += &own,
            (_, symbol) => {
                let symbol = symbol.replace('&', "&amp;").replace('<', "&lt;");
                write!(text, "<tspan x=\"{x}\">{symbol}</tspan>").unwrap();
            }
        }
    }
    if !path.is_empty() {
        write!(svg, "<path d=\"{path}\" fill=\"none\" stroke=\"{ink}\"/>").unwrap();
    }
    if !dots.is_empty() {
        write!(
            svg,
            "<path d=\"{dots}\" stroke=\"{ink}\" stroke-width=\"2.6\" stroke-linecap=\"round\"/>"
        )
        .unwrap();
    }
    if !text.is_empty() {
        let weight = if run[0].modifier.contains(Modifier::BOLD) {
            " font-weight=\"bold\""
        } else {
            ""
        };
        write!(
            svg,
            "<text y=\"{}\" fill=\"{ink}\"{weight}>{text}</text>",
            top + 14
        )
        .unwrap();
    }
}

/// The dots of a Braille character, which many fonts lack.
fn braille(symbol: &str, left: usize, top: usize) -> Option<String> {
    const PLACES: [(usize, usize); 8] = [
        (2, 2),
        (2, 7),
        (2, 12),
        (7, 2),
        (7, 7),
        (7, 12),
        (2, 17),
        (7, 17),
    ];
    let bits = u32::from(symbol.chars().next()?)
        .checked_sub(0x2800)
        .filter(|&bits| bits < 256)?;
    let set = PLACES
        .iter()
        .enumerate()
        .filter(|(bit, _)| bits >> bit & 1 == 1);
    Some(
        set.map(|(_, (x, y))| format!("M{} {}h0", left + x, top + y))
            .collect(),
    )
}

/// From a cell's top left corner.
fn stroke(symbol: &str) -> Option<&'static str> {
    Some(match symbol {
        "─" => "m0 9.5h9",
        "│" => "m4.5 0v19",
        "╭" => "m4.5 19v-5q0-4.5 4.5-4.5",
        "╮" => "m4.5 19v-5q0-4.5-4.5-4.5",
        "╰" => "m4.5 0v5q0 4.5 4.5 4.5",
        "╯" => "m4.5 0v5q0 4.5-4.5 4.5",
        "┬" => "m0 9.5h9m-4.5 0v9.5",
        "┴" => "m0 9.5h9m-4.5 0v-9.5",
        "├" => "m4.5 0v19m0-9.5h4.5",
        "┤" => "m4.5 0v19m0-9.5h-4.5",
        "┌" => "m4.5 19v-16h4",
        "┐" => "m4.5 19v-16h-4",
        "└" => "m4.5 0v16h4",
        "┘" => "m4.5 0v16h-4",
        _ => return None,
    })
}
