//! How `stress` starts, limits and ends programs.

#[cfg(unix)]
mod limits;
#[cfg(target_os = "linux")]
mod own_time;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod startup;
#[cfg(unix)]
mod system_errors;
#[cfg(windows)]
mod windows;
