//! The words and signs on the screens.

pub const GLOSSARY: [(&str, &str); 24] = [
    ("stream, σ", "An endless list of numbers σ₀, σ₁, …, shown on the tape at the top"),
    ("Q, GF(p)", "The numbers in use: fractions, or remainders modulo a prime p"),
    ("oracle", "Whoever knows the stream and answers the learner"),
    ("membership query", "The question \"what is this term?\""),
    (
        "equivalence query",
        "The question \"does this circuit give the whole stream?\"; EQ in Algorithm 1",
    ),
    ("row(s), e", "Row s of the table is the stream from σ(s) on; e counts its columns"),
    ("srow", "The row that would come after the last"),
    ("closed", "Said of a table whose srow is a weighted sum of its rows"),
    ("cs", "The weights c₀, c₁, … of that sum; ⊥ if there are none"),
    ("S, E, i", "The table's rows, its columns, and how many there are of each"),
    ("cSFG", "Closed signal flow graph: a circuit with no input and one output"),
    ("tick", "One beat of a circuit, in which it puts out one term"),
    ("[x=1]", "A register: it puts out what it holds, here 1, and then stores its input"),
    ("[×2]", "A multiplier, here by 2"),
    ("(+)", "An adder; one with many wires is drawn as a tall box"),
    ("(c)", "A copier; its wires may fork"),
    ("r, q, a, o", "The paper's names for registers, copiers, adders and the output"),
    ("m, n", "Its names for the multipliers to the output, and those that feed back"),
    (
        "automaton",
        "States joined by weighted edges. Term k adds up, over all paths of k edges from the start, the edges' weights times the last state's output",
    ),
    ("o, t", "In Algorithm 1, the automaton's outputs and the weights of its edges"),
    ("recurrence", "A rule that makes each term from the terms before it"),
    ("generating function", "The stream as a power series in x, written as a fraction"),
    ("order", "The fewest registers that give the stream"),
    ("line 4", "Where a step is in the paper's Algorithm 1, which p brings up"),
];
