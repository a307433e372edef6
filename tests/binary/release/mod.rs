//! What release 0.1 (commit be73f88) promised. Nothing here may change to suit a later build.

mod calls;
mod commands;
#[cfg(unix)]
mod stored;
