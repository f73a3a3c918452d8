//! The one table of keys. Dispatch, the hints, the help screen and the docs all read it.

use crossterm::event::KeyCode::{self, Char};
use crossterm::event::{KeyEvent, KeyModifiers};

use crate::problem::{Task, tasks};
use crate::workbench::Direction::{Back, Forward};
use crate::workbench::{Action, Direction, Edit, Pane, Step};

/// How far `H` and `L` move.
const JUMP: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    Act(Action),
    Explain,
    Idea,
    Question,
    /// To another page of rows that are too long to be seen whole.
    Sideways(Direction),
    /// For this task, or else for the one that the pane shows.
    Form(Option<Task>),
    Ask,
    Prompt,
    Presets,
    Practice,
    Mark,
    Save,
    /// The current row, or else its whole stage as far as it is shown.
    Copy {
        is_stage: bool,
    },
    NextTheme,
    ToggleMouse,
    Zoom,
    Help,
    Repaint,
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Plain(KeyCode),
    Control(char),
}

/// Keys that belong together, and what they do.
pub(super) struct Binding {
    pub label: &'static str,
    pub help: &'static str,
    pub keys: &'static [(Key, Command)],
}

const fn act(code: KeyCode, action: Action) -> (Key, Command) {
    (Key::Plain(code), Command::Act(action))
}

const fn step(code: KeyCode, step: Step) -> (Key, Command) {
    act(code, Action::Step(step))
}

const fn edit(key: char, edit: Edit) -> (Key, Command) {
    act(Char(key), Action::Edit(edit))
}

const fn plain(key: char, command: Command) -> (Key, Command) {
    (Key::Plain(Char(key)), command)
}

pub(super) const NEXT: Binding = Binding {
    label: "Space",
    help: "show the next row (also → and PageDown)",
    keys: &[
        step(Char(' '), Step::Row(Forward)),
        step(KeyCode::Right, Step::Row(Forward)),
        step(KeyCode::PageDown, Step::Row(Forward)),
    ],
};
pub(super) const BACK: Binding = Binding {
    label: "←",
    help: "take a row back (also Backspace and PageUp)",
    keys: &[
        step(KeyCode::Left, Step::Row(Back)),
        step(KeyCode::Backspace, Step::Row(Back)),
        step(KeyCode::PageUp, Step::Row(Back)),
        // Some terminals send this for Backspace.
        (
            Key::Control('h'),
            Command::Act(Action::Step(Step::Row(Back))),
        ),
    ],
};
const STAGE: Binding = Binding {
    label: "> <",
    help: "finish this stage; take it back",
    keys: &[
        step(Char('>'), Step::Stage(Forward)),
        step(Char('<'), Step::Stage(Back)),
    ],
};
const END: Binding = Binding {
    label: "End",
    help: "show every row",
    keys: &[step(KeyCode::End, Step::All(Forward))],
};
pub(super) const REPLAY: Binding = Binding {
    label: "Home",
    help: "replay from the start",
    keys: &[step(KeyCode::Home, Step::All(Back))],
};
pub(super) const SELECT: Binding = Binding {
    label: "↑ ↓",
    help: "select a row that is shown",
    keys: &[
        act(KeyCode::Up, Action::Select(Back)),
        act(KeyCode::Down, Action::Select(Forward)),
    ],
};
pub(super) const EXPLAIN: Binding = Binding {
    label: "Enter",
    help: "open the row down to single operations, or adopt its code",
    keys: &[(Key::Plain(KeyCode::Enter), Command::Explain)],
};
pub(super) const IDEA: Binding = Binding {
    label: "I",
    help: "read the idea of this stage: what it is for, and why it works",
    keys: &[plain('I', Command::Idea)],
};
pub(super) const QUESTION: Binding = Binding {
    label: "g",
    help: "read the question, with all that is given and found",
    keys: &[
        plain('g', Command::Question),
        (Key::Control('g'), Command::Question),
    ],
};
pub(super) const SIDEWAYS: Binding = Binding {
    label: "[ ]",
    help: "scroll a wide table sideways",
    keys: &[
        plain('[', Command::Sideways(Back)),
        plain(']', Command::Sideways(Forward)),
    ],
};
pub(super) const MOVE: Binding = Binding {
    label: "h l",
    help: "move the cursor along the top of the pane (H L: by ten)",
    keys: &[
        act(Char('h'), Action::Move(Back, 1)),
        act(Char('l'), Action::Move(Forward, 1)),
        act(Char('H'), Action::Move(Back, JUMP)),
        act(Char('L'), Action::Move(Forward, JUMP)),
    ],
};
pub(super) const PICK: Binding = Binding {
    label: "x",
    help: "pick a modulus, toggle a coset, or add or remove an error",
    keys: &[edit('x', Edit::Pick)],
};
pub(super) const ERASE: Binding = Binding {
    label: "X",
    help: "erase a symbol of the word, or restore it",
    keys: &[edit('X', Edit::Erase)],
};
pub(super) const NUDGE: Binding = Binding {
    label: "+ -",
    help: "nudge the field's order, a code's parameter, or a symbol",
    keys: &[
        edit('+', Edit::Nudge(Forward)),
        edit('=', Edit::Nudge(Forward)),
        edit('-', Edit::Nudge(Back)),
    ],
};
pub(super) const BETA: Binding = Binding {
    label: "b",
    help: "make the element selected in the Field pane the code's β",
    keys: &[edit('b', Edit::MakeBeta)],
};
pub(super) const MESSAGE: Binding = Binding {
    label: "m",
    help: "type a message to encode",
    keys: &[plain('m', Command::Form(Some(tasks::encode::TASK)))],
};
pub(super) const SEND: Binding = Binding {
    label: "d",
    help: "send a codeword, or a simulation's failure, to the Decoder",
    keys: &[edit('d', Edit::Send)],
};
pub(super) const ALGORITHM: Binding = Binding {
    label: "a",
    help: "decode by the next algorithm",
    keys: &[edit('a', Edit::NextAlgorithm)],
};
pub(super) const COMPARE: Binding = Binding {
    label: "c",
    help: "step the next algorithm beside this one, or stop comparing",
    keys: &[edit('c', Edit::Compare)],
};
pub(super) const TIE: Binding = Binding {
    label: "t",
    help: "take the other of two tied rows, or of two tied paths",
    keys: &[edit('t', Edit::TakeTie)],
};
pub(super) const LAYOUT: Binding = Binding {
    label: "v",
    help: "view the next layout, or the field's next table",
    keys: &[act(Char('v'), Action::NextLayout)],
};
pub(super) const STOP: Binding = Binding {
    label: "k",
    help: "stop a long search, keeping what it has proved",
    keys: &[act(Char('k'), Action::Stop)],
};
pub(super) const PRACTICE: Binding = Binding {
    label: "p",
    help: "practise: type each result yourself, with hints on Tab",
    keys: &[plain('p', Command::Practice)],
};
pub(super) const MARK: Binding = Binding {
    label: "P",
    help: "mark your own paper: type or paste the lines that you wrote",
    keys: &[plain('P', Command::Mark)],
};
const SAVE: Binding = Binding {
    label: "s",
    help: "save as a preset, or export as Markdown, LaTeX or text",
    keys: &[plain('s', Command::Save)],
};
const COPY: Binding = Binding {
    label: "y Y",
    help: "copy the row; copy the stage",
    keys: &[
        plain('y', Command::Copy { is_stage: false }),
        plain('Y', Command::Copy { is_stage: true }),
    ],
};
const LOOKS: Binding = Binding {
    label: "T i M",
    help: "the next theme; ASCII on or off; the mouse on or off",
    keys: &[
        plain('T', Command::NextTheme),
        act(Char('i'), Action::ToggleAscii),
        plain('M', Command::ToggleMouse),
    ],
};
pub(super) const ASK: Binding = Binding {
    label: "/",
    help: "ask a question of your own, in the words that a paper uses",
    keys: &[plain('/', Command::Ask)],
};
pub(super) const FORM: Binding = Binding {
    label: "e",
    help: "edit the problem that is on show",
    keys: &[plain('e', Command::Form(None))],
};
const PROMPT: Binding = Binding {
    label: ":",
    help: "type a command, as in the shell",
    keys: &[plain(':', Command::Prompt)],
};
pub(super) const UNDO: Binding = Binding {
    label: "u",
    help: "undo (Ctrl-R: redo)",
    keys: &[
        act(Char('u'), Action::Undo),
        (Key::Control('r'), Command::Act(Action::Redo)),
    ],
};
const PANES: Binding = Binding {
    label: "1-4",
    help: "go to a pane (Tab: the next)",
    keys: &[
        act(Char('1'), Action::Focus(Pane::Field)),
        act(Char('2'), Action::Focus(Pane::Cosets)),
        act(Char('3'), Action::Focus(Pane::Designer)),
        act(Char('4'), Action::Focus(Pane::Decoder)),
        act(KeyCode::Tab, Action::NextPane(Forward)),
        act(KeyCode::BackTab, Action::NextPane(Back)),
    ],
};
pub(super) const ZOOM: Binding = Binding {
    label: "z",
    help: "give this pane the whole screen, or share it again",
    keys: &[plain('z', Command::Zoom)],
};
pub(super) const NOTATION: Binding = Binding {
    label: "f",
    help: "write elements in the next notation",
    keys: &[act(Char('f'), Action::NextNotation)],
};
const ORDER: Binding = Binding {
    label: "w",
    help: "write words from the other end",
    keys: &[act(Char('w'), Action::NextOrder)],
};
pub(super) const PRESETS: Binding = Binding {
    label: "o",
    help: "open a problem of a preset, or a file",
    keys: &[plain('o', Command::Presets)],
};
const PROBLEM: Binding = Binding {
    label: "n N",
    help: "the preset's next problem; the one before",
    keys: &[
        act(Char('n'), Action::NextProblem(Forward)),
        act(Char('N'), Action::NextProblem(Back)),
    ],
};
pub(super) const HELP: Binding = Binding {
    label: "?",
    help: "list the keys",
    keys: &[
        plain('?', Command::Help),
        (Key::Plain(KeyCode::F(1)), Command::Help),
    ],
};
pub(super) const QUIT: Binding = Binding {
    label: "q",
    help: "quit (also Ctrl-C; Ctrl-Z suspends, Ctrl-L repaints)",
    keys: &[
        plain('q', Command::Quit),
        (Key::Control('c'), Command::Quit),
        (Key::Control('z'), Command::Suspend),
        (Key::Control('l'), Command::Repaint),
    ],
};

pub(super) const GROUPS: &[(&str, &[Binding])] = &[
    (
        "Step",
        &[
            NEXT, BACK, STAGE, END, REPLAY, SELECT, EXPLAIN, IDEA, QUESTION, PRACTICE, MARK,
        ],
    ),
    (
        "Change",
        &[
            ASK, FORM, MOVE, PICK, ERASE, NUDGE, BETA, MESSAGE, SEND, ALGORITHM, COMPARE, TIE,
            PROMPT, UNDO,
        ],
    ),
    (
        "Look",
        &[PANES, ZOOM, SIDEWAYS, NOTATION, ORDER, LAYOUT, LOOKS],
    ),
    ("Go", &[PRESETS, PROBLEM, SAVE, COPY, STOP, HELP, QUIT]),
];

impl Key {
    /// `None` for a key with Alt, which is also how an Esc before another key arrives.
    pub fn of(event: &KeyEvent) -> Option<Self> {
        let held = event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
        match (event.code, held) {
            (Char(letter), KeyModifiers::CONTROL) => Some(Self::Control(letter)),
            (_, KeyModifiers::ALT) => None,
            (code, _) => Some(Self::Plain(code)),
        }
    }

    pub fn command(self) -> Option<Command> {
        let bindings = GROUPS.iter().flat_map(|(_, bindings)| *bindings);
        let mut keys = bindings.flat_map(|binding| binding.keys);
        keys.find(|(key, _)| *key == self)
            .map(|(_, command)| *command)
    }
}
