//! What builds here, and would not on a judge.

#[derive(Debug, PartialEq, Eq)]
pub enum Objection {
    /// A `main` clashes with the grader's.
    OwnMain,
    /// It compiles only with GCC's extensions, which a strict standard turns off.
    Extensions,
}
