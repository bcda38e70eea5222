//! One C++ program that can play many solutions. It is compiled once, for all tests.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use assert_cmd::assert::OutputAssertExt;

use crate::support::{TestDir, cxx_compiler};

pub struct TestProgram(PathBuf);

impl TestProgram {
    /// `None` if there is no compiler, and so `test` is skipped.
    pub fn for_test(test: &str) -> Option<&'static Self> {
        static PROGRAM: OnceLock<TestProgram> = OnceLock::new();
        let compiler = cxx_compiler(test)?;
        Some(PROGRAM.get_or_init(|| Self::compile(&compiler)))
    }

    fn compile(compiler: &str) -> Self {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs/solutions.cpp");
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        // Another run of the tests may be using the last copy, so this one takes its place whole.
        let scratch = tempfile::tempdir_in(folder).unwrap();
        let fresh = scratch.path().join("solutions");
        let mut command = Command::new(compiler);
        command.args(["-std=c++17", "-O2", "-pthread"]).arg(source).arg("-o").arg(&fresh);
        command.assert().success();
        let program = folder.join("solutions");
        std::fs::rename(fresh, &program).unwrap();
        Self(program)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// `stress` with `options`, on the program in the `role` that its source describes.
    pub fn stress(&self, dir: &TestDir, options: &str, role: &str) -> Command {
        let mut command = dir.command(options);
        command.args(["--seed", "1", "--"]).arg(self.path()).args(role.split(' '));
        command
    }
}
