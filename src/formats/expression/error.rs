//! Why a well-formed expression gives no rational stream, or none within the limits.

use crate::algebra::Field;
use crate::formats::limits;
use crate::formats::number::NumberError;
use crate::text::grouped;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ValueError {
    #[error(transparent)]
    Number(#[from] NumberError),
    #[error("this divides by zero")]
    ZeroDivisor,
    #[error("this denominator is zero in {0}")]
    ZeroDivisorIn(Field),
    #[error("an exponent or index must be a whole number; roots are not exact")]
    FractionalIndex,
    #[error("an exponent or index must be linear in n, like 2n+1")]
    NonlinearIndex,
    #[error("in a rule, an index must be n plus or minus a number")]
    ScaledIndex,
    #[error("with n in both the base and the exponent it outgrows every rational stream")]
    SelfPower,
    #[error("a factorial outgrows every power, so it is no rational stream")]
    FactorialGrowth,
    #[error("only a number can take a factorial; give the terms as a list")]
    FactorialOfVariable,
    #[error("a factorial takes a whole number from 0 to 1,000")]
    FactorialRange,
    #[error(
        "an exponent in a generating function must be a whole number; for a formula such as 2^n, use n"
    )]
    VariableExponent,
    #[error("a generating function cannot refer to terms")]
    TermInSeries,
    #[error(
        "a circuit can only multiply terms by constants, so the recurrence must be linear, \
             with constant coefficients"
    )]
    NotLinear,
    #[error(
        "dividing by an expression in n gives no rational stream in general: those are sums \
             of polynomials in n times powers like 2^n"
    )]
    VariableDivisor,
    #[error("this exponent or index is past the limit of {}", grouped(limits::INDEX))]
    IndexLimit,
    #[error("this takes a degree past the limit of {}", grouped(limits::DEGREE))]
    DegreeLimit,
    #[error("this makes a number past the limit of {} digits", grouped(limits::DIGITS))]
    DigitLimit,
    #[error("this expression is too large to multiply out; give its terms as a list")]
    WorkLimit,
}
