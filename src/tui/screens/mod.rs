//! The app's screens.

mod classroom;
mod costs;
mod explorer;
mod home;
mod lab;
mod page;
mod runs;
mod save;
mod viewer;

pub use classroom::Classroom;
pub use costs::CostChart;
pub use explorer::Explorer;
pub use home::Home;
pub use page::Page;
pub use runs::{answering, watching};
use save::SaveAs;
