//! The embedded library is not source code, so cargo must be told to watch it.

fn main() {
    println!("cargo::rerun-if-changed=library");
}
