//! The system calls that our crates do not wrap.

#![allow(unsafe_code)]

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle, RawHandle};
use std::process::Child;

/// `SEM_FAILCRITICALERRORS`, for a missing DLL, and `SEM_NOGPFAULTERRORBOX`, for a crash.
const NO_DIALOGS: u32 = 0x1 | 0x2;
/// `PROCESS_QUERY_LIMITED_INFORMATION` and `PROCESS_VM_READ`.
const ACCESS_TO_MEASURE: u32 = 0x1000 | 0x10;

// SAFETY: These are the system's own signatures. None takes a pointer to our memory, and a wrong
// number or handle only makes the call fail.
#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn SetErrorMode(mode: u32) -> u32;
    safe fn OpenProcess(access: u32, is_inherited: i32, id: u32) -> HandleOrNull;
}

// SAFETY: As above.
#[link(name = "ntdll")]
unsafe extern "system" {
    safe fn NtResumeProcess(process: RawHandle) -> i32;
}

/// The programs that we start inherit this.
pub fn forbid_dialogs() {
    SetErrorMode(NO_DIALOGS);
}

/// `None` if it has ended.
pub fn open_to_measure(process_id: u32) -> Option<OwnedHandle> {
    OpenProcess(ACCESS_TO_MEASURE, 0, process_id).try_into().ok()
}

/// Lets a program go that was started suspended.
pub fn resume(program: &Child) -> io::Result<()> {
    match NtResumeProcess(program.as_raw_handle()) {
        0.. => Ok(()),
        status => Err(io::Error::other(format!("cannot resume a program (status {status:#x})"))),
    }
}
