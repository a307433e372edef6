//! The app's screens.

mod classroom;
mod costs;
mod editor;
mod explorer;
mod home;
mod page;
mod run;
mod save;

pub use classroom::Classroom;
pub use costs::CostChart;
pub use editor::{Editor, Work};
pub use explorer::Explorer;
pub use home::Home;
pub use page::Page;
pub use run::{answering, watching};
use save::SaveAs;
