//! Debug output: `KHR_debug` and `PLANEGL_DEBUG`.

use crate::error::{GlError, warn};
use crate::gl::*;
use crate::sync::Mutex;
use once_cell::race::OnceBox;
use std::collections::{BTreeMap, VecDeque};
use std::ffi::{OsStr, OsString};

/// With the terminating zero, as labels' is.
pub const MAX_MESSAGE_LENGTH: usize = 4096;
pub const MAX_LABEL_LENGTH: usize = 256;
pub const MAX_LOGGED_MESSAGES: usize = 128;
pub const MAX_GROUP_DEPTH: usize = 64;

/// By the kind of an object and its name.
pub type Labels = BTreeMap<(GLenum, GLuint), Vec<u8>>;

#[derive(Clone)]
pub struct Message {
    pub source: GLenum,
    pub kind: GLenum,
    pub id: GLuint,
    pub severity: GLenum,
    pub text: Vec<u8>,
}

/// Which messages a call of `glDebugMessageControl` names. `None` is any.
#[derive(Clone, Copy, Default)]
pub struct Pattern {
    pub source: Option<GLenum>,
    pub kind: Option<GLenum>,
    pub id: Option<GLuint>,
    pub severity: Option<GLenum>,
}

impl Pattern {
    fn fields(&self) -> [Option<u32>; 4] {
        [self.source, self.kind, self.id, self.severity]
    }

    fn covers(&self, fields: [Option<u32>; 4]) -> bool {
        self.fields().into_iter().zip(fields).all(|(own, other)| own.is_none() || own == other)
    }
}

/// The last rule that covers a message decides whether it is enabled.
#[derive(Clone)]
struct Rule {
    pattern: Pattern,
    is_enabled: bool,
}

struct Group {
    message: Message,
    outer_rules: Vec<Rule>,
}

pub struct Debug {
    pub is_enabled: bool,
    pub is_synchronous: bool,
    pub callback: GLDEBUGPROC,
    pub user_address: usize,
    pub log: VecDeque<Message>,
    /// The labels of objects that contexts do not share.
    pub labels: Labels,
    rules: Vec<Rule>,
    open_groups: Vec<Group>,
}

impl Debug {
    pub fn new(is_debug_context: bool) -> Self {
        let low_severity = Pattern { severity: Some(GL_DEBUG_SEVERITY_LOW), ..Pattern::default() };
        Self {
            is_enabled: is_debug_context,
            is_synchronous: false,
            callback: None,
            user_address: 0,
            log: VecDeque::new(),
            labels: Labels::new(),
            rules: vec![Rule { pattern: low_severity, is_enabled: false }],
            open_groups: Vec::new(),
        }
    }

    pub fn control(&mut self, pattern: Pattern, is_enabled: bool) {
        self.rules.retain(|older| !pattern.covers(older.pattern.fields()));
        self.rules.push(Rule { pattern, is_enabled });
    }

    pub fn emit(&mut self, mut message: Message) {
        let Message { source, kind, id, severity, .. } = message;
        let rule = self.rules.iter().rfind(|rule| rule.pattern.covers([source, kind, id, severity].map(Some)));
        if !self.is_enabled || rule.is_some_and(|rule| !rule.is_enabled) {
            return;
        }
        message.text.truncate(MAX_MESSAGE_LENGTH - 1);
        if let Some(callback) = self.callback {
            let length = message.text.len() as GLsizei;
            message.text.push(0);
            let user = std::ptr::with_exposed_provenance(self.user_address);
            // SAFETY: the program registered this function for these arguments, and the text ends with a zero.
            unsafe { callback(source, kind, id, severity, length, message.text.as_ptr().cast(), user) };
        } else if self.log.len() < MAX_LOGGED_MESSAGES {
            self.log.push_back(message);
        }
    }

    /// The default group counts.
    pub fn depth(&self) -> usize {
        self.open_groups.len() + 1
    }

    pub fn push_group(&mut self, message: Message) {
        self.open_groups.push(Group { message: message.clone(), outer_rules: self.rules.clone() });
        self.emit(message);
    }

    pub fn pop_group(&mut self) {
        if let Some(Group { message, outer_rules }) = self.open_groups.pop() {
            self.rules = outer_rules;
            self.emit(Message { kind: GL_DEBUG_TYPE_POP_GROUP, ..message });
        }
    }

    pub fn report_error(&mut self, command: &str, error: &GlError) {
        print_if_asked(command, error.message());
        if self.is_enabled {
            let text = format!("{command}: {}", error.message()).into_bytes();
            self.emit(Message {
                source: GL_DEBUG_SOURCE_API,
                kind: GL_DEBUG_TYPE_ERROR,
                id: error.code(),
                severity: GL_DEBUG_SEVERITY_HIGH,
                text,
            });
        }
    }
}

#[cold]
pub fn report_no_context(command: &str) {
    print_if_asked(command, "no context is current");
}

/// Points out what is allowed and probably a mistake, once in a process, if `PLANEGL_DEBUG` asks for that.
#[cold]
pub fn hint(message: &'static str) {
    static GIVEN: Mutex<Vec<&str>> = Mutex::new(Vec::new());
    if !is_printing_asked_for() {
        return;
    }
    let mut given = GIVEN.lock();
    if !given.contains(&message) {
        given.push(message);
        warn(format_args!("{message}"));
    }
}

fn setting() -> &'static OsStr {
    static SETTING: OnceBox<OsString> = OnceBox::new();
    SETTING.get_or_init(|| Box::new(std::env::var_os("PLANEGL_DEBUG").unwrap_or_default()))
}

fn is_printing_asked_for() -> bool {
    !setting().is_empty() && setting() != "0"
}

fn print_if_asked(command: &str, message: &str) {
    if is_printing_asked_for() {
        warn(format_args!("{command}: {message}"));
    }
    if setting() == "abort" {
        std::process::abort();
    }
}
