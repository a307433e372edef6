//! Builds a tree from the symbols of an expression.

use super::lexer::{Symbol, Token};
use crate::algebra::Scalar;
use crate::input::error::Flaw;
use crate::input::limits;

#[derive(Clone, Debug)]
pub struct Expression {
    pub shape: Shape,
    pub offset: usize,
}

/// Sums and products are flat, so that only brackets and powers make a tree deep.
#[derive(Clone, Debug)]
pub enum Shape {
    Number(Scalar),
    Variable,
    /// The sequence's own term at this index.
    Term(Box<Expression>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Negative(Box<Expression>),
    Reciprocal(Box<Expression>),
    Power(Box<Expression>, Box<Expression>),
    Factorial(Box<Expression>),
}

pub enum Clause {
    /// Expressions joined by equals signs.
    Equation(Vec<Expression>),
    /// `for n > bound`, or `for n >= bound`.
    Condition { bound: Expression, is_strict: bool },
}

/// The name of the sequence that a recurrence defines: the first word that takes an index.
pub fn sequence_name(tokens: &[Token]) -> Result<&str, Flaw> {
    let named = tokens.windows(2).find_map(|pair| match (&pair[0].symbol, &pair[1].symbol) {
        (Symbol::Word(name), Symbol::Open(_) | Symbol::Underscore) if name != "n" => {
            Some(name.as_str())
        }
        _ => None,
    });
    named.ok_or_else(|| {
        Flaw::general("a recurrence names its sequence, as in a(n) = 2a(n-1), a(0) = 1")
    })
}

pub struct Parser<'a> {
    tokens: &'a [Token],
    sequence: Option<&'a str>,
    depth: usize,
}

type Parsed = Result<Expression, Flaw>;

impl<'a> Parser<'a> {
    pub fn new(tokens: &'a [Token], sequence: Option<&'a str>) -> Self {
        Self { tokens, sequence, depth: 0 }
    }

    pub fn whole(mut self) -> Parsed {
        let expression = self.sum()?;
        self.expect(&Symbol::End, "an operator or the end")?;
        Ok(expression)
    }

    pub fn clauses(mut self) -> Result<Vec<Clause>, Flaw> {
        let mut clauses = Vec::new();
        loop {
            while self.take(&Symbol::Separator) {}
            clauses.push(match self.next().symbol {
                Symbol::End => return Ok(clauses),
                Symbol::For => self.condition()?,
                _ => self.equation()?,
            });
            if !matches!(self.next().symbol, Symbol::Separator | Symbol::For | Symbol::End) {
                return Err(self.expected("an operator, or a comma before the next equation"));
            }
        }
    }

    fn equation(&mut self) -> Result<Clause, Flaw> {
        let mut sides = vec![self.sum()?];
        self.expect(&Symbol::Equals, "`=`, as in a(0) = 1,")?;
        sides.push(self.sum()?);
        while self.take(&Symbol::Equals) {
            sides.push(self.sum()?);
        }
        Ok(Clause::Equation(sides))
    }

    fn condition(&mut self) -> Result<Clause, Flaw> {
        self.advance();
        let has_variable = matches!(self.atom()?.shape, Shape::Variable);
        let is_strict = self.take(&Symbol::Above);
        if !has_variable || !(is_strict || self.take(&Symbol::AtLeast)) {
            return Err(self.expected("a condition like `for n > 1`"));
        }
        Ok(Clause::Condition { bound: self.sum()?, is_strict })
    }

    fn sum(&mut self) -> Parsed {
        let mut summands = vec![self.product()?];
        while matches!(self.next().symbol, Symbol::Plus | Symbol::Minus) {
            summands.push(self.product()?);
        }
        Ok(flattened(summands, Shape::Sum))
    }

    fn product(&mut self) -> Parsed {
        let mut factors = vec![self.signed()?];
        loop {
            let Token { symbol, offset, .. } = self.next();
            let factor = match symbol {
                Symbol::Times => self.advance().signed()?,
                Symbol::Over => wrapped(self.advance().signed()?, *offset, Shape::Reciprocal),
                Symbol::Word(_) | Symbol::Open(_) if self.may_join_divisor(&factors) => {
                    let cause = "it is unclear whether this factor is above or below the line; \
                                 bracket the whole denominator, as in 1/((1-x)(1+x)), or write *";
                    return Err(Flaw::at(*offset, cause));
                }
                Symbol::Word(_) | Symbol::Open(_) => self.signed()?,
                _ => return Ok(flattened(factors, Shape::Product)),
            };
            factors.push(factor);
        }
    }

    /// People read `a/bc` both ways, except that `1/2 x` is half of x.
    fn may_join_divisor(&self, factors: &[Expression]) -> bool {
        let Some(Expression { shape: Shape::Reciprocal(divisor), .. }) = factors.last() else {
            return false;
        };
        let opens_bracket =
            self.sequence.is_none() && matches!(self.next().symbol, Symbol::Open(_));
        opens_bracket || !matches!(divisor.shape, Shape::Number(_))
    }

    fn signed(&mut self) -> Parsed {
        let offset = self.next().offset;
        self.nested(|parser| match parser.next().symbol {
            Symbol::Minus => Ok(wrapped(parser.advance().signed()?, offset, Shape::Negative)),
            Symbol::Plus => parser.advance().signed(),
            _ => parser.power(),
        })
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        let offset = self.next().offset;
        if self.take(&Symbol::Factorial) {
            base = wrapped(base, offset, Shape::Factorial);
        }
        let offset = self.next().offset;
        if !self.take(&Symbol::Power) {
            return Ok(base);
        }
        Ok(Expression { shape: Shape::Power(Box::new(base), Box::new(self.signed()?)), offset })
    }

    fn atom(&mut self) -> Parsed {
        let Token { symbol, offset, .. } = self.next();
        let shape = match symbol {
            Symbol::Word(word) if self.sequence == Some(word) => {
                return Ok(wrapped(self.advance().nested(Self::index)?, *offset, Shape::Term));
            }
            Symbol::Open(closer) => {
                let inner = self.advance().sum()?;
                self.expect(&Symbol::Close(*closer), &format!("`{closer}`"))?;
                return Ok(inner);
            }
            Symbol::Number(value) => Shape::Number(value.clone()),
            Symbol::Word(_) => Shape::Variable,
            _ => return Err(self.expected("a number, a letter or a bracket")),
        };
        self.advance();
        Ok(Expression { shape, offset: *offset })
    }

    /// What follows the sequence's name: `(n-1)`, `[n]`, `_n`, `_{n-1}` or `0`.
    fn index(&mut self) -> Parsed {
        let is_lowered = self.take(&Symbol::Underscore);
        let is_bare_letter = matches!(self.next().symbol, Symbol::Word(_));
        if !is_lowered && !matches!(self.next().symbol, Symbol::Open(_) | Symbol::Number(_)) {
            return Err(self.expected("an index, as in a(n-1),"));
        }
        let index = self.atom()?;
        match self.tokens {
            [
                Token { symbol: Symbol::Plus | Symbol::Minus, follows_space: false, offset },
                Token { symbol: Symbol::Number(_), .. },
                ..,
            ] if is_bare_letter => Err(Flaw::at(
                *offset,
                "it is unclear whether this is part of the index; write a_(n-1) or a(n) - 1",
            )),
            _ => Ok(index),
        }
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth > limits::NESTING {
            let cause = format!(
                "brackets, signs and powers may be nested at most {} deep",
                limits::NESTING
            );
            return Err(Flaw::at(self.next().offset, cause));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn next(&self) -> &'a Token {
        &self.tokens[0]
    }

    /// Moves on, but never past the end.
    fn advance(&mut self) -> &mut Self {
        if self.tokens.len() > 1 {
            self.tokens = &self.tokens[1..];
        }
        self
    }

    fn take(&mut self, symbol: &Symbol) -> bool {
        let is_next = self.next().symbol == *symbol;
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, symbol: &Symbol, wanted: &str) -> Result<(), Flaw> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> Flaw {
        let cause = match self.next().symbol {
            Symbol::End => format!("the expression ends where {wanted} should follow"),
            _ => format!("{wanted} should come here"),
        };
        Flaw::at(self.next().offset, cause)
    }
}

fn wrapped(inner: Expression, offset: usize, shape: fn(Box<Expression>) -> Shape) -> Expression {
    Expression { shape: shape(Box::new(inner)), offset }
}

fn flattened(mut parts: Vec<Expression>, shape: fn(Vec<Expression>) -> Shape) -> Expression {
    match parts.len() {
        1 => parts.remove(0),
        _ => Expression { offset: parts[0].offset, shape: shape(parts) },
    }
}
