//! The terminal as the app uses it: frames go out, and events come in.

use std::io::{self, BufWriter, Stdout, stdout};
use std::sync::mpsc::Receiver;
use std::time::Duration;

use crossterm::event::Event;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

use super::frame::Frame;
use super::input;
use super::keymap::is_control;
use super::terminal::RawTerminal;

pub struct Window {
    terminal: Terminal<CrosstermBackend<BufWriter<Stdout>>>,
    raw: RawTerminal,
    events: Receiver<io::Result<Event>>,
}

impl Window {
    pub fn open(has_mouse: bool) -> io::Result<Self> {
        let raw = RawTerminal::begin(has_mouse)?;
        let terminal = Terminal::new(CrosstermBackend::new(BufWriter::new(stdout())))?;
        Ok(Self { terminal, raw, events: input::events()? })
    }

    pub fn area(&self) -> io::Result<Rect> {
        self.terminal.size().map(Rect::from)
    }

    pub fn show(&mut self, frame: Frame) -> io::Result<()> {
        let copy = |target: &mut ratatui::Frame| {
            let Frame { cells, cursor, .. } = frame.fitted(target.area());
            *target.buffer_mut() = cells;
            cursor.into_iter().for_each(|place| target.set_cursor_position(place));
        };
        self.raw.while_ours(|| self.terminal.draw(copy).map(drop))
    }

    /// The next event for the app, if one comes in time. With no `patience`, it waits for one.
    pub fn event(&mut self, patience: Option<Duration>) -> io::Result<Option<Event>> {
        let received = match patience {
            Some(patience) => self.events.recv_timeout(patience).ok(),
            None => self.events.recv().ok(),
        };
        let Some(event) = received.transpose()? else { return Ok(None) };
        match event {
            Event::Key(key) if is_control(key, 'z') => self.raw.suspend()?,
            Event::Resize(width, height) => {
                self.raw.while_ours(|| self.terminal.resize(Rect::new(0, 0, width, height)))?
            }
            _ => {}
        }
        Ok(Some(event))
    }
}
