//! The embedded boards are not source code, so cargo must be told to watch them.

fn main() {
    println!("cargo::rerun-if-changed=boards");
}
