//! The app's screens.

mod explorer;
mod home;
mod page;
mod viewer;

pub use explorer::Explorer;
pub use home::Home;
pub use page::Page;
pub use viewer::Viewer;
