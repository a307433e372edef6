//! Works a lesson's screens out into cards, and so proves that each can be shown and answered.

use std::path::Path;
use std::sync::Arc;

use toml::Spanned;

use super::schema::{Ask, Screen, Show};
use crate::app::course::card::Card;
use crate::app::course::error::CardError;
use crate::app::course::named_stream::{read_field, read_stream, read_with};
use crate::app::course::picture::Picture;
use crate::app::course::question::number::AnswerKey;
use crate::app::course::question::{
    AnswerForm, Question, choice, circuit, evidence, game, number, rank, registers, stream, table,
    wiring,
};
use crate::app::course::registers::Registers;
use crate::app::course::subject::{LOOK_AHEAD, Subject};
use crate::app::session::composite::composite;
use crate::math::learner::{Lateness, Settings, TableShape};
use crate::math::model::{Form, Joint};
use crate::math::run::cost::Measure;
use crate::notation::diagram::CircuitForm;
use crate::notation::input::{Flaw, LoadedScenario};
use crate::notation::narration::paper::listing;
use crate::notation::reader::Reader;
use crate::notation::scenario_file::{Numbers, literal};

const LARGEST_TABLE: usize = 12;

/// `text` is the lesson's file, and `folder` holds the files that the lesson may name.
pub fn cards(
    screens: &[Spanned<Screen>],
    text: &str,
    folder: Option<&Path>,
) -> impl Iterator<Item = Result<Card, Flaw>> {
    let mut scenario = None;
    screens.iter().map(move |spanned| {
        let screen = spanned.get_ref();
        if let Some(stream) = &screen.stream {
            let is_cleared = stream.get_ref().is_empty();
            scenario = (!is_cleared).then(|| read_subject(stream, screen, folder)).transpose()?;
        }
        let input = screen.input.as_ref().zip(scenario.as_ref());
        let input = input.map(|(input, fed): (_, &Arc<LoadedScenario>)| {
            read_stream(input, Some(fed.field), folder)
        });
        let field = scenario.as_ref().map(|scenario| scenario.field).unwrap_or_default();
        let key = answer_key(screen, Numbers { text, field })?;
        card(screen, scenario.clone(), input.transpose()?, key)
            .map_err(|cause| Flaw::at(spanned.span().start, cause))
    })
}

fn answer_key(screen: &Screen, numbers: Numbers) -> Result<Option<AnswerKey>, Flaw> {
    let Some(answer) = &screen.answer else { return Ok(None) };
    let mut wrong = Vec::new();
    for expected in screen.wrong.iter().flatten() {
        wrong.push((numbers.one(&expected.answer)?, expected.why.clone()));
    }
    let (right, written) = (numbers.one(answer)?, literal(answer, numbers.text));
    Ok(Some(AnswerKey { right, written, wrong }))
}

fn read_subject(
    stream: &Spanned<String>,
    screen: &Screen,
    folder: Option<&Path>,
) -> Result<Arc<LoadedScenario>, Flaw> {
    let field = read_field(screen.field.as_ref())?;
    let first =
        read_with(&Reader { field, takes_alphabets: true, ..Reader::default() }, stream, folder)?;
    let mut joints = [
        (Joint::Series, &screen.series),
        (Joint::Parallel, &screen.parallel),
        (Joint::Feedback, &screen.feedback),
    ]
    .into_iter();
    let Some((joint, second)) = joints.find_map(|(joint, second)| Some((joint, second.as_ref()?)))
    else {
        return Ok(Arc::new(first));
    };
    let whole = composite(
        joint,
        [&first, &read_stream(second, field, folder)?],
        Settings::DEFAULT_MAX_ORDER,
    );
    whole.map(|(whole, _)| Arc::new(whole)).map_err(|why| Flaw::at(second.span().start, why))
}

fn card(
    screen: &Screen,
    scenario: Option<Arc<LoadedScenario>>,
    input: Option<LoadedScenario>,
    key: Option<AnswerKey>,
) -> Result<Card, CardError> {
    if let Some(key) = screen.stray_key() {
        return Err(CardError::StrayKey(key));
    }
    let size = within("size", screen.size, LARGEST_TABLE)?;
    // A machine with several ports or letters gives no single stream, so it is only drawn.
    let drawn = scenario.clone().filter(|own| own.has_several_ports() || own.has_several_letters());
    let subject = scenario
        .filter(|_| drawn.is_none())
        .map(|scenario| Subject::fed(scenario, input, size, screen.terms.map(usize::from)))
        .transpose()?
        .map(|subject| subject.drawn_as(screen.form));
    let lack = || if drawn.is_some() { CardError::SeveralPorts } else { CardError::NoStream };
    let about = || subject.as_ref().ok_or_else(lack);
    let show = match (screen.ask, screen.show) {
        (Some(Ask::Build | Ask::Registers), None | Some(Show::Circuit)) => Some(Show::Circuit),
        (Some(Ask::Build | Ask::Registers), _) => return Err(CardError::CircuitNotShown),
        (Some(Ask::Weights), None) => Some(Show::Rule),
        (_, show) => show,
    };
    let picture = show.map(|show| match (show, drawn.as_ref().and_then(|drawn| drawn.machine())) {
        (Show::Circuit | Show::Automaton, Some(machine)) => Ok(Picture::as_wired(machine)),
        (Show::Mealy, Some(machine)) => Picture::mealy(machine),
        _ => picture(show, screen, about),
    });
    let mut pictures = Vec::from_iter(picture.transpose()?);
    if !screen.names_a_junction() {
        pictures.iter_mut().for_each(Picture::hide_junction_names);
    }
    let mut question =
        screen.ask.map(|ask| question(ask, screen, key, &pictures, about)).transpose()?;
    if screen.remainders {
        let field = about()?.field();
        question = question.map(|question| question.in_remainders(field));
    }
    if let Some(question) = &mut question {
        question.grade(&question.solution).map_err(CardError::OwnAnswerRejected)?;
        if let Some(prompt) = &screen.question {
            question.prompt.clone_from(prompt);
            if let AnswerForm::Wiring(puzzle) = &mut question.form {
                Arc::make_mut(puzzle).task.clone_from(prompt);
            }
        }
        if let Some(nudge) = &screen.hint {
            question.hints[0].clone_from(nudge);
            if let AnswerForm::Wiring(puzzle) = &mut question.form {
                let hints = &mut Arc::make_mut(puzzle).hints;
                hints.splice(..hints.len().min(1), [nudge.clone()]);
            }
        }
    }
    Ok(Card {
        title: screen.title.clone(),
        text: screen.text.clone(),
        subject,
        drawn,
        pictures,
        question,
        remark: screen.remark.clone(),
        settings: settings(screen),
    })
}

fn settings(screen: &Screen) -> Settings {
    Settings {
        strategy: screen.strategy.unwrap_or_default(),
        lateness: screen.late.map_or(Lateness::First, |terms| Lateness::After(terms.into())),
        ..Settings::default()
    }
}

/// Returns the shape of a table, which is square unless the screen has fewer `columns`.
fn shape(screen: &Screen, subject: &Subject) -> Result<TableShape, CardError> {
    let rows = subject.table()?.0;
    Ok(TableShape { rows, columns: within("columns", screen.columns, rows)?.unwrap_or(rows) })
}

fn within(key: &'static str, value: Option<u8>, most: usize) -> Result<Option<usize>, CardError> {
    match value.map(usize::from) {
        Some(value) if !(1..=most).contains(&value) => Err(CardError::OutOfRange { key, most }),
        value => Ok(value),
    }
}

fn picture<'a>(
    show: Show,
    screen: &Screen,
    about: impl Fn() -> Result<&'a Subject, CardError>,
) -> Result<Picture, CardError> {
    let verdict = || about()?.closedness();
    Ok(match show {
        Show::Generators => Picture::Generators,
        Show::Definition => about().map(|_| Picture::Definition)?,
        Show::Derivatives => {
            let times = within("times", screen.times, LARGEST_TABLE)?.unwrap_or(1);
            // The derivative that is asked for is not given away.
            about().map(|_| {
                Picture::Derivatives(times - usize::from(screen.ask == Some(Ask::Derivative)))
            })?
        }
        Show::Rule => Picture::Rule(about()?.guess()?.stream().clone()),
        Show::Formulas => Picture::Formulas(about()?.guess()?.stream().clone()),
        Show::Circuit => Picture::Machine(about()?.circuit()?),
        Show::RegisterEquations => {
            let diagram = about()?.circuit()?;
            Registers::of(&diagram).map(|_| Picture::RegisterEquations(diagram))?
        }
        Show::Algorithm => {
            let [first, last] = screen.lines.unwrap_or([0, u8::MAX]).map(usize::from);
            Picture::Algorithm(listing::excerpt(first..=last).ok_or(CardError::NoLines)?)
        }
        Show::NextColumn => Picture::NextColumn(shape(screen, about()?)?),
        Show::Learned => Picture::Machine(about()?.learned()?),
        Show::Automaton => Picture::Machine(about()?.automaton()?),
        Show::Indices => verdict().map(|_| Picture::Indices)?,
        Show::Table => verdict().map(|_| Picture::Table(None))?,
        Show::CheckedTable => Picture::Table(Some(verdict()?)),
        Show::Equations => verdict().map(|_| Picture::Equations(None))?,
        Show::CheckedEquations => Picture::Equations(Some(verdict()?)),
        Show::Chart => Picture::chart(screen.measure.unwrap_or(Measure::Membership)),
        Show::Mealy => Picture::mealy(about()?.circuit()?.machine())?,
        Show::Result => Picture::Result(about()?.outcome()?),
    })
}

fn question<'a>(
    ask: Ask,
    screen: &Screen,
    key: Option<AnswerKey>,
    pictures: &[Picture],
    about: impl Fn() -> Result<&'a Subject, CardError>,
) -> Result<Question, CardError> {
    let count = within("count", screen.count, LOOK_AHEAD)?;
    let from = screen.from.map_or(0, usize::from);
    match ask {
        Ask::Terms => stream::next_terms(about()?, count.unwrap_or(1), pictures),
        Ask::Derivative => stream::derivative(
            about()?,
            within("times", screen.times, LARGEST_TABLE)?.unwrap_or(1),
            count.unwrap_or(3),
        ),
        Ask::Weights => stream::rule_weights(about()?),
        Ask::Recurrence => stream::definition(about()?, Form::Recurrence),
        Ask::GeneratingFunction => stream::definition(about()?, Form::GeneratingFunction),
        Ask::Rival => stream::rival(about()?),
        Ask::Path => circuit::path(about()?, screen.path.as_deref().unwrap_or_default()),
        Ask::Needed => table::needed(about()?, from),
        Ask::Fill => table::fill(about()?, from),
        Ask::Closed => table::closed(about()?),
        Ask::Cs => table::weights(about()?),
        Ask::Build => circuit::build(about()?, screen.blank.as_deref().unwrap_or_default()),
        Ask::Wiring => match screen.form {
            None => wiring::wiring(about()?),
            // Beside a picture, `form` only chooses how that picture is drawn.
            Some(_) if screen.show.is_some() => wiring::wiring(about()?),
            Some(CircuitForm::Paper) => wiring::in_papers_shape(about()?),
            Some(_) => Err(CardError::WiringForm),
        },
        Ask::Rewriting => wiring::rewriting(about()?),
        Ask::Number => number::number(key.ok_or(CardError::NoAnswer)?, screen.why.clone()),
        Ask::Play => game::game(about()?),
        Ask::Rank => rank::rank(about()?),
        Ask::Consistent => rank::consistent(about()?, shape(screen, about()?)?.columns),
        Ask::Registers => registers::contents(about()?, count.unwrap_or(2)),
        Ask::RegisterStream => {
            registers::stream_of(about()?, screen.register.as_deref().ok_or(CardError::NoRegister)?)
        }
        Ask::Equivalent => evidence::equivalent(about()?),
        Ask::Difference => evidence::first_difference(about()?),
        Ask::Order => evidence::order(about()?),
        Ask::Cost => evidence::cost(
            about()?,
            screen.measure.unwrap_or(Measure::Membership),
            settings(screen),
        ),
        Ask::Spare => evidence::spare_terms(about()?),
        Ask::Choice => {
            let choices =
                screen.choices.iter().flatten().cloned().map(|choice| (choice.text, choice.why));
            choice::choice(choices.collect(), screen.right.map_or(0, usize::from))
        }
    }
}
