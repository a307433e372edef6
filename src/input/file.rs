//! Gets the text of a file or of standard input.

use std::io::Read;

use super::{InputError, limits};

pub fn read_text(source: impl Read, name: &str) -> Result<String, InputError> {
    let mut bytes = Vec::new();
    let fail = |cause: String| InputError::in_file(name, cause);
    source
        .take(limits::FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| fail(error.to_string()))?;
    if bytes.len() > limits::FILE_BYTES {
        return Err(fail(format!(
            "it is longer than the limit of {} MiB",
            limits::FILE_BYTES >> 20
        )));
    }
    String::from_utf8(bytes).map_err(|_| fail("it is not UTF-8 text".into()))
}
