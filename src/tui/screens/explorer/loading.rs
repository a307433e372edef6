//! What the explorer works out in the background: its file anew, or the other kind of machine.

use super::Explorer;
use crate::diagram::Diagram;
use crate::tui::background::Background;
use crate::tui::widgets::notice;
use crate::tutor::Bench;

pub enum Loaded {
    File(Result<Box<Bench>, String>),
    Twin(Result<Diagram, String>),
}

impl Explorer {
    pub(super) fn switch_kind(&mut self) {
        self.scrolled = None;
        if !self.bench.switch_kind() {
            let (scenario, max_order) = (self.bench.as_scenario(), self.options.settings.max_order);
            let twin = move |progress: &_| {
                Loaded::Twin(
                    Bench::twin_of(&scenario, max_order, progress).map_err(|why| why.to_string()),
                )
            };
            self.work = Some(Background::start(twin));
        }
    }

    pub(super) fn look_at_file(&mut self) {
        let Some(path) =
            self.file.as_mut().filter(|file| file.is_due()).and_then(|file| file.changed())
        else {
            return;
        };
        let (path, reader) = (path.to_owned(), self.options.reader.clone());
        let (max_order, charset) = (self.options.settings.max_order, self.options.theme.charset);
        self.work = Some(Background::start(move |progress| {
            let scenario = reader.file(&path).map_err(|error| error.headline());
            let bench = scenario.and_then(|scenario| {
                Bench::of_scenario(scenario, max_order, charset, progress)
                    .map_err(|why| why.to_string())
            });
            Loaded::File(bench.map(Box::new))
        }));
    }

    /// Returns whether there is work to show, done or not.
    pub(super) fn take_loaded(&mut self) -> bool {
        let Some(work) = &mut self.work else { return false };
        let Some(loaded) = work.news() else { return true };
        self.work = None;
        match (loaded, &mut self.file) {
            (Loaded::Twin(Ok(twin)), _) => self.bench.switch_to(twin),
            (Loaded::File(Ok(mut bench)), Some(file)) => {
                bench.continue_from(&self.bench);
                let lost = if self.bench.is_changed() {
                    ", in place of the changes made here"
                } else {
                    ""
                };
                self.notice =
                    Some(notice(Ok(format!("The file was saved, and is drawn anew{lost}."))));
                (self.bench, self.prompt, self.scrolled, file.problem) = (*bench, None, None, None);
            }
            (Loaded::File(Err(problem)), Some(file)) => {
                (self.notice, file.problem) = (None, Some(problem))
            }
            (Loaded::Twin(Err(problem)), _) => self.notice = Some(notice(Err(problem))),
            (Loaded::File(_), None) => {}
        }
        true
    }
}
