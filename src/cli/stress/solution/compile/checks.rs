//! What a compiler can build into a program, to stop it at its first mistake.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Checks {
    Sanitizers,
    /// For MinGW, which has no sanitizers.
    Library,
}

impl Checks {
    pub fn flags(self) -> &'static [&'static str] {
        match self {
            // The sanitizers alone miss an index that stays within a vector's spare room. From
            // -O1 on, GCC optimises some overflows away with their checks.
            Self::Sanitizers => {
                &["-fsanitize=address,undefined", "-D_GLIBCXX_ASSERTIONS", "-g", "-Og"]
            }
            Self::Library => &["-D_GLIBCXX_ASSERTIONS"],
        }
    }
}
