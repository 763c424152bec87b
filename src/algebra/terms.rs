//! Writes sums of terms as people do.

/// The k-th power of a variable, which is empty for k = 0.
pub(crate) fn power(variable: &str, k: usize) -> String {
    match k {
        0 => String::new(),
        1 => variable.to_owned(),
        _ => format!("{variable}^{k}"),
    }
}

/// The sum of numbers, which may begin with a minus sign, each times a symbol that may be empty.
pub(crate) fn spelled_sum(terms: impl IntoIterator<Item = (String, String)>) -> String {
    let mut text = String::new();
    for (number, symbol) in terms {
        let size = number.strip_prefix('-');
        text += match (text.is_empty(), size.is_some()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        text += &match size.unwrap_or(&number) {
            size if symbol.is_empty() => size.to_owned(),
            "1" => symbol,
            size => format!("{size}*{symbol}"),
        };
    }
    if text.is_empty() { "0".to_owned() } else { text }
}
