fn main() -> std::process::ExitCode {
    sfg_tutor::main()
}
