//! Keys become actions here. The footer and the help page are computed from the same bindings.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::text::Charset;

/// What a key does on every screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Common {
    Help,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scroll {
    pub right: isize,
    pub down: isize,
}

impl Scroll {
    /// One step sideways.
    pub const COLUMNS: isize = 8;

    /// For a pane that goes on only to the side.
    pub fn sideways(self) -> Self {
        Self { right: self.down.saturating_mul(Self::COLUMNS).saturating_add(self.right), down: 0 }
    }
}

/// Keys that belong together, such as the two that step on and back.
#[derive(Clone, Debug)]
pub struct Binding<A> {
    keys: Vec<(KeyCode, A)>,
    /// Its word in the footer, if it has a place there.
    pub hint: Option<&'static str>,
    pub help: &'static str,
    pub is_active: bool,
}

impl<A: Copy> Binding<A> {
    pub fn new(keys: &[(KeyCode, A)], help: &'static str) -> Self {
        Self { keys: keys.to_vec(), hint: None, help, is_active: true }
    }

    pub fn key(key: KeyCode, action: A, help: &'static str) -> Self {
        Self::new(&[(key, action)], help)
    }

    pub fn letter(letter: char, action: A, help: &'static str) -> Self {
        Self::key(KeyCode::Char(letter), action, help)
    }

    pub fn map<B>(self, action: impl Fn(A) -> B) -> Binding<B> {
        let Self { keys, hint, help, is_active } = self;
        let keys = keys.into_iter().map(|(key, own)| (key, action(own))).collect();
        Binding { keys, hint, help, is_active }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        self.hint_if(true, hint)
    }

    pub fn hint_if(self, condition: bool, hint: &'static str) -> Self {
        Self { hint: condition.then_some(hint).or(self.hint), ..self }
    }

    pub fn without_hint(self) -> Self {
        Self { hint: None, ..self }
    }

    pub fn when(self, condition: bool) -> Self {
        Self { is_active: self.is_active && condition, ..self }
    }

    pub fn code(&self, place: usize) -> Option<KeyCode> {
        self.keys.get(place).map(|&(code, _)| code)
    }

    pub fn key_names(&self, charset: Charset) -> Vec<String> {
        let name = |code: &KeyCode| match code {
            KeyCode::Right => charset.pick("→", "Right").to_owned(),
            KeyCode::Left => charset.pick("←", "Left").to_owned(),
            KeyCode::Up => charset.pick("↑", "Up").to_owned(),
            KeyCode::Down => charset.pick("↓", "Down").to_owned(),
            KeyCode::PageDown => "PgDn".into(),
            KeyCode::PageUp => "PgUp".into(),
            KeyCode::Enter => "Enter".into(),
            KeyCode::Delete => "Del".into(),
            other => other.to_string(),
        };
        self.keys.iter().map(|(code, _)| name(code)).collect()
    }
}

/// The keys that scroll a pane.
pub fn scrolling<A: Copy>(action: impl Fn(Scroll) -> A) -> [Binding<A>; 2] {
    let by = |right, down| action(Scroll { right, down });
    [
        Binding::new(
            &[(KeyCode::Up, by(0, -1)), (KeyCode::Down, by(0, 1))],
            "Scroll the pane up and down",
        ),
        Binding::new(
            &[
                (KeyCode::Char('<'), by(-Scroll::COLUMNS, 0)),
                (KeyCode::Char('>'), by(Scroll::COLUMNS, 0)),
            ],
            "Scroll it left and right",
        ),
    ]
}

/// The keys y and n, each with its help.
pub fn yes_or_no<A: Copy>(
    action: impl Fn(bool) -> A,
    yes: &'static str,
    no: &'static str,
) -> [Binding<A>; 2] {
    [
        Binding::letter('y', action(true), yes).hint("yes"),
        Binding::letter('n', action(false), no).hint("no"),
    ]
}

pub fn form<A: Copy>(action: A) -> Binding<A> {
    Binding::letter('f', action, "The circuit's next form: the paper's, simplified, shift register")
}

pub fn glossary<A: Copy>(action: A) -> Binding<A> {
    Binding::letter('g', action, "The glossary: what the words and signs mean")
}

/// The keys that every screen has, unless they are being typed as text.
pub fn common(is_typing: bool) -> [Binding<Common>; 2] {
    [
        Binding::letter('?', Common::Help, "This help").hint("help").when(!is_typing),
        Binding::letter('q', Common::Quit, "Quit; Ctrl-C does too, even while typing")
            .hint("quit")
            .when(!is_typing),
    ]
}

pub fn is_control(key: KeyEvent, letter: char) -> bool {
    key.code == KeyCode::Char(letter) && key.modifiers == KeyModifiers::CONTROL
}

pub fn action_for<A: Copy>(key: KeyEvent, bindings: &[Binding<A>]) -> Option<A> {
    if key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT) {
        return None;
    }
    let code = match key.code {
        KeyCode::Char(letter) => KeyCode::Char(letter.to_ascii_lowercase()),
        other => other,
    };
    let mut active =
        bindings.iter().filter(|binding| binding.is_active).flat_map(|binding| &binding.keys);
    active.find(|(bound, _)| *bound == code).map(|&(_, action)| action)
}
