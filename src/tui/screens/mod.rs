//! The app's screens.

mod home;
mod page;
mod viewer;

pub use home::Home;
pub use page::Page;
pub use viewer::Viewer;
