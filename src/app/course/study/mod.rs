//! A student at work on a lesson or a problem: where they are, and how each question has gone.

mod resuming;

use std::sync::Arc;

use super::card::Card;
use super::deck::Deck;
use super::picture::{self, Filling, Picture};
use super::question::{AnswerForm, Blanks, Question, Rejection, words};
use super::{Course, Exercise, Puzzle, Task};
use crate::app::session::{Failure, Simulation};
use crate::app::store::grades::Place;
use crate::app::store::{
    Gradebook, GradebookError, Grades, Record, SavedPractice, SavedProblem, Store,
};
use crate::math::algebra::{Elimination, Field};
use crate::math::learner::Settings;
use crate::math::model::Machine;
use crate::math::work::{self, Cancelled, stoppable, stoppable_as};
use crate::notation::diagram::Diagram;
use crate::notation::input::LoadedScenario;
use crate::notation::scenario_file::read_stored;
use crate::notation::text::{Line, Notation, Sheet, count};

pub struct Study {
    deck: Deck,
    cards: Vec<(Card, Attempt)>,
    position: usize,
    gradebook: Gradebook,
    /// The grades, as they were at the last change.
    grades: Grades,
    /// The warning that progress is not being saved, until the student has been told.
    warning: Option<GradebookError>,
    store: Store,
    /// Where an unfinished problem is kept.
    file: Record<SavedProblem<SavedPractice>>,
}

#[derive(Default)]
struct Attempt {
    hints_seen: usize,
    has_tried: bool,
    has_erred: bool,
    /// The right answer that was given, and why it is right.
    success: Option<(String, String)>,
}

impl Attempt {
    const SUMMARIES: [&str; 4] = ["right at once", "right after an error", "with hints", "skipped"];

    fn summary(&self) -> &'static str {
        let [at_once, after_an_error, with_hints, skipped] = Self::SUMMARIES;
        match self.success {
            None => skipped,
            _ if self.hints_seen > 0 => with_hints,
            _ if self.has_erred => after_an_error,
            _ => at_once,
        }
    }
}

/// How a card stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Reading,
    Open,
    Answered,
}

impl Study {
    pub fn of_lesson(course: Course, place: usize, gradebook: &Gradebook) -> Result<Self, Failure> {
        Self::new(Deck::Lesson { course, place }, gradebook)
    }

    /// Starts a task, or resumes the same task if it was left unfinished.
    pub fn of_task(
        task: Task,
        exercise: Exercise,
        settings: Settings,
        gradebook: &Gradebook,
        store: &Store,
    ) -> Result<Self, Failure> {
        let deck = Deck::of_task(task, exercise, settings, &gradebook.grades())?;
        Self::resumed_or_new(deck, gradebook, store)
    }

    /// Opens a lesson. If the student stopped in this lesson, it opens at that screen.
    fn new(mut deck: Deck, gradebook: &Gradebook) -> Result<Self, Failure> {
        let (mut cards, grades) = (deal(&mut deck)?, gradebook.grades());
        cards.extend(deck.closing_card(&grades).map(|card| (card, Attempt::default())));
        let position = grades
            .place
            .as_ref()
            .zip(deck.lesson())
            .and_then(|(stop, lesson)| {
                lesson.position_of(&stop.screen).filter(|_| lesson.id == stop.lesson)
            })
            .unwrap_or(0);
        Ok(Self {
            deck,
            cards,
            position,
            gradebook: gradebook.clone(),
            grades,
            warning: None,
            store: Store::default(),
            file: Record::new(None),
        })
    }

    pub fn title(&self) -> String {
        self.deck.title()
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// One for each screen of a lesson. Practice has none, as they would tell how many rounds it
    /// has.
    pub fn marks(&self) -> Vec<Mark> {
        let Some(lesson) = self.deck.lesson() else { return Vec::new() };
        let mark = |(position, (card, _)): (usize, &(Card, Attempt))| match card.question {
            None => Mark::Reading,
            Some(_) if lesson.is_answered_at(&self.grades, position) => Mark::Answered,
            Some(_) => Mark::Open,
        };
        self.cards.iter().enumerate().map(mark).collect()
    }

    pub fn card(&self) -> &Card {
        &self.cards[self.position].0
    }

    /// Returns the cards that have been dealt, in order.
    pub fn cards(&self) -> impl Iterator<Item = &Card> {
        self.cards.iter().map(|(card, _)| card)
    }

    pub fn scenario(&self) -> Option<&LoadedScenario> {
        self.card().scenario().map(Arc::as_ref)
    }

    pub fn field(&self) -> Field {
        self.scenario().map(|scenario| scenario.field).unwrap_or_default()
    }

    /// Returns a number for each blank, if the answer had them under labels.
    pub fn sorted_into_blanks(&self, typed: &str) -> Option<String> {
        let question = self.open_question().filter(|_| typed.contains('='))?;
        matches!(question.form, AnswerForm::Blanks(_))
            .then(|| question.without_labels(typed).ok())?
    }

    /// The blanks to look at again after a wrong answer.
    pub fn slips(&self, typed: &str) -> Vec<usize> {
        self.open_question().map(|question| question.slips(typed, self.field())).unwrap_or_default()
    }

    /// Returns whether this card's question has been answered, now or at another time.
    pub fn was_answered(&self) -> bool {
        self.marks().get(self.position) == Some(&Mark::Answered)
    }

    pub fn diagram(&self) -> Option<&Diagram> {
        self.card().pictures.iter().find_map(Picture::diagram)
    }

    /// Returns the card's circuit or automaton, ready to run. Narrated steps name every part.
    pub fn simulation(&self, is_narrated: bool) -> Option<Simulation> {
        let mut diagram = self.diagram()?.clone();
        diagram.names_junctions |= is_narrated;
        let mut simulation = Simulation::new(diagram, None, self.scenario()?.clone());
        if let Some(feed) = self.card().subject.as_ref().and_then(|subject| subject.feed.as_ref()) {
            simulation.set_feed(feed.clone());
        }
        Some(simulation)
    }

    /// Names the lessons that this one builds on, on its first screen.
    pub fn needs(&self) -> Option<String> {
        self.deck.needs().filter(|_| self.position == 0)
    }

    /// Returns the puzzle of the open question. A rewriting starts from the circuit that the student
    /// last wired for the same stream.
    pub fn puzzle(&self) -> Option<Puzzle> {
        let Some(AnswerForm::Wiring(puzzle)) = self.open_form() else { return None };
        let mut puzzle = Puzzle::clone(puzzle);
        puzzle.title.clone_from(&self.card().title);
        let own = |(card, attempt): &(Card, Attempt)| {
            let is_wiring = matches!(card.question.as_ref()?.form, AnswerForm::Wiring(_));
            let is_same_stream = Arc::ptr_eq(card.scenario()?, self.card().scenario()?);
            read_stored(&attempt.success.as_ref().filter(|_| is_wiring && is_same_stream)?.0).ok()
        };
        let wired = self.cards[..self.position].iter().rev().find_map(own);
        Some(match wired.as_ref().and_then(|wired| wired.machine()) {
            Some(Machine::Circuit(circuit)) if puzzle.is_rewriting() => {
                puzzle.starting_from(circuit)
            }
            _ => puzzle,
        })
    }

    pub fn open_form(&self) -> Option<&AnswerForm> {
        self.open_question().map(|question| &question.form)
    }

    /// Returns why the answer that was given is right.
    pub fn praise(&self) -> Option<&str> {
        self.attempt().success.as_ref().map(|(_, praise)| praise.as_str())
    }

    pub fn take_warning(&mut self) -> Option<GradebookError> {
        self.warning.take()
    }

    /// The tape and the titled pictures. While the question is open, their blanks have what is
    /// `typed` in each, and `cursor` is the one that is being typed in.
    pub fn sheets(
        &self,
        typed: &[&str],
        cursor: usize,
        notation: Notation,
    ) -> (Sheet, Vec<(String, Sheet)>) {
        let Card { subject, pictures, question, .. } = self.card();
        let answer =
            self.attempt().success.as_ref().map_or(typed.to_vec(), |(answer, _)| words(answer));
        let filling = Filling {
            blanks: question.as_ref().map_or(&Blanks::None, |question| &question.blanks),
            values: answer
                .iter()
                .map(|blank| question.as_ref()?.number_in(blank, self.field()))
                .collect(),
            cursor: self.open_question().map(|_| cursor),
        };
        let tape =
            subject.as_ref().map(|subject| picture::tape(subject, pictures, &filling, notation));
        let draw = |picture: &Picture| picture.draw(subject.as_ref(), &filling, notation);
        (tape.unwrap_or_default(), pictures.iter().map(draw).collect())
    }

    /// Gives the reason against an answer that is not right.
    pub fn answer(&mut self, typed: &str) -> Result<Option<Rejection>, Cancelled> {
        let Some(question) = self.open_question() else { return Ok(None) };
        let is_wiring = matches!(question.form, AnswerForm::Wiring(_));
        let (skill, bare) = (question.skill, question.without_labels(typed));
        let grade = stoppable_as("grading", || question.grade(typed))?;
        if let Err(Rejection::Unreadable(_)) = grade {
            return Ok(grade.err());
        }
        if is_wiring && grade.is_ok() {
            self.show_wired(typed)?;
        }
        let attempt = &mut self.cards[self.position].1;
        let is_first_try = !std::mem::replace(&mut attempt.has_tried, true);
        attempt.has_erred |= grade.is_err();
        let is_unaided = attempt.hints_seen == 0;
        attempt.success = bare.ok().zip(grade.clone().ok());
        self.carry_values(self.position);
        self.record(|study, grades| {
            if let Some(skill) = skill.filter(|_| is_first_try) {
                grades.note_try(skill, grade.is_ok() && is_unaided);
            }
            if let Some(lesson) = study.deck.lesson().filter(|_| grade.is_ok()) {
                grades.note_answered(&lesson.id, &study.card().title);
            }
        });
        Ok(grade.err())
    }

    /// Takes the result of the open question's game. To have seen the stream by giving up counts as help.
    pub fn finish_game(
        &mut self,
        is_won: bool,
        hints: usize,
    ) -> Result<Option<Rejection>, Cancelled> {
        let help = match (hints, self.attempt().has_erred) {
            (_, true) => Some("you had given up and seen the stream".into()),
            (0, false) => None,
            (hints, false) => Some(format!("you took {}", count(hints, "hint"))),
        };
        if is_won && help.is_some() && !self.was_answered() {
            self.record(|study, grades| {
                study.deck.lesson().iter().for_each(|lesson| grades.note_helped(&lesson.id))
            });
        }
        let rejection = self.answer(if is_won { "y" } else { "n" })?;
        if let Some((_, praise)) = &mut self.cards[self.position].1.success {
            *praise += &help.map_or(" You found it with no help.".into(), |help| {
                format!(" You found it with help: {help}.")
            });
        }
        Ok(rejection)
    }

    /// Returns the next hint, unless the question is answered or all are seen.
    pub fn next_hint(&mut self) -> Option<Line> {
        let hint = self.open_question()?.hint(self.attempt().hints_seen)?;
        self.cards[self.position].1.hints_seen += 1;
        self.keep_problem();
        Some(hint)
    }

    pub fn go_to(&mut self, position: usize) {
        self.position = position.min(self.cards.len() - 1);
        self.record(|_, _| ());
        if let Some(card) = self.deck.closing_card(&self.grades).filter(|_| self.is_on_last_card())
        {
            self.cards[self.position].0 = card;
        }
    }

    /// Moves to the card before, which may be the last of the lesson before.
    pub fn go_back(&mut self) -> Result<(), Failure> {
        match self.deck.previous().filter(|_| self.position == 0) {
            Some(deck) => self.take_up(deck, usize::MAX)?,
            None => self.go_to(self.position.saturating_sub(1)),
        }
        Ok(())
    }

    /// Moves to the next card, lesson or problem. Returns whether there was one.
    pub fn go_on(&mut self) -> Result<bool, Failure> {
        if self.is_on_last_card() && self.deck.has_more() {
            self.cards.extend(deal(&mut self.deck)?);
        }
        if self.position + 1 < self.cards.len() {
            self.go_to(self.position + 1);
            return Ok(true);
        }
        let Some(deck) = self.deck.next(&self.grades).transpose()? else {
            if self.deck.lesson().is_some() {
                self.record(|_, grades| grades.place = None);
            }
            return Ok(false);
        };
        self.take_up(deck, 0).map(|()| true)
    }

    /// Returns how a problem of several steps went, on its last card.
    pub fn tally(&self) -> Option<String> {
        let is_over =
            self.deck.lesson().is_none() && !self.deck.has_more() && self.is_on_last_card();
        let steps = self
            .cards
            .iter()
            .filter(|(card, _)| card.question.is_some())
            .map(|(_, attempt)| attempt.summary());
        let kinds =
            Attempt::SUMMARIES.map(|kind| (steps.clone().filter(|&own| own == kind).count(), kind));
        let told = Vec::from_iter(
            kinds
                .iter()
                .filter(|(number, _)| *number > 0)
                .map(|(number, kind)| format!("{number} {kind}")),
        );
        (is_over && self.position > 0)
            .then(|| format!("Of {}: {}.", count(steps.count(), "question"), told.join(", ")))
    }

    /// A run cites Algorithm 1's lines, and in a problem it would give the later rounds away.
    pub fn may_watch(&self) -> bool {
        self.scenario().is_some()
            && match &self.deck {
                Deck::Lesson { course, place } => !course.is_before_listing(*place, self.position),
                deck => !deck.has_more() && self.is_on_last_card(),
            }
    }

    pub fn has_equations(&self) -> bool {
        self.card().question.as_ref().is_some_and(|question| question.equations.is_some())
    }

    /// The equations behind the question. Seeing them solved before answering counts as a hint.
    pub fn take_equations(&mut self) -> Option<Elimination> {
        let equations = self.card().question.as_ref()?.equations.clone()?;
        if self.open_question().is_some() {
            self.cards[self.position].1.hints_seen = self.attempt().hints_seen.max(1);
            self.keep_problem();
        }
        Some(equations)
    }

    /// The student's own circuit takes the place of the card's picture.
    fn show_wired(&mut self, scenario: &str) -> Result<(), Cancelled> {
        if let Some(machine) = read_stored(scenario).ok().and_then(|wired| wired.machine().cloned())
        {
            let (picture, card) =
                (stoppable(|| Picture::as_wired(&machine))?, &mut self.cards[self.position].0);
            // A text that had the whole width would not fit beside the circuit.
            if card.pictures.is_empty() {
                card.text = "This is your circuit. Press **Space** to run it.".into();
            }
            card.pictures = vec![picture];
        }
        Ok(())
    }

    /// The values that the student set on this card stay in its circuit: there, and in a problem
    /// on the round's later cards too.
    fn carry_values(&mut self, position: usize) {
        let (card, attempt) = &self.cards[position];
        let blanks = card.question.as_ref().map(|question| question.blanks.clone());
        let (Some(Blanks::Values(parts)), Some((answer, _)), Some(subject)) =
            (blanks, &attempt.success, &card.subject)
        else {
            return;
        };
        let values = Vec::from_iter(
            words(answer)
                .into_iter()
                .filter_map(|word| card.question.as_ref()?.number_in(word, subject.field())),
        );
        let (size, is_problem) = (subject.size, self.deck.lesson().is_none());
        let round =
            self.cards[position..].iter_mut().enumerate().take_while(|(later, (card, _))| {
                *later == 0
                    || is_problem
                        && card.subject.as_ref().is_some_and(|subject| subject.size == size)
            });
        for picture in round.flat_map(|(_, (card, _))| &mut card.pictures) {
            if let Picture::Machine(diagram) = picture {
                *diagram = diagram.with_values(&parts, &values);
            }
        }
    }

    fn take_up(&mut self, deck: Deck, position: usize) -> Result<(), Failure> {
        let next = Self::resumed_or_new(deck, &self.gradebook, &self.store)?;
        *self = Self { warning: self.warning.clone(), ..next };
        self.go_to(if self.is_mid_problem() { self.position } else { position });
        Ok(())
    }

    fn is_on_last_card(&self) -> bool {
        self.position + 1 == self.cards.len()
    }

    fn attempt(&self) -> &Attempt {
        &self.cards[self.position].1
    }

    fn open_question(&self) -> Option<&Question> {
        self.card().question.as_ref().filter(|_| self.attempt().success.is_none())
    }

    /// Stores the place in a lesson, then a change, and then whether the lesson is done.
    fn record(&mut self, change: impl Fn(&Self, &mut Grades)) {
        let warning = self.gradebook.update(|grades| {
            let Some(lesson) = self.deck.lesson() else { return change(self, grades) };
            grades.place =
                Some(Place { lesson: lesson.id.clone(), screen: self.card().title.clone() });
            change(self, grades);
            let (answered, questions) = lesson.score(grades);
            if answered == questions && (questions > 0 || self.is_on_last_card()) {
                grades.note_done(&lesson.id);
            }
            if self.is_on_last_card() && grades.is_done(&lesson.id) {
                grades.place = self.deck.next_place();
            }
        });
        (self.grades, self.warning) = (self.gradebook.grades(), warning.or(self.warning.take()));
        self.keep_problem();
    }
}

fn deal(deck: &mut Deck) -> Result<Vec<(Card, Attempt)>, Failure> {
    let cards = work::change("preparing", deck, Deck::deal)??;
    Ok(cards.into_iter().map(|card| (card, Attempt::default())).collect())
}
