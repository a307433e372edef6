//! Hands a person's answers to their seat as the oracle.

use super::keymap::Action;
use super::widgets::{TextBox, notice};
use crate::session::Answering;
use crate::support::Progress;
use crate::text::Line;

/// Gives a yes or no, an undo, or else what is typed, and stores the answers. Text that is not taken
/// stays in the box, to be mended or typed over. Returns whether it was taken, and anything to tell.
pub fn tell(
    seat: &mut (impl Answering + Clone + Send + 'static),
    action: Action,
    typed: &mut TextBox,
    progress: &Progress,
) -> (bool, Option<Line>) {
    let numbers = typed.text().to_owned();
    let told = progress.change("checking the answer", seat, move |seat, progress| match action {
        Action::Reply { is_yes } => seat.give_reply(is_yes),
        Action::Undo => seat.undo(progress),
        _ => seat.give_numbers(&numbers),
    });
    if let Err(objection) = told.map_err(String::from).flatten() {
        typed.select();
        return (false, Some(notice(Err(objection))));
    }
    *typed = TextBox::default();
    (true, seat.save_result().or(seat.keep().map(Err)).map(notice))
}
