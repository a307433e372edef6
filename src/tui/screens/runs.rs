//! Picks the screen for a run: the lab for an open circuit, and the viewer for any other.

use super::lab::Lab;
use super::viewer::Viewer;
use crate::formats::{InputError, Scenario};
use crate::session::Sitting;
use crate::tui::screen::{Options, Screen};

pub fn watching(
    scenario: Scenario,
    is_playing: bool,
    options: &Options,
) -> Result<Box<dyn Screen>, InputError> {
    Ok(match scenario.is_open() {
        true => Box::new(Lab::watching(scenario, is_playing, options)?),
        false => Box::new(Viewer::watching(scenario, is_playing, options)?),
    })
}

pub fn answering(sitting: Sitting, options: &Options) -> Box<dyn Screen> {
    match sitting {
        Sitting::Closed(seat) => Box::new(Viewer::answering(*seat, options)),
        Sitting::Open(seat) => Box::new(Lab::answering(*seat, options)),
    }
}
