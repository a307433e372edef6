//! Lays JSON out with a line for each key. A list stays on one line, however many numbers it has.

use std::io::{self, Write};

use serde::Serializer;
use serde_json::ser::Formatter;

use crate::algebra::Scalar;

#[derive(Default)]
pub struct Layout {
    depth: usize,
}

impl Layout {
    fn new_line<W: ?Sized + Write>(&self, out: &mut W) -> io::Result<()> {
        write!(out, "\n{:1$}", "", 2 * self.depth)
    }
}

/// Numbers as a list of strings, for a [`Layout`] only. They need no escaping, and may be very
/// many, so they reach it as bytes that are ready to write.
pub fn numbers<'a, S: Serializer>(
    numbers: impl ExactSizeIterator<Item = &'a Scalar>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let shortest = |digit| [b',', b' ', b'"', b'0' + digit, b'"'];
    let mut text = Vec::with_capacity(numbers.len() * shortest(0).len());
    let mut digits = itoa::Buffer::new();
    for number in numbers {
        let mut quote = |number: &str| {
            [", \"", number, "\""].iter().for_each(|part| text.extend_from_slice(part.as_bytes()))
        };
        match number.to_integer() {
            Some(digit @ 0..10) => text.extend_from_slice(&shortest(digit as u8)),
            Some(small) => quote(digits.format(small)),
            None => quote(&number.to_string()),
        }
    }
    serializer.serialize_bytes(text.strip_prefix(b", ").unwrap_or_default())
}

impl Formatter for Layout {
    fn write_byte_array<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        numbers: &[u8],
    ) -> io::Result<()> {
        [b"[", numbers, b"]"].iter().try_for_each(|part| out.write_all(part))
    }

    fn begin_array_value<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        if is_first { Ok(()) } else { out.write_all(b", ") }
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        out.write_all(if is_first { b"" } else { b"," })?;
        self.new_line(out)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        self.new_line(out)?;
        out.write_all(b"}")
    }
}
