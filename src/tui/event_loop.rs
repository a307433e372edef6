//! Draws when something has changed, and otherwise sleeps.

use std::io::{self, BufWriter, stdout};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::App;
use super::terminal::Takeover;

pub fn run(mut app: App) -> io::Result<()> {
    let _takeover = Takeover::begin()?;
    let mut terminal = Terminal::new(CrosstermBackend::new(BufWriter::new(stdout())))?;
    let size = terminal.size()?;
    app.handle(&Event::Resize(size.width, size.height));
    let mut is_stale = true;
    while !app.is_done() {
        is_stale |= app.next_wake().is_some_and(|wake| wake <= Instant::now()) && app.wake();
        if std::mem::take(&mut is_stale) {
            terminal.draw(|frame| app.draw(frame))?;
        }
        let mut patience =
            app.next_wake().map(|wake| wake.saturating_duration_since(Instant::now()));
        // A burst of keys is taken whole before the next frame.
        while !app.is_done() && patience.map_or(Ok(true), event::poll)? {
            app.handle(&event::read()?);
            (is_stale, patience) = (true, Some(Duration::ZERO));
        }
    }
    Ok(())
}
