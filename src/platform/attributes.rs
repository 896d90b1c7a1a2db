//! The attribute lists of the C interfaces, and the choice of configs by them.

/// The name and value pairs of a list, up to the name `end`. A null list is empty. Each is read only when it is
/// asked for, so that a caller which stops at a bad name survives a list that has no value for it.
///
/// # Safety
/// `list` is null or ends as described, and outlives the result.
pub unsafe fn each_pair<T: Copy + PartialEq>(list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    let mut next = list;
    std::iter::from_fn(move || {
        // SAFETY: the caller vouches for the list, and nothing past its end is read.
        unsafe {
            if next.is_null() || *next == end {
                return None;
            }
            let pair = (*next, *next.add(1));
            next = next.add(2);
            Some(pair)
        }
    })
}

/// # Safety
/// As for [`each_pair`].
pub unsafe fn read_pairs<T: Copy + PartialEq>(list: *const T, end: T) -> Vec<(T, T)> {
    // SAFETY: the caller vouches for the list.
    unsafe { each_pair(list, end) }.collect()
}

/// The last value that a list gives a name.
pub fn value_of(pairs: &[(i32, i32)], name: i32) -> Option<i32> {
    pairs.iter().rfind(|&&(other, _)| other == name).map(|&(_, value)| value)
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
enum Rule {
    Exact,
    AtLeast,
    Mask,
    Ignored,
}

/// A row of the table by which configs are chosen (GLX 1.4, table 3.4; EGL 1.5, table 3.4).
pub struct Criterion {
    pub name: i32,
    rule: Rule,
    /// What is asked for when a list leaves the attribute out.
    default: i32,
}

impl Criterion {
    pub const fn exact(name: i32, default: i32) -> Self {
        Self { name, rule: Rule::Exact, default }
    }

    pub const fn at_least(name: i32) -> Self {
        Self { name, rule: Rule::AtLeast, default: 0 }
    }

    pub const fn mask(name: i32, default: i32) -> Self {
        Self { name, rule: Rule::Mask, default }
    }

    pub const fn ignored(name: i32) -> Self {
        Self { name, rule: Rule::Ignored, default: 0 }
    }

    fn accepts(&self, wishes: &[(i32, i32)], actual: i32) -> bool {
        let asked = value_of(wishes, self.name).unwrap_or(self.default);
        if asked == DONT_CARE {
            return true;
        }
        match self.rule {
            Rule::Exact => actual == asked,
            Rule::AtLeast => actual >= asked,
            Rule::Mask => actual & asked == asked,
            Rule::Ignored => true,
        }
    }
}

/// What a program asks of a config.
pub struct ConfigRequest<'a> {
    pub criteria: &'static [Criterion],
    /// The attribute that names one config. A list that has it asks for nothing else.
    pub id_name: i32,
    pub wishes: &'a [(i32, i32)],
}

impl ConfigRequest<'_> {
    /// Whether a config with these attributes will do.
    pub fn is_met(&self, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        let id = value_of(self.wishes, self.id_name).unwrap_or(DONT_CARE);
        if id != DONT_CARE {
            return attribute(self.id_name) == Some(id);
        }
        self.criteria.iter().all(|criterion| criterion.accepts(self.wishes, attribute(criterion.name).unwrap_or(0)))
    }
}
