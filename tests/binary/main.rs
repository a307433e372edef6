//! The binary from outside: what it prints, and its screens on a real pseudo-terminal.

#![cfg(unix)]

mod answers;
mod bad_input;
mod commands;
mod editor;
mod either_side;
mod equal;
mod exports;
mod manual;
mod many_ports;
mod open;
mod plain_game;
mod plain_oracle;
mod program;
mod pty;
mod release;
mod rivals;
mod screens;
mod support;
mod surroundings;
mod teaching;
mod terminal;
