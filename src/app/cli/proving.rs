//! The command `prove`, and the circuits that it shares with `build --rewrite`.

use color_eyre::Result;
use serde_json::json;

use super::answers::print_run;
use super::arguments::{Arguments, RunFormat};
use super::machines::note_reading;
use super::progress_bar::with_progress_bar;
use super::{Exit, json};
use crate::app::session::Failure;
use crate::app::session::editing::Rewriting;
use crate::app::session::marking::Marking;
use crate::app::system::Load;
use crate::math::model::equality::is_stream_beside_filter;
use crate::math::model::{Draft, Machine, Scenario};
use crate::notation::input::LoadedScenario;
use crate::notation::narration::document::Block;
use crate::notation::narration::rewriting;
use crate::notation::reader::Reader;
use crate::notation::text::Notation;

pub fn prove(
    first: &str,
    second: Option<&str>,
    format: RunFormat,
    arguments: &Arguments,
) -> Result<Exit> {
    let (console, first) = (arguments.console(), arguments.reader().argument(first)?);
    let second = second
        .map(|second| Reader { usual_field: first.field, ..arguments.reader() }.argument(second))
        .transpose()?;
    for scenario in [&first].into_iter().chain(&second) {
        note_reading(scenario, console);
        if scenario.rests_on_a_list() && !scenario.is_guessed {
            console.note(
                "A list of terms stands here for the shortest recurrence that fits it. Later \
                 terms could differ, and `solve` says how much evidence the list gives.",
            );
        }
    }
    let notation = first.notation(Notation::in_full(console.charset));
    let (start, goal) = with_progress_bar(|| circuits(&first, second.as_ref()))?;
    let goal = goal.map_or_else(|| with_progress_bar(|| Rewriting::learned_of(&first)), Ok)?;
    let rewriting = match with_progress_bar(|| Rewriting::new(start.clone(), Some(goal.clone()))) {
        Err(Failure::NotEqual) => {
            let [start, goal] = [start, goal].map(|draft| {
                draft
                    .circuit()
                    .map(|circuit| Scenario::of_machine(String::new(), Machine::Circuit(circuit)))
            });
            let (start, goal) = start.zip(goal).ok_or(Failure::NotEqual)?;
            let marking = Marking::of(&start, &goal, notation);
            let text = format!(
                "The second circuit differs from the first, which is the reference here. {}",
                marking.sentence
            );
            let as_json = || {
                let at = super::equal::first_difference(&marking, &start);
                json!({ "verdict": "differs", "first_difference": at, "detail": marking.sentence })
            };
            print_run(format, |_| vec![Block::Paragraph(text.clone())], as_json, console)?;
            return Ok(Exit::NoAnswer);
        }
        found => found?,
    };
    let title = format!(
        "{} = {}",
        first.title,
        second.as_ref().map_or("its learned circuit", |second| &second.title)
    );
    let step = |rule: &str, text: String, draft: &Draft| {
        let circuit = draft.circuit();
        json!({ "rule": rule, "detail": text, "circuit": circuit.as_ref().map(json::circuit) })
    };
    let as_json = || {
        let befores =
            [&rewriting.start].into_iter().chain(rewriting.steps.iter().map(|step| &step.draft));
        let later = rewriting.steps.iter().zip(befores).map(|(next, before)| {
            step(
                rewriting::rule(&next.rewrite).id,
                rewriting::sentences(&next.rewrite, before, notation),
                &next.draft,
            )
        });
        let mut steps = vec![step("start", String::new(), &rewriting.start)];
        steps.extend(later);
        json!({ "verdict": "equal", "field": first.field.to_string(), "steps": steps })
    };
    print_run(
        format,
        |_| rewriting::document(title.clone(), &rewriting.start, &rewriting.steps, notation),
        as_json,
        console,
    )?;
    Ok(Exit::Answer)
}

/// Returns the circuit to start from, and the goal. A stream starts as its shift register, and as a goal it
/// is the paper's circuit. Beside a filter, it is the filter with that impulse response.
pub fn circuits(
    first: &LoadedScenario,
    second: Option<&LoadedScenario>,
) -> Result<(Draft, Option<Draft>), Failure> {
    let Some(second) = second else { return Ok((Rewriting::start_of(first)?, None)) };
    let [first, second] = match is_stream_beside_filter(first, second) {
        true => [first.clone().into_filter()?, second.clone().into_filter()?],
        false => [first.clone(), second.clone()],
    };
    let goal = if matches!(second.machine(), Some(Machine::Circuit(_))) {
        Rewriting::start_of
    } else {
        Rewriting::learned_of
    };
    Ok((Rewriting::start_of(&first)?, Some(goal(&second)?)))
}
