//! One C++ program that can play many solutions. It is compiled once, for all tests.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use assert_cmd::assert::OutputAssertExt;

use super::Desk;
use crate::support::cxx_compiler;

pub struct Specimen(PathBuf);

impl Specimen {
    /// `None` if there is no compiler, and so `test` is left out.
    pub fn for_test(test: &str) -> Option<&'static Self> {
        static SPECIMEN: OnceLock<Specimen> = OnceLock::new();
        let compiler = cxx_compiler(test)?;
        Some(SPECIMEN.get_or_init(|| Self::compile(&compiler)))
    }

    fn compile(compiler: &str) -> Self {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs/specimen.cpp");
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        // Another run of the tests may be using the last copy, so this one takes its place whole.
        let scratch = tempfile::tempdir_in(folder).unwrap();
        let fresh = scratch.path().join("specimen");
        let mut command = Command::new(compiler);
        command.args(["-std=c++17", "-O2", "-pthread"]).arg(source).arg("-o").arg(&fresh);
        command.assert().success();
        let program = folder.join("specimen");
        std::fs::rename(fresh, &program).unwrap();
        Self(program)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// `stress` with `options`, on the specimen in the `role` that its source describes.
    pub fn stress(&self, desk: &Desk, options: &str, role: &str) -> Command {
        let mut command = desk.command(options);
        command.args(["--seed", "1", "--"]).arg(self.path()).args(role.split(' '));
        command
    }
}
