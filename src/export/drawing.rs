//! A picture in characters, redrawn with the lines and arrows of LaTeX's `picture`.

use crate::notation::to_latex;

/// A character's cell, in units of which six are the width of a typewriter letter.
const WIDTH: usize = 6;
const HEIGHT: usize = 12;
const UNIT: &str = "0.875pt";

/// The characters with a wire from their middle to each edge.
const LEFT: &str = "─╮╯┬┴┤►◄▲";
const RIGHT: &str = "─╭╰┬┴├►◄▲";
const UP: &str = "│╰╯┴├┤▼";
const DOWN: &str = "│╭╮┬├┤▼▲";

/// `escape` makes plain words safe.
pub(super) fn draw(picture: &str, escape: impl Fn(&str) -> String) -> String {
    let rows: Vec<Vec<char>> = picture.lines().map(|line| line.chars().collect()).collect();
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let top = rows.len() * HEIGHT;
    let mut marks = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let y = top - index * HEIGHT - HEIGHT / 2;
        for (x, length) in wires(row.iter().copied(), [LEFT, RIGHT], WIDTH) {
            marks.push(format!("\\put({x},{y}){{\\line(1,0){{{length}}}}}"));
        }
        let mut x = 0;
        for piece in row.chunk_by(|&a, &b| is_text(a) && is_text(b)) {
            marks.extend(mark(piece, x, y, &escape));
            x += piece.len() * WIDTH;
        }
    }
    for index in 0..width {
        let x = index * WIDTH + WIDTH / 2;
        let column = rows
            .iter()
            .map(|row| row.get(index).copied().unwrap_or(' '));
        for (depth, length) in wires(column, [UP, DOWN], HEIGHT) {
            let y = top - depth;
            marks.push(format!("\\put({x},{y}){{\\line(0,-1){{{length}}}}}"));
        }
    }
    format!(
        "{{\\setlength{{\\unitlength}}{{{UNIT}}}\\begin{{picture}}({},{top})\n{}\n\\end{{picture}}}}",
        width * WIDTH,
        marks.join("\n")
    )
}

fn is_text(character: char) -> bool {
    ![" ⊕", LEFT, RIGHT, UP, DOWN]
        .iter()
        .any(|set| set.contains(character))
}

/// The start and the length of each unbroken wire along a row or a column.
fn wires(cells: impl Iterator<Item = char>, arms: [&str; 2], size: usize) -> Vec<(usize, usize)> {
    let halves: Vec<bool> = cells
        .flat_map(|cell| arms.map(|set| set.contains(cell)))
        .collect();
    let (mut wires, mut start) = (Vec::new(), 0);
    for run in halves.chunk_by(bool::eq) {
        let length = run.len() * size / 2;
        if run[0] {
            wires.push((start, length));
        }
        start += length;
    }
    wires
}

/// A word, an adder or an arrowhead. Its cells start at `x`, and their middle is at height `y`.
fn mark(piece: &[char], x: usize, y: usize, escape: impl Fn(&str) -> String) -> Option<String> {
    let (text, middle) = (String::from_iter(piece), x + piece.len() * WIDTH / 2);
    let on_baseline = |latex: String| {
        format!(
            "\\put({middle},{}){{\\makebox[0pt]{{{latex}}}}}",
            y - HEIGHT / 4
        )
    };
    Some(match piece[0] {
        '►' => format!("\\put({},{y}){{\\vector(1,0){{0}}}}", x + WIDTH),
        '◄' => format!("\\put({x},{y}){{\\vector(-1,0){{0}}}}"),
        '▼' => format!("\\put({middle},{}){{\\vector(0,-1){{2}}}}", y - HEIGHT / 2),
        '⊕' => on_baseline("$\\oplus$".into()),
        first if !is_text(first) => return None,
        _ if text.is_ascii() => on_baseline(format!("\\texttt{{{}}}", escape(&text))),
        _ => on_baseline(format!("${}$", to_latex(&text, ""))),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn wires_join_across_cells_and_words_stand_in_their_place() {
        let latex = super::draw("╭─╮\n╰►x⁵", str::to_string);
        let marks: Vec<&str> = latex
            .lines()
            .filter(|line| line.starts_with("\\put"))
            .collect();
        let expected = [
            r"\put(3,18){\line(1,0){12}}",
            r"\put(3,6){\line(1,0){9}}",
            r"\put(12,6){\vector(1,0){0}}",
            r"\put(18,3){\makebox[0pt]{$x^{5}$}}",
            r"\put(3,18){\line(0,-1){12}}",
            r"\put(15,18){\line(0,-1){6}}",
        ];
        assert_eq!(marks, expected);
    }
}
