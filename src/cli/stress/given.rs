//! The one input of `--input`.

use std::path::Path;

use anyhow::{Result, bail};

use crate::cli::echo;
use crate::cli::streams::InputSource;
use crate::cli::validate::strict;
use crate::input::{Origin, ReadError};
use crate::instance::Instance;

/// Reads `file` in any form that the solver accepts. It must be within the contest's limits.
pub fn read(file: &Path) -> Result<Instance> {
    let input = InputSource { file: Some(file.into()) }.read_instance()?;
    // The clean text has the exact format, so only a limit can be broken. Its lines are not the
    // file's.
    match strict::read(&mut input.to_string().as_bytes(), Origin::Stream) {
        Err(ReadError::Invalid { cause, .. }) => bail!(
            "{}: {cause}; a right solution may fail beyond the contest's limits",
            echo::name(file)
        ),
        checked => Ok(checked?),
    }
}
