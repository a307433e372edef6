//! A student at work on a lesson or a problem: where they are, and how each question has gone.

use super::card::Card;
use super::grades::Place;
use super::picture::{self, Filling, Picture};
use super::practice::Practice;
use super::question::{Blanks, Fault, Form, Question, leading_numbers};
use super::{Course, Exercise, Gradebook, Grades, Lesson, Task};
use crate::diagram::Diagram;
use crate::input::{InputError, Scenario};
use crate::learner::Settings;
use crate::text::{Line, Notation, Sheet};
use crate::tutor::Bench;

pub struct Study {
    deck: Deck,
    cards: Vec<(Card, Attempt)>,
    position: usize,
    gradebook: Gradebook,
    /// That progress is not being saved, until the student has been told.
    warning: Option<String>,
}

enum Deck {
    Lesson { course: Course, place: usize },
    Practice { practice: Box<Practice>, task: Task, exercise: Exercise, settings: Settings },
}

#[derive(Default)]
struct Attempt {
    hints_seen: usize,
    has_tried: bool,
    /// The right answer that was given, and why it is right.
    success: Option<(String, String)>,
}

/// How a card stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Reading,
    Open,
    Answered,
}

impl Study {
    /// It opens where the student stopped, if that was in this lesson.
    pub fn of_lesson(
        course: Course,
        place: usize,
        gradebook: &Gradebook,
    ) -> Result<Self, InputError> {
        let (lesson, grades) = (&course.lessons[place], gradebook.grades());
        let cards = lesson.cards()?;
        let stopped_at = grades.place.filter(|stop| stop.lesson == lesson.id);
        let position = stopped_at
            .and_then(|stop| cards.iter().position(|card| card.title == stop.screen))
            .unwrap_or(0);
        Ok(Self { position, ..Self::new(Deck::Lesson { course, place }, cards, gradebook) })
    }

    pub fn of_task(
        task: Task,
        exercise: Exercise,
        settings: Settings,
        gradebook: &Gradebook,
    ) -> Result<Self, InputError> {
        let mut practice = Box::new(task.practice(
            exercise,
            settings,
            &gradebook.grades(),
            &mut fastrand::Rng::new(),
        )?);
        let cards = deal(&mut practice)?;
        Ok(Self::new(Deck::Practice { practice, task, exercise, settings }, cards, gradebook))
    }

    fn new(deck: Deck, cards: Vec<Card>, gradebook: &Gradebook) -> Self {
        let cards = cards.into_iter().map(|card| (card, Attempt::default())).collect();
        Self { deck, cards, position: 0, gradebook: gradebook.clone(), warning: None }
    }

    pub fn title(&self) -> String {
        match &self.deck {
            Deck::Lesson { course, .. } if course.lessons.len() == 1 => {
                course.lessons[0].title.clone()
            }
            Deck::Lesson { course, place } => {
                format!("Lesson {}: {}", place + 1, course.lessons[*place].title)
            }
            Deck::Practice { practice, .. } => practice.title(),
        }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// One for each screen of a lesson. Practice has none, as they would tell how many rounds it has.
    pub fn marks(&self) -> Vec<Mark> {
        let Some(lesson) = self.lesson() else { return Vec::new() };
        let grades = self.gradebook.grades();
        let mark = |(card, _): &(Card, Attempt)| match card.question {
            None => Mark::Reading,
            Some(_) if grades.is_answered(&lesson.id, &card.title) => Mark::Answered,
            Some(_) => Mark::Open,
        };
        self.cards.iter().map(mark).collect()
    }

    pub fn card(&self) -> &Card {
        &self.cards[self.position].0
    }

    pub fn scenario(&self) -> Option<&Scenario> {
        Some(&self.card().subject.as_ref()?.scenario)
    }

    pub fn diagram(&self) -> Option<&Diagram> {
        self.card().pictures.iter().find_map(Picture::diagram)
    }

    /// The card's circuit or automaton, ready to run.
    pub fn bench(&self) -> Option<Bench> {
        let mut bench = Bench::of_diagram(self.diagram()?.clone(), self.scenario()?.clone());
        self.card()
            .subject
            .as_ref()?
            .feed
            .clone()
            .into_iter()
            .for_each(|feed| bench.set_feed(feed));
        Some(bench)
    }

    pub fn open_form(&self) -> Option<&Form> {
        self.open_question().map(|question| &question.form)
    }

    /// Why the answer that was given is right.
    pub fn praise(&self) -> Option<&str> {
        self.attempt().success.as_ref().map(|(_, praise)| praise.as_str())
    }

    pub fn take_warning(&mut self) -> Option<String> {
        self.warning.take()
    }

    /// The tape and the titled pictures, with `typed` in their blanks while the question is open.
    pub fn sheets(&self, typed: &str, notation: Notation) -> (Sheet, Vec<(String, Sheet)>) {
        let Card { subject, pictures, question, .. } = self.card();
        let answer = self.attempt().success.as_ref().map_or(typed, |(answer, _)| answer);
        let filling = Filling {
            blanks: question.as_ref().map_or(&Blanks::None, |question| &question.blanks),
            typed: subject
                .as_ref()
                .map(|subject| leading_numbers(answer, subject.field()))
                .unwrap_or_default(),
            is_open: self.open_question().is_some(),
        };
        let tape = subject
            .as_ref()
            .map(|subject| picture::tape(subject, self.diagram(), &filling, notation));
        (
            tape.unwrap_or_default(),
            pictures
                .iter()
                .map(|picture| picture.draw(subject.as_ref(), &filling, notation))
                .collect(),
        )
    }

    /// Gives the reason against an answer that is not right.
    pub fn answer(&mut self, typed: &str) -> Result<(), String> {
        let Some(question) = self.open_question() else { return Ok(()) };
        let (skill, grade) = (question.skill, question.grade(typed));
        let grade = match grade {
            Err(Fault::Unreadable(cause)) => return Err(cause),
            Err(Fault::Wrong(reason)) => Err(reason),
            Ok(praise) => Ok(praise),
        };
        let attempt = &mut self.cards[self.position].1;
        let (is_first_try, is_unaided) =
            (!std::mem::replace(&mut attempt.has_tried, true), attempt.hints_seen == 0);
        attempt.success = grade.clone().ok().map(|praise| (typed.to_owned(), praise));
        self.record(|study, grades| {
            if let Some(skill) = skill.filter(|_| is_first_try) {
                grades.note_try(skill, grade.is_ok() && is_unaided);
            }
            if let Some(lesson) = study.lesson().filter(|_| grade.is_ok()) {
                grades.note_answered(&lesson.id, &study.card().title);
            }
        });
        grade.map(drop)
    }

    /// The next hint, unless the question is answered or all are seen.
    pub fn next_hint(&mut self) -> Option<Line> {
        let hint = self.open_question()?.hint(self.attempt().hints_seen)?;
        self.cards[self.position].1.hints_seen += 1;
        Some(hint)
    }

    pub fn go_to(&mut self, position: usize) {
        self.position = position.min(self.cards.len() - 1);
        self.record(|_, _| ());
    }

    /// Moves to the card before, which may be the last of the lesson before.
    pub fn go_back(&mut self) -> Result<(), InputError> {
        match &self.deck {
            Deck::Lesson { course, place } if self.position == 0 && *place > 0 => {
                *self = Self::of_lesson(course.clone(), place - 1, &self.gradebook)?;
                self.go_to(usize::MAX);
            }
            _ => self.go_to(self.position.saturating_sub(1)),
        }
        Ok(())
    }

    /// Whether leaving now would lose the answers to a problem.
    pub fn is_mid_problem(&self) -> bool {
        matches!(&self.deck, Deck::Practice { practice, .. } if !practice.is_over())
            && self.cards.iter().any(|(_, attempt)| attempt.success.is_some())
    }

    /// Moves to the next card, lesson or problem. Returns whether there was one.
    pub fn go_on(&mut self) -> Result<bool, InputError> {
        if let (Deck::Practice { practice, .. }, None) =
            (&mut self.deck, self.cards.get(self.position + 1))
        {
            self.cards.extend(deal(practice)?.into_iter().map(|card| (card, Attempt::default())));
        }
        if self.position + 1 < self.cards.len() {
            self.go_to(self.position + 1);
            return Ok(true);
        }
        if self.lesson().is_some() {
            self.record(|_, _| ());
            self.gradebook.update(|grades| grades.place = None);
        }
        let Some(sequel) = self.sequel().transpose()? else { return Ok(false) };
        *self = Self { warning: self.warning.take(), ..sequel };
        self.go_to(0);
        Ok(true)
    }

    fn sequel(&self) -> Option<Result<Self, InputError>> {
        match &self.deck {
            Deck::Lesson { course, place } => (place + 1 < course.lessons.len())
                .then(|| Self::of_lesson(course.clone(), place + 1, &self.gradebook)),
            Deck::Practice { task, exercise, settings, .. } => {
                Some(Self::of_task(task.sequel()?, *exercise, *settings, &self.gradebook))
            }
        }
    }

    fn lesson(&self) -> Option<&Lesson> {
        match &self.deck {
            Deck::Lesson { course, place } => Some(&course.lessons[*place]),
            Deck::Practice { .. } => None,
        }
    }

    fn attempt(&self) -> &Attempt {
        &self.cards[self.position].1
    }

    fn open_question(&self) -> Option<&Question> {
        self.card().question.as_ref().filter(|_| self.attempt().success.is_none())
    }

    /// Stores a change, and with it the place in a lesson and whether that is done.
    fn record(&mut self, change: impl Fn(&Self, &mut Grades)) {
        let warning = self.gradebook.update(|grades| {
            change(self, grades);
            let Some(lesson) = self.lesson() else { return };
            grades.place =
                Some(Place { lesson: lesson.id.clone(), screen: self.card().title.clone() });
            let (answered, questions) = lesson.score(grades);
            if answered == questions && (questions > 0 || self.position + 1 == self.cards.len()) {
                grades.note_done(&lesson.id);
            }
        });
        self.warning = warning.or(self.warning.take());
    }
}

/// A round may have no card left, once the student is spared the steps that they have mastered.
fn deal(practice: &mut Practice) -> Result<Vec<Card>, InputError> {
    loop {
        let cards = practice.deal().map_err(InputError::new)?;
        if !cards.is_empty() || practice.is_over() {
            return Ok(cards);
        }
    }
}
