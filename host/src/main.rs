fn main() -> std::process::ExitCode {
    hodo::cli::main()
}
