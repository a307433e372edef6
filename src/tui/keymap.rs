//! Keys become actions here. The footer and the help page are computed from the same bindings.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::text::Charset;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Next,
    Previous,
    NextRound,
    PreviousRound,
    First,
    Last,
    Play,
    Faster,
    Slower,
    NextView,
    Eliminate,
    NextPane,
    Zoom,
    Scroll { right: isize, down: isize },
    Values,
    MoreTerms,
    Reply { is_yes: bool },
    Undo,
    Write,
    More,
    Hint,
    Quiz,
    Glossary,
    Discard,
    Explore,
    Learn,
    Feed,
    Submit,
    Back,
    Help,
    Quit,
}

/// Keys that belong together, such as the two that step on and back.
#[derive(Clone, Debug)]
pub struct Binding {
    keys: Vec<(KeyCode, Action)>,
    /// Its word in the footer, if it has a place there.
    pub hint: Option<&'static str>,
    pub help: &'static str,
    pub is_active: bool,
}

impl Binding {
    pub fn new(keys: &[(KeyCode, Action)], help: &'static str) -> Self {
        Self { keys: keys.to_vec(), hint: None, help, is_active: true }
    }

    pub fn letter(letter: char, action: Action, help: &'static str) -> Self {
        Self::new(&[(KeyCode::Char(letter), action)], help)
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

    pub fn key_names(&self, charset: Charset) -> String {
        let name = |code: &KeyCode| match code {
            KeyCode::Right => charset.pick("→", "Right").to_owned(),
            KeyCode::Left => charset.pick("←", "Left").to_owned(),
            KeyCode::Up => charset.pick("↑", "Up").to_owned(),
            KeyCode::Down => charset.pick("↓", "Down").to_owned(),
            KeyCode::PageDown => "PgDn".into(),
            KeyCode::PageUp => "PgUp".into(),
            KeyCode::Enter => "Enter".into(),
            other => other.to_string(),
        };
        self.keys.iter().map(|(code, _)| name(code)).collect::<Vec<_>>().join(" ")
    }
}

/// The keys that scroll a pane.
pub fn scrolling() -> [Binding; 2] {
    let by = |right, down| Action::Scroll { right, down };
    [
        Binding::new(
            &[(KeyCode::Up, by(0, -1)), (KeyCode::Down, by(0, 1))],
            "Scroll the pane up and down",
        ),
        Binding::new(
            &[(KeyCode::Char('<'), by(-8, 0)), (KeyCode::Char('>'), by(8, 0))],
            "Scroll it left and right",
        ),
    ]
}

/// The keys y and n, each with its help.
pub fn yes_or_no(is_asked: bool, yes: &'static str, no: &'static str) -> [Binding; 2] {
    [
        Binding::letter('y', Action::Reply { is_yes: true }, yes).hint("yes").when(is_asked),
        Binding::letter('n', Action::Reply { is_yes: false }, no).hint("no").when(is_asked),
    ]
}

/// `is_asked` says whether a guess waits for its answer.
pub fn oracle_keys(is_asked: bool, has_answers: bool) -> [Binding; 3] {
    let [yes, no] = yes_or_no(is_asked, "Yes, the guess is right", "No, it is not");
    let undo = Binding::letter('u', Action::Undo, "Undo the last answer");
    [yes, no, undo.hint_if(has_answers, "undo")]
}

pub fn rounds() -> Binding {
    Binding::new(
        &[(KeyCode::PageDown, Action::NextRound), (KeyCode::PageUp, Action::PreviousRound)],
        "One round on; one round back",
    )
}

pub fn values() -> Binding {
    Binding::letter('v', Action::Values, "Read this step's numbers in full").hint("values")
}

pub fn glossary() -> Binding {
    Binding::letter('g', Action::Glossary, "The glossary: what the words and signs mean")
}

/// The keys that every screen has, unless they are being typed as text.
pub fn common(is_typing: bool) -> [Binding; 2] {
    [
        Binding::letter('?', Action::Help, "This help").hint("help").when(!is_typing),
        Binding::letter('q', Action::Quit, "Quit; Ctrl-C does too, even while typing")
            .hint("quit")
            .when(!is_typing),
    ]
}

pub fn is_control(key: KeyEvent, letter: char) -> bool {
    key.code == KeyCode::Char(letter) && key.modifiers == KeyModifiers::CONTROL
}

pub fn action_for(key: KeyEvent, bindings: &[Binding]) -> Option<Action> {
    if key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT) {
        return is_control(key, 'c').then_some(Action::Quit);
    }
    let code = match key.code {
        KeyCode::Char(letter) => KeyCode::Char(letter.to_ascii_lowercase()),
        other => other,
    };
    let mut active =
        bindings.iter().filter(|binding| binding.is_active).flat_map(|binding| &binding.keys);
    active.find(|(bound, _)| *bound == code).map(|&(_, action)| action)
}
