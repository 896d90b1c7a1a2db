//! The attribute lists of the C interfaces, and the choice of configs by them.

/// The name and value pairs of a list, up to the name `end`. A null list is empty. Each is read only when it is
/// asked for, so that a caller which stops at a bad name survives a list that has no value for it.
///
/// # Safety
/// `list` is null or ends as described, and outlives the result.
pub unsafe fn each_pair<T: Copy + PartialEq>(list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: the caller vouches for the list, and nothing past its end is read.
    let read = move |index| unsafe { (*list.add(index) != end).then(|| (*list.add(index), *list.add(index + 1))) };
    (0..).step_by(2).take_while(move |_| !list.is_null()).map_while(read)
}

/// # Safety
/// As for [`each_pair`].
pub unsafe fn read_pairs<T: Copy + PartialEq>(list: *const T, end: T) -> Vec<(T, T)> {
    // SAFETY: the caller vouches for the list.
    unsafe { each_pair(list, end) }.collect()
}

/// The last value that a list gives a name.
pub fn value_of(pairs: &[(i32, i32)], name: i32) -> Option<i32> {
    pairs.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1)
}

/// Stores a result for C, unless the pointer is null.
///
/// # Safety
/// `pointer` is null or valid for a write.
pub unsafe fn store<T>(pointer: *mut T, value: T) {
    if !pointer.is_null() {
        // SAFETY: the caller vouches for it.
        unsafe { pointer.write(value) };
    }
}

/// `GLX_DONT_CARE` and `EGL_DONT_CARE`.
pub const DONT_CARE: i32 = -1;

/// How a config's value must relate to the one asked for.
#[derive(Clone, Copy)]
pub enum Rule {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// An attribute's name, its rule, and the value that is asked for when a list leaves it out.
pub type Criterion = (i32, Rule, i32);

/// What a program asks of a config.
pub struct Request<'a> {
    pub criteria: &'static [Criterion],
    pub pairs: &'a [(i32, i32)],
}

impl Request<'_> {
    pub fn has_unknown_name(&self) -> bool {
        self.pairs.iter().any(|pair| self.criteria.iter().all(|criterion| criterion.0 != pair.0))
    }

    /// Whether a config with these attributes will do. A list that has `id_name` asks for nothing else.
    pub fn is_met(&self, id_name: i32, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        if let Some(id) = value_of(self.pairs, id_name).filter(|&id| id != DONT_CARE) {
            return attribute(id_name) == Some(id);
        }
        self.criteria.iter().all(|&(name, rule, default)| {
            let (asked, actual) = (value_of(self.pairs, name).unwrap_or(default), attribute(name).unwrap_or(0));
            match rule {
                _ if asked == DONT_CARE => true,
                Rule::Exact => actual == asked,
                Rule::AtLeast => actual >= asked,
                Rule::Mask => actual & asked == asked,
                Rule::Ignored => true,
            }
        })
    }
}
