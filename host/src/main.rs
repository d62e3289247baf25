fn main() -> std::process::ExitCode {
    hodo::command_line()
}
