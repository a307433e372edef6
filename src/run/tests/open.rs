//! Learning open circuits, and composing circuits.

use proptest::prelude::{Strategy as _, prop_assert, prop_assert_eq, proptest};

use crate::algebra::{Elimination, Field, Scalar, Solution};
use crate::learner::{Settings, Strategy};
use crate::model::Machine;
use crate::model::circuit::{Circuit, Joint, compose};
use crate::oracle::BlackBox;
use crate::run::{Inquiry, OpenRun, Status};
use crate::support::Progress;
use crate::testing::{circuits_with_ports, fields, scalars, seeded};

fn learn(circuit: &Circuit, settings: Settings) -> OpenRun {
    let black_box = BlackBox::new(&Machine::Circuit(circuit.clone()));
    Inquiry::new(circuit.field(), settings, black_box).complete(&Progress::default()).unwrap()
}

fn output(circuit: &Circuit, input: &[Scalar]) -> Vec<Scalar> {
    Machine::Circuit(circuit.clone()).response(input.to_vec()).take(input.len()).collect()
}

/// The rank, by elimination, of the Hankel matrices of these streams side by side.
fn hankel_rank(field: Field, streams: &[&[Scalar]], size: usize) -> usize {
    let columns = streams.iter().flat_map(|terms| terms.windows(size).take(size));
    let mut system =
        Elimination::new(field, columns.map(|column| [column, &[field.zero()]].concat()).collect());
    while system.forward() {}
    let Some(Solution::Found { free, .. }) = system.solution() else { panic!("zero solves it") };
    size - free.len()
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn the_learned_circuit_behaves_alike_with_the_fewest_registers(
        (hidden, input) in fields().prop_flat_map(|field| (circuits_with_ports(field, 1, 1), scalars(field, 25..=25))),
    ) {
        let field = hidden.field();
        let free = output(&hidden, &field.zeros(20));
        let both = output(&hidden, &[vec![field.one()], field.zeros(19)].concat());
        let forced: Vec<_> = both.iter().zip(&free).skip(1).map(|(both, free)| both - free).collect();
        for strategy in [Strategy::Linear, Strategy::Doubling] {
            let run = learn(&hidden, Settings { strategy, ..Settings::default() });
            let learned = run.answer().unwrap().circuit();
            prop_assert_eq!(output(&learned, &input), output(&hidden, &input));
            prop_assert_eq!(learned.registers().len(), hankel_rank(field, &[&free, &forced], 8));
            prop_assert_eq!(run.answer().unwrap().transfer().order(), hankel_rank(field, &[&[&[&both[0] - &free[0]], &forced[..]].concat()], 8));

            let rounds = hankel_rank(field, &[&free], 8).max(hankel_rank(field, &[&forced], 8)).max(1);
            let [membership, equivalence] = run.queries(usize::MAX);
            prop_assert!(strategy == Strategy::Doubling || (membership == 2 * rounds && equivalence <= rounds));
            for round in &run.rounds {
                let Some((guess, (experiment, at))) = round.guess.as_ref().zip(round.difference.as_ref()) else { continue };
                let input = experiment.input(field, at.index + 1);
                prop_assert_eq!([&output(&hidden, &input)[at.index], &output(&guess.circuit(), &input)[at.index]], [&at.actual, &at.guessed]);
            }
            let limited = learn(&hidden, Settings { strategy, max_order: 2, lateness: 0 });
            prop_assert_eq!(limited.status == Some(Status::GaveUp { max_order: 2 }), rounds > 2);
        }
    }

    #[test]
    fn a_composite_behaves_as_its_parts_do(
        (first, second, third, input) in (fields(), 0..2usize, 0..2usize).prop_flat_map(|(field, a, b)| {
            (circuits_with_ports(field, a, 1), circuits_with_ports(field, 1, 1), circuits_with_ports(field, b, 1), scalars(field, 12..=12))
        }),
    ) {
        let series = compose(Joint::Series, &first, &second).unwrap();
        prop_assert_eq!(output(&series, &input), output(&second, &output(&first, &input)));
        let parallel = compose(Joint::Parallel, &first, &third).unwrap();
        let sums: Vec<_> = output(&first, &input).iter().zip(&output(&third, &input)).map(|(a, b)| a + b).collect();
        prop_assert_eq!(output(&parallel, &input), sums);
        prop_assert_eq!(parallel.inputs().len(), first.inputs().len().max(third.inputs().len()));
    }

    #[test]
    fn learning_the_parts_or_the_whole_gives_one_behaviour(
        (first, second, input) in fields().prop_flat_map(|field| (circuits_with_ports(field, 1, 1), circuits_with_ports(field, 1, 1), scalars(field, 25..=25))),
    ) {
        let learned = |circuit: &Circuit| learn(circuit, Settings::default()).answer().unwrap().circuit();
        let of_parts = compose(Joint::Series, &learned(&first), &learned(&second)).unwrap();
        let of_whole = learned(&compose(Joint::Series, &first, &second).unwrap());
        prop_assert_eq!(output(&of_parts, &input), output(&of_whole, &input));
        prop_assert!(of_whole.registers().len() <= of_parts.registers().len());
    }
}
