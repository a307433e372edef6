//! The app on the terminal.

mod app;
mod background;
mod event_loop;
mod frame;
mod frontend;

mod keymap;
mod playback;
mod screen;
mod screens;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod window;

pub use app::{App, Start, overflowing_screens};
pub use event_loop::run;
use frame::Frame;
pub use screen::Options;
use screen::{Controls, Navigation, Screen, Typing};
pub use theme::Theme;
