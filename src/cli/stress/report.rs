//! The report of a failure, on standard output.

use std::io::{self, Write};

use super::cases::Series;
use super::shrink::History;
use super::trial::Failure;
use crate::cli::{excerpt, plan};

pub struct Report<'a> {
    pub series: Series,
    pub failure: &'a Failure,
    pub history: History,
    /// Where the input was saved, in words, if it was.
    pub saved: Option<&'a str>,
    pub tips: Vec<String>,
}

impl Report<'_> {
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, fault, .. } = self.failure;
        let Series { total, seed, .. } = self.series;
        writeln!(out, "Case {} of {total} failed (seed {seed}): {fault}", case.number)?;
        writeln!(out, "{}.", self.history)?;
        if case.fits_the_screen() {
            self.write_with_input(out)
        } else {
            let place = self.saved.unwrap_or("not saved; -o FILE picks another place");
            writeln!(out, "\nInput:    {}, {place}", case.summary())?;
            self.write_run(out)
        }
    }

    fn write_with_input(&self, out: &mut dyn Write) -> io::Result<()> {
        let input = &self.failure.case.input;
        writeln!(out, "\nInput:\n{input}")?;
        self.write_run(out)?;
        writeln!(out, "\nOur plan:")?;
        plan::table::write(input, &input.plan(), out)?;
        if let Some(place) = self.saved {
            writeln!(out, "\nThe input is {place}")?;
        }
        Ok(())
    }

    fn write_run(&self, out: &mut dyn Write) -> io::Result<()> {
        let Failure { case, run, fault, .. } = self.failure;
        writeln!(out, "Expected: {}", case.input.min_penalty())?;
        writeln!(out, "Actual:   {}", shown_answer(&run.stdout))?;
        if fault.is_excess() {
            writeln!(out, "Used:     {}", run.what_it_used())?;
        }
        for line in excerpt::lines(&run.stderr) {
            writeln!(out, "Stderr:   {line}")?;
        }
        for tip in &self.tips {
            writeln!(out, "\n{tip}")?;
        }
        Ok(())
    }
}

/// Anything but a number is put in quotes.
fn shown_answer(stdout: &[u8]) -> String {
    let answer = String::from_utf8_lossy(stdout.trim_ascii());
    if answer.is_empty() {
        "nothing".into()
    } else if answer.parse::<i128>().is_ok() {
        excerpt::line(&answer)
    } else {
        format!("\"{}\"", excerpt::line(&answer))
    }
}
