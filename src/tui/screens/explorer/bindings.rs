//! The explorer's keys, and when each applies.

use crossterm::event::KeyCode::{
    Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};

use super::Explorer;
use crate::tui::keymap::{self, Action, Binding};

impl Explorer {
    pub(super) fn key_bindings(&self) -> Vec<Binding> {
        if self.prompt.is_some() {
            let down = |down| Action::Scroll { right: 0, down };
            return vec![
                Binding::new(
                    &[(Up, down(-1)), (Down, down(1))],
                    "Choose another number; type to change it",
                )
                .hint("choose")
                .when(self.is_choosing()),
                Binding::new(&[(Enter, Action::Submit)], "Keep what is typed").hint("done"),
                Binding::new(&[(Esc, Action::Back)], "Drop what is typed").hint("cancel"),
            ];
        }
        let (simulation, is_changed) = (&self.simulation, self.simulation.is_changed());
        let [play, speed] = self.playback.bindings(!simulation.is_at_end());
        let [up_and_down, sideways] = keymap::scrolling();
        vec![
            Binding::new(
                &[(Left, Action::Previous), (Right, Action::Next)],
                "One step of a tick back; one on",
            )
            .hint("step"),
            play,
            speed,
            Binding::new(
                &[(Enter, Action::Submit)],
                "Change a multiplier, a register, a weight or an output",
            )
            .hint("change")
            .when(!simulation.diagram().values().is_empty()),
            Binding::letter('i', Action::Feed, "Type a stream to feed the input")
                .hint("input")
                .when(!simulation.machine().input_names().is_empty()),
            Binding::letter('l', Action::Learn, "Watch the learner learn it as it now is")
                .hint_if(matches!(simulation.machine().ports(), (0 | 1, 1)), "watch a run"),
            Binding::letter('w', Action::Write, "Write it as a scenario file")
                .hint_if(is_changed, "save"),
            Binding::new(
                &[(Tab, Action::NextView)],
                "The same stream as an automaton, or as a circuit",
            )
            .hint("view")
            .when(simulation.is_closed()),
            Binding::new(
                &[(Esc, Action::Back)],
                "Back: out of the zoom, then to the screen before",
            )
            .hint_if(self.is_zoomed || self.file.is_none(), "leave"),
            Binding::new(
                &[(PageDown, Action::NextRound), (PageUp, Action::PreviousRound)],
                "One tick on; one tick back",
            ),
            Binding::new(
                &[(Home, Action::First), (End, Action::Last)],
                "The first tick; on to the first difference, or ten ticks on",
            ),
            Binding::letter('z', Action::Zoom, "Zoom the drawing in or out").hint("zoom"),
            up_and_down,
            sideways,
            Binding::letter('v', Action::Values, "Read this tick's numbers in full"),
            keymap::glossary(),
        ]
    }
}
