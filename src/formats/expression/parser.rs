//! Builds a tree from the symbols of an expression.

use super::lexer::{Token, TokenKind};
use crate::algebra::Scalar;
use crate::formats::error::Flaw;
use crate::formats::limits;

#[derive(Clone, Debug)]
pub struct Expression {
    pub syntax: Syntax,
    pub offset: usize,
}

/// Sums and products are flat, so that only brackets and powers make a tree deep.
#[derive(Clone, Debug)]
pub enum Syntax {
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
        (TokenKind::Word(name), TokenKind::Open(_) | TokenKind::Underscore) if name != "n" => {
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
        self.expect(&TokenKind::End, "an operator or the end")?;
        Ok(expression)
    }

    pub fn clauses(mut self) -> Result<Vec<Clause>, Flaw> {
        let mut clauses = Vec::new();
        loop {
            while self.take(&TokenKind::Separator) {}
            clauses.push(match self.next().symbol {
                TokenKind::End => return Ok(clauses),
                TokenKind::For => self.condition()?,
                _ => self.equation()?,
            });
            if !matches!(self.next().symbol, TokenKind::Separator | TokenKind::For | TokenKind::End)
            {
                return Err(self.expected("an operator, or a comma before the next equation"));
            }
        }
    }

    fn equation(&mut self) -> Result<Clause, Flaw> {
        let mut sides = vec![self.sum()?];
        self.expect(&TokenKind::Equals, "`=`, as in a(0) = 1,")?;
        sides.push(self.sum()?);
        while self.take(&TokenKind::Equals) {
            sides.push(self.sum()?);
        }
        Ok(Clause::Equation(sides))
    }

    fn condition(&mut self) -> Result<Clause, Flaw> {
        self.advance();
        let has_variable = matches!(self.atom()?.syntax, Syntax::Variable);
        let is_strict = self.take(&TokenKind::Above);
        if !has_variable || !(is_strict || self.take(&TokenKind::AtLeast)) {
            return Err(self.expected("a condition like `for n > 1`"));
        }
        Ok(Clause::Condition { bound: self.sum()?, is_strict })
    }

    fn sum(&mut self) -> Parsed {
        let mut summands = vec![self.product()?];
        while matches!(self.next().symbol, TokenKind::Plus | TokenKind::Minus) {
            summands.push(self.product()?);
        }
        Ok(flattened(summands, Syntax::Sum))
    }

    fn product(&mut self) -> Parsed {
        let mut factors = vec![self.signed()?];
        loop {
            let Token { symbol, offset, .. } = self.next();
            let factor = match symbol {
                TokenKind::Times => self.advance().signed()?,
                TokenKind::Over => wrapped(self.advance().signed()?, *offset, Syntax::Reciprocal),
                TokenKind::Word(_) | TokenKind::Open(_) if self.may_join_divisor(&factors) => {
                    let cause = "it is unclear whether this factor is above or below the line; \
                                 bracket the whole denominator, as in 1/((1-x)(1+x)), or write *";
                    return Err(Flaw::at(*offset, cause));
                }
                TokenKind::Word(_) | TokenKind::Open(_) => self.signed()?,
                _ => return Ok(flattened(factors, Syntax::Product)),
            };
            factors.push(factor);
        }
    }

    /// People read `a/bc` both ways, except that `1/2 x` is half of x.
    fn may_join_divisor(&self, factors: &[Expression]) -> bool {
        let Some(Expression { syntax: Syntax::Reciprocal(divisor), .. }) = factors.last() else {
            return false;
        };
        let opens_bracket =
            self.sequence.is_none() && matches!(self.next().symbol, TokenKind::Open(_));
        opens_bracket || !matches!(divisor.syntax, Syntax::Number(_))
    }

    fn signed(&mut self) -> Parsed {
        let offset = self.next().offset;
        self.nested(|parser| match parser.next().symbol {
            TokenKind::Minus => Ok(wrapped(parser.advance().signed()?, offset, Syntax::Negative)),
            TokenKind::Plus => parser.advance().signed(),
            _ => parser.power(),
        })
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        let offset = self.next().offset;
        if self.take(&TokenKind::Factorial) {
            base = wrapped(base, offset, Syntax::Factorial);
        }
        let offset = self.next().offset;
        if !self.take(&TokenKind::Power) {
            return Ok(base);
        }
        Ok(Expression { syntax: Syntax::Power(Box::new(base), Box::new(self.signed()?)), offset })
    }

    fn atom(&mut self) -> Parsed {
        let Token { symbol, offset, .. } = self.next();
        let syntax = match symbol {
            TokenKind::Word(word) if self.sequence == Some(word) => {
                return Ok(wrapped(self.advance().nested(Self::index)?, *offset, Syntax::Term));
            }
            TokenKind::Open(closer) => {
                let inner = self.advance().sum()?;
                self.expect(&TokenKind::Close(*closer), &format!("`{closer}`"))?;
                return Ok(inner);
            }
            TokenKind::Number(value) => Syntax::Number(value.clone()),
            TokenKind::Word(_) => Syntax::Variable,
            _ => return Err(self.expected("a number, a letter or a bracket")),
        };
        self.advance();
        Ok(Expression { syntax, offset: *offset })
    }

    /// What follows the sequence's name: `(n-1)`, `[n]`, `_n`, `_{n-1}` or `0`.
    fn index(&mut self) -> Parsed {
        let is_lowered = self.take(&TokenKind::Underscore);
        let is_bare_letter = matches!(self.next().symbol, TokenKind::Word(_));
        if !is_lowered && !matches!(self.next().symbol, TokenKind::Open(_) | TokenKind::Number(_)) {
            return Err(self.expected("an index, as in a(n-1),"));
        }
        let index = self.atom()?;
        match self.tokens {
            [
                Token { symbol: TokenKind::Plus | TokenKind::Minus, follows_space: false, offset },
                Token { symbol: TokenKind::Number(_), .. },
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

    fn take(&mut self, symbol: &TokenKind) -> bool {
        let is_next = self.next().symbol == *symbol;
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, symbol: &TokenKind, wanted: &str) -> Result<(), Flaw> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> Flaw {
        let cause = match self.next().symbol {
            TokenKind::End => format!("the expression ends where {wanted} should follow"),
            _ => format!("{wanted} should come here"),
        };
        Flaw::at(self.next().offset, cause)
    }
}

fn wrapped(inner: Expression, offset: usize, syntax: fn(Box<Expression>) -> Syntax) -> Expression {
    Expression { syntax: syntax(Box::new(inner)), offset }
}

fn flattened(mut parts: Vec<Expression>, syntax: fn(Vec<Expression>) -> Syntax) -> Expression {
    match parts.len() {
        1 => parts.remove(0),
        _ => Expression { offset: parts[0].offset, syntax: syntax(parts) },
    }
}
