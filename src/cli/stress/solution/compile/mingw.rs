//! What MinGW needs to link as the judge does. On Windows the stack is fixed when linking.

use crate::contest::JUDGE_MEGABYTES;

/// A 32-bit program has 2 GB of addresses in all, and seldom one free piece of 1 GB.
const NARROW_STACK_MEGABYTES: u32 = 512;

/// The stack to ask of a compiler whose `-dumpmachine` gives `target`. `None` if it is no MinGW.
pub fn stack_megabytes(target: &str, is_told_32_bits: bool) -> Option<u32> {
    if !target.contains("mingw") && !target.contains("windows-gnu") {
        return None;
    }
    let processor = target.split('-').next()?;
    let is_wide = processor.ends_with("64") && !is_told_32_bits;
    Some(if is_wide { JUDGE_MEGABYTES } else { NARROW_STACK_MEGABYTES })
}

pub fn stack_flag(megabytes: u32) -> String {
    format!("-Wl,--stack,{}", megabytes << 20)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_compiler_is_asked_for_the_stack_that_it_can_give() {
        assert_eq!(stack_megabytes("x86_64-w64-mingw32", false), Some(1024));
        assert_eq!(stack_megabytes("aarch64-w64-windows-gnu", false), Some(1024));
        assert_eq!(stack_megabytes("x86_64-w64-mingw32", true), Some(512));
        assert_eq!(stack_megabytes("i686-w64-mingw32", false), Some(512));
        assert_eq!(stack_megabytes("mingw32", false), Some(512));
        assert_eq!(stack_megabytes("x86_64-pc-windows-msvc", false), None);
        assert_eq!(stack_flag(1024), "-Wl,--stack,1073741824");
    }
}
