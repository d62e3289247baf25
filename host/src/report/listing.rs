//! As much of the program's text as the page has room for.

use serde_json::{Value, json};

use super::encode;

/// Bytes, before base64. Each line costs its text, a line end and its number.
const BUDGET: usize = 1_600_000;
const BYTES_PER_LINE: usize = 5;
const LONGEST_LINE: usize = 200;

/// Every line if they fit. Otherwise those that the cursor can reach, shortened if need be.
pub(super) fn encode(source: &str, reachable: impl Iterator<Item = u32>) -> Value {
    let cost = |text: &str, width: usize| text.len().min(width) + BYTES_PER_LINE;
    let all_fit = source.lines().map(|text| cost(text, LONGEST_LINE)).sum::<usize>() <= BUDGET;
    let reachable: std::collections::HashSet<u32> = reachable.collect();
    let lines: Vec<(u32, &str)> =
        (1..).zip(source.lines()).filter(|(number, _)| all_fit || reachable.contains(number)).collect();
    let fits = |&width: &usize| lines.iter().map(|(_, text)| cost(text, width)).sum::<usize>() <= BUDGET;
    let width = (4..=LONGEST_LINE).rev().find(fits).unwrap_or(4);
    let mut text = String::new();
    for (_, line) in &lines {
        if line.len() <= width {
            text += line;
        } else {
            let room = width - '…'.len_utf8();
            text.extend(line.char_indices().take_while(|(at, c)| at + c.len_utf8() <= room).map(|(_, c)| c));
            text.push('…');
        }
        text.push('\n');
    }
    json!({ "numbers": encode::integers(lines.iter().map(|line| line.0)), "text": encode::bytes(text.as_bytes()) })
}
