//! What Windows's status codes mean. On Unix, a signal comes with its name, and no exit code is as
//! large as these.

use std::process::ExitStatus;

const CRASHES: [(u32, &str); 3] = [
    (0xc000_0005, "access violation"),
    (0xc000_00fd, "stack overflow"),
    (0xc000_0094, "division by zero"),
];
/// A DLL is absent, of another version, or for another processor.
const BAD_DLLS: [u32; 3] = [0xc000_0135, 0xc000_0139, 0xc000_007b];

pub fn crash_name(status: ExitStatus) -> Option<&'static str> {
    let code = status.code()? as u32;
    CRASHES.iter().find(|(crash, _)| *crash == code).map(|(_, name)| *name)
}

/// Whether Windows ended the program before its first line.
pub fn lacks_dll(status: ExitStatus) -> bool {
    status.code().is_some_and(|code| BAD_DLLS.contains(&(code as u32)))
}
