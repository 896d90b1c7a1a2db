//! The names by which an application means the elements of arrays.

/// Parts `weights[3]` into `weights` and 3. A sign, a space or a leading zero makes it no element's name.
pub fn split_index(name: &str) -> Option<(&str, usize)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    let index: usize = digits.parse().ok()?;
    (index.to_string() == digits).then_some((array, index))
}

/// Which element of a variable a name means. The variable's own name means the first. `length` is `None` unless it is
/// an array.
pub fn element_of(variable: &str, length: Option<usize>, name: &str) -> Option<usize> {
    if name == variable {
        return Some(0);
    }
    let (array, index) = split_index(name)?;
    (array == variable && index < length?).then_some(index)
}
