//! The lines that are printed around a value: its name, and what kind of linear system it is.

use super::page::{Line, Page, is_in_name};
use crate::error::{Error, Result};
use crate::input::notes::Notes;
use crate::input::text::Frame;

/// From python-control, MATLAB, Octave and ControlSystems.jl.
const OF_ANY_SYSTEM: &[&str] = &[
    "<TransferFunction>…",
    "<StateSpace>…",
    "<LinearIOSystem>…",
    "Inputs (#):…",
    "Outputs (#):…",
    "States (#):…",
    "Transfer function:",
    "Transfer function '@' from input…",
    "Zero/pole/gain:",
    "Model Properties",
    "Name: @",
    "num/den =",
    "From input \"@\" to output \"@\":",
    "StateSpace{…",
    "TransferFunction{…",
    "dt = None",
];

const OF_CONTINUOUS_TIME: &[&str] = &["Continuous-time…", "dt = 0"];

const OF_DISCRETE_TIME: &[&str] = &[
    "Discrete-time…",
    "Sample time:…",
    "Sample Time:…",
    "Sampling time:…",
    "dt = True",
    "dt = #",
    "dt = #.#",
    "dt = #e-#",
    "dt = #.#e-#",
];

/// From MATLAB, Octave, Scilab, PARI/GP and Excel.
const OF_A_VALUE: &[&str] = &[
    "function_handle with value:",
    "@ = (sym)",
    "@(@) = (symfun)",
    "Diagonal Matrix",
    "1×1 cell array",
    "@ = [polynomial] of @",
    "@ = [rational] of @",
    "time = # ms…",
    "sep=;",
    "sep=,",
];

const OF_A_CHANNEL: &[&str] =
    &["Input # to output #…", "From input…", "Transfer function from input…"];

pub(super) fn remove(page: &mut Page, frame: &mut Frame, notes: &mut Notes) -> Result<()> {
    let lines = page.lines();
    // `dt = 1` is a caption only beside a fraction bar or another caption.
    let has_bar = lines.iter().any(|line| page[line].bytes().all(|b| b == b'-'));
    let channels = lines.iter().filter(|line| page.is(line, OF_A_CHANNEL).is_some());
    let is_several = |&(k, line): &(usize, &Line)| k > 0 || page.is(line, OF_ANY_SYSTEM).is_none();
    if let Some((_, line)) = channels.enumerate().find(is_several) {
        let message = "a system with several inputs or outputs: give one transfer function";
        return Err(Error::input(message).at(line.clone()));
    }
    for line in lines {
        if page.is(&line, OF_A_VALUE).is_some() {
            page.blank(line);
            continue;
        }
        if page[&line].starts_with("dt") && !has_bar && !frame.system {
            continue;
        }
        if page.is(&line, OF_CONTINUOUS_TIME).is_some() {
            notes.discrete_time = Some(false);
        } else if page.is(&line, OF_DISCRETE_TIME).is_some() {
            notes.discrete_time = Some(true);
        } else if page.is(&line, OF_ANY_SYSTEM).is_none() {
            // Octave names the output beside the bar.
            if let Some(output) = page.starts(&line, "@: ").filter(|_| frame.system) {
                page.blank(output.matched);
            }
            continue;
        }
        frame.system = true;
        page.blank(line);
    }
    name(page);
    state_space(page, frame)
}

/// Blanks a first line such as `p =` or `G(s) =`, unless it is a side of an equation.
fn name(page: &mut Page) {
    let lines = page.lines();
    let [first, second, ..] = &lines[..] else { return };
    if page.is(first, &["@ =", "@ :=", "@(@) =", "@.@ ="]).is_none() {
        return;
    }
    let name = page[first].split(|c| !is_in_name(c)).next().unwrap_or_default();
    let rest = &page.text()[second.start..];
    let is_constant = lines.len() == 2 && page.words(second).len() == 1;
    let mut words = rest.split(|c| !is_in_name(c));
    if !is_constant && !words.any(|word| word.trim_start_matches(char::is_numeric) == name) {
        page.blank(first.clone());
    }
}

/// Leaves the matrix A of a model's matrices A, B, C and D.
fn state_space(page: &mut Page, frame: &mut Frame) -> Result<()> {
    let lines = page.lines();
    let find = |letter: &str| -> Option<Line> {
        let lower = letter.to_lowercase();
        let labels = [format!("{letter} ="), format!("{lower} ="), format!("@.{lower} =")];
        lines.iter().find(|line| labels.iter().any(|l| page.starts(line, l).is_some())).cloned()
    };
    let (Some(b), Some(_), Some(_)) = (find("B"), find("C"), find("D")) else { return Ok(()) };
    if let Some(e) = find("E") {
        return Err(Error::input("a descriptor system: give the matrix E⁻¹A").at(e));
    }
    frame.state_space = true;
    page.blank(b.start..page.text().len());
    name(page);
    Ok(())
}
