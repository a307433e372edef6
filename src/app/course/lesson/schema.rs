//! The keys of a lesson file.

use serde::Deserialize;
use toml::Spanned;

use crate::math::learner::{Settings, Strategy};
use crate::math::run::cost::Measure;
use crate::notation::diagram::CircuitForm;
use crate::notation::input::pattern;
use crate::notation::scenario_file::Number;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: Option<i64>,
    pub title: String,
    #[serde(default)]
    pub description: String,
    #[serde(default)]
    pub optional: bool,
    pub follows: Option<Spanned<String>>,
    pub track: Option<String>,
    #[serde(default)]
    pub needs: Vec<String>,
    #[serde(default)]
    pub learned: Vec<String>,
    #[serde(default)]
    pub screen: Vec<Spanned<Screen>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Screen {
    pub title: String,
    /// An earlier title, under which a student's progress may be stored.
    pub formerly: Option<String>,
    pub text: String,
    pub stream: Option<Spanned<String>>,
    pub field: Option<Spanned<String>>,
    pub series: Option<Spanned<String>>,
    pub parallel: Option<Spanned<String>>,
    pub feedback: Option<Spanned<String>>,
    pub input: Option<Spanned<String>>,
    pub terms: Option<u8>,
    pub size: Option<u8>,
    pub show: Option<Show>,
    pub ask: Option<Ask>,
    pub question: Option<String>,
    pub hint: Option<String>,
    pub remark: Option<String>,
    #[serde(default)]
    pub remainders: bool,
    pub count: Option<u8>,
    pub times: Option<u8>,
    pub from: Option<u8>,
    pub blank: Option<Vec<String>>,
    pub path: Option<Vec<String>>,
    pub choices: Option<Vec<Choice>>,
    pub right: Option<u8>,
    pub measure: Option<Measure>,
    pub strategy: Option<Strategy>,
    pub late: Option<u8>,
    pub form: Option<CircuitForm>,
    pub lines: Option<[u8; 2]>,
    pub columns: Option<u8>,
    pub register: Option<String>,
    pub answer: Option<Number>,
    pub why: Option<String>,
    pub wrong: Option<Vec<WrongAnswer>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a wrong answer such as { answer = 3, why = "…" }"#)]
pub struct WrongAnswer {
    pub answer: Number,
    pub why: String,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a choice such as { text = "…", why = "…" }"#)]
pub struct Choice {
    pub text: String,
    pub why: String,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Show {
    Definition,
    Derivatives,
    Rule,
    Formulas,
    Generators,
    Circuit,
    Learned,
    RegisterEquations,
    Algorithm,
    NextColumn,
    Automaton,
    Indices,
    Table,
    CheckedTable,
    Equations,
    CheckedEquations,
    Result,
    Chart,
    Mealy,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ask {
    Terms,
    Derivative,
    Weights,
    Recurrence,
    GeneratingFunction,
    Rival,
    Path,
    Needed,
    Fill,
    Closed,
    Cs,
    Rank,
    Consistent,
    Registers,
    RegisterStream,
    Build,
    Wiring,
    Play,
    Equivalent,
    Difference,
    Order,
    Spare,
    Cost,
    Choice,
    Number,
    Rewriting,
}

impl Screen {
    pub fn titles(&self) -> impl Iterator<Item = &String> {
        [&self.title].into_iter().chain(&self.formerly)
    }

    /// Returns whether its author names a copier or an adder of the paper's circuit, such as q0 or a1.
    pub fn names_a_junction(&self) -> bool {
        let choices = self.choices.iter().flatten().flat_map(|choice| [&choice.text, &choice.why]);
        let texts = [&self.question, &self.hint, &self.remark, &self.why].into_iter().flatten();
        let reasons = self.wrong.iter().flatten().map(|wrong| &wrong.why);
        let mut all = texts.chain(choices).chain(reasons).chain([&self.text]);
        all.any(|text| pattern!(r"\b[qa]\d").is_match(text))
    }

    /// Returns a key that is given, but that means nothing on this screen.
    pub fn stray_key(&self) -> Option<&'static str> {
        let asks = |kinds: &[Ask]| self.ask.is_some_and(|ask| kinds.contains(&ask));
        let keys = [
            ("question", self.question.is_some(), self.ask.is_some()),
            ("hint", self.hint.is_some(), self.ask.is_some()),
            ("field", self.field.is_some(), self.stream.is_some()),
            ("series", self.series.is_some(), self.stream.is_some()),
            ("parallel", self.parallel.is_some(), self.stream.is_some() && self.series.is_none()),
            (
                "feedback",
                self.feedback.is_some(),
                self.stream.is_some() && self.series.is_none() && self.parallel.is_none(),
            ),
            (
                "remainders",
                self.remainders,
                asks(&[
                    Ask::Terms,
                    Ask::Derivative,
                    Ask::Fill,
                    Ask::Cs,
                    Ask::Build,
                    Ask::Registers,
                ]),
            ),
            ("count", self.count.is_some(), asks(&[Ask::Terms, Ask::Derivative, Ask::Registers])),
            (
                "late",
                self.late.is_some(),
                self.strategy.is_some_and(|strategy| {
                    Settings { strategy, ..Settings::default() }.wants_counterexamples()
                }),
            ),
            (
                "form",
                self.form.is_some(),
                asks(&[Ask::Build, Ask::Registers, Ask::RegisterStream, Ask::Wiring])
                    || matches!(self.show, Some(Show::Circuit | Show::RegisterEquations)),
            ),
            ("lines", self.lines.is_some(), self.show == Some(Show::Algorithm)),
            ("columns", self.columns.is_some(), self.show == Some(Show::NextColumn)),
            ("register", self.register.is_some(), asks(&[Ask::RegisterStream])),
            (
                "times",
                self.times.is_some(),
                asks(&[Ask::Derivative]) || self.show == Some(Show::Derivatives),
            ),
            ("from", self.from.is_some(), asks(&[Ask::Needed, Ask::Fill])),
            ("blank", self.blank.is_some(), asks(&[Ask::Build])),
            ("path", self.path.is_some(), asks(&[Ask::Path])),
            ("choices", self.choices.is_some(), asks(&[Ask::Choice])),
            (
                "measure",
                self.measure.is_some(),
                asks(&[Ask::Cost]) || self.show == Some(Show::Chart),
            ),
            ("strategy", self.strategy.is_some(), asks(&[Ask::Cost])),
            ("answer", self.answer.is_some(), asks(&[Ask::Number])),
            ("why", self.why.is_some(), asks(&[Ask::Number])),
            ("wrong", self.wrong.is_some(), asks(&[Ask::Number])),
            ("right", self.right.is_some(), asks(&[Ask::Choice])),
        ];
        keys.into_iter().find(|&(_, is_given, is_used)| is_given && !is_used).map(|(key, ..)| key)
    }
}
