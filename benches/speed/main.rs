//! Prints every figure of `docs/performance.md`, as Markdown. Arguments narrow the tables of
//! shapes: `cargo bench -- chain drift`.

mod contest;
mod figures;
mod growth;
#[path = "../../tests/oracles/hard.rs"]
mod hard;
mod large;
#[path = "../../tests/oracles/mod.rs"]
mod oracles;
mod stress;
mod timing;

use meeting_room::{Instance, Meeting, Shape, generate};

const BINARY: &str = env!("CARGO_BIN_EXE_meeting-room");

fn instance(shape: Shape, count: usize, rooms: usize) -> Instance {
    generate(shape, count, rooms, 1).expect("the sizes are within the limits")
}

fn main() {
    // `cargo test --all-targets` runs this too, but without the flag.
    if !std::env::args().any(|arg| arg == "--bench") {
        return;
    }
    let names = std::env::args().skip(1).filter(|arg| !arg.starts_with('-'));
    let named: Vec<Shape> = names.map(|name| Shape::named(&name).expect("no such shape")).collect();
    let shapes = if named.is_empty() { Shape::ALL } else { &named };
    let folder = tempfile::tempdir().expect("a scratch folder");
    contest::report(shapes, folder.path());
    large::report(shapes, folder.path());
    growth::report(shapes);
    stress::report(folder.path());
}
