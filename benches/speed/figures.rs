//! Summing up measurements, and printing them as Markdown.

/// `None` if it needs a tool that is missing.
pub type Figure = Option<f64>;

/// Measurements of one thing.
#[derive(Default)]
pub struct Samples(Vec<f64>);

impl Samples {
    pub fn add(&mut self, value: f64) {
        self.0.push(value);
    }

    pub fn median(&self) -> Figure {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        sorted.get(sorted.len() / 2).copied()
    }

    pub fn greatest(&self) -> Figure {
        self.0.iter().copied().reduce(f64::max)
    }

    pub fn geometric_mean(&self) -> Figure {
        let sum_of_logs = self.0.iter().map(|value| value.ln()).reduce(|sum, log| sum + log)?;
        Some((sum_of_logs / self.0.len() as f64).exp())
    }
}

/// Figures that are missing are left out.
impl FromIterator<Figure> for Samples {
    fn from_iter<Figures: IntoIterator<Item = Figure>>(figures: Figures) -> Self {
        Self(figures.into_iter().flatten().collect())
    }
}

pub fn ratio(ours: Figure, yardstick: Figure) -> Figure {
    Some(ours? / yardstick?)
}

pub fn shown(figure: Figure, decimals: usize) -> String {
    figure.map_or("n/a".into(), |figure| format!("{figure:.decimals$}"))
}

pub fn print_heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

pub fn print_row(name: &str, cells: &[String]) {
    println!("| {name} | {} |", cells.join(" | "));
}
