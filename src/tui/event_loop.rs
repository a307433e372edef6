//! Draws when something has changed, and otherwise sleeps.

use std::io::{self, BufWriter, stdout};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

use super::App;
use super::terminal::Takeover;

pub fn run(mut app: App) -> io::Result<()> {
    let takeover = Takeover::begin()?;
    let mut terminal = Terminal::new(CrosstermBackend::new(BufWriter::new(stdout())))?;
    let size = terminal.size()?;
    app.handle(&Event::Resize(size.width, size.height));
    let mut is_stale = true;
    while !app.is_done() {
        is_stale |= app.next_wake().is_some_and(|wake| wake <= Instant::now()) && app.wake();
        if std::mem::take(&mut is_stale) {
            takeover.while_ours(|| terminal.draw(|frame| app.draw(frame)).map(drop))?;
        }
        let mut patience =
            app.next_wake().map(|wake| wake.saturating_duration_since(Instant::now()).max(GLANCE));
        // A burst of keys is taken whole before the next frame.
        while !app.is_done() && patience.map_or(Ok(true), event::poll)? {
            let event = event::read()?;
            match event {
                Event::Key(KeyEvent {
                    code: KeyCode::Char('z'),
                    modifiers: KeyModifiers::CONTROL,
                    ..
                }) => takeover.suspend()?,
                Event::Resize(width, height) => {
                    takeover.while_ours(|| terminal.resize(Rect::new(0, 0, width, height)))?
                }
                _ => {}
            }
            app.handle(&event);
            (is_stale, patience) = (true, Some(GLANCE));
        }
    }
    Ok(())
}

/// The shortest wait for a key. When it reads /dev/tty, crossterm does not look at all if told to
/// wait for no time.
const GLANCE: Duration = Duration::from_micros(200);
