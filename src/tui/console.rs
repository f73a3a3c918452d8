//! The input of a Windows console, made to look like that of any other terminal.
//!
//! A console has no paste event: it types the text, far faster than anyone could. A character that
//! is not on the keyboard comes as an Alt code, which is reported only as a release.

use std::io;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind};

/// Two keys can be struck at once, but not three.
const SHORTEST_PASTE: usize = 3;
/// The longest pause before the next character, at first and once they are known to be pasted.
const FIRST_PAUSE: Duration = Duration::from_millis(5);
const LATER_PAUSE: Duration = Duration::from_millis(60);
/// A dead key, too, is reported only as a release.
const ACCENTS: &str = "´¨¸¯ˆˇ˘˙˚˛˜˝΄";

#[derive(Default)]
pub(super) struct Console {
    /// The characters whose keys are down.
    held: Vec<char>,
}

impl Console {
    /// The events that `first` and those close behind it amount to. `next` waits for one more, for
    /// as long as it is given.
    pub fn gather(
        &mut self,
        first: Event,
        mut next: impl FnMut(Duration) -> io::Result<Option<Event>>,
    ) -> io::Result<Vec<Event>> {
        let (mut typed, mut last_typed) = (Vec::new(), Instant::now());
        let mut arrived = Some(first);
        while let Some(event) = arrived {
            match self.meaning(event) {
                Some(Event::Key(key)) if character(&key).is_some() => {
                    typed.push(key);
                    last_typed = Instant::now();
                }
                Some(other) => return Ok([keys_or_paste(&typed), vec![other]].concat()),
                None if typed.is_empty() => break,
                None => {}
            }
            let pause = match typed.len() >= SHORTEST_PASTE && !is_one_key(&typed) {
                true => LATER_PAUSE,
                false => FIRST_PAUSE,
            };
            arrived = next(pause.saturating_sub(last_typed.elapsed()))?;
        }
        Ok(keys_or_paste(&typed))
    }

    /// `None` for what another terminal would not report.
    fn meaning(&mut self, event: Event) -> Option<Event> {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => self.alt_code(key.code),
            Event::Key(mut key) => {
                if let KeyCode::Char(own) = key.code {
                    self.held.retain(|&held| held != own);
                    self.held.push(own);
                    // AltGr is reported as Control with Alt.
                    if key
                        .modifiers
                        .contains(KeyModifiers::CONTROL | KeyModifiers::ALT)
                    {
                        key.modifiers = KeyModifiers::NONE;
                    }
                }
                Some(Event::Key(key))
            }
            Event::Mouse(mouse) if mouse.kind == MouseEventKind::Moved => None,
            Event::FocusGained | Event::FocusLost => {
                self.held.clear();
                None
            }
            other => Some(other),
        }
    }

    /// A release that ends no press. If Shift was let go first, it names another character than its
    /// press did, so any press will do.
    fn alt_code(&mut self, released: KeyCode) -> Option<Event> {
        let own = released.as_char()?;
        let is_typed = self.held.pop().is_none() && !own.is_ascii() && !ACCENTS.contains(own);
        is_typed.then(|| Event::Key(released.into()))
    }
}

/// What the key would be in a pasted text. A line feed comes as Control with Enter.
fn character(key: &KeyEvent) -> Option<char> {
    let is_plain = (key.modifiers - KeyModifiers::SHIFT).is_empty();
    match key.code {
        KeyCode::Enter => Some('\r'),
        KeyCode::Tab if is_plain => Some('\t'),
        KeyCode::Char(own) if is_plain => Some(own),
        _ => None,
    }
}

/// As when a key is held down, and a slow link delivers its repeats together.
fn is_one_key(typed: &[KeyEvent]) -> bool {
    typed.windows(2).all(|pair| pair[0].code == pair[1].code)
}

fn keys_or_paste(typed: &[KeyEvent]) -> Vec<Event> {
    if typed.len() < SHORTEST_PASTE || is_one_key(typed) {
        return typed.iter().copied().map(Event::Key).collect();
    }
    vec![Event::Paste(typed.iter().filter_map(character).collect())]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn press(own: char) -> Event {
        Event::Key(KeyCode::Char(own).into())
    }

    fn release(own: char) -> Event {
        let (code, kind) = (KeyCode::Char(own), KeyEventKind::Release);
        Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind))
    }

    /// As a console with an English keyboard types it.
    fn pasted(text: &str) -> Vec<Event> {
        let events = |own: char| match own {
            '\r' => vec![Event::Key(KeyCode::Enter.into())],
            _ if own.is_ascii() => vec![press(own), release(own)],
            _ => vec![release(own)],
        };
        text.chars().flat_map(events).collect()
    }

    /// The events of each group arrive together, with a pause before the next group.
    fn heard(groups: impl IntoIterator<Item = Vec<Event>>) -> Vec<Event> {
        let (mut console, mut heard) = (Console::default(), Vec::new());
        for mut group in groups.into_iter().map(Vec::into_iter) {
            while let Some(first) = group.next() {
                heard.extend(console.gather(first, |_| Ok(group.next())).unwrap());
            }
        }
        heard
    }

    #[test]
    fn a_pasted_line_is_one_paste_with_its_greek_and_its_line_end() {
        let line = "α⁴x³ + 1 -q 16\r";
        assert_eq!(heard([pasted(line)]), [Event::Paste(line.into())]);
    }

    #[test]
    fn typed_keys_stay_keys() {
        let keys = ['a', ' ', 'q'].map(press);
        assert_eq!(heard(["a", " ", "q"].map(pasted)), keys);
        assert_eq!(heard(["a ", "q"].map(pasted)), keys);
        assert_eq!(heard([vec![press(' '); 5]]), vec![press(' '); 5]);
    }

    #[test]
    fn a_key_that_is_no_text_follows_the_paste_before_it() {
        let stop = Event::Key(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));
        let events = [pasted("x+1"), vec![stop.clone()]].concat();
        assert_eq!(heard([events]), [Event::Paste("x+1".into()), stop]);
    }

    #[test]
    fn only_an_alt_code_is_typed_by_its_release() {
        assert_eq!(heard([vec![release('α')]]), [press('α')]);
        assert_eq!(heard([vec![press('é')], vec![release('é')]]), [press('é')]);
        // A French keyboard has 2 above é, and a German one has these dead keys.
        assert_eq!(heard([vec![press('2')], vec![release('é')]]), [press('2')]);
        assert_eq!(heard([vec![release('^')], vec![release('´')]]), []);
    }

    #[test]
    fn a_character_typed_with_altgr_is_plain() {
        let held = KeyModifiers::CONTROL | KeyModifiers::ALT;
        let brace = Event::Key(KeyEvent::new(KeyCode::Char('{'), held));
        assert_eq!(heard([vec![brace]]), [press('{')]);
    }
}
