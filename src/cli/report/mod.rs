//! A plan as text: a table for people, or JSON for scripts.

mod json;
mod table;
mod timeline;

pub use json::write_json;
pub use table::write_table;
