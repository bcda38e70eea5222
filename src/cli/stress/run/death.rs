//! How a program crashed.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Death {
    /// It touched memory that it does not have. On Unix, that is also how its stack runs out.
    #[cfg_attr(windows, allow(dead_code, reason = "Windows tells the two apart"))]
    BadAddress,
    AccessViolation,
    StackOverflow,
    DivisionByZero,
    /// By a failed assertion or the like.
    Trapped,
    /// A DLL is absent, of another version, or for another processor.
    MissingDll,
    /// Mostly, by an exit code of its own.
    Other,
}

impl Death {
    #[cfg_attr(unix, allow(dead_code, reason = "it is tested on every system"))]
    pub fn of_windows_status(code: u32) -> Self {
        match code {
            0xc000_0005 => Self::AccessViolation,
            0xc000_00fd => Self::StackOverflow,
            0xc000_0094 => Self::DivisionByZero,
            // An illegal instruction, an overflowing division, a corrupt heap, and `abort`.
            0xc000_001d | 0xc000_0095 | 0xc000_0374 | 0xc000_0409 => Self::Trapped,
            0xc000_0135 | 0xc000_0139 | 0xc000_007b => Self::MissingDll,
            _ => Self::Other,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The codes as cmd shows them in `%ERRORLEVEL%`.
    #[test]
    fn windows_status_codes_are_told_apart() {
        for (error_level, death) in [
            (-1_073_741_819_i32, Death::AccessViolation),
            (-1_073_741_571, Death::StackOverflow),
            (-1_073_741_676, Death::DivisionByZero),
            (-1_073_740_791, Death::Trapped),
            (-1_073_741_515, Death::MissingDll),
            (-1_073_741_511, Death::MissingDll),
            (3, Death::Other),
        ] {
            assert_eq!(Death::of_windows_status(error_level as u32), death);
        }
    }
}
