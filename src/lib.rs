mod algebra;
mod automaton;
mod circuit;
mod input;
mod learner;
mod oracle;
mod run;
mod stream;
#[cfg(test)]
mod testing;
mod text;
