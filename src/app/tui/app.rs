//! The stack of screens, and what happens to an event.

use std::time::{Duration, Instant};

use crossterm::event::KeyModifiers;
use crossterm::event::{Event, KeyEvent, MouseEvent, MouseEventKind};
use ratatui::layout::{Rect, Size};

use super::animation::Clock;
use super::frame::Frame;
use super::key::latin_letter;
use super::keymap::{self, Binding, Common};
use super::mouse::Pointer;
use super::screen::{Navigation, Options, Screen, Typing};
use super::screens::{self, Classroom, Editor, Explorer, GameScreen, Home, Page, Work};
use super::widgets;
use crate::app::course::{Game, Study};
use crate::app::session::{Failure, OracleSetup, Simulation};
use crate::app::system::Program;
use crate::math::work::stoppable;
use crate::notation::input::LoadedScenario;
use crate::notation::text::{Ink, Line, Link};

pub const SMALLEST: Size = Size { width: 56, height: 16 };

pub enum Start {
    Home,
    Watch { scenario: Box<LoadedScenario>, is_playing: bool },
    WatchProgram { program: Program, is_playing: bool },
    Oracle(Box<OracleSetup>),
    Play(Box<Game>),
    Explore(Box<Simulation>),
    Study(Box<Study>),
    Edit(Work),
}

/// The titles of a lesson's screens that do not fit 80×24.
pub fn overflowing_screens(study: Study) -> Vec<String> {
    Classroom::new(study, &Options::default())
        .overflowing_screens(above_footer(Rect::new(0, 0, 80, 24)))
}

pub struct App {
    options: Options,
    home: Home,
    above_home: Vec<Box<dyn Screen>>,
    size: Size,
    /// Whether the last key was a letter of another alphabet, which no screen took.
    is_layout_foreign: bool,
    /// The clock of the screen's motion, while the screen moves.
    clock: Option<Clock>,
    is_done: bool,
}

impl App {
    pub fn new(start: Start, options: Options) -> Result<Self, Failure> {
        let first: Option<Box<dyn Screen>> = match start {
            Start::Home => None,
            Start::Study(study) => Some(Box::new(Classroom::new(*study, &options))),
            Start::Watch { scenario, is_playing } => {
                Some(screens::watching(*scenario, is_playing, &options)?)
            }
            Start::WatchProgram { program, is_playing } => {
                Some(screens::watching_program(program, is_playing, &options))
            }
            Start::Play(game) => Some(Box::new(GameScreen::new(*game, &options))),
            Start::Explore(simulation) => {
                Some(Box::new(Explorer::new(*simulation, &options).following_its_file()))
            }
            Start::Edit(work) => Some(Box::new(Editor::open(work, &options)?)),
            Start::Oracle(setup) => Some(screens::answering(*setup, &options)?),
        };
        let home = match first {
            None => Home::shown(options.clone()),
            Some(_) => Home::covered(options.clone()),
        };
        Ok(Self {
            options,
            home,
            above_home: first.into_iter().collect(),
            size: Size::default(),
            is_layout_foreign: false,
            clock: None,
            is_done: false,
        })
    }

    pub fn is_done(&self) -> bool {
        self.is_done
    }

    pub fn next_wake(&self) -> Option<Instant> {
        self.screen().next_wake().into_iter().chain(self.work_due()).min()
    }

    pub fn work_due(&self) -> Option<Instant> {
        self.screen().work_due()
    }

    /// Returns whether the screen needs drawing again.
    pub fn wake(&mut self) -> bool {
        self.screen_mut().wake().map(|navigation| self.follow(navigation)).is_some()
    }

    pub fn handle(&mut self, event: &Event) {
        self.is_layout_foreign = false;
        // A key never waits for a motion. The end of a click belongs to the click.
        if !matches!(event, Event::Mouse(MouseEvent { kind: MouseEventKind::Up(_), .. }))
            && self.size != Size::default()
        {
            self.take_clock();
            self.clock = None;
        }
        match event {
            Event::Key(key) => self.press(*key),
            Event::Mouse(mouse) => self.point(*mouse),
            Event::Paste(text) => self.screen_mut().type_text(Typing::Paste(text)),
            &Event::Resize(width, height) => self.size = Size { width, height },
            _ => {}
        }
    }

    /// A frame whose numbers take long can be stopped. The screen then goes back to one that does
    /// not.
    pub fn next_frame(&mut self) -> Frame {
        self.clock = self.take_clock().or(self.clock);
        let frame = stoppable(|| self.frame()).unwrap_or_else(|stopped| {
            let navigation = self.screen_mut().back_off(stopped);
            self.follow(navigation);
            self.frame()
        });
        Frame { clock: self.clock.filter(|_| !self.options.is_still), ..frame }
    }

    pub fn frame(&self) -> Frame {
        let mut frame = Frame::blank(self.size.into());
        self.draw(&mut frame, self.size.into());
        frame
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        if !self.has_room() {
            let notice = format!(
                "Too small. Enlarge the window to {}x{}, or press Ctrl-C to quit.",
                SMALLEST.width, SMALLEST.height
            );
            return widgets::prose(frame, area, &[Line::plain(notice)], self.options.theme);
        }
        self.screen().draw(frame, above_footer(area));
        let footer = Rect { y: area.bottom() - 1, height: 1, ..area };
        if self.is_layout_foreign {
            let advice = " The keys are Latin letters. Switch your keyboard's layout to use them.";
            return widgets::prose(
                frame,
                footer,
                &[Line::new(advice, Ink::Feedback)],
                self.options.theme,
            );
        }
        widgets::footer(
            frame,
            footer,
            &self.screen().keys(),
            &self.common_keys(),
            self.options.theme,
        );
    }

    fn press(&mut self, key: KeyEvent) {
        if keymap::is_control(key, 'c') {
            return self.is_done = true;
        }
        let typed = key.code.as_char().filter(|_| !key.modifiers.contains(KeyModifiers::CONTROL));
        if typed.is_some_and(|typed| self.screen().takes_as_text(typed)) {
            return self.screen_mut().type_text(Typing::Key(key));
        }
        let area = above_footer(Rect::from(self.size));
        if let Some(navigation) = self.screen_mut().press(key, area) {
            return self.follow(navigation);
        }
        match keymap::action_for(key, &keymap::common(self.screen().is_typing())) {
            None => {
                self.screen_mut().type_text(Typing::Key(key));
                let letter = key.code.as_char().filter(|c| c.is_alphabetic()).map(latin_letter);
                self.is_layout_foreign =
                    letter.is_some_and(|c| !c.is_ascii()) && !self.screen().is_typing();
            }
            Some(Common::Quit) if self.above_home.is_empty() => self.home.take_quit(key),
            Some(Common::Quit) => {
                match self.above_home.iter_mut().rposition(|screen| !screen.lets_go()) {
                    Some(warning) => self.above_home.truncate(warning + 1),
                    None => self.is_done = true,
                }
            }
            Some(Common::Help) => {
                self.above_home.push(Box::new(Page::help(&self.keys(), self.options.theme)));
            }
        }
    }

    fn point(&mut self, event: MouseEvent) {
        let Some(pointer) = Pointer::new(event, || self.next_frame()).filter(|_| self.has_room())
        else {
            return;
        };
        if let Some(Link::Key(binding, key)) = pointer.clicked()
            && let Some(key) = self.keys().get(binding).and_then(|binding| binding.key_at(key))
        {
            return self.press(key.into());
        }
        let area = above_footer(Rect::from(self.size));
        let navigation = self.screen_mut().point(pointer, area);
        self.follow(navigation);
    }

    /// Takes the next step of a run that is playing. Returns how long the step stays on the screen, or
    /// `None` if nothing is playing.
    pub fn play_on(&mut self) -> Option<Duration> {
        let beat = self.screen_mut().playback().filter(|playback| playback.is_playing())?.beat();
        self.screen_mut().play_on();
        Some(beat)
    }

    fn take_clock(&mut self) -> Option<Clock> {
        self.screen_mut().playback()?.take_clock()
    }

    fn has_room(&self) -> bool {
        self.size.width >= SMALLEST.width && self.size.height >= SMALLEST.height
    }

    fn keys(&self) -> Vec<Binding<()>> {
        [self.screen().keys(), self.common_keys()].concat()
    }

    fn follow(&mut self, navigation: Navigation) {
        match navigation {
            Navigation::Stay => {}
            Navigation::Quit => self.is_done = true,
            Navigation::Open(screen) => self.above_home.push(screen),
            Navigation::Watch(scenario, settings) => {
                let screen = screens::watching(
                    *scenario,
                    false,
                    &Options { settings, ..self.options.clone() },
                );
                self.above_home
                    .push(screen.unwrap_or_else(|error| {
                        Box::new(Page::problem(error, self.options.theme))
                    }));
            }
            Navigation::Glossary => {
                let text = self.frame().text_by_panes();
                self.above_home.push(Box::new(Page::glossary(&text, self.options.theme)));
            }
            Navigation::CloseWith(news) => {
                self.follow(Navigation::Close);
                self.screen_mut().hear(news);
            }
            Navigation::Close => {
                self.above_home.pop();
                if self.above_home.is_empty() {
                    self.home.refresh();
                }
            }
        }
    }

    fn common_keys(&self) -> Vec<Binding<()>> {
        keymap::common(self.screen().is_typing()).map(|binding| binding.map(drop)).into()
    }

    fn screen(&self) -> &dyn Screen {
        self.above_home.last().map_or(&self.home, Box::as_ref)
    }

    fn screen_mut(&mut self) -> &mut dyn Screen {
        match self.above_home.last_mut() {
            Some(screen) => screen.as_mut(),
            None => &mut self.home,
        }
    }
}

fn above_footer(area: Rect) -> Rect {
    Rect { height: area.height.saturating_sub(1), ..area }
}
