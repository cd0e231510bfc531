//! The embedded folders are not source files, so cargo must be told to watch them.

fn main() {
    for folder in ["templates", "starter"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
