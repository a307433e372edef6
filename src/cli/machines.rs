//! The commands that work on a circuit or automaton: `draw` and `compose`.

use color_eyre::Result;
use color_eyre::eyre::OptionExt;

use super::Console;
use super::arguments::{Arguments, DrawingFormat};
use super::exit::Exit;
use super::progress_bar::with_progress_bar;
use crate::diagram::export::{self, Picture};
use crate::diagram::{CircuitForm, Diagram, Room, listing, ported_automaton};
use crate::formats::{self, Feed, InputError, Reader, Scenario, Source};
use crate::learner::Hypothesis;
use crate::model::{Joint, Machine, PortedAutomaton};
use crate::narration::{matrices, summary};
use crate::session::composite::composite;
use crate::session::learned::{learned, learned_stream};
use crate::text::Notation;

/// Longer numbers are cut in a drawing; DOT has them whole.
const DRAWN_DIGITS: usize = 60;

/// Reads the `--input` streams in the machine's field.
pub fn feed(machine: &Machine, inputs: &[String]) -> Result<Feed, InputError> {
    let reader = Reader::over(machine.field());
    Feed::new(machine, inputs.iter().map(|input| reader.argument(input)).collect::<Result<_, _>>()?)
}

/// Says on standard error how the input was read, where that is not plain.
pub fn note_reading(scenario: &Scenario, console: &mut Console) {
    summary::reading_notes(scenario).for_each(|note| console.note(&note));
}

pub fn draw(
    scenario: &Scenario,
    as_automaton: bool,
    learned_form: Option<CircuitForm>,
    format: DrawingFormat,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    let (title, charset) = (&scenario.title, console.charset);
    let notation = Notation { digits: DRAWN_DIGITS, ..Notation::in_full(charset) };
    if !matches!(scenario.source, Source::Data(_)) {
        note_reading(scenario, console);
    }
    let own = scenario.machine().filter(|machine| {
        learned_form.is_none() && matches!(machine, Machine::Automaton(_)) == as_automaton
    });
    if own.is_none()
        && learned_form.is_none()
        && matches!(scenario.machine(), Some(Machine::Automaton(_)))
    {
        console
            .note("This is the learned circuit; --automaton draws the scenario's own automaton.");
    }
    let diagram = match own {
        Some(machine) => with_progress_bar(|progress| {
            Diagram::as_wired(machine.clone(), Room::Wide, notation, progress)
        })?,
        None if scenario.ports() != (0, 1) => {
            let max_order = arguments.settings().max_order;
            Diagram::of_answer(
                &with_progress_bar(|progress| learned(scenario, max_order, progress))?.0,
            )
        }
        None if as_automaton => Diagram::automaton_of(&answer(scenario, arguments, console)?),
        None => Diagram::circuit_of(&answer(scenario, arguments, console)?),
    };
    let lines = match as_automaton && scenario.ports() != (0, 1) {
        true => written_as_automaton(title, diagram.machine(), format, notation),
        false => written(title, &in_form(diagram, learned_form)?, format, notation),
    };
    lines.iter().try_for_each(|line| console.line(line))?;
    Ok(Exit::Answer)
}

/// A learned circuit with several ports has one form, which has no idle parts.
fn in_form(diagram: Diagram, form: Option<CircuitForm>) -> Result<Diagram> {
    match form {
        Some(CircuitForm::Simple) => Ok(diagram.in_form(CircuitForm::Simple).unwrap_or(diagram)),
        Some(CircuitForm::Shift) => diagram.in_form(CircuitForm::Shift).ok_or_eyre(
            "only a closed circuit with one output has the form `shift`; try `paper` or `simple`",
        ),
        _ => Ok(diagram),
    }
}

fn written(
    title: &str,
    diagram: &Diagram,
    format: DrawingFormat,
    notation: Notation,
) -> Vec<String> {
    let picture = || match diagram.figure(notation) {
        Some(figure) => Picture::of_figure(&figure),
        None => Picture::of_listing(&listing(diagram.machine(), notation)),
    };
    match format {
        DrawingFormat::Text => {
            diagram.sheet(notation).lines.iter().map(ToString::to_string).collect()
        }
        DrawingFormat::Dot => export::dot(title, diagram.machine(), notation.charset),
        DrawingFormat::Tikz => export::tikz(title, &picture()),
        DrawingFormat::Svg => export::svg(title, &picture(), notation.charset),
    }
}

fn written_as_automaton(
    title: &str,
    circuit: &Machine,
    format: DrawingFormat,
    notation: Notation,
) -> Vec<String> {
    let automaton = PortedAutomaton::of(circuit);
    let picture = || Picture::of_figure(&ported_automaton(&automaton, notation));
    match format {
        DrawingFormat::Text => {
            matrices::automaton(circuit, notation).lines.iter().map(ToString::to_string).collect()
        }
        DrawingFormat::Dot => export::dot_of_ported(title, &automaton, notation.charset),
        DrawingFormat::Tikz => export::tikz(title, &picture()),
        DrawingFormat::Svg => export::svg(title, &picture(), notation.charset),
    }
}

pub fn compose(
    joint: Joint,
    parts: &[String],
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    let parts = [arguments.reader().argument(&parts[0])?, arguments.reader().argument(&parts[1])?];
    let (whole, caveats) = with_progress_bar(|progress| {
        composite(joint, parts.each_ref(), arguments.settings().max_order, progress)
    })?;
    let whole_parts = parts.iter().filter(|part| !matches!(part.source, Source::Data(_)));
    whole_parts.for_each(|part| note_reading(part, console));
    caveats.iter().for_each(|caveat| console.note(caveat));
    console.document(&formats::write_scenario(&whole))?;
    Ok(Exit::Answer)
}

/// The learned answer. Any caveat goes to standard error.
pub fn answer(
    scenario: &Scenario,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Hypothesis> {
    let (answer, outcome) = with_progress_bar(|progress| {
        learned_stream(scenario, arguments.settings().max_order, progress)
    })?;
    summary::caveat(scenario, &outcome).iter().for_each(|caveat| console.note(caveat));
    Ok(answer)
}
